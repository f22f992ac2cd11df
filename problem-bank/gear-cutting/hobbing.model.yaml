title: Hobbing
summary: The speeds of hob and blank, the swivel of the head, the time of the cut and the ratios of the machine's change gears.
keywords: [hob, hobber, index gears, differential gears, feed gears, starts]
figures: [hob-travel]
quantities:
  z:     {label: number of teeth, count: exact, usual: 24..80, aliases: [Z, Z_g, N, T]}
  k:     {label: number of starts of the hob, count: exact, usual: 1..3, aliases: [K, Z_h, threads]}
  D_h:   {label: outside diameter of the hob, si: mm, us: in, usual: 70..110, aliases: [D, D_H]}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 20..60, aliases: [v, V_c]}
  N_h:   {label: speed of the hob, unit: rpm, aliases: [n_H, n_h]}
  N_w:   {label: speed of the blank, unit: rpm, aliases: [n_w, N_g, work speed]}
  f:     {label: feed for each turn of the blank, si: mm/rev, us: in/rev, usual: 0.8..3, aliases: [S_v, s, f_a, axial feed]}
  f_m:   {label: rate at which the hob travels, si: mm/min, us: in/min, aliases: [v_f, feed rate]}
  m_n:   {label: normal module, unit: mm, usual: 2..4, aliases: [m, module]}
  P_n:   {label: normal diametral pitch, unit: tooth/in, aliases: [P, DP]}
  h:     {label: whole depth, si: mm, us: in, usual: 4.5..9, aliases: [h_t, tooth depth, depth of cut]}
  q:     {label: number of blanks in the stack, count: exact, usual: 1..4}
  b:     {label: width of one blank, si: mm, us: in, usual: 16..40}
  B:     {label: width to be hobbed, si: mm, us: in, aliases: [w, F, face width], note: "This is the face width of a single gear, or the width of the whole stack."}
  L_A:   {label: approach, si: mm, us: in, sign: not-negative, usual: 15..30}
  A:     {label: overrun, si: mm, us: in, sign: not-negative, usual: 3..6, aliases: [overtravel, L_o]}
  L_t:   {label: travel of the hob, si: mm, us: in}
  T_m:   {label: time for the pass, unit: min, aliases: [t_m, hobbing time, machining time]}
  T_1:   {label: time for each gear, unit: min}
  beta:  {label: helix angle of the gear, unit: deg, sign: not-negative, usual: 12..35, aliases: [psi], note: This is 0 for a spur gear.}
  d_h:   {label: pitch diameter of the hob, si: mm, us: in, usual: 55..69}
  gamma: {label: lead angle of the hob, unit: deg, aliases: [lambda, alpha]}
  eta:   {label: swivel of the hob, unit: deg, sign: not-negative, usual: 5..40, aliases: [setting angle], note: This is the angle between the hob's axis and the end face of the blank.}
  N_M:   {label: motor speed, unit: rpm, usual: 900..1500, aliases: [n_M]}
  C_v:   {label: speed constant, usual: 6..12}
  i_v:   {label: ratio of the speed gears}
  C_x:   {label: index constant, usual: 12..30, aliases: [c_x]}
  i_x:   {label: ratio of the index gears}
  f_0:   {label: feed with equal gears, si: mm/rev, us: in/rev, usual: 1..2.5}
  C_s:   {label: feed constant, si: 1/mm, us: 1/in, note: "This is the inverse of the feed with equal gears, as in `i_s = C_s * f`."}
  i_s:   {label: ratio of the feed gears}
  C_y:   {label: differential constant, si: mm, us: in, usual: 6..9}
  i_y:   {label: ratio of the differential gears, sign: not-negative}
  d:     {label: pitch diameter of the gear, si: mm, us: in, aliases: [PCD]}
  L:     {label: lead of the teeth, si: mm, us: in, usual: 500..3000}
laws:
  - {use: spindle-speed, gives: N_h, with: {D: D_h}}
  - use: hobbing-work-speed
  - gives: f_m
    formula: f * N_w
    why: The hob moves on by the feed each time the blank has brought all its teeth past.
  - {use: gear-module-from-pitch, gives: m_n, with: {P: P_n}}
  - gives: B
    formula: q * b
    why: Clamped face to face, the blanks are cut as one wide gear.
  - gives: L_t
    formula: L_A + B + A
    why: The hob covers the approach, the width of the work and the overrun.
  - gives: T_m
    formula: L_t / f_m
    why: All the teeth are cut together, so the hob covers its travel only once.
  - use: hobbing-cut-time
  - gives: T_1
    formula: T_m / q
    why: The gears of a stack share one pass.
  - use: hob-lead-angle
  - gives: i_v
    formula: C_v * N_h / N_M
    why: The fixed gearing slows the motor `C_v` times, and the speed gears do the rest.
  - use: hobbing-index-ratio
  - gives: i_s
    formula: f / f_0
    why: The feed screw is driven from the table, so its gears fix the travel for each turn of the blank at any speed.
  - gives: C_s
    formula: 1 / f_0
    why: Equal gears have the ratio 1, so the feed constant is the inverse of the feed that they give.
  - gives: i_s
    formula: C_s * f
    why: The feed screw is driven from the table, so the ratio of its gears goes with the travel for each turn of the blank.
  - use: hobbing-differential-ratio
  - use: helical-pitch-diameter
  - gives: i_x
    formula: C_x * N_w / N_h
    why: The fixed gearing slows the blank `C_x` times against the hob, and the index gears do the rest.
choices:
  - question: Which tooth system does your book use?
    options:
      full-depth:
        label: Full-depth teeth, 2.25 modules deep
        laws: [{use: gear-tooth-depth, with: {m: m_n}}]
      brown-sharpe:
        label: Brown & Sharpe teeth, 2.157 modules deep
        laws: [{gives: h, formula: 2.157 * m_n, also: [2.157 / P_n], why: The hob goes down through the addendum and the dedendum.}]
      stub:
        label: Stub teeth, 1.8 modules deep
        laws: [{gives: h, formula: 1.8 * m_n, also: [1.8 / P_n], why: The hob goes down through the addendum and the dedendum.}]
  - question: How does your book find the approach?
    options:
      exact-approach:
        label: The approach is √(h(D − h)), as for a slab mill, whatever the swivel
        laws: [use: hobbing-approach]
      radius-approach:
        label: The approach is the hob's radius
        laws: [{gives: L_A, formula: D_h / 2, why: One radius brings the hob to full depth in any cut.}]
      no-approach:
        label: No approach is counted
        laws: [{gives: L_A, formula: 0 mm, why: The exercise counts no approach.}]
  - question: Does your book count an overrun?
    options:
      no-overrun:
        label: No overrun is counted
        laws: [{gives: A, formula: 0 mm, why: The pass ends when the hob's axis is level with the far face.}]
      equal-overrun:
        label: The overrun is as long as the approach
        laws: [{gives: A, formula: L_A, why: The hob runs as far past the work as it started before it.}]
  - question: Are the teeth straight or helical?
    options:
      spur:
        label: The gear is a spur gear
        laws:
          - {gives: beta, formula: 0 deg, why: The teeth run parallel to the axis.}
          - {use: gear-pitch-diameter, with: {m: m_n}}
          - {gives: i_y, formula: 0, why: Straight teeth need no extra turn of the blank.}
          - {gives: eta, formula: gamma, why: "The hob's thread must lie along the teeth, so the head is swung by the thread's own slope."}
      helical:
        label: The gear is helical, so its teeth have a lead
        laws:
          - gives: L
            formula: pi * m_n * z / sin(beta)
            also: [pi * d / tan(beta)]
            why: Unroll the pitch cylinder, and a tooth goes one circumference round while it goes one lead along.
        physical:
          - {rule: beta > 0 deg, else: A helical gear needs a helix angle above 0°.}
  - question: How do the hands of the hob and the gear compare?
    options:
      like-hands:
        figures: [hob-swivel]
        label: The hob and the gear have the same hand
        laws:
          - gives: eta
            formula: abs(beta - gamma)
            why: The hob's thread must lie along the teeth that it cuts. With like hands its own slope already does part of that.
      unlike-hands:
        label: The hob and the gear have opposite hands
        laws:
          - gives: eta
            formula: beta + gamma
            why: With unlike hands the thread slopes the wrong way, so the head must undo that as well as follow the helix.
physical:
  - {rule: 0 deg <= beta < 90 deg, else: The helix angle must be less than 90°.}
  - {rule: 0 deg < gamma < 90 deg, else: The lead angle of the hob must be less than 90°.}
  - {rule: d_h <= D_h, else: The hob's pitch diameter can't exceed its outside diameter.}
examples:
  - givens: {z: 48, k: 1, m_n: 3 mm, D_h: 80 mm, V: 30 m/min, f: 2 mm/rev, q: 3, b: 20 mm, A: 4 mm}
    assume: [full-depth, exact-approach]
    expect: {N_w: 2.487 rpm, T_m: 17.34 min, T_1: 5.780 min}
  - givens: {z: 40, k: 2, N_h: 150 rpm, P_n: 8 tooth/in, D_h: 3 in, B: 1.5 in, T_m: 6 min}
    units: us
    assume: [brown-sharpe, exact-approach, equal-overrun]
    expect: {f: 0.07147 in/rev}
  - givens: {z: 60, k: 1, D_h: 90 mm, B: 35 mm, f: 1.6 mm/rev, T_m: 25 min}
    assume: [radius-approach, no-overrun]
    expect: {V: 33.93 m/min}
  - givens: {B: 50 mm, A: 5 mm, f_m: 5 mm/min, m_n: 4 mm}
    assume: [no-approach, stub]
    expect: {T_m: 11.00 min, h: 7.200 mm}
  - givens: {k: 2, m_n: 3 mm, d_h: 70 mm, beta: 20 deg}
    assume: [like-hands]
    expect: {eta: 15.08 deg}
  - givens: {k: 2, m_n: 3 mm, d_h: 70 mm, eta: 30 deg}
    assume: [unlike-hands]
    expect: {beta: 25.08 deg}
  - givens: {k: 1, m_n: 2.5 mm, d_h: 60 mm}
    assume: [spur]
    expect: {eta: 2.388 deg}
  - givens: {z: 45, m_n: 3 mm, beta: 20 deg}
    assume: [helical]
    expect: {L: 1240 mm}
  - givens: {z: 40, m_n: 3 mm, beta: 0 deg, k: 1, N_h: 100 rpm}
    expect: {d: 120.0 mm, N_w: 2.500 rpm}
  - givens: {z: 45, k: 1, m_n: 3 mm, beta: 20 deg, N_h: 120 rpm, N_M: 1440 rpm, C_v: 10, C_x: 24, C_y: 9 mm, C_s: 0.8 1/mm, f: 1.5 mm/rev}
    expect: {i_v: 0.8333, i_x: 0.5333, i_y: 1.026, i_s: 1.200}
