title: Face and end milling
summary: A cutter whose axis is square to the surface, on a face or in a slot. Speed, feed, approach, time, removal rate, power and the chip.
keywords: [face mill, end mill, slot, slotting, shell mill, table feed, chip load]
quantities:
  D:     {label: cutter diameter, si: mm, us: in, usual: 80..200, aliases: [d_t, D_c]}
  z:     {label: number of teeth, count: exact, usual: 4..12, aliases: [n, n_t, N_t, Z, Z_c, inserts, flutes]}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 25..220, aliases: [v, V_c, v_c, CS, SFM, surface speed]}
  N:     {label: spindle speed, unit: rpm, aliases: [n, N_s, RPM, cutter speed]}
  f_z:   {label: feed per tooth, si: mm/tooth, us: in/tooth, usual: 0.08..0.3, aliases: [f, f_t, s_t, s_o, a_f, IPT, chip load]}
  f_r:   {label: feed per revolution, si: mm/rev, us: in/rev, aliases: [f, f_n, s, IPR]}
  f_m:   {label: table feed, si: mm/min, us: in/min, aliases: [v, v_f, f_r, s_m, F, IPM, feed rate, feed per minute, work speed]}
  L:     {label: length of the work, si: mm, us: in, usual: 150..500, aliases: [l, l_w, L_w]}
  W:
    label: width of cut
    si: mm
    us: in
    usual: 20..78
    aliases: [w, b, B, a_e, radial depth of cut, width of the work]
    note: This is the width that one pass covers, measured square to the cutter's axis.
  H:     {label: total depth to remove, si: mm, us: in, usual: 5..16, aliases: [stock, depth of the slot]}
  d_max: {label: greatest depth allowed in a pass, si: mm, us: in, usual: 2..5}
  d:
    label: depth of cut
    si: mm
    us: in
    usual: 1.5..5
    aliases: [t, a, a_p, DOC, axial depth of cut]
    note: This is the depth of one pass, measured along the cutter's axis.
  i:     {label: number of passes, count: exact, usual: 1..4, aliases: [n_p, cuts]}
  A:     {label: clearance before the first touch, si: mm, us: in, sign: not-negative, usual: 2..6, aliases: [safety distance]}
  L_A:   {label: approach, si: mm, us: in, sign: not-negative, usual: 10..60, aliases: [A, l_c, L_1, compulsory approach, lead-in]}
  L_o:   {label: overtravel, si: mm, us: in, sign: not-negative, usual: 3..40, aliases: [O, L_2, overrun]}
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
  kappa:
    label: entering angle
    unit: deg
    usual: 45..88
    aliases: [kappa_r, K_r, principal cutting edge angle]
    note: This is 90° for a square shoulder. A lead angle that is measured from the axis is `psi`.
  psi:   {label: lead angle, unit: deg, sign: not-negative, aliases: [corner angle, approach angle, bevel angle]}
  phi:   {label: angle of contact, unit: deg, usual: 60..150, aliases: [phi_s, engagement angle, swept angle]}
  z_c:   {label: mean number of teeth in the cut, aliases: [z_e]}
  h_max: {label: greatest chip thickness, si: mm, us: in, usual: 0.08..0.3, aliases: [t_c, t_max, a_cmax, h_ex]}
  h_m:   {label: mean chip thickness, si: mm, us: in, aliases: [t_avg, a_cav, s_eq, h_e, equivalent feed]}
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
  - gives: psi
    formula: 90 deg - kappa
    why: The entering angle is measured from the surface and the lead angle from the axis, which is square to it.
  - gives: z_c
    formula: z * phi / (360 deg)
    why: The arc of contact holds its share of all the teeth.
  - gives: h_m
    formula: 2 * f_z * W * sin(kappa) / (D * phi[rad])
    why: Seen along the axis, each tooth removes the area `f_z * W`. That is spread along the arc of contact, and a sloping edge thins it by `sin(kappa)`.
choices:
  - question: Where does the work lie under the cutter?
    options:
      centred:
        label: The work is centred under the cutter
        laws:
          - gives: phi
            formula: 2 * asin(W / D)
            why: The width of the work is a chord of the cutter's circle, square to the feed.
          - gives: h_max
            formula: f_z * sin(kappa)
            why: At the front of the cutter the whole feed shows as thickness, and a sloping edge thins it.
      one-sided:
        label: The cut runs in from one side of the cutter, as at a shoulder
        laws:
          - use: peripheral-contact-angle
            with: {d: W}
            why: The side of the work lies `D / 2 - W` from the axis, and the tooth that crosses it is a radius `D / 2` from the axis.
          - gives: h_max
            cases:
              - when: phi < 90 deg
                formula: f_z * sin(phi) * sin(kappa)
                why: The tooth never reaches the front of the cutter, so only part of the feed shows as thickness. A sloping edge thins it further.
              - formula: f_z * sin(kappa)
                why: At the front of the cutter the whole feed shows as thickness, and a sloping edge thins it.
      full-slot:
        label: The cutter makes a slot as wide as itself
        laws:
          - {gives: W, formula: D, why: The slot is as wide as the cutter.}
          - {gives: phi, formula: 180 deg, why: A tooth cuts from one wall of the slot round to the other.}
          - gives: h_max
            formula: f_z * sin(kappa)
            why: At the front of the cutter the whole feed shows as thickness, and a sloping edge thins it.
  - question: How does your book find the approach?
    options:
      approach-by-width:
        label: The approach is √(W(D − W)) for a cut narrower than the radius, and else the radius
        laws:
          - gives: L_A
            cases:
              - when: W < D / 2
                formula: sqrt(W * (D - W))
                why: The cut is narrower than the cutter's radius, so the rim first touches a corner. Pythagoras gives `L_A^2 = (D / 2)^2 - (D / 2 - W)^2`.
              - formula: D / 2
                why: The cut is at least as wide as the cutter's radius, so the very front of the rim touches first.
          - {gives: A, formula: 0 mm, why: The approach starts at the first touch.}
      radius-approach:
        label: The approach is the cutter's radius
        laws:
          - {gives: L_A, formula: D / 2, why: The front of the cutter is one radius ahead of its axis.}
          - {gives: A, formula: 0 mm, why: The approach starts at the first touch.}
      radius-and-clearance:
        label: The approach is the cutter's radius and a clearance
        laws:
          - {gives: L_A, formula: D / 2 + A, why: The front of the cutter is one radius ahead of its axis and starts clear of the work.}
      centred-approach:
        label: A centred cutter approaches until it cuts the full width, (D − √(D² − W²))/2
        laws:
          - gives: L_A
            formula: (D - sqrt(D^2 - W^2)) / 2
            why: The front of the rim touches first. The approach is the height of the arc whose chord is the width of the work.
          - {gives: A, formula: 0 mm, why: The approach starts at the first touch.}
      centred-and-clearance:
        label: The approach of a centred cutter is (D − √(D² − W²))/2 and a clearance
        laws:
          - gives: L_A
            formula: (D - sqrt(D^2 - W^2)) / 2 + A
            why: The table first closes the clearance. The rest is the height of the arc whose chord is the width of the work.
      no-approach:
        label: No approach is counted
        laws:
          - {gives: L_A, formula: 0 mm, why: The exercise counts no approach.}
          - {gives: A, formula: 0 mm, why: The exercise counts no approach.}
  - question: Does your book count an overtravel?
    options:
      no-overtravel:
        label: No overtravel is counted
        laws: [{gives: L_o, formula: 0 mm, why: The exercise counts no overtravel.}]
      equal-overtravel:
        figures: [{use: face-milling, assume: [approach-by-width]}]
        label: The overtravel is as long as the approach
        laws: [{gives: L_o, formula: L_A, why: The cutter runs as far past the work as it started before it.}]
      whole-diameter:
        label: The approach and the overtravel add up to the cutter's diameter
        laws:
          - gives: L_t
            formula: L + D
            why: The pass runs from the first touch of the cutter's front until its back has left the work.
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
  - question: Is the cutting edge parallel to the axis?
    options:
      square-edge:
        label: The edge is parallel to the axis, as on an end mill
        laws: [{gives: kappa, formula: 90 deg, why: The edge stands square to the machined surface.}]
physical:
  - {rule: W <= D, else: One pass can't be wider than the cutter.}
  - {rule: 0 deg < phi <= 180 deg, else: A tooth can be in the work for half a turn at most.}
  - {rule: 0 deg < kappa <= 90 deg, else: The entering angle must lie between 0° and 90°.}
  - {rule: h_m <= h_max, else: The mean chip thickness can't exceed the greatest.}
examples:
  - givens: {D: 150 mm, z: 10, N: 100 rpm, f_m: 0.6 m/min, L: 500 mm, W: 60 mm, d: 3 mm, u: 1.1 J/mm^3}
    assume: [radius-approach, equal-overtravel]
    expect: {f_z: 0.6000 mm/tooth, T_m: 1.083 min, MRR: 108000 mm^3/min, P_c: 1.980 kW}
  - givens: {D: 5 in, z: 8, V: 300 ft/min, f_z: 0.008 in/tooth, L: 12 in, W: 2 in, d: 0.15 in}
    units: us
    assume: [approach-by-width, equal-overtravel]
    expect: {L_A: 2.449 in, T_m: 1.152 min, MRR: 4.400 in^3/min}
  - givens: {D: 100 mm, W: 80 mm, L: 300 mm, L_o: 5 mm, f_m: 400 mm/min, f_z: 0.2 mm/tooth, psi: 15 deg}
    assume: [centred, centred-approach]
    expect: {T_m: 0.8125 min, phi: 106.3 deg, h_max: 0.1932 mm, h_m: 0.1667 mm}
  - givens: {D: 125 mm, W: 75 mm, L: 250 mm, A: 5 mm, T_m: 0.8 min}
    assume: [centred-and-clearance, equal-overtravel]
    expect: {f_m: 356.25 mm/min}
  - givens: {D: 80 mm, A: 4 mm, L: 200 mm, f_m: 250 mm/min}
    assume: [radius-and-clearance, no-overtravel]
    expect: {T_m: 0.9760 min}
  - givens: {D: 20 mm, z: 4, V: 30 m/min, f_z: 0.05 mm/tooth, L: 100 mm, H: 24 mm, d_max: 10 mm}
    assume: [full-slot, whole-diameter, equal-passes]
    expect: {i: 3, T_t: 3.770 min, MRR: 15279 mm^3/min}
  - givens: {L: 300 mm, f_m: 200 mm/min, H: 7 mm, d: 2 mm}
    assume: [no-approach, no-overtravel, full-passes]
    expect: {T_t: 6.000 min}
  - givens: {P_m: 7.5 kW, eta: 0.8, u: 2.4 J/mm^3, W: 100 mm, f_m: 500 mm/min}
    expect: {d: 3.000 mm}
  # A textbook exercise.
  - givens: {D: 4 in, z: 12, W: 2 in, d: 0.5 in, N: 100 rpm, f_z: 0.007 in/tooth}
    units: us
    assume: [one-sided, square-edge]
    expect: {phi: 90.00 deg, h_m: 0.004456 in, MRR: 8.400 in^3/min}
