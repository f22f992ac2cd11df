title: Shaping, planing and slotting
summary: The stroke and its quick return, the crank and slotted lever, and the speed, time, removal rate and power of the cut.
keywords: [shaper, planer, slotter, quick return ratio, double stroke, ram]
figures: [shaper-stroke, strokes, slotted-lever]
quantities:
  L_w:   {label: length of the work, si: mm, us: in, usual: 160..420, aliases: [l, L]}
  A:     {label: overrun of the stroke, si: mm, us: in, sign: not-negative, usual: 20..50, aliases: [allowance, clearance, approach and overtravel], note: This is the sum for both ends.}
  L:     {label: length of stroke, si: mm, us: in, aliases: [l, S, L_s]}
  V:     {label: mean speed of the cutting stroke, si: m/min, us: ft/min, usual: 8..30, aliases: [v, V_c, cutting speed, forward speed]}
  m:
    label: ratio of return time to cutting time
    usual: 0.5..0.8
    aliases: [k, r, quick return ratio]
    note: This is below 1, and equals the cutting speed over the return speed. If your book's ratio is above 1, enter it as `q`.
  q:
    label: ratio of cutting time to return time
    aliases: [Q, QRR, quick return ratio, time ratio]
    note: This is above 1, and equals the return speed over the cutting speed.
  R_s:   {label: stroke ratio, aliases: [C, cutting time ratio], note: This is the cutting stroke's share of the time of both strokes.}
  V_r:   {label: mean speed of the return, si: m/min, us: ft/min, aliases: [V_R, v_r, return speed]}
  t_cut: {label: time of a cutting stroke, unit: s, aliases: [t_c, t_f]}
  t_ret: {label: time of a return stroke, unit: s}
  t_r:   {label: time lost in one reversal, unit: s, sign: not-negative, usual: 0.2..1, aliases: [reversing time]}
  t_d:   {label: time of a double stroke, unit: s, aliases: [cycle time]}
  N_s:   {label: rate of double strokes, unit: stroke/min, aliases: [N, n, n_r, strokes per minute, crank speed, bull wheel speed]}
  V_a:   {label: mean speed over both strokes, si: m/min, us: ft/min, aliases: [V_avg, average ram speed]}
  W:     {label: width of the work, si: mm, us: in, usual: 60..200, aliases: [w, B, b, b_w]}
  A_w:   {label: allowance on the width, si: mm, us: in, sign: not-negative, usual: 4..12, aliases: [side clearance], note: This is the sum for both sides.}
  f:     {label: feed for each double stroke, si: mm/stroke, us: in/stroke, usual: 0.3..1.5, aliases: [s, s_o, f_c]}
  n:     {label: number of double strokes in a pass, count: rounded}
  T_m:   {label: time of one pass, unit: min, aliases: [t_m, T_c, CT, machining time]}
  H:     {label: total depth to remove, si: mm, us: in, usual: 5..12, aliases: [stock]}
  d:     {label: depth of cut, si: mm, us: in, usual: 1..4, aliases: [t, a_p, DOC]}
  i:     {label: number of passes, count: exact, usual: 1..4, aliases: [cuts]}
  T_t:   {label: time of all the passes, unit: min, aliases: [total machining time]}
  MRR:   {label: mean removal rate, si: mm^3/min, us: in^3/min, aliases: [Q, metal removal rate], note: This is averaged over whole double strokes.}
  MRR_c: {label: removal rate during the cut, symbol: '\mathrm{MRR}_c', si: mm^3/min, us: in^3/min, aliases: [Z_w]}
  u:     {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, usual: 1..4, aliases: [U, p_s, k_c, unit power, specific cutting pressure]}
  F_c:   {label: cutting force, si: N, us: lbf, aliases: [P_z, F_p]}
  P_c:   {label: power during the cut, si: kW, us: hp, aliases: [P, HP, cutting power]}
  eta:   {label: efficiency of the drive, usual: 0.65..0.85, aliases: [E]}
  P_m:   {label: motor power, si: kW, us: hp, aliases: [P_g]}
  alpha: {label: crank angle of the cutting stroke, unit: deg}
  beta:  {label: crank angle of the return, unit: deg}
  c:     {label: distance from the crank's centre to the lever's pivot, si: mm, us: in, usual: 50..350, aliases: [centre distance, fixed link]}
  r:     {label: crank radius, si: mm, us: in, usual: 50..160, aliases: [crank length]}
  l:     {label: length of the lever, si: mm, us: in, usual: 400..900, aliases: [rocker arm], note: This runs from the pivot to the pin that moves the ram.}
  V_max: {label: greatest speed of the slotted lever's cutting stroke, si: m/min, us: ft/min, usual: 12..45, aliases: [maximum cutting speed]}
  V_rmax: {label: greatest speed of the slotted lever's return, si: m/min, us: ft/min, usual: 20..90, aliases: [maximum return speed]}
laws:
  - gives: L
    formula: L_w + A
    why: The tool must run clear of the work at both ends.
  - gives: q
    formula: 1 / m
    why: The two ratios compare the same two times, in opposite order.
  - gives: R_s
    formula: 1 / (1 + m)
    why: Both strokes together take `1 + m` times as long as the cutting stroke.
  - gives: V
    formula: L / t_cut
    why: The cutting stroke covers one length of stroke in its time.
  - gives: V_r
    formula: L / t_ret
    why: The return covers one length of stroke in its time.
  - gives: m
    formula: t_ret / t_cut
    why: The ratio compares the times of the two strokes.
  - gives: m
    formula: V / V_r
    why: Both strokes are equally long, so their times are inversely as their speeds.
  - gives: t_d
    formula: t_cut + t_ret + 2 * t_r
    why: A double stroke is a cut, a return and a reversal at each end.
  - gives: t_d
    formula: t_cut * (1 + m) + 2 * t_r
    why: A double stroke is a cut, a return that takes `m` times as long, and a reversal at each end.
  - gives: t_d
    formula: L / V + L / V_r + 2 * t_r
    why: A double stroke covers the same distance at two speeds, and turns round at each end.
  - gives: N_s
    formula: 1 / t_d
    why: The rate of double strokes is the inverse of the time that one takes.
  - gives: V_a
    formula: 2 * L * N_s
    why: A double stroke covers the length of stroke twice.
  - gives: n
    formula: (W + A_w) / f
    why: The cut moves across by one feed in each double stroke, and must cover the width and its allowance.
  - gives: T_m
    formula: n / N_s
    also: [n * t_d]
    why: A pass lasts as long as its double strokes.
  - gives: T_t
    formula: i * T_m
    why: Every pass takes equally long. The time between passes is not counted.
  - gives: MRR
    formula: L_w * d * f * N_s
    why: Each double stroke peels off one strip, as long as the work, with the section `d * f`.
  - gives: MRR_c
    formula: d * f * V
    why: While the tool cuts, the section `d * f` sweeps through the work at the cutting speed.
  - {use: force-from-cutting-pressure, with: {p_s: u}}
  - use: cutting-power
  - {use: power-from-removal-rate, with: {MRR: MRR_c}}
  - use: motor-power
  - gives: m
    formula: beta / (360 deg - beta)
    why: The crank turns steadily, so the times are in the ratio of its angles. The rest of the turn is the cutting stroke.
  - gives: alpha
    formula: 360 deg - beta
    why: The two strokes take one turn of the crank between them.
  - gives: R_s
    formula: alpha / (360 deg)
    why: The crank turns steadily, so the cutting stroke's share of the time is its share of the turn.
  - gives: MRR
    formula: MRR_c * L_w * N_s / V
    why: The tool is in the metal for the time `L_w / V` in each double stroke, and removes nothing for the rest.
choices:
  - question: Is time lost at the ends of the stroke?
    options:
      no-reversal-time:
        label: No time is lost at the reversals, as in a crank shaper
        laws:
          - {gives: t_r, formula: 0 s, why: Each stroke begins as the other ends.}
          - use: stroke-rate
          - use: cutting-stroke-time
  - question: Is the stroke longer than the work?
    options:
      no-overrun:
        label: The stroke is as long as the work
        laws: [{gives: A, formula: 0 mm, why: The exercise counts no overrun.}]
  - question: Does your book add anything to the width?
    options:
      no-side-allowance:
        label: Nothing is added to the width
        laws:
          - {gives: A_w, formula: 0 mm, why: The exercise adds nothing to the width.}
          - use: shaping-time
  - question: Do the passes follow from the total depth?
    options:
      full-passes:
        label: Each pass takes the depth of cut, and the last takes what is left
        laws:
          - gives: i
            formula: ceil(H / d)
            why: Any depth that is left over needs a pass of its own.
  - question: Which mechanism makes the quick return?
    options:
      slotted-lever:
        label: A crank rocks a slotted lever, whose top moves the ram
        laws:
          - use: quick-return-angle
          - gives: L
            formula: 2 * l * r / c
            why: The lever leans each way by an angle whose sine is `r / c`, so its top moves `l * r / c` to each side.
          - gives: L
            formula: 2 * l * cos(beta / 2)
            why: The lever leans each way by `90 deg - beta / 2`, and the stroke is the distance between the end positions of its top.
          - gives: V_max
            formula: 2 * pi * r * N_s * l / (c + r)
            why: In mid-stroke the crank pin moves square to the lever, `c + r` from its pivot. The lever magnifies that speed.
          - gives: V_rmax
            formula: 2 * pi * r * N_s * l / (c - r)
            why: Half way back the crank pin moves square to the lever, only `c - r` from its pivot. The lever magnifies that speed.
        physical:
          - {rule: m < 1, else: A slotted lever returns faster than it cuts. Check that the ratio is the right way up.}
          - {rule: r < c, else: "The crank must be shorter than the distance to the pivot, or the lever would go right round."}
        valid:
          - {rule: l >= c + r, else: The lever is too short to reach the top of the crank's circle.}
      whitworth:
        label: A crank turns the lever right round, as in Whitworth's mechanism
        laws:
          - gives: beta
            formula: 2 * acos(c / r)
            why: At each end of the stroke the lever lies along the ram's path, square to the line of centres. The return is the crank's short arc between.
          - gives: L
            formula: 2 * l
            why: The lever's pin goes right round the pivot, and the ram's path runs through that pivot.
        physical:
          - {rule: m < 1, else: Whitworth's mechanism returns faster than it cuts. Check that the ratio is the right way up.}
          - {rule: c < r, else: "The crank must be longer than the distance to the pivot, or the lever would only rock."}
physical:
  - {rule: 0 deg < beta < 360 deg, else: The return takes only a part of the crank's turn.}
  - {rule: 0 deg < alpha < 360 deg, else: The cutting stroke takes only a part of the crank's turn.}
  - {rule: R_s < 1, else: The cutting stroke takes only a part of the time.}
valid:
  - {rule: m <= 1, else: The return is slower than the cut. Check that the ratio is the right way up.}
examples:
  # A textbook exercise.
  - givens: {L: 200 mm, N_s: 30 stroke/min, m: 2/3}
    assume: [no-reversal-time]
    expect: {t_cut: 1.200 s, V: 10.00 m/min}
  - givens: {L_w: 300 mm, A: 30 mm, W: 120 mm, V: 12 m/min, q: 1.5, f: 0.5 mm/stroke, d: 3 mm}
    assume: [no-reversal-time, no-side-allowance]
    expect: {N_s: 21.82 stroke/min, T_m: 11.00 min, MRR: 9818 mm^3/min}
  - givens: {L_w: 2000 mm, A: 300 mm, W: 600 mm, A_w: 10 mm, V: 15 m/min, V_r: 30 m/min, t_r: 1 s, T_m: 80 min}
    expect: {t_d: 15.80 s, f: 2.008 mm/stroke}
  - givens: {L_w: 9 in, N_s: 50 stroke/min, alpha: 200 deg, W: 4 in, f: 0.02 in/stroke, H: 0.25 in, d: 0.1 in}
    units: us
    assume: [no-reversal-time, no-overrun, no-side-allowance, full-passes]
    expect: {V: 67.50 ft/min, T_t: 12.00 min}
  - givens: {r: 120 mm, c: 300 mm, l: 600 mm, N_s: 40 stroke/min}
    assume: [slotted-lever]
    expect: {q: 1.710, L: 480.0 mm, V_max: 43.08 m/min}
  - givens: {q: 2, c: 250 mm}
    assume: [slotted-lever]
    expect: {r: 125.0 mm}
  - givens: {c: 50 mm, r: 75 mm, l: 100 mm}
    assume: [whitworth]
    expect: {q: 2.735, L: 200.0 mm}
  - givens: {L: 250 mm, N_s: 40 stroke/min, m: 1}
    assume: [no-reversal-time]
    expect: {V: 20.00 m/min}
  - givens: {d: 4 mm, f: 0.6 mm/stroke, u: 1800 MPa, P_m: 1.5 kW, eta: 0.75}
    expect: {F_c: 4320 N, V: 15.625 m/min}
