title: Surface grinding
summary: A flat surface ground with the wheel's rim. Speeds, strokes, passes and time, with the removal rate, forces, power, chip and wheel wear.
keywords: [grinding wheel, grinding ratio, grit, grain, spark out, cross feed]
figures: [strokes]
quantities:
  D_s: {label: wheel diameter, si: mm, us: in, usual: 150..400, aliases: [D, d_s, d_t]}
  V_s: {label: surface speed of the wheel, si: m/s, us: ft/min, usual: 20..35, aliases: [V, v, v_s, v_t, cutting speed]}
  N_s: {label: rotational speed of the wheel, unit: rpm, aliases: [N, n, n_s, spindle speed]}
  V_w: {label: table speed, si: m/min, us: ft/min, usual: 6..22, aliases: [v, v_w, v_trav, work speed]}
  L_w: {label: length of the work, si: mm, us: in, usual: 150..400, aliases: [l]}
  A:   {label: overrun of the stroke, si: mm, us: in, sign: not-negative, usual: 30..80, aliases: [approach and overtravel], note: This is the sum for both ends.}
  L:   {label: length of stroke, si: mm, us: in}
  W:   {label: width of the work, si: mm, us: in, usual: 60..160, aliases: [b_w]}
  B:   {label: width of the wheel, si: mm, us: in, usual: 20..40, aliases: [b_s]}
  W_t: {label: cross travel in a pass, si: mm, us: in, usual: 170..220}
  f:
    label: cross feed
    si: mm/stroke
    us: in/stroke
    usual: 3..10
    aliases: [w, b, width of cut]
    note: This is the width that the wheel cuts in a stroke. In plunge grinding, enter the width of cut here.
  n:   {label: number of single strokes in a pass, usual: 15..50}
  T_1: {label: time of one pass, unit: min}
  s:   {label: stock, si: mm, us: in, usual: 0.1..0.4, aliases: [H, grinding allowance]}
  d:   {label: depth of cut, si: mm, us: in, usual: 0.01..0.05, aliases: [a, a_e, t, down feed, infeed]}
  i_0: {label: number of passes to spark out, count: exact, sign: not-negative, usual: 1..3}
  i:   {label: number of passes, count: exact, usual: 5..20, note: This includes any passes to spark out.}
  T_m: {label: grinding time, unit: min, aliases: [t_m, T, machining time]}
  MRR: {label: removal rate during the cut, si: mm^3/min, us: in^3/min, aliases: [Q_w, R_MR, Z_w]}
  u:   {label: specific grinding energy, si: J/mm^3, us: hp*min/in^3, usual: 15..60, aliases: [U, e_c, p_s, unit power]}
  P_c: {label: grinding power, si: kW, us: hp, aliases: [P, HP]}
  F_c: {label: tangential force, si: N, us: lbf, aliases: [F_t, cutting force]}
  k_n: {label: ratio of normal to tangential force, usual: 1.3..2.5}
  F_n: {label: normal force, si: N, us: lbf, aliases: [thrust force]}
  M:   {label: torque on the wheel, si: N*m, us: lbf*in, aliases: [T]}
  l_c: {label: length of contact, si: mm, us: in, aliases: [l, chip length, undeformed chip length]}
  C:   {label: number of cutting grains in unit area, si: 1/mm^2, us: 1/in^2, usual: 0.5..5, aliases: [grit density, active grits]}
  r:   {label: ratio of a chip's width to its mean thickness, usual: 10..20, aliases: [r_g, grain aspect ratio]}
  t:   {label: greatest uncut chip thickness, si: um, us: in, aliases: [h_max, t_max, grain depth of cut]}
  n_c: {label: rate at which chips form, unit: 1/min, aliases: [chips per minute]}
  h_eq: {label: equivalent chip thickness, si: um, us: in}
  Q_w: {label: volume ground off the work, si: mm^3, us: in^3}
  G:   {label: grinding ratio, usual: 10..100, aliases: [GR, G ratio]}
  Q_s: {label: volume worn off the wheel, si: mm^3, us: in^3, aliases: [wheel wear]}
laws:
  - {use: surface-speed, gives: V_s, with: {D: D_s, N: N_s}}
  - gives: L
    formula: L_w + A
    why: The wheel must run clear of the work at both ends.
  - gives: T_1
    formula: n * L / V_w
    why: The table covers every stroke at its mean speed, which is the same both ways.
  - gives: T_m
    formula: i * T_1
    why: Every pass takes equally long, whether it cuts or sparks out.
  - gives: MRR
    formula: d * f * V_w
    why: The section `d * f` is fed under the wheel at the table speed.
  - use: power-from-removal-rate
  - {use: cutting-power, with: {V: V_s}, why: The tangential force works at the surface speed of the wheel. The table's speed is too small to count.}
  - gives: F_n
    formula: k_n * F_c
    why: The grains have a steeply negative rake, so they press on the work `k_n` times as hard as they cut.
  - {use: spindle-torque, with: {N: N_s}}
  - gives: M
    formula: F_c * D_s / 2
    why: The tangential force acts at the radius of the wheel.
  - gives: l_c
    formula: sqrt(D_s * d)
    why: The arc of contact is so short that it equals its chord, which is `sqrt(D_s * d)`.
  - gives: t
    formula: sqrt(4 * V_w / (V_s * C * r) * sqrt(d / D_s))
    why: The chips are slender wedges of triangular section, and their volumes add up to the metal that is removed.
  - gives: n_c
    formula: V_s * f * C
    why: The area `V_s * f` of the wheel's face passes the cut in unit time, and each cutting grain on it makes one chip.
  - gives: h_eq
    formula: d * V_w / V_s
    why: The metal comes in as a layer `d` thick at the table speed, and would leave as a ribbon this thick at the wheel's speed.
  - gives: Q_w
    formula: L_w * W * s
    why: The stock comes off the whole face of the work.
  - gives: G
    formula: Q_w / Q_s
    why: The grinding ratio is the volume of work removed for each unit of volume that the wheel loses.
choices:
  - question: Is the stroke longer than the work?
    options:
      no-overrun:
        label: The stroke is as long as the work
        laws: [{gives: A, formula: 0 mm, why: The exercise counts no overrun.}]
  - question: How far does the wheel move across in a pass?
    options:
      work-and-wheel:
        label: The cross travel is the width of the work and that of the wheel
        laws: [{gives: W_t, formula: W + B, why: "The wheel's leading side has to cross the work, and then its own width must follow."}]
      work-only:
        label: The cross travel is the width of the work
        laws: [{gives: W_t, formula: W, why: The pass ends when the wheel's leading side has crossed the work.}]
  - question: How does your book count the strokes?
    options:
      whole-strokes:
        label: The cross feed acts after every stroke, and the strokes are rounded up
        laws: [{gives: n, formula: ceil(W_t / f), why: "Each stroke covers one cross feed, and what is left over needs a stroke of its own."}]
      every-stroke:
        label: The cross feed acts after every stroke, and the strokes are not rounded
        laws: [{gives: n, formula: W_t / f, why: Each stroke covers one cross feed.}]
      every-double-stroke:
        label: The cross feed acts after every double stroke
        laws: [{gives: n, formula: 2 * W_t / f, why: The table goes there and back for each cross feed.}]
  - question: Do the passes follow from the stock?
    options:
      stock-only:
        label: Each pass takes the depth of cut, and none is added to spark out
        laws:
          - {gives: i, formula: ceil(s / d), why: Any stock that is left over needs a pass of its own.}
          - {gives: i_0, formula: 0, why: The exercise counts no pass to spark out.}
      stock-and-spark-out:
        label: Each pass takes the depth of cut, and further passes spark out
        laws:
          - gives: i
            formula: ceil(s / d) + i_0
            why: Wheel and work spring apart under the cut. The passes with no down feed remove what that spring has left.
physical:
  - {rule: f <= B, else: The wheel can't cut a strip that is wider than itself.}
  - {rule: d < D_s / 2, else: The wheel can't cut deeper than its own radius.}
  - {rule: i_0 < i, else: At least one of the passes must cut.}
examples:
  - givens: {D_s: 250 mm, N_s: 4000 rpm, d: 0.05 mm, f: 25 mm, V_w: 1.5 m/min, u: 40 J/mm^3, k_n: 1.3}
    expect: {MRR: 1875 mm^3/min, P_c: 1.250 kW, F_c: 23.87 N, F_n: 31.04 N}
  - givens: {D_s: 200 mm, d: 0.05 mm, V_w: 30 m/min, V_s: 30 m/s, C: 2 1/mm^2, r: 15, f: 5 mm}
    expect: {l_c: 3.162 mm, t: 5.928 um, n_c: 18000000 1/min}
  - givens: {L_w: 300 mm, A: 50 mm, W: 100 mm, B: 25 mm, f: 6 mm/stroke, V_w: 15 m/min, s: 0.2 mm, d: 0.02 mm, i_0: 2}
    assume: [work-and-wheel, whole-strokes, stock-and-spark-out]
    expect: {i: 12, T_m: 5.880 min}
  - givens: {L_w: 250 mm, W: 80 mm, f: 5 mm/stroke, s: 0.1 mm, d: 0.025 mm, T_m: 2 min}
    assume: [no-overrun, work-only, every-double-stroke, stock-only]
    expect: {V_w: 16.00 m/min}
  - givens: {L: 12 in, W: 4 in, V_w: 50 ft/min, T_1: 0.4 min}
    units: us
    assume: [work-only, every-stroke]
    expect: {f: 0.2000 in/stroke}
  - givens: {L_w: 200 mm, W: 50 mm, s: 0.3 mm, G: 40}
    expect: {Q_s: 75.00 mm^3}
