title: Mean forces in milling
summary: The mean forces, the torque and the power of a peripheral or end milling cut along one side of the work, up or down, from a specific pressure or the hardness.
keywords: [up milling, down milling, climb milling, conventional milling, end mill, torque, specific cutting pressure, Yellowley]
quantities:
  D:     {label: cutter diameter, si: mm, us: in, usual: 50..125, aliases: [d_t, D_c]}
  z:     {label: number of teeth, count: exact, usual: 6..14, aliases: [n, n_t, N_t, Z]}
  d:
    label: radial depth of cut
    si: mm
    us: in
    usual: 4..24
    aliases: [a_e, radial width of cut, width of cut, depth of cut]
    note: This is measured square to the cutter's axis. It is the depth in slab milling, and the width in end milling.
  a:
    label: axial depth of cut
    si: mm
    us: in
    usual: 5..25
    aliases: [a_p, b, W, w, width of cut, depth of cut]
    note: This is measured along the cutter's axis. It is the width in slab milling, and the depth in end milling.
  f_z:   {label: feed per tooth, si: mm/tooth, us: in/tooth, usual: 0.08..0.25, aliases: [f_t, s_t, s_z, IPT, chip load]}
  phi:   {label: angle of contact, unit: deg, aliases: [phi_s, phi_c, beta, swept angle, engagement angle]}
  z_c:   {label: mean number of teeth in the cut, aliases: [z_e, teeth in contact]}
  h_m:   {label: mean chip thickness, si: mm, us: in, aliases: [h_e, s_eq, t_avg, a_avg, equivalent feed]}
  h_max: {label: greatest chip thickness, si: mm, us: in, aliases: [t_max, t_c, a_max]}
  HB:    {label: Brinell hardness, usual: 200..350, aliases: [BHN, H_B]}
  p_s:   {label: specific cutting pressure, si: MPa, us: psi, usual: 2000..3800, aliases: [k_c, k_s, K_t, P_s, u, specific cutting energy, unit power]}
  alpha: {label: rake angle, unit: deg, sign: any, usual: 0..15, aliases: [gamma, A]}
  mu:    {label: coefficient of friction, usual: 0.55..0.9}
  beta:  {label: friction angle, unit: deg, aliases: [eta, lambda]}
  q:     {label: ratio of radial to tangential force, sign: any, aliases: [r, K_r, force ratio]}
  F_0:   {label: force scale of the cut, si: N, us: lbf, note: "This is `z * p_s * a * f_z / (8 * pi)`, the factor before the brackets of both mean forces."}
  F_x:   {label: mean feed force, si: N, us: lbf, sign: any, usual: -3000..5000, aliases: [FX, F_f, F_h, horizontal force], note: This is positive when it pushes the work against the feed.}
  F_y:   {label: mean normal force, si: N, us: lbf, sign: any, usual: -2000..5000, aliases: [FY, F_v, vertical force], note: This is positive when it pushes the work away from the cutter.}
  R:     {label: resultant of the mean forces, si: N, us: lbf, aliases: [F, resultant]}
  F_c:   {label: mean tangential force, si: N, us: lbf, aliases: [F_T, F_t, P_z, cutting force], note: This is the sum over all the teeth in the cut.}
  F_max: {label: greatest tangential force on a straight tooth, si: N, us: lbf, aliases: [peak force]}
  M:     {label: mean torque, si: N*m, us: lbf*in, aliases: [T, M_t]}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 20..150, aliases: [v_c, V_c, SFM]}
  N:     {label: spindle speed, unit: rpm, aliases: [n, N_s, RPM]}
  f_m:   {label: table feed, si: mm/min, us: in/min, aliases: [v, v_f, f_r, s_m, IPM, feed rate]}
  MRR:   {label: metal removal rate, si: mm^3/min, us: in^3/min, aliases: [Q, Z_w, R_MR]}
  P_c:   {label: cutting power, si: kW, us: hp, aliases: [P, HP]}
  eta:   {label: efficiency of the drive, usual: 0.7..0.9, aliases: [E, eta_m]}
  P_m:   {label: motor power, si: kW, us: hp, aliases: [P_g, gross power]}
laws:
  - use: peripheral-contact-angle
  - gives: z_c
    formula: z * phi / 360 deg
    why: The teeth are spread evenly round the cutter, and only those within the angle of contact cut.
  - use: peripheral-mean-chip
  - gives: h_m
    formula: f_z * (1 - cos(phi)) / phi[rad]
    why: The chip's thickness is `f_z` times the sine of the tooth's angle, and this is its mean over the angle of contact.
  - gives: h_max
    cases:
      - when: phi < 90 deg
        use: peripheral-greatest-chip
      - formula: f_z
        why: The cut reaches the cutter's axis, where a tooth takes the whole feed.
  - use: friction-angle
  - gives: q
    formula: tan(beta - alpha)
    why: Each tooth makes an orthogonal cut, whose resultant lies at `beta - alpha` to the tangential force.
  - use: milling-force-scale
  - gives: R
    formula: sqrt(F_x^2 + F_y^2)
    why: The two mean forces are at right angles.
  - gives: F_max
    formula: p_s * a * h_max
    why: The pressure acts on the section of one tooth's chip where that is thickest.
  - gives: F_c
    formula: p_s * a * h_m * z_c
    why: The pressure acts on the mean section of a chip, on each of the teeth that are in the cut.
  - gives: MRR
    formula: a * h_m * z_c * V
    why: The mean sections of the teeth in the cut sweep through the work at the cutting speed.
  - use: mean-milling-torque
  - gives: M
    formula: 4 * F_0 * d
    why: The force scale and the mean torque both contain `z * p_s * a * f_z`, which cancels between them.
  - gives: M
    formula: F_c * D / 2
    why: The tangential force acts at the radius of the cutter.
  - use: surface-speed
  - use: table-feed
  - {use: milling-removal-rate, with: {W: a}, why: "While the cutter is fully in the work, the section `a * d` is fed into it at the table feed."}
  - use: spindle-torque
  - use: cutting-power
  - {use: power-from-removal-rate, with: {u: p_s}, why: The specific pressure is also the energy for each unit of volume removed.}
  - use: motor-power
choices:
  - question: Which way does the cutter turn?
    options:
      up-milling:
        label: Up milling, also called conventional milling
        figures: [up-milling-forces]
        laws:
          - use: up-milling-feed-force
          - use: up-milling-normal-force
          - gives: R
            formula: F_0 * sqrt(1 + q^2) * sqrt((1 - cos(2 * phi))^2 + (2 * phi[rad] - sin(2 * phi))^2)
            why: Square the two mean forces and add them. The mixed terms cancel, so the resultant is the same in up and down milling.
      down-milling:
        label: Down milling, also called climb milling
        figures: [down-milling-forces]
        laws:
          - use: down-milling-feed-force
          - use: down-milling-normal-force
          - gives: R
            formula: F_0 * sqrt(1 + q^2) * sqrt((1 - cos(2 * phi))^2 + (2 * phi[rad] - sin(2 * phi))^2)
            why: Square the two mean forces and add them. The mixed terms cancel, so the resultant is the same in up and down milling.
  - question: Does your book estimate the pressure from the hardness?
    options:
      hardness-metric:
        label: Yellowley's pressure for steel, from 2600 MPa at 0.25 mm
        laws:
          - gives: p_s
            formula: 2600 MPa * (HB / 300)^0.5 * (h_m / 0.25 mm)^-0.2
            why: The model starts from a reference cut, and corrects it for hardness and for the mean thickness of the chip.
        valid:
          - rule: 60 <= HB <= 500
            else: This law of the cutting pressure is for metals from about 60 to 500 HB.
          - rule: 0.01 mm <= h_m <= 1.5 mm
            else: This law of the cutting pressure is for chips from about 0.01 to 1.5 mm thick.
      hardness-inch:
        label: Yellowley's pressure for steel, from 380,000 psi at 0.010 in
        laws:
          - gives: p_s
            formula: 380000 psi * (HB / 300)^0.5 * (h_m / 0.010 in)^-0.2
            why: The model starts from a reference cut, and corrects it for hardness and for the mean thickness of the chip.
        valid:
          - rule: 60 <= HB <= 500
            else: This law of the cutting pressure is for metals from about 60 to 500 HB.
          - rule: 0.01 mm <= h_m <= 1.5 mm
            else: This law of the cutting pressure is for chips from about 0.01 to 1.5 mm thick.
  - question: Does your book estimate the friction from the rake?
    options:
      carbide-friction:
        label: Yellowley's friction for steel on carbide, μ = 0.6 + 0.005 α
        laws: [use: carbide-rake-friction]
      hss-friction:
        label: Yellowley's friction for steel on high-speed steel, μ = 0.7 + 0.01 α
        laws:
          - gives: mu
            formula: 0.7 + 0.01 * alpha[deg]
            why: In this model friction rises with the rake angle, and is higher than on carbide.
        valid:
          - rule: 0 deg <= alpha <= 30 deg
            else: This rule for the friction is a straight line through tests from 0° to 30° of rake.
physical:
  - rule: d <= D
    else: A cutter can't take a radial depth greater than its diameter.
  - rule: phi <= 180 deg
    else: At most half of the cutter is in contact, as in a slot.
  - rule: -90 deg < alpha < 90 deg
    else: A rake angle lies between −90° and 90°.
examples:
  # A textbook exercise.
  - givens: {D: 4 in, z: 12, d: 2 in, a: 0.5 in, N: 100 rpm, f_z: 0.007 in/tooth, HB: 200, alpha: 15 deg}
    assume: [up-milling, hardness-inch, hss-friction]
    units: us
    expect: {h_m: 0.004456 in, p_s: 364706 psi, F_x: 2127 lbf, F_y: -1337 lbf, M: 4876 lbf*in, P_c: 7.736 hp}
  - givens: {D: 80 mm, z: 10, d: 12 mm, a: 12 mm, f_z: 0.12 mm/tooth, p_s: 3000 MPa, q: 0.45}
    assume: [down-milling]
    expect: {F_x: -1296 N, F_y: 1805 N, M: 82.51 N*m}
  - givens: {D: 100 mm, z: 8, d: 20 mm, a: 6 mm, f_z: 0.15 mm/tooth, HB: 250, alpha: 0 deg}
    assume: [up-milling, hardness-metric, carbide-friction]
    expect: {p_s: 3110 MPa, F_x: 1619 N, F_y: -112.8 N}
  - givens: {P_m: 7.5 kW, eta: 0.8, p_s: 3 J/mm^3, d: 5 mm, a: 60 mm, z: 10, N: 200 rpm}
    expect: {f_m: 400.0 mm/min, f_z: 0.2000 mm/tooth, M: 286.5 N*m}
