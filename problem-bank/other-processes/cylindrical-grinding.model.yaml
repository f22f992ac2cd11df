title: Cylindrical and centreless grinding
summary: Round work ground by traverse, by plunge or without centres. Speeds, feed, passes, time, output, removal rate and power.
keywords: [grinding wheel, internal grinding, regulating wheel, through-feed, spark out, centerless]
figures:
  - traverse-grinding
  - {use: through-feed, with: {L: L_w}}
quantities:
  D_s:   {label: diameter of the grinding wheel, si: mm, us: in, usual: 20..400, aliases: [D, d_s, d_t]}
  V_s:   {label: surface speed of the wheel, si: m/s, us: ft/min, usual: 20..35, aliases: [V, v, v_s, cutting speed]}
  N_s:   {label: rotational speed of the wheel, unit: rpm, aliases: [N, n_s, spindle speed]}
  B:     {label: width of the wheel, si: mm, us: in, usual: 32..80, aliases: [b, b_s, W]}
  D:     {label: work diameter, si: mm, us: in, usual: 30..150, aliases: [D_w, d_w]}
  D_r:   {label: diameter of the regulating wheel, si: mm, us: in, usual: 200..350}
  N_r:   {label: speed of the regulating wheel, unit: rpm, usual: 15..50}
  alpha: {label: tilt of the regulating wheel, unit: deg, usual: 1.5..5, aliases: [I, theta, inclination angle]}
  V_w:   {label: surface speed of the work, si: m/min, us: ft/min, usual: 12..30, aliases: [v, v_w, work speed]}
  N_w:   {label: rotational speed of the work, unit: rpm, aliases: [N, n_w]}
  q:     {label: ratio of the wheel's surface speed to the work's, aliases: [speed ratio]}
  k:     {label: traverse as a share of the wheel's width, usual: 0.25..0.7}
  f:     {label: traverse in one revolution of the work, si: mm/rev, us: in/rev, aliases: [S, s_l, longitudinal feed]}
  f_m:   {label: rate of traverse or through-feed, si: mm/min, us: in/min, aliases: [f_r, v_f, v_trav, table speed, feed rate]}
  L_w:   {label: length of the work, si: mm, us: in, usual: 100..400, aliases: [l]}
  A:     {label: overrun, si: mm, us: in, sign: any, usual: 5..40, aliases: [approach and overtravel], note: This is the table's travel less the length of the work.}
  L:     {label: table travel, si: mm, us: in, aliases: [length of stroke]}
  s:     {label: stock on the diameter, si: mm, us: in, usual: 0.2..0.5, aliases: [grinding allowance]}
  D_2:   {label: diameter of a shaft after grinding, si: mm, us: in, aliases: [D_f, final diameter]}
  d:     {label: infeed, si: mm, us: in, usual: 0.005..0.03, aliases: [t, a, a_e, depth of cut], note: This is measured on the radius.}
  i:     {label: number of passes, count: exact, usual: 2..20, aliases: [n_p]}
  K:     {label: factor for sparking out, usual: 1.1..1.5, aliases: [accuracy coefficient]}
  T_m:   {label: time for traverse grinding, unit: min, aliases: [T, t_m, grinding time, machining time]}
  Q:     {label: output of a centreless grinder, unit: piece/h, aliases: [R_p, production rate]}
  MRR:   {label: removal rate in traverse grinding, si: mm^3/min, us: in^3/min, aliases: [Q_w, R_MR, Z_w]}
  u:     {label: specific grinding energy, si: J/mm^3, us: hp*min/in^3, usual: 15..60, aliases: [U, e_c, p_s, unit power]}
  P_c:   {label: power in traverse grinding, si: kW, us: hp, aliases: [P, HP]}
  F_c:   {label: tangential force, si: N, us: lbf, aliases: [F_t, cutting force]}
  v_p:   {label: rate of plunge, si: mm/min, us: in/min, aliases: [v_f, infeed rate], note: This is measured on the radius.}
  b:     {label: width ground in a plunge, si: mm, us: in, usual: 15..30, aliases: [w, a_p]}
  T_p:   {label: time for plunge grinding, unit: min}
  MRR_p: {label: removal rate in plunge grinding, symbol: '\mathrm{MRR}_p', si: mm^3/min, us: in^3/min}
  P_p:   {label: power in plunge grinding, si: kW, us: hp}
  D_e:   {label: equivalent wheel diameter, si: mm, us: in, usual: 20..120, aliases: [d_e]}
  l_c:   {label: length of contact, si: mm, us: in, aliases: [l, chip length]}
laws:
  - {use: surface-speed, gives: V_s, with: {D: D_s, N: N_s}}
  - {use: spindle-speed, gives: N_w, with: {V: V_w}}
  - gives: q
    formula: V_s / V_w
    why: The ratio compares the two surface speeds in the same unit.
  - gives: f
    formula: k * B
    why: The wheel's tracks overlap, since the work moves on by only a share of the wheel's width in each revolution.
  - gives: f_m
    formula: f * N_w
    why: The work moves on by the traverse in each of its revolutions.
  - gives: L
    formula: L_w + A
    why: The table covers the length of the work and the overrun.
  - gives: s
    formula: D - D_2
    why: The stock is the difference between the diameters before and after grinding.
  - use: traverse-grinding-time
  - gives: T_m
    formula: K * i * L / f_m
    why: Every pass covers the table's travel at the rate of traverse, and the factor allows for sparking out.
  - gives: Q
    formula: f_m / (i * L_w)
    why: The pieces form one endless bar, and each finished piece has used its own length of it in every pass.
  - gives: MRR
    formula: pi * D * d * f_m
    also: [d * f * V_w]
    why: A thin ring, of area `pi * D * d`, is ground away as fast as the work moves along.
  - use: power-from-removal-rate
  - {use: cutting-power, with: {V: V_s}, why: The tangential force works at the surface speed of the wheel. The work's speed is too small to count.}
  - gives: v_p
    formula: d * N_w
    why: In a plunge the wheel moves in by the infeed in each revolution of the work.
  - gives: T_p
    formula: K * s / (2 * v_p)
    why: The wheel moves in by half the stock on the diameter, and the factor allows for sparking out.
  - gives: MRR_p
    formula: pi * D * b * v_p
    why: The band that is ground, of area `pi * D * b`, sinks at the rate of plunge.
  - {use: power-from-removal-rate, gives: P_p, with: {MRR: MRR_p}}
  - gives: l_c
    formula: sqrt(D_e * d)
    why: The contact is as long as that of a wheel of the equivalent diameter on a flat surface.
choices:
  - question: Is the grinder centreless?
    options:
      no-slip:
        label: The grinder is centreless, and the work does not slip on the regulating wheel
        laws:
          - use: centreless-through-feed
          - gives: V_w
            formula: pi * D_r * N_r * cos(alpha)
            why: The work moves with the surface of the regulating wheel. The part of that motion that lies across the work's axis turns it.
  - question: Is the table's travel longer than the work?
    options:
      no-overrun:
        label: The table travels the length of the work
        laws: [{gives: A, formula: 0 mm, why: The exercise counts no overrun.}]
      wheel-overrun:
        label: The table travels the length of the work and the width of the wheel
        laws: [{gives: A, formula: B, why: The wheel runs wholly off the work at each end.}]
  - question: Do the passes follow from the stock?
    options:
      infeed-every-pass:
        label: The wheel is fed in before every pass
        laws:
          - gives: i
            formula: ceil(s / (2 * d))
            why: The infeed acts on the radius, so every pass takes twice as much off the diameter.
      infeed-every-other-pass:
        label: The wheel is fed in at one end only, before every second pass
        laws:
          - gives: i
            formula: 2 * ceil(s / (2 * d))
            why: Each infeed takes twice its depth off the diameter, and the table goes there and back for it.
  - question: Does your book allow for sparking out?
    options:
      no-spark-out:
        label: Nothing is allowed for sparking out
        laws: [{gives: K, formula: 1, why: The exercise allows no time for sparking out.}]
  - question: Does the wheel grind outside or inside the work?
    options:
      external:
        label: The wheel grinds the outside of the work
        laws:
          - gives: D_e
            formula: D_s * D / (D + D_s)
            why: The two surfaces curve away from each other, so their curvatures add.
      internal:
        label: The wheel grinds a bore
        laws:
          - gives: D_e
            formula: D_s * D / (D - D_s)
            why: The bore wraps round the wheel, so its curvature is taken from the wheel's.
        physical:
          - {rule: D_s < D, else: The wheel must be smaller than the bore.}
physical:
  - {rule: k <= 1, else: A traverse of more than the wheel's width would leave a spiral unground.}
  - {rule: 0 deg < alpha < 90 deg, else: The tilt of the regulating wheel must be less than 90°.}
  - {rule: K >= 1, else: "Sparking out adds time, so its factor can't be below 1."}
examples:
  - givens: {D: 50 mm, V_w: 15 m/min, B: 40 mm, k: 0.5, L_w: 300 mm, s: 0.3 mm, d: 0.01 mm, K: 1.4}
    assume: [no-overrun, infeed-every-pass]
    expect: {i: 15, T_m: 3.299 min}
  - givens: {D: 40.4 mm, D_2: 40 mm, d: 0.02 mm, L_w: 200 mm, B: 50 mm, T_m: 2.5 min}
    assume: [wheel-overrun, infeed-every-other-pass, no-spark-out]
    expect: {f_m: 2000 mm/min}
  - givens: {D_r: 300 mm, N_r: 30 rpm, alpha: 3 deg, L_w: 80 mm, i: 2}
    assume: [no-slip]
    expect: {f_m: 1480 mm/min, Q: 554.9 piece/h}
  - givens: {D_r: 200 mm, N_r: 50 rpm, f_m: 2 m/min}
    assume: [no-slip]
    expect: {alpha: 3.650 deg}
  - givens: {D_s: 300 mm, V_s: 30 m/s}
    expect: {N_s: 1910 rpm}
  - givens: {D: 60 mm, D_s: 300 mm, b: 25 mm, v_p: 1.2 mm/min, N_w: 120 rpm, u: 45 J/mm^3}
    assume: [external]
    expect: {P_p: 4.241 kW, l_c: 0.7071 mm}
  - givens: {D: 60 mm, D_s: 40 mm, d: 0.01 mm}
    assume: [internal]
    expect: {l_c: 1.095 mm}
