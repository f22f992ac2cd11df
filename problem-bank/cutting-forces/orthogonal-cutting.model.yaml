title: Orthogonal cutting
summary: The chip, its speeds, the forces of Merchant's circle, the stresses on the shear plane and the power.
keywords: [Merchant's circle, chip ratio, shear angle, shear strain, dynamometer, friction, specific energy, machining constant, Lee and Shaffer]
figures: [orthogonal-cut, merchant-circle, shear-angle-theories, turning-forces, chip-section]
quantities:
  t:
    label: uncut chip thickness
    si: mm
    us: in
    usual: 0.1..0.5
    aliases: [t_1, t_0, t_o, a_1, a_c, h, undeformed chip thickness, depth of cut, feed]
    note: Some books call this the depth of cut. On a lathe it comes from the feed `f`, and the depth `d` sets the width.
  t_c:   {label: chip thickness, si: mm, us: in, aliases: [t_2, a_2, a_o, h_c, deformed chip thickness, cut chip thickness]}
  b:     {label: width of cut, si: mm, us: in, usual: 1.5..6, aliases: [w, b_1, a_w, chip width, wall thickness]}
  l:     {label: uncut length, si: mm, us: in, usual: 80..300, aliases: [l_1, L_1, length of cut]}
  l_c:   {label: chip length, si: mm, us: in, aliases: [l_2, L_2]}
  r:
    label: chip ratio
    aliases: [r_c, chip thickness ratio, cutting ratio]
    note: This is `t / t_c`, which is below 1. If your book's ratio is above 1, enter it as `k`.
  k:
    label: chip reduction coefficient
    aliases: [K, zeta, xi, chip compression ratio, chip thickness ratio]
    note: This is `t_c / t`, which is above 1. Some books call it the chip ratio.
  alpha: {label: rake angle, unit: deg, sign: any, usual: -10..25, aliases: [gamma, gamma_o, gamma_0, orthogonal rake]}
  phi:   {label: shear angle, unit: deg, usual: 12..38, aliases: [beta_o, shear plane angle]}
  gamma: {label: shear strain, aliases: [epsilon, epsilon_s, cutting strain]}
  beta:  {label: friction angle, unit: deg, usual: 22..48, aliases: [eta, lambda, tau]}
  mu:    {label: coefficient of friction, aliases: [mu_a, friction coefficient]}
  F_c:
    label: cutting force
    si: N
    us: lbf
    aliases: [P_z, F_z, F_h, F_p, F_V, main force, tangential force, horizontal force, vertical force]
    note: This acts along the cutting speed. It is horizontal on a shaper, and vertical on a lathe.
  F_t:
    label: thrust force
    si: N
    us: lbf
    sign: any
    aliases: [P_xy, P_x, F_v, F_q, F_f, feed force, vertical force, horizontal force]
    note: This acts square to the cutting speed and to the edge. It is the feed force if the edge is square to the feed.
  R:     {label: resultant force, si: N, us: lbf, aliases: [F_R, resultant]}
  F:     {label: friction force, si: N, us: lbf, aliases: [F_f, F_u, force along the rake face]}
  N:     {label: normal force on the rake face, si: N, us: lbf, aliases: [N_f, N_c]}
  F_s:   {label: shear force, si: N, us: lbf, aliases: [P_s, force along the shear plane]}
  F_n:   {label: normal force on the shear plane, si: N, us: lbf, sign: any, aliases: [P_n, N_s, backing force, compressive force]}
  A_s:   {label: shear plane area, si: mm^2, us: in^2}
  tau:   {label: shear stress, si: MPa, us: psi, usual: 250..750, aliases: [tau_s, S, f_s, shear strength, dynamic yield shear strength]}
  sigma: {label: normal stress on the shear plane, si: MPa, us: psi, sign: any, aliases: [sigma_s, sigma_n]}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 20..220, aliases: [v, V_c, v_c, U, cutting velocity]}
  V_c:   {label: chip velocity, si: m/min, us: ft/min, aliases: [V_f, V_ch, chip speed]}
  V_s:   {label: shear velocity, si: m/min, us: ft/min, aliases: [v_s]}
  MRR:   {label: metal removal rate, si: mm^3/min, us: in^3/min, aliases: [Q, Z_w, R_MR]}
  P_c:   {label: cutting power, si: kW, us: hp, aliases: [P, W, HP, work done]}
  P_s:   {label: shear power, si: kW, us: hp, aliases: [W_s, work of shearing]}
  P_f:   {label: friction power, si: kW, us: hp, aliases: [W_f, work against friction]}
  u:     {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, aliases: [U, u_t, E, k_c, p_s, unit power, specific cutting pressure]}
  u_s:   {label: specific shear energy, si: J/mm^3, us: hp*min/in^3, aliases: [E_s, U_s, strain energy, shear energy per unit volume]}
  u_f:   {label: specific friction energy, si: J/mm^3, us: hp*min/in^3, aliases: [E_f, U_f, friction energy per unit volume]}
  s_s:   {label: share of the power spent in shear, unit: "%", aliases: [percentage of shear energy]}
  s_f:   {label: share of the power spent in friction, unit: "%", aliases: [percentage of friction energy]}
  eta:   {label: efficiency of the drive, usual: 0.7..0.9, aliases: [E, eta_m, mechanical efficiency]}
  P_m:   {label: motor power, si: kW, us: hp, aliases: [P_g, HP_g, gross power]}
  f:     {label: feed, si: mm/rev, us: in/rev, aliases: [s, s_o, f_r, IPR]}
  d:
    label: depth of cut in turning
    si: mm
    us: in
    aliases: [a, a_p, t, DOC]
    note: This is measured along the radius of the bar. If your book's depth of cut is the layer that becomes the chip, enter it as `t`.
  psi:
    label: side cutting edge angle
    unit: deg
    sign: any
    usual: 10..45
    aliases: [C_s, phi_s, gamma_s, SCEA, lead angle, approach angle]
    note: This is 0 for an edge that is square to the feed, as in an ASA signature.
  kappa:
    label: principal cutting edge angle
    unit: deg
    aliases: [phi, phi_p, gamma_p, kappa_r, entering angle, plan approach angle]
    note: This is 90° for an edge that is square to the feed, as in an ORS signature.
  A_0:   {label: area of the cut, si: mm^2, us: in^2, aliases: [A, A_1, A_c, uncut chip area]}
  F_f:   {label: feed force in turning, si: N, us: lbf, sign: any, aliases: [P_x, F_x, F_a, axial force, feed thrust force]}
  F_r:   {label: radial force in turning, si: N, us: lbf, sign: any, aliases: [P_y, F_y, passive force]}
  D:
    label: work diameter
    si: mm
    us: in
    usual: 30..150
    aliases: [D_o, d_w, tube diameter]
    note: This is the diameter at which your exercise takes the cutting speed.
  N_w:   {label: spindle speed, unit: rpm, aliases: [N, n, n_w, RPM]}
  f_m:   {label: feed rate, si: mm/min, us: in/min, aliases: [v_f, s_m, IPM]}
  M:     {label: torque, si: N*m, us: lbf*in, aliases: [T, M_t]}
  T:     {label: time of cutting, unit: min, usual: 0.1..2, aliases: [t_m, T_m]}
  L_c:   {label: length of chip made in that time, si: m, us: ft, aliases: [total chip length, chip length per minute]}
  rho:   {label: density, si: kg/m^3, us: lbm/in^3, usual: 2700..8900}
  m_c:   {label: mass of the chip, si: g, us: oz, aliases: [m, W, weight of the chip], note: This is the mass of a piece of length `l_c`.}
  dy:    {label: thickness of the shear zone, si: um, us: in, usual: 15..60, aliases: [Delta y, t_s, delta, spacing of the shear planes]}
  gamma_dot: {label: shear strain rate, unit: 1/s, aliases: [epsilon_dot, strain rate]}
  C:
    label: machining constant
    unit: deg
    sign: any
    aliases: [C_m, c_1, Merchant's constant]
    note: This is `2 * phi + beta - alpha`, which Merchant's modified theory takes as a constant of the metal.
  k_1:
    label: slope of the shear strength
    usual: 0.1..0.3
    aliases: [k, K]
    note: This is the rise in shear strength for each unit of normal stress, in `tau = tau_0 + k_1 * sigma`.
  tau_0: {label: shear strength without normal stress, si: MPa, us: psi, aliases: [tau_so, S_0]}
  phi_M:
    label: shear angle by Merchant
    unit: deg
    note: Ask for this to compare the theory with a measured chip. To cut by the theory, assume it.
  phi_L:
    label: shear angle by Lee and Shaffer
    unit: deg
    sign: any
    note: Ask for this to compare the theory with a measured chip. To cut by the theory, assume it.
laws:
  - use: chip-ratio
  - use: chip-length-ratio
  - gives: k
    formula: 1 / r
    why: The inverse of the chip ratio says how many times thicker the chip is than the layer that it came from.
  - gives: k
    formula: t_c / t
    why: The chip reduction coefficient says how many times thicker the chip is than the layer that it came from.
  - use: shear-angle
  - gives: r
    formula: sin(phi) / cos(phi - alpha)
    why: The shear plane spans both the uncut layer and the chip. Their thicknesses are its length times `sin(phi)` and times `cos(phi - alpha)`.
  - use: shear-strain
  - use: chip-velocity
  - use: shear-velocity
  - gives: V_s
    formula: gamma * V * sin(phi)
    why: The strain is the velocity along the shear plane over the velocity across it, which is `V * sin(phi)`.
  - gives: V_s
    formula: sqrt(V^2 + V_c^2 - 2 * V * V_c * sin(alpha))
    why: The cutting, chip and shear velocities close a triangle, with an angle of `90 deg - alpha` between the first two. Apply the cosine rule.
  - equation: V_s * sin(phi) = V_c * cos(alpha)
    why: The cutting, chip and shear velocities close a triangle. The shear and chip velocities rise equally far from the cutting velocity.
  - use: friction-force
  - use: rake-normal-force
  - use: rake-friction-coefficient
  - gives: mu
    formula: (F_c * sin(alpha) + F_t * cos(alpha)) / (F_c * cos(alpha) - F_t * sin(alpha))
    why: Resolve the cutting and thrust forces along the rake face and normal to it. The coefficient is the first result over the second.
  - use: friction-angle
  - use: shear-force
  - use: shear-normal-force
  - use: thrust-from-friction
  - use: cutting-force-from-shear
  - gives: R
    formula: sqrt(F_c^2 + F_t^2)
    why: The cutting and thrust forces are at right angles, and the resultant is the diameter of Merchant's circle.
  - gives: R
    formula: sqrt(F^2 + N^2)
    why: The two forces on the rake face are at right angles, and the resultant is the diameter of Merchant's circle.
  - gives: R
    formula: sqrt(F_s^2 + F_n^2)
    why: The two forces on the shear plane are at right angles, and the resultant is the diameter of Merchant's circle.
  - gives: F_c
    formula: R * cos(beta - alpha)
    why: In Merchant's circle the resultant lies at `beta - alpha` to the direction of cutting.
  - gives: F_t
    formula: R * sin(beta - alpha)
    why: In Merchant's circle the resultant lies at `beta - alpha` to the direction of cutting.
  - gives: F
    formula: R * sin(beta)
    why: The resultant leans from the normal of the rake face by the friction angle.
  - gives: N
    formula: R * cos(beta)
    why: The resultant leans from the normal of the rake face by the friction angle.
  - gives: F_s
    formula: R * cos(phi + beta - alpha)
    why: In Merchant's circle the resultant lies at `phi + beta - alpha` to the shear plane.
  - gives: F_n
    formula: F_s * tan(phi + beta - alpha)
    why: In Merchant's circle the resultant lies at `phi + beta - alpha` to the shear plane.
  - gives: F_c
    formula: F * sin(alpha) + N * cos(alpha)
    why: Resolve the two forces on the rake face along the direction of cutting.
  - gives: F_t
    formula: F * cos(alpha) - N * sin(alpha)
    why: Resolve the two forces on the rake face at right angles to the direction of cutting.
  - gives: F_c
    formula: F_s * cos(phi) + F_n * sin(phi)
    why: Resolve the two forces on the shear plane along the direction of cutting.
  - gives: F_t
    formula: F_n * cos(phi) - F_s * sin(phi)
    why: Resolve the two forces on the shear plane at right angles to the direction of cutting.
  - use: shear-plane-area
  - use: shear-plane-stress
  - gives: sigma
    formula: F_n / A_s
    why: The normal force is spread over the whole shear plane.
  - gives: sigma
    formula: tau * tan(phi + beta - alpha)
    why: Both stresses act on the same area, so they are in the ratio of the two forces on the shear plane.
  - gives: MRR
    formula: b * t * V
    why: The section of the cut sweeps through the work at the cutting speed.
  - use: cutting-power
  - use: shear-power
  - use: friction-power
  - gives: P_c
    formula: P_s + P_f
    why: All the power goes into shearing the metal and into friction on the rake face.
  - use: power-from-removal-rate
  - gives: u
    formula: F_c / (b * t)
    why: The speed cancels between the power and the removal rate, which leaves the cutting force on unit area of the cut.
  - gives: P_s
    formula: tau * gamma * MRR
    why: Shearing a unit volume takes the stress times the strain, and the removal rate says how much is sheared in unit time.
  - gives: u_s
    formula: tau * gamma
    why: The work of shearing a unit volume is the stress times the strain.
  - gives: u_s
    formula: P_s / MRR
    why: The shear power is spread over the volume removed in unit time.
  - gives: u_f
    formula: P_f / MRR
    why: The friction power is spread over the volume removed in unit time.
  - gives: u_f
    formula: F * r / (b * t)
    why: The chip slides at `r` times the cutting speed, so the speed cancels between the friction power and the removal rate.
  - gives: u
    formula: u_s + u_f
    why: All the energy goes into shearing the metal and into friction on the rake face.
  - gives: s_s
    formula: P_s / P_c
    why: The share compares the power spent on the shear plane with the whole.
  - gives: s_s
    formula: u_s / u
    why: The energies for a unit of volume are in the same ratio as the powers.
  - gives: s_f
    formula: P_f / P_c
    why: The share compares the power spent on the rake face with the whole.
  - gives: s_f
    formula: F * r / F_c
    why: The chip slides at `r` times the cutting speed, so the speed cancels between the friction power and the cutting power.
  - gives: s_s
    formula: 1 - s_f
    why: Shear and friction take all the power between them.
  - use: motor-power
  - use: cutting-edge-angle
  - use: turning-chip-thickness
  - use: turning-chip-width
  - gives: t
    formula: f * sin(kappa)
    why: The edge moves on by the feed in each revolution, but thickness is measured square to the edge.
  - gives: b
    formula: d / sin(kappa)
    why: The width is the length of edge that spans the depth of cut.
  - gives: A_0
    formula: b * t
    why: The section of the cut is its width times its thickness.
  - gives: A_0
    formula: f * d
    why: The section of the cut is a parallelogram, with the feed as its base and the depth as its height.
  - gives: u
    formula: F_c / A_0
    why: The speed cancels between the power and the removal rate, which leaves the cutting force on unit area of the cut.
  - gives: MRR
    formula: A_0 * V
    why: The section of the cut sweeps through the work at the cutting speed.
  - gives: A_s
    formula: A_0 / sin(phi)
    why: The shear plane crosses the uncut layer at a slant, so it is larger than the layer's section.
  - use: turning-feed-force
  - use: turning-radial-force
  - gives: F_f
    formula: F_t * sin(kappa)
    why: The thrust acts square to the edge, and the feed force is its part along the axis.
  - gives: F_r
    formula: F_t * cos(kappa)
    why: The thrust acts square to the edge, and the radial force is its part along the radius.
  - gives: R
    formula: sqrt(F_c^2 + F_f^2 + F_r^2)
    why: The three components are at right angles to each other.
  - {use: surface-speed, with: {N: N_w}}
  - gives: f_m
    formula: f * N_w
    why: The tool advances by the feed in each revolution.
  - gives: M
    formula: F_c * D / 2
    why: The cutting force acts at the radius of the work.
  - {use: spindle-torque, with: {N: N_w}}
  - gives: L_c
    formula: V_c * T
    why: The chip comes off at its own velocity for the whole time.
  - use: chip-thickness-from-mass
  - gives: m_c
    formula: rho * b * t * l
    why: The chip has the mass of the layer that it was cut from.
  - use: shear-strain-rate
  - gives: C
    formula: 2 * phi + beta - alpha
    why: This sum of the three angles is the machining constant of Merchant's modified theory.
  - gives: tau
    formula: tau_0 + k_1 * sigma
    why: The shear strength rises in a straight line with the normal stress on the shear plane.
  - gives: tau
    formula: tau_0 / (1 - k_1 * tan(phi + beta - alpha))
    why: The strength is `tau_0 + k_1 * sigma`, and Merchant's circle gives `sigma = tau * tan(phi + beta - alpha)`.
  - {use: merchant-shear-angle, gives: phi_M}
  - gives: phi_L
    formula: 45 deg + alpha - beta
    why: Lee and Shaffer put the chip in simple compression along the resultant, and the greatest shear stress lies at 45° to that.
choices:
  - question: Does your book predict the shear angle by a theory?
    options:
      merchant:
        label: Merchant's theory, φ = 45° + α/2 − β/2
        laws:
          - use: merchant-shear-angle
          - gives: F_c
            formula: 2 * tau * b * t * cot(phi)
            why: With Merchant's angle, `beta - alpha = 90 deg - 2 * phi`. Put that into the force circle, and only the shear angle is left.
      lee-shaffer:
        label: Lee and Shaffer's theory, φ = 45° + α − β
        laws: [use: lee-shaffer-shear-angle]
      modified-merchant:
        label: Merchant's modified theory, 2φ + β − α = C with cot C = k₁
        laws:
          - use: modified-merchant-shear-angle
          - gives: C
            formula: atan(1 / k_1)
            why: The cutting force is least when the cotangent of the machining constant is the slope of the shear strength.
      stabler:
        label: Stabler's theory, φ = 45° + α/2 − β
        laws:
          - gives: phi
            formula: 45 deg + alpha / 2 - beta
            why: Stabler's relation counts half the rake, as Merchant's does, but all of the friction angle.
      kronenberg:
        label: Kronenberg's relation, k = exp(μ (π/2 − α))
        laws:
          - gives: k
            formula: exp(mu * (pi / 2 - alpha[rad]))
            why: Friction slows the chip as it turns onto the rake face, as it changes the tension of a belt round a pulley.
  - question: Is it a turning cut whose edge angle is not stated?
    options:
      square-edge:
        label: The cutting edge is square to the feed
        laws:
          - {gives: psi, formula: 0 deg, why: The edge is square to the feed.}
          - {gives: t, formula: f, why: "The edge is square to the feed, so the layer is as thick as the feed."}
          - {gives: b, formula: d, why: "The edge is square to the feed, so the cut is as wide as it is deep."}
          - {gives: F_t, formula: F_f, why: "The edge is square to the feed, so all the thrust acts along the axis."}
  - question: Was the chip measured over one revolution of the work?
    options:
      one-revolution:
        label: The chip length is that of one revolution
        laws:
          - {gives: l, formula: pi * D, why: One revolution cuts a layer as long as the circumference.}
require: [0.15 < r < 0.8, phi + beta - alpha < 75 deg, beta - alpha > 3 deg]
examples:
  - {givens: {alpha: 12 deg, r: 0.451791279, F_c: 1400 N, F_t: 594.264743 N}, expect: {phi: 26.00 deg, R: 1520.9 N, mu: 0.7002, F_s: 997.8 N}}
  - {givens: {V: 90 m/min, V_c: 40.6612151 m/min, V_s: 90.7283024 m/min}, expect: {alpha: 12.00 deg, phi: 26.00 deg}}
  - givens: {alpha: 10 deg, mu: 0.624869352, t: 0.2 mm, b: 2.5 mm, tau: 607.057665 MPa}
    assume: [merchant]
    expect: {phi: 34.00 deg, F_c: 900.0 N, F_t: 363.6 N}
  # A textbook exercise.
  - givens: {D: 50 mm, F_c: 180 N, F_f: 60 N, alpha: 15 deg, V: 100 m/min, f: 0.2 mm/rev, t_c: 0.3 mm}
    assume: [square-edge]
    expect: {phi: 37.89 deg, mu: 0.6603, P_c: 0.3000 kW, V_c: 66.67 m/min, F_s: 105.2 N}
  # A textbook exercise.
  - givens: {F_c: 120 N, F_f: 30 N, f: 0.2 mm/rev, t_c: 0.3 mm, alpha: 15 deg, V: 100 m/min, D: 120 mm, d: 0.4 mm}
    assume: [square-edge]
    expect: {r: 0.6667, phi: 37.89 deg, beta: 29.04 deg, mu: 0.5551, tau: 585.6 MPa, gamma: 1.707, u_s: 0.9997 J/mm^3, V_c: 66.67 m/min}
  # A textbook exercise.
  - givens: {alpha: 15 deg, kappa: 90 deg, D: 50 mm, V: 240 m/min, f: 0.25 mm/rev, F_c: 180 N, F_f: 100 N, t_c: 0.32 mm}
    expect: {phi: 43.41 deg, F_s: 62.05 N, F_n: 196.3 N, F: 143.2 N, mu: 0.9675, beta: 44.05 deg, V_c: 187.5 m/min}
  # A textbook exercise.
  - givens: {V: 210 m/min, alpha: 12 deg, b: 1.8 mm, t: 0.2 mm, mu: 0.55, tau: 390 N/mm^2}
    assume: [merchant]
    expect: {phi: 36.59 deg, F_c: 378.2 N, F_t: 114.3 N}
  # A textbook exercise.
  - givens: {D: 200 mm, b: 3 mm, V: 80 m/min, f: 0.15 mm/rev, alpha: -10 deg, F_c: 1500 N, F_f: 400 N, t_c: 0.25 mm}
    assume: [square-edge]
    expect: {gamma: 2.654, u_s: 3.155 J/mm^3}
  # A textbook exercise.
  - givens: {l_c: 75 mm, l: 195 mm, alpha: 20 deg, t: 0.45 mm, F_c: 1950 N, F_t: 190 N}
    expect: {phi: 22.60 deg, t_c: 1.170 mm, beta: 25.57 deg, R: 1959 N}
  # A textbook exercise.
  - givens: {V: 25 m/min, b: 2.5 mm, f: 0.24 mm/rev, t_c: 0.4 mm, F_c: 1400 N, F_t: 400 N, alpha: 5 deg}
    assume: [square-edge]
    expect: {phi: 32.24 deg, beta: 20.95 deg, V_c: 15.00 m/min, gamma: 2.100, P_c: 0.5833 kW}
  # A textbook exercise.
  - givens: {alpha: 8 deg, r: 0.2, F_c: 1450 N, F_t: 1050 N}
    expect: {F: 1242 N, N: 1290 N, F_s: 1211 N, F_n: 1318 N, mu: 0.9626}
  # A textbook exercise.
  - givens: {alpha: 20 deg, d: 6 mm, f: 0.25 mm/rev, V: 0.6 m/s, l: 29.4 mm, l_c: 12.9 mm, F_c: 1050 N, F_t: 630 N}
    assume: [square-edge]
    expect: {R: 1224 N, phi: 25.88 deg, F: 951.1 N, beta: 50.96 deg, P_c: 0.6300 kW, P_s: 0.3796 kW, P_f: 0.2504 kW}
  # A textbook exercise.
  - givens: {alpha: 15 deg, r: 0.383, t: 0.5 mm, b: 3 mm, tau: 280 N/mm^2, mu: 0.7}
    expect: {N: 1225 N, F: 857.5 N}
  # A textbook exercise.
  - givens: {alpha: 10 deg, d: 2 mm, f: 0.20 mm/rev, V: 200 m/min, r: 0.31, F_c: 1200 N, F_t: 650 N}
    assume: [square-edge]
    expect: {P_c: 4.000 kW, P_s: 3.123 kW, P_f: 0.8768 kW, tau: 723.5 MPa}
  # A textbook exercise.
  - givens: {alpha: 18 deg, b: 3 mm, V: 31 m/min, f: 0.25 mm/rev, r: 0.55, F_c: 1392 N, F_f: 363 N}
    assume: [square-edge]
    expect: {t_c: 0.4545 mm, phi: 32.22 deg, mu: 0.6399, F_s: 984.1 N, u: 1.856 J/mm^3}
  # A textbook exercise.
  - givens: {b: 2.5 mm, t: 0.27 mm, t_c: 0.7 mm, alpha: 0 deg, F_c: 900 N, F_t: 450 N}
    expect: {r: 0.3857, k: 2.593, phi: 21.09 deg, mu: 0.5000, tau: 361.3 MPa, beta: 26.57 deg}
  # A textbook exercise.
  - givens: {V: 120 m/min, t: 0.127 mm, alpha: 10 deg, b: 6.35 mm, F_c: 567 N, F_t: 227 N, t_c: 0.228 mm}
    expect: {phi: 31.27 deg, beta: 31.82 deg, tau: 236.1 MPa, V_c: 66.84 m/min, gamma: 2.036, P_c: 1.134 kW}
  # A textbook exercise.
  - givens: {V: 70 m/min, t: 0.20 mm, alpha: 15 deg, d: 2 mm, F_c: 200 N, F_t: 80 N, t_c: 0.4 mm}
    assume: [square-edge]
    expect: {r: 0.5000, phi: 29.02 deg, F_s: 136.1 N, F_n: 167.0 N, tau: 165.0 MPa, gamma: 2.052, P_c: 0.2333 kW}
  # A textbook exercise.
  - givens: {alpha: 10 deg, r: 0.4, F_c: 1600 N, F_t: 1200 N}
    expect: {phi: 22.94 deg, F_s: 1006 N, F_n: 1729 N, mu: 1.067, beta: 46.87 deg, R: 2000 N}
  # A textbook exercise.
  - givens: {V: 18 m/min, alpha: 20 deg, b: 3.2 mm, t: 0.1 mm, t_c: 0.25 mm, F_c: 800 N, F_t: 500 N}
    expect: {phi: 23.53 deg, beta: 52.01 deg, mu: 1.280, F: 743.5 N}
  # A textbook exercise.
  - givens: {alpha: 10 deg, kappa: 90 deg, d: 2 mm, f: 0.2 mm/rev, V: 200 m/min, F_c: 1600 N, F_f: 800 N, t_c: 0.39 mm}
    expect: {F_s: 1011 N, F: 1066 N, mu: 0.7417, gamma: 2.148, u: 4.000 J/mm^3}
  # A textbook exercise.
  - givens: {D: 38 mm, alpha: 33 deg, f: 0.15 mm/rev, l_c: 72 mm, V: 12.5 m/min, F_c: 410 N, F_f: 170 N}
    assume: [square-edge, one-revolution]
    expect: {mu: 1.456, t_c: 0.2487 mm, phi: 36.99 deg, V_s: 10.51 m/min, V_c: 7.539 m/min}
  # A textbook exercise.
  - givens: {f: 0.10 mm, t_c: 0.25 mm, F_c: 1360 N, F_f: 770 N, alpha: 10 deg}
    assume: [square-edge]
    expect: {phi: 22.94 deg, R: 1563 N, mu: 0.8249, F: 994.5 N, N: 1206 N, F_s: 952.2 N, F_n: 1239 N}
  # A textbook exercise.
  - givens: {alpha: 5 deg, kappa: 75 deg, F_c: 280 N, F_f: 130 N}
    expect: {F_r: 34.83 N, F: 158.5 N, mu: 0.5931}
  # A textbook exercise.
  - givens: {b: 2.5 mm, V: 0.5 m/s, f: 0.26 mm, alpha: 20 deg, r: 0.58, F_c: 1400 N, F_f: 360 N}
    assume: [square-edge]
    expect: {t_c: 0.4483 mm, phi: 34.21 deg, R: 1446 N, mu: 0.6852, F: 817.1 N, N: 1192 N, u: 2.154 J/mm^3}
  # A textbook exercise.
  - givens: {D: 40 mm, alpha: 31 deg, f: 0.15 mm/rev, l_c: 76 mm, V: 12 m/min, F_c: 415 N, F_f: 175 N}
    assume: [square-edge, one-revolution]
    expect: {mu: 1.370, t_c: 0.2480 mm, phi: 36.98 deg, V_s: 10.34 m/min, V_c: 7.257 m/min}
  # A textbook exercise.
  - givens: {D: 50 mm, N_w: 200 rpm, F_c: 160 kgf}
    expect: {P_c: 0.8216 kW}
  # A textbook exercise.
  - givens: {b: 2.5 mm, t: 0.25 mm, alpha: 0 deg, t_c: 1.25 mm, F_c: 900 N, F_t: 810 N}
    expect: {phi: 11.31 deg}
  # A textbook exercise.
  - givens: {t: 0.25 mm, alpha: 0 deg, t_c: 1.25 mm, mu: 0.5}
    expect: {C: 49.18 deg}
  # A textbook exercise.
  - givens: {alpha: 25 deg, t: 0.15 mm, b: 3.5 mm, mu: 0.75, V: 250 m/min, tau: 250 N/mm^2}
    assume: [merchant]
    expect: {P_c: 1.348 kW}
  # A textbook exercise.
  - givens: {alpha: 10 deg, t_c: 0.48 mm, b: 2.0 mm, f: 0.25 mm/rev, F_c: 1200 N, F_f: 300 N, V: 2.5 m/s}
    assume: [square-edge]
    expect: {F_s: 897.9 N, mu: 0.4460}
  # A textbook exercise.
  - givens: {alpha: 10 deg, r: 0.3, F_c: 1650 N, F_t: 1290 N}
    expect: {F: 1557 N, N: 1401 N, F_s: 1191 N, F_n: 1723 N, mu: 1.111}
  # A textbook exercise.
  - givens: {D: 80 mm, d: 2 mm, alpha: 15 deg, kappa: 75 deg, V: 180 m/min, f: 0.2 mm/rev, F_c: 1500 N, F_t: 850 N, t_c: 0.40 mm}
    expect: {phi: 28.06 deg, P_c: 4.500 kW}
  # A textbook exercise.
  - givens: {alpha: 0 deg, kappa: 90 deg, F_c: 900 N, F_f: 500 N}
    expect: {mu: 0.5556}
  - givens: {t: 0.005 in, t_c: 0.009 in, V: 400 ft/min, alpha: 10 deg, b: 0.25 in, F_c: 125 lbf, F_t: 50 lbf}
    units: us
    expect: {s_f: 31.53 %, tau: 33575 psi, P_c: 1.515 hp}
  - givens: {P_m: 2.887 kW, eta: 0.9, V: 100 m/min, F_t: 1271 N, t: 0.5 mm, k: 2.25, b: 3 mm, alpha: 10 deg}
    expect: {F_c: 1559 N, tau: 246.8 MPa, u: 1.039 J/mm^3}
  - givens: {alpha: 12 deg, mu: 0.7, t: 0.2 mm, b: 2.5 mm, tau: 400 MPa}
    assume: [lee-shaffer]
    expect: {phi: 22.01 deg, t_c: 0.5256 mm, F_c: 694.8 N}
  - givens: {tau_0: 400 MPa, k_1: 0.2, t: 0.2 mm, b: 3 mm, alpha: 10 deg, mu: 0.7}
    assume: [modified-merchant]
    expect: {C: 78.69 deg, phi: 26.85 deg, tau: 536.6 MPa, F_c: 1046 N, F_t: 487.4 N}
  - givens: {alpha: 10 deg, mu: 0.5}
    assume: [stabler]
    expect: {phi: 23.43 deg}
  - givens: {alpha: 10 deg, t: 0.2 mm, t_c: 0.5 mm}
    assume: [kronenberg]
    expect: {mu: 0.6562}
  - givens: {alpha: 10 deg, t: 0.2 mm, t_c: 0.52 mm, F_c: 1200 N, F_t: 560 N}
    expect: {phi: 22.09 deg, phi_M: 32.49 deg, phi_L: 19.98 deg}
  - givens: {l_c: 200 mm, m_c: 1.5 g, t: 0.15 mm, b: 2.2 mm, rho: 7850 kg/m^3, alpha: 12 deg, V: 120 m/min, dy: 25 um}
    expect: {t_c: 0.4343 mm, phi: 20.00 deg, gamma_dot: 79021 1/s}
