title: Slab and side milling
summary: A cutter that works with its rim. Speed, feed, approach, time, removal rate, power and the thickness of the chip.
keywords: [peripheral milling, plain milling, up milling, down milling, side and face cutter, table feed, chip load]
figures: [slab-milling, milling-chip]
quantities:
  D:     {label: cutter diameter, si: mm, us: in, usual: 50..125, aliases: [d_t, D_c]}
  z:     {label: number of teeth, count: exact, usual: 4..16, aliases: [n, n_t, N_t, Z, Z_c, flutes]}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 18..120, aliases: [v, V_c, v_c, CS, SFM, surface speed]}
  N:     {label: spindle speed, unit: rpm, aliases: [n, N_s, RPM, cutter speed]}
  f_z:   {label: feed per tooth, si: mm/tooth, us: in/tooth, usual: 0.06..0.3, aliases: [f, f_t, s_t, s_o, a_f, IPT, chip load]}
  f_r:   {label: feed per revolution, si: mm/rev, us: in/rev, aliases: [f, f_n, s, IPR]}
  f_m:   {label: table feed, si: mm/min, us: in/min, aliases: [v, v_f, f_r, s_m, F, IPM, feed rate, feed per minute, work speed]}
  L:     {label: length of the work, si: mm, us: in, usual: 120..500, aliases: [l, l_w, L_w]}
  W:
    label: width of cut
    si: mm
    us: in
    usual: 20..90
    aliases: [w, b, B, a_p, axial depth of cut]
    note: This is measured along the cutter's axis. For the side of an end mill, it is the axial depth.
  H:     {label: total depth to remove, si: mm, us: in, usual: 6..16, aliases: [stock, machining allowance]}
  d_max: {label: greatest depth allowed in a pass, si: mm, us: in, usual: 3..6}
  d:
    label: depth of cut
    si: mm
    us: in
    usual: 2..8
    aliases: [t, a, a_e, DOC, radial depth of cut]
    note: This is the depth of one pass, measured along the cutter's radius.
  i:     {label: number of passes, count: exact, usual: 1..4, aliases: [n_p, cuts]}
  A:     {label: clearance before the first touch, si: mm, us: in, sign: not-negative, usual: 2..6, aliases: [safety distance]}
  L_A:
    label: approach
    si: mm
    us: in
    sign: not-negative
    usual: 10..30
    aliases: [A, l_c, L_1, compulsory approach, lead-in]
    note: This is the whole travel before the cutter's axis is level with the start of the work.
  L_o:   {label: overtravel, si: mm, us: in, sign: not-negative, usual: 2..10, aliases: [O, L_2, overrun]}
  L_t:   {label: table travel in a pass, si: mm, us: in, aliases: [L_c, total travel]}
  T_m:   {label: time of one pass, unit: min, aliases: [t, t_m, T_c, CT, machining time, cutting time]}
  T_t:   {label: time of all the passes, unit: min, aliases: [total machining time]}
  MRR:   {label: removal rate in full cut, si: mm^3/min, us: in^3/min, aliases: [Q, R_MR, Z_w, metal removal rate]}
  u:     {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, usual: 1..4, aliases: [U, p_s, k_c, HP_s, unit power, specific cutting pressure]}
  P_c:   {label: mean cutting power, si: kW, us: hp, aliases: [P, HP]}
  eta:   {label: efficiency of the drive, usual: 0.7..0.9, aliases: [E, eta_m]}
  P_m:   {label: motor power, si: kW, us: hp, aliases: [P_g, HP_m, gross power]}
  M:     {label: mean torque, si: N*m, us: lbf*in, aliases: [T, M_t]}
  F_c:   {label: mean tangential force, si: N, us: lbf, aliases: [P_z, F_t, cutting force]}
  phi:   {label: angle of contact, unit: deg, aliases: [phi_s, beta, psi, engagement angle, swept angle]}
  l_a:   {label: length of the arc of contact, si: mm, us: in, aliases: [l, l_c, undeformed chip length]}
  z_c:   {label: mean number of teeth in the cut, aliases: [z_e]}
  h_max: {label: greatest chip thickness, si: mm, us: in, usual: 0.04..0.15, aliases: [t_c, t_max, a_cmax, h_ex, chip depth of cut]}
  h_m:   {label: mean chip thickness, si: mm, us: in, usual: 0.01..0.04, aliases: [t_avg, a_avg, a_cav, s_eq, h_e, equivalent feed]}
laws:
  - use: spindle-speed
  - use: table-feed
  - gives: f_r
    formula: f_z * z
    why: Every tooth passes once in a revolution.
  - gives: f_m
    formula: f_r * N
    why: The table advances by `f_r` in each revolution of the cutter.
  - gives: L_t
    formula: L + L_A + L_o
    why: The table covers the approach, the length of the work and the overtravel.
  - gives: T_m
    formula: L_t / f_m
    why: The table covers its whole travel at the table feed.
  - gives: T_t
    formula: i * T_m
    why: Every pass has the same travel and feed. The time between passes is not counted.
  - use: milling-removal-rate
  - use: power-from-removal-rate
  - use: motor-power
  - use: spindle-torque
  - use: cutting-power
  - gives: M
    formula: F_c * D / 2
    why: The tangential force acts at the radius of the cutter.
  - gives: M
    formula: u * W * d * f_r / (2 * pi)
    why: A revolution removes the volume `W * d * f_r` at the energy `u` for each unit, and that work is `2 * pi` times the torque.
  - use: peripheral-contact-angle
  - gives: l_a
    formula: pi * D * phi / (360 deg)
    why: The arc is the same share of the circumference as its angle is of a full turn.
  - gives: z_c
    formula: z * phi / (360 deg)
    why: The arc of contact holds its share of all the teeth.
choices:
  - question: How does your book find the approach?
    options:
      exact-approach:
        label: The approach runs from the first touch to full depth, √(d(D − d))
        laws:
          - gives: L_A
            cases:
              - {when: d <= D / 2, use: slab-approach}
              - formula: D / 2
                why: The cut is deeper than the cutter's radius, so the very front of the rim touches first.
          - {gives: A, formula: 0 mm, why: The approach starts at the first touch.}
      approach-and-clearance:
        label: The approach is √(d(D − d)) and a clearance
        laws:
          - gives: L_A
            formula: sqrt(d * (D - d)) + A
            why: The table first closes the clearance. Pythagoras gives the travel from the first touch to full depth.
        physical:
          - {rule: d <= D / 2, else: This formula for the approach needs a cut that is no deeper than the cutter's radius.}
      shallow-approach:
        label: The cut is shallow, so the approach is √(D d)
        laws:
          - gives: L_A
            formula: sqrt(D * d)
            why: In a shallow cut `d^2` is small beside `D * d`, so it is left out of `L_A^2 = D * d - d^2`.
          - {gives: A, formula: 0 mm, why: The approach starts at the first touch.}
      radius-approach:
        label: The approach is the cutter's radius
        laws:
          - {gives: L_A, formula: D / 2, why: One radius brings the cutter to full depth in any cut.}
          - {gives: A, formula: 0 mm, why: The radius includes any clearance.}
      no-approach:
        label: No approach is counted
        laws:
          - {gives: L_A, formula: 0 mm, why: The exercise counts no approach.}
          - {gives: A, formula: 0 mm, why: The exercise counts no approach.}
  - question: Does your book count an overtravel?
    options:
      no-overtravel:
        label: No overtravel is counted
        laws: [{gives: L_o, formula: 0 mm, why: The pass ends when the cutter's axis is level with the end of the work.}]
      equal-overtravel:
        label: The overtravel is as long as the approach
        laws: [{gives: L_o, formula: L_A, why: The cutter runs as far past the work as it started before it.}]
  - question: How is the total depth shared among the passes?
    options:
      full-passes:
        label: Each pass takes the depth of cut, and the last takes what is left
        laws:
          - gives: i
            formula: ceil(H / d)
            why: Any depth that is left over needs a pass of its own.
      equal-passes:
        label: The passes are equally deep, and as few as any limit on their depth allows
        laws:
          - gives: i
            formula: ceil(H / d_max)
            why: One pass fewer would be too deep, so round up.
          - gives: d
            formula: H / i
            why: The passes share the depth equally.
  - question: How does your book find the greatest chip thickness?
    options:
      circular-path:
        label: A tooth's path is a circle, so the thickest chip is the feed per tooth times sin φ
        laws:
          - gives: h_max
            cases:
              - {when: phi <= 90 deg, use: peripheral-greatest-chip}
              - formula: f_z
                why: The tooth passes the front of the cutter, where the whole feed shows as thickness.
      shallow-chip:
        label: The cut is shallow, so the thickest chip is twice the feed per tooth times √(d/D)
        laws:
          - gives: h_max
            formula: 2 * f_z * sqrt(d / D)
            why: The chip is thickest at the uncut surface, where it is `f_z * sin(phi)`. In a shallow cut that sine is nearly `2 * sqrt(d / D)`.
        valid:
          - {rule: d <= D / 4, else: "The cut is not shallow, so this formula overstates the chip's thickness."}
  - question: How does your book find the mean chip thickness?
    options:
      mean-over-arc:
        label: The mean thickness is taken over the arc of contact
        laws: [use: peripheral-mean-chip]
      mean-at-half-angle:
        label: The mean thickness is that at half the angle of contact, the feed per tooth times √(d/D)
        laws:
          - gives: h_m
            formula: f_z * sqrt(d / D)
            why: Half way round the arc the chip is `f_z * sin(phi / 2)` thick, and that sine is `sqrt(d / D)`.
      mean-is-half:
        label: The mean thickness is half the greatest
        laws:
          - gives: h_m
            formula: h_max / 2
            why: The chip is taken as a triangle that grows from nothing to its greatest thickness.
physical:
  - {rule: d <= D, else: The depth of cut can't exceed the cutter's diameter.}
  - {rule: 0 deg < phi <= 180 deg, else: A tooth can be in the work for half a turn at most.}
  - {rule: h_m <= h_max, else: The mean chip thickness can't exceed the greatest.}
require: [d < D / 4, d < H]
examples:
  - givens: {D: 80 mm, z: 10, V: 25 m/min, f_z: 0.1 mm/tooth, L: 300 mm, d: 5 mm, W: 60 mm}
    assume: [exact-approach, no-overtravel]
    expect: {N: 99.47 rpm, f_m: 99.47 mm/min, L_A: 19.36 mm, T_m: 3.211 min, MRR: 29842 mm^3/min}
  - givens: {D: 50 mm, z: 20, N: 100 rpm, f_z: 0.25 mm/tooth, L: 300 mm, d: 3 mm, W: 100 mm, u: 3 J/mm^3}
    assume: [shallow-approach, no-overtravel, shallow-chip]
    expect: {P_c: 7.500 kW, M: 716.2 N*m, T_m: 0.6245 min, h_max: 0.1225 mm}
  - givens: {D: 100 mm, z: 12, N: 70 rpm, L: 200 mm, d: 4 mm, A: 3 mm, T_m: 2.5 min}
    assume: [approach-and-clearance, equal-overtravel]
    expect: {f_m: 98.08 mm/min, f_z: 0.1168 mm/tooth}
  - givens: {D: 100 mm, L: 250 mm, L_o: 5 mm, f_m: 120 mm/min, H: 10 mm, d: 3 mm}
    assume: [radius-approach, full-passes]
    expect: {i: 4, T_t: 10.17 min}
  - givens: {L: 400 mm, f_m: 160 mm/min, H: 14 mm, d_max: 4 mm}
    assume: [no-approach, no-overtravel, equal-passes]
    expect: {d: 3.500 mm, T_t: 10.00 min}
  - givens: {P_m: 5 kW, eta: 0.8, u: 2.5 J/mm^3, W: 80 mm, d: 4 mm}
    expect: {f_m: 300.0 mm/min}
  - givens: {D: 80 mm, d: 6 mm, z: 12, h_max: 0.08 mm}
    assume: [circular-path, mean-is-half]
    expect: {f_z: 0.1519 mm/tooth, z_c: 1.060, h_m: 0.04000 mm}
  - givens: {D: 100 mm, f_z: 0.2 mm/tooth, h_m: 0.04 mm}
    assume: [mean-at-half-angle]
    expect: {d: 4.000 mm}
  - givens: {D: 80 mm, L_A: 20 mm}
    assume: [exact-approach]
    expect: {d: 5.359 mm}
  # A textbook exercise.
  - givens: {D: 4 in, z: 12, d: 2 in, W: 0.5 in, N: 100 rpm, f_z: 0.007 in/tooth}
    units: us
    assume: [mean-over-arc]
    expect: {phi: 90.00 deg, h_m: 0.004456 in, MRR: 8.400 in^3/min}
