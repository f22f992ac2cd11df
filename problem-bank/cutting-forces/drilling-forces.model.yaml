title: Torque and thrust in drilling
summary: The torque, the thrust and the power of a two-lipped drill that cuts from the solid, from a specific pressure, the hardness or a power law.
keywords: [twist drill, drilling torque, axial force, specific cutting pressure, Yellowley]
figures: [drill-lips]
quantities:
  D:     {label: drill diameter, si: mm, us: in, usual: 8..40, aliases: [d, d_t]}
  theta: {label: point angle, unit: deg, usual: 110..140, aliases: [2 rho, 2 phi, 2 kappa, drill angle], note: This is the whole angle between the two lips.}
  f:     {label: feed, si: mm/rev, us: in/rev, usual: 0.1..0.5, aliases: [s, S, s_o, f_r, IPR]}
  f_z:   {label: feed per lip, si: mm, us: in, aliases: [S_t, f_t, feed per tooth]}
  h:     {label: chip thickness at a lip, si: mm, us: in, aliases: [t, t_1, a_1, h_e, uncut chip thickness]}
  b:     {label: length of a lip, si: mm, us: in, aliases: [w, width of cut]}
  HB:    {label: Brinell hardness, usual: 200..350, aliases: [BHN, H_B]}
  p_s:   {label: specific cutting pressure, si: MPa, us: psi, usual: 2200..4000, aliases: [k_c, k_s, P_s, u, specific cutting energy, unit power]}
  q:     {label: ratio of thrust to cutting force, usual: 0.6..1, aliases: [r, force ratio], note: "This is for one lip, whose thrust acts square to it."}
  F_c:   {label: cutting force on a lip, si: N, us: lbf, aliases: [F_V, P_z, tangential force]}
  M:     {label: torque, si: N*m, us: lbf*in, aliases: [T, M_t, drilling moment]}
  F_a:   {label: axial thrust, si: N, us: lbf, aliases: [F, F_A, F_t, P_x, T_h, thrust force, feed force]}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 15..40, aliases: [v, V_c, v_c, SFM], note: This is the speed at the drill's rim.}
  N:     {label: spindle speed, unit: rpm, aliases: [n, N_s, RPM]}
  f_m:   {label: feed rate, si: mm/min, us: in/min, aliases: [v_f, s_m, IPM]}
  MRR:   {label: metal removal rate, si: mm^3/min, us: in^3/min, aliases: [Q, Z_w, R_MR]}
  P_c:   {label: cutting power, si: kW, us: hp, aliases: [P, HP]}
  P_feed: {label: power of the feed motion, si: W, us: hp, aliases: [P_f, thrust power]}
  eta:   {label: efficiency of the drive, usual: 0.7..0.9, aliases: [E, eta_m]}
  P_m:   {label: motor power, si: kW, us: hp, aliases: [P_g, gross power]}
  x_M:   {label: feed exponent of the torque, usual: 0.7..0.85}
  y_M:   {label: diameter exponent of the torque, usual: 1.8..2}
  K_M:   {label: constant of the torque, si: N*m, us: lbf*in, usual: 0.2..0.7, aliases: [C_M, C_1], note: This is the constant in `M = K_M * f^x_M * D^y_M`.}
  x_F:   {label: feed exponent of the thrust, usual: 0.65..0.85}
  y_F:   {label: diameter exponent of the thrust, usual: 0.8..1}
  K_F:   {label: constant of the thrust, si: N, us: lbf, usual: 500..1500, aliases: [C_F, C_2], note: This is the constant in `F_a = K_F * f^x_F * D^y_F`.}
laws:
  - gives: f_z
    formula: f / 2
    why: The two lips share the feed.
  - gives: h
    formula: f * sin(theta / 2) / 2
    why: Each lip takes half the feed, and thickness is measured square to the lip.
  - gives: b
    formula: D / (2 * sin(theta / 2))
    why: A lip spans the radius, and leans from the axis by half the point angle.
  - gives: F_c
    formula: p_s * f * D / 4
    why: The pressure acts on the section of one lip's cut, which is half the feed by half the diameter.
  - use: drilling-torque
  - gives: M
    formula: F_c * D / 2
    why: The forces on the two lips act at their middles, half a diameter apart.
  - use: drilling-thrust
  - gives: F_a
    formula: 2 * q * F_c * sin(theta / 2)
    why: Each lip's thrust acts square to the lip. The radial parts of the two cancel, and the axial parts add.
  - use: surface-speed
  - gives: f_m
    formula: f * N
    why: The drill advances by the feed in each revolution.
  - use: drilling-removal-rate
  - gives: MRR
    formula: pi * D^2 / 4 * f_m
    why: The drill clears the whole section of the hole as fast as it advances.
  - use: spindle-torque
  - {use: power-from-removal-rate, with: {u: p_s}, why: The specific pressure is also the energy for each unit of volume removed.}
  - gives: P_feed
    formula: F_a * f_m
    why: The thrust works at the speed with which the drill advances.
  - use: motor-power
choices:
  - question: Does your book estimate the torque by a law?
    options:
      hardness-metric:
        label: Yellowley's pressure for steel and a high-speed steel drill, from 2600 MPa at 0.25 mm
        laws:
          - gives: p_s
            formula: 1.15 * 2600 MPa * (HB / 300)^0.5 * (h / 0.25 mm)^-0.2
            why: The model corrects a reference cut for hardness and chip thickness. It adds 15% because a drill has, in effect, no rake.
        valid:
          - rule: 60 <= HB <= 500
            else: This law of the cutting pressure is for metals from about 60 to 500 HB.
          - rule: 0.01 mm <= h <= 1.5 mm
            else: This law of the cutting pressure is for chips from about 0.01 to 1.5 mm thick.
      hardness-inch:
        label: Yellowley's pressure for steel and a high-speed steel drill, from 380,000 psi at 0.010 in
        laws:
          - gives: p_s
            formula: 1.15 * 380000 psi * (HB / 300)^0.5 * (h / 0.010 in)^-0.2
            why: The model corrects a reference cut for hardness and chip thickness. It adds 15% because a drill has, in effect, no rake.
        valid:
          - rule: 60 <= HB <= 500
            else: This law of the cutting pressure is for metals from about 60 to 500 HB.
          - rule: 0.01 mm <= h <= 1.5 mm
            else: This law of the cutting pressure is for chips from about 0.01 to 1.5 mm thick.
      power-law-metric:
        label: Power laws for the torque and the thrust, with the feed and the diameter in millimetres
        laws:
          - gives: M
            formula: K_M * f[mm]^x_M * D[mm]^y_M
            why: The torque follows a power law, with the feed and the diameter in millimetres.
          - gives: F_a
            formula: K_F * f[mm]^x_F * D[mm]^y_F
            why: The thrust follows its own power law, with the feed and the diameter in millimetres.
      power-law-inch:
        label: Power laws for the torque and the thrust, with the feed and the diameter in inches
        laws:
          - gives: M
            formula: K_M * f[in]^x_M * D[in]^y_M
            why: The torque follows a power law, with the feed and the diameter in inches.
          - gives: F_a
            formula: K_F * f[in]^x_F * D[in]^y_F
            why: The thrust follows its own power law, with the feed and the diameter in inches.
  - question: Does your book assume the ratio of thrust to cutting force?
    options:
      usual-thrust-ratio:
        label: The thrust on a lip is 0.8 of its cutting force
        laws:
          - {gives: q, formula: 0.8, why: Yellowley takes this ratio for any standard drill of high-speed steel.}
examples:
  # A textbook exercise.
  - givens: {D: 1/2 in, theta: 118 deg, f: 0.010 in/rev, N: 500 rpm, HB: 200}
    assume: [hardness-inch, usual-thrust-ratio]
    units: us
    expect: {p_s: 422697 psi, M: 132.1 lbf*in, F_a: 724.6 lbf}
  # A textbook exercise.
  - givens: {D: 50 mm, theta: 118 deg, f: 0.5 mm/rev, N: 100 rpm, HB: 300}
    assume: [hardness-metric, usual-thrust-ratio]
    expect: {p_s: 3084 MPa, M: 481.8 N*m, F_a: 26432 N}
  - givens: {M: 120 N*m, D: 30 mm, p_s: 3000 MPa}
    expect: {f: 0.3556 mm/rev}
  - givens: {D: 10 mm, f: 0.2 mm/rev, N: 800 rpm, p_s: 0.5 J/mm^3}
    expect: {MRR: 12566 mm^3/min, P_c: 0.1047 kW, M: 1.250 N*m}
  - givens: {K_M: 0.34 N*m, x_M: 0.8, y_M: 2, K_F: 680 N, x_F: 0.7, y_F: 1, D: 20 mm, f: 0.25 mm/rev}
    assume: [power-law-metric]
    expect: {M: 44.86 N*m, F_a: 5153 N}
  - givens: {K_M: 24000 lbf*in, x_M: 0.8, y_M: 1.8, D: 0.75 in, M: 400 lbf*in}
    assume: [power-law-inch]
    units: us
    expect: {f: 0.01144 in/rev}
