title: Gang and straddle milling
summary: Two cutters on one arbor, which share a spindle speed and a table feed. Each one's speed and feed, with the time and the power.
keywords: [gang of cutters, arbor, side and face cutter]
figures: [gang-of-cutters]
quantities:
  D_1: {label: diameter of the larger cutter, si: mm, us: in, usual: 110..160, note: For straddle milling give both cutters the same diameter.}
  D_2: {label: diameter of the smaller cutter, si: mm, us: in, usual: 60..100}
  z_1: {label: number of teeth of the larger cutter, count: exact, usual: 16..26, aliases: [n_1]}
  z_2: {label: number of teeth of the smaller cutter, count: exact, usual: 8..14, aliases: [n_2]}
  V_1:
    label: cutting speed of the larger cutter
    si: m/min
    us: ft/min
    usual: 18..40
    aliases: [V, v]
    note: The larger cutter has the faster rim, so a limit on the cutting speed applies to it.
  V_2: {label: cutting speed of the smaller cutter, si: m/min, us: ft/min}
  N:   {label: spindle speed, unit: rpm, aliases: [n, N_s, RPM]}
  f_1: {label: feed per tooth of the larger cutter, si: mm/tooth, us: in/tooth, aliases: [f_z, f_t, chip load]}
  f_2:
    label: feed per tooth of the smaller cutter
    si: mm/tooth
    us: in/tooth
    usual: 0.08..0.25
    aliases: [f_z, f_t, chip load]
    note: A limit on the feed per tooth applies to the cutter that has fewer teeth.
  f_m: {label: table feed, si: mm/min, us: in/min, aliases: [v_f, s_m, IPM, feed rate]}
  d_1: {label: depth of cut of the larger cutter, si: mm, us: in, usual: 10..30}
  d_2: {label: depth of cut of the smaller cutter, si: mm, us: in, usual: 2..6}
  W_1: {label: width of cut of the larger cutter, si: mm, us: in, usual: 8..20, aliases: [b_1]}
  W_2: {label: width of cut of the smaller cutter, si: mm, us: in, usual: 30..70, aliases: [b_2]}
  L:   {label: length of the work, si: mm, us: in, usual: 120..400, aliases: [l, L_w]}
  L_A: {label: approach, si: mm, us: in, sign: not-negative, usual: 25..60, aliases: [A]}
  L_o: {label: overtravel, si: mm, us: in, sign: not-negative, usual: 2..10, aliases: [O, overrun]}
  T_m: {label: machining time, unit: min, aliases: [t_m, T_c, cutting time]}
  MRR: {label: removal rate of both cutters, si: mm^3/min, us: in^3/min, aliases: [Q, R_MR]}
  u:   {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, usual: 1..4, aliases: [U, p_s, k_c, unit power]}
  P_c: {label: mean cutting power, si: kW, us: hp, aliases: [P, HP]}
  eta: {label: efficiency of the drive, usual: 0.7..0.9, aliases: [E]}
  P_m: {label: motor power, si: kW, us: hp, aliases: [P_g]}
  M:   {label: mean torque on the arbor, si: N*m, us: lbf*in, aliases: [T]}
laws:
  - {use: spindle-speed, with: {V: V_1, D: D_1}}
  - {use: spindle-speed, with: {V: V_2, D: D_2}}
  - gives: V_2
    formula: V_1 * D_2 / D_1
    why: The cutters turn together, so their cutting speeds are in the ratio of their diameters.
  - {use: table-feed, with: {f_z: f_1, z: z_1}}
  - {use: table-feed, with: {f_z: f_2, z: z_2}}
  - gives: f_1
    formula: f_2 * z_2 / z_1
    why: Both cutters get the same feed in a revolution, and each shares it among its own teeth.
  - gives: T_m
    formula: (L + L_A + L_o) / f_m
    why: The table covers the approach, the length of the work and the overtravel.
  - gives: MRR
    formula: (W_1 * d_1 + W_2 * d_2) * f_m
    why: The sections of both cuts are fed into the cutters at the table feed.
  - use: power-from-removal-rate
  - use: motor-power
  - use: spindle-torque
choices:
  - question: How does your book find the approach?
    options:
      larger-approach:
        label: The approach is that of the larger cutter, √(d(D − d))
        laws: [{use: slab-approach, with: {d: d_1, D: D_1}}]
      no-approach:
        label: No approach is counted
        laws: [{gives: L_A, formula: 0 mm, why: The exercise counts no approach.}]
  - question: Does your book count an overtravel?
    options:
      no-overtravel:
        label: No overtravel is counted
        laws: [{gives: L_o, formula: 0 mm, why: The pass ends when the arbor is level with the end of the work.}]
      equal-overtravel:
        label: The overtravel is as long as the approach
        laws: [{gives: L_o, formula: L_A, why: The cutters run as far past the work as they started before it.}]
physical:
  - {rule: D_2 <= D_1, else: The smaller cutter can't have the greater diameter. Exchange the two.}
  - {rule: d_1 <= D_1 / 2, else: The larger cutter can't cut deeper than its own radius.}
  - {rule: d_2 <= D_2 / 2, else: The smaller cutter can't cut deeper than its own radius.}
examples:
  - givens: {D_1: 125 mm, z_1: 20, D_2: 80 mm, z_2: 10, V_1: 24 m/min, f_2: 0.15 mm/tooth}
    expect: {N: 61.12 rpm, f_m: 91.67 mm/min, f_1: 0.07500 mm/tooth, V_2: 15.36 m/min}
  - givens: {D_1: 150 mm, d_1: 25 mm, L: 200 mm, T_m: 4 min}
    assume: [larger-approach, equal-overtravel]
    expect: {f_m: 77.95 mm/min}
  - givens: {W_1: 12 mm, d_1: 20 mm, W_2: 50 mm, d_2: 3 mm, u: 2.5 J/mm^3, P_m: 3 kW, eta: 0.75, L: 250 mm}
    assume: [no-approach, no-overtravel]
    expect: {f_m: 138.5 mm/min, T_m: 1.806 min}
