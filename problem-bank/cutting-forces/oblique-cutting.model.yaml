title: Oblique cutting
summary: The chip flow, the effective rake, the three forces, the stresses and the power of a straight edge that is inclined to the cutting speed.
keywords: [inclination, Stabler's rule, chip flow angle, effective rake, normal shear angle, Armarego]
figures: [inclined-edge]
quantities:
  i:       {label: inclination, unit: deg, sign: any, usual: 10..40, aliases: [lambda, lambda_s, angle of obliquity]}
  alpha_n: {label: normal rake, unit: deg, sign: any, usual: 0..25, aliases: [gamma_n, a_n]}
  eta_c:   {label: chip flow angle, unit: deg, sign: any, usual: 10..40, aliases: [eta, alpha_c, rho_c, chip deviation angle]}
  alpha_e: {label: effective rake, unit: deg, sign: any, aliases: [gamma_e]}
  beta_n:  {label: normal friction angle, unit: deg, usual: 22..42, aliases: [lambda_n, eta_n]}
  mu:
    label: coefficient of friction
    aliases: [mu_a, friction coefficient]
    note: This is `F / N`. If your book takes `tan(beta_n) = mu`, enter its value as `mu_n`.
  mu_n:
    label: coefficient of friction in the normal plane
    aliases: [mu, friction coefficient]
    note: This is `tan(beta_n)`. Some books use it for the whole coefficient, which is a little larger.
  beta:    {label: friction angle, unit: deg, aliases: [lambda, beta_a]}
  phi_n:   {label: normal shear angle, unit: deg, usual: 16..35, aliases: [beta_n, shear angle]}
  t:       {label: uncut chip thickness, si: mm, us: in, usual: 0.15..0.4, aliases: [t_1, t_0, t_o, a_1, h, depth of cut]}
  t_c:     {label: chip thickness, si: mm, us: in, aliases: [t_2, a_2, h_c]}
  r:       {label: chip ratio, aliases: [r_t, r_c, chip thickness ratio], note: "This is `t / t_c`, which is below 1."}
  k:       {label: chip reduction coefficient, aliases: [zeta, xi, chip compression ratio], note: "This is `t_c / t`, which is above 1."}
  b:       {label: width of cut, si: mm, us: in, usual: 2..6, aliases: [w, b_1], note: This is measured square to the cutting speed.}
  l_a:     {label: length of edge in the cut, si: mm, us: in, aliases: [active edge length]}
  b_c:     {label: chip width, si: mm, us: in, aliases: [b_2, w_c]}
  F_c:     {label: cutting force, si: N, us: lbf, aliases: [F_P, P_z, F_z, power force], note: This acts along the cutting speed.}
  F_t:     {label: thrust force, si: N, us: lbf, sign: any, aliases: [F_Q, F_f, feed force], note: This acts square to the machined surface.}
  F_r:     {label: side force, si: N, us: lbf, sign: any, aliases: [F_R, lateral force, radial force], note: "This acts in the machined surface, square to the cutting speed."}
  F_p:     {label: force square to the edge, si: N, us: lbf, usual: 600..2500, aliases: ["F_P'"]}
  F_e:     {label: force along the edge, si: N, us: lbf, sign: any, usual: 40..400, aliases: ["F_R'"]}
  R:       {label: resultant force, si: N, us: lbf, aliases: [resultant]}
  F:       {label: friction force, si: N, us: lbf, aliases: [F_u, force along the rake face]}
  N:       {label: normal force on the rake face, si: N, us: lbf, aliases: [F_v, N_c]}
  F_s:     {label: shear force, si: N, us: lbf, aliases: [P_s]}
  F_n:     {label: normal force on the shear plane, si: N, us: lbf, sign: any, aliases: [N_s, P_n]}
  A_s:     {label: shear plane area, si: mm^2, us: in^2}
  tau:     {label: shear stress, si: MPa, us: psi, aliases: [k, tau_s, shear strength]}
  sigma:   {label: normal stress on the shear plane, si: MPa, us: psi, sign: any, aliases: [sigma_s, sigma_n]}
  eta_s:   {label: shear flow angle, unit: deg, sign: any, note: "This lies in the shear plane, between the shear velocity and the normal to the edge."}
  gamma:   {label: shear strain, aliases: [epsilon]}
  V:       {label: cutting speed, si: m/min, us: ft/min, usual: 20..200, aliases: [v, V_w, v_c]}
  V_c:     {label: chip velocity, si: m/min, us: ft/min, aliases: [V_f, V_ch]}
  V_s:     {label: shear velocity, si: m/min, us: ft/min, aliases: [v_s]}
  MRR:     {label: metal removal rate, si: mm^3/min, us: in^3/min, aliases: [Q, Z_w]}
  P_c:     {label: cutting power, si: kW, us: hp, aliases: [P, P_w, W]}
  u:       {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, aliases: [U, k_c, p_s, unit power]}
  eta:     {label: efficiency of the drive, usual: 0.7..0.9, aliases: [E, eta_m]}
  P_m:     {label: motor power, si: kW, us: hp, aliases: [P_g, gross power]}
laws:
  - use: oblique-effective-rake
  - use: chip-ratio
  - gives: k
    formula: 1 / r
    why: The inverse of the chip ratio says how many times thicker the chip is than the layer that it came from.
  - use: shear-angle
    gives: phi_n
    with: {alpha: alpha_n}
    why: In the plane normal to the edge the cut looks orthogonal, so `r = sin(phi_n) / cos(phi_n - alpha_n)`.
  - gives: r
    formula: sin(phi_n) / cos(phi_n - alpha_n)
    why: In the plane normal to the edge the cut looks orthogonal, and the shear plane spans both the uncut layer and the chip.
  - gives: l_a
    formula: b / cos(i)
    why: An inclined edge needs more length to span the same width.
  - gives: b_c
    formula: b * cos(eta_c) / cos(i)
    why: The chip comes off the whole engaged edge, and its width is measured square to its own flow.
  - gives: F_p
    formula: F_c * cos(i) + F_r * sin(i)
    why: In the plane of the machined surface, resolve the cutting and side forces square to the edge.
  - gives: F_e
    formula: F_c * sin(i) - F_r * cos(i)
    why: In the plane of the machined surface, resolve the cutting and side forces along the edge.
  - gives: F_c
    formula: F_p * cos(i) + F_e * sin(i)
    why: Resolve the forces square to the edge and along it in the direction of cutting.
  - gives: F_r
    formula: F_p * sin(i) - F_e * cos(i)
    why: Resolve the forces square to the edge and along it at right angles to the direction of cutting.
  - gives: R
    formula: sqrt(F_c^2 + F_t^2 + F_r^2)
    why: The three components are at right angles to each other.
  - gives: R
    formula: sqrt(F^2 + N^2)
    why: The two forces on the rake face are at right angles, and make up the whole resultant.
  - gives: R
    formula: sqrt(F_s^2 + F_n^2)
    why: The two forces on the shear plane are at right angles, and make up the whole resultant.
  - gives: F_t
    formula: F_p * tan(beta_n - alpha_n)
    why: In the plane normal to the edge the forces form Merchant's circle, with the resultant at `beta_n - alpha_n` to the machined surface.
  - gives: mu_n
    formula: tan(beta_n)
    why: In the plane normal to the edge, the resultant leans from the normal of the rake face by the normal friction angle.
  - gives: F
    formula: sqrt((F_p * sin(alpha_n) + F_t * cos(alpha_n))^2 + F_e^2)
    why: The friction has one part up the rake face, as in an orthogonal cut, and another along the edge.
  - use: rake-normal-force
    with: {F_c: F_p, alpha: alpha_n}
    why: Resolve the forces in the plane normal to the edge at right angles to the rake face.
  - use: rake-friction-coefficient
  - use: friction-angle
  - gives: F_s
    formula: sqrt((F_p * cos(phi_n) - F_t * sin(phi_n))^2 + F_e^2)
    why: The shear force has one part up the shear plane, as in an orthogonal cut, and another along the edge.
  - use: shear-normal-force
    with: {F_c: F_p, phi: phi_n}
    why: Resolve the forces in the plane normal to the edge at right angles to the shear plane.
  - gives: A_s
    formula: b * t / (cos(i) * sin(phi_n))
    why: The shear plane runs along the whole inclined edge, and crosses the uncut layer at the normal shear angle.
  - use: shear-plane-stress
  - gives: sigma
    formula: F_n / A_s
    why: The normal force is spread over the whole shear plane.
  - gives: eta_s
    formula: atan((tan(i) * cos(phi_n - alpha_n) - tan(eta_c) * sin(phi_n)) / cos(alpha_n))
    why: The shear velocity is the difference of the chip and cutting velocities, both along the edge and square to it.
  - gives: gamma
    formula: (cot(phi_n) + tan(phi_n - alpha_n)) / cos(eta_s)
    why: The plane normal to the edge shows only a part of the strain, because the metal also slides along the edge.
  - gives: V_c
    formula: r * V * cos(i) / cos(eta_c)
    why: As much metal leaves as arrives, so the velocities square to the edge are in the chip ratio.
  - gives: V_s
    formula: V * cos(i) * cos(alpha_n) / (cos(eta_s) * cos(phi_n - alpha_n))
    why: The parts of the three velocities that are square to the edge close a triangle. Apply the sine rule to it.
  - gives: MRR
    formula: b * t * V
    why: The section of the cut sweeps through the work at the cutting speed.
  - use: cutting-power
  - use: power-from-removal-rate
  - gives: u
    formula: F_c / (b * t)
    why: The speed cancels between the power and the removal rate, which leaves the cutting force on unit area of the cut.
  - use: motor-power
choices:
  - question: Does your book take the chip flow angle from a rule?
    options:
      stabler:
        label: Stabler's rule, that the chip flow angle equals the inclination
        laws:
          - {gives: eta_c, formula: i, why: By Stabler's rule the chip leaves the normal to the edge by as much as the edge is inclined.}
      brown-armarego:
        label: Brown and Armarego's rule, tan η = tan i cos αₙ
        laws:
          - gives: eta_c
            formula: atan(tan(i) * cos(alpha_n))
            why: By this rule the chip is turned a little less than the edge is inclined, the more so at a large rake.
  - question: Are the forces to be predicted, or the chip flow found from them?
    options:
      friction-along-flow:
        label: The friction acts along the flow of the chip
        laws:
          - gives: beta_n
            formula: atan(mu * cos(eta_c))
            why: The friction acts along the chip's flow, so only the part `cos(eta_c)` of it lies in the plane normal to the edge.
          - gives: F_e
            formula: (F_p * sin(alpha_n) + F_t * cos(alpha_n)) * tan(eta_c)
            why: The friction acts along the chip's flow, so its parts along the edge and up the face are in the ratio `tan(eta_c)`.
          - gives: F_e
            formula: F * sin(eta_c)
            why: The friction acts along the chip's flow, and is the only force with a part along the edge.
          - gives: F_c
            formula: tau * b * t / sin(phi_n) * (cos(beta_n - alpha_n) + tan(i) * tan(eta_c) * sin(beta_n)) / sqrt(cos(phi_n + beta_n - alpha_n)^2 + (tan(eta_c) * sin(beta_n))^2)
            why: The shear stress on the shear plane fixes the size of the resultant, and friction its direction. This is its part along the cutting speed.
          - gives: F_t
            formula: F_c * sin(beta_n - alpha_n) / (cos(i) * cos(beta_n - alpha_n) + sin(i) * tan(eta_c) * sin(beta_n))
            why: Friction fixes the direction of the resultant, and so the ratio of its parts square to the surface and along the cutting speed.
          - gives: F_r
            formula: F_c * (tan(i) * cos(beta_n - alpha_n) - tan(eta_c) * sin(beta_n)) / (cos(beta_n - alpha_n) + tan(i) * tan(eta_c) * sin(beta_n))
            why: Friction fixes the direction of the resultant, and so the ratio of its parts across and along the cutting speed.
  - question: Does your book predict the normal shear angle by a theory?
    options:
      merchant:
        label: Merchant's theory in the normal plane, φₙ = 45° + αₙ/2 − βₙ/2
        laws: [{use: merchant-shear-angle, gives: phi_n, with: {alpha: alpha_n, beta: beta_n}}]
      armarego:
        label: Armarego's relation, with the shear force along the shear velocity and the friction along the chip's
        laws:
          - equation: tan(phi_n + beta_n) = tan(i) * cos(alpha_n) / (tan(eta_c) - sin(alpha_n) * tan(i))
            why: The shear force must point the same way as the shear velocity, and the friction the same way as the chip velocity.
physical:
  - rule: -90 deg < i < 90 deg
    else: An inclination lies between −90° and 90°.
  - rule: -90 deg < eta_c < 90 deg
    else: The chip flows away from the edge, so its flow angle lies between −90° and 90°.
  - rule: -90 deg < eta_s < 90 deg
    else: The metal shears away from the edge, so its flow angle lies between −90° and 90°.
  - rule: -90 deg <= alpha_e <= 90 deg
    else: An effective rake lies between −90° and 90°.
  - rule: beta_n < 90 deg
    else: A friction angle is below 90°.
  - rule: phi_n + beta_n - alpha_n < 90 deg
    else: The thrust is too large for this cutting force. Nothing would be left to shear the chip.
require: [0.15 < r < 0.8, phi_n + beta_n - alpha_n < 75 deg, beta_n - alpha_n > 3 deg, 200 MPa < tau < 1000 MPa]
examples:
  # A textbook exercise.
  - givens: {alpha_n: 25 deg, i: 10 deg, t: 0.3 mm, b: 4 mm, r: 0.42, F_c: 829 N, F_t: 420 N, F_r: 180 N}
    assume: [stabler]
    expect: {phi_n: 24.83 deg, tau: 204.7 MPa, mu: 1.252}
  # A textbook exercise.
  - givens: {alpha_n: 25 deg, i: 10 deg, b: 4 mm, t: 0.3 mm, V: 20 m/min, tau: 250 N/mm^2, mu_n: 0.6, phi_n: 30 deg}
    assume: [stabler, friction-along-flow]
    expect: {F_c: 744.5 N, P_c: 0.2482 kW}
  # A textbook exercise.
  - givens: {alpha_n: 25 deg, i: 10 deg, b: 4 mm, t: 0.3 mm, V: 20 m/min, tau: 250 N/mm^2, mu: 0.6, phi_n: 30 deg}
    assume: [stabler, friction-along-flow]
    expect: {F_c: 741.4 N, P_c: 0.2471 kW}
  - givens: {alpha_n: 10 deg, i: 30 deg, b: 6 mm}
    assume: [stabler]
    expect: {alpha_e: 22.35 deg, l_a: 6.928 mm}
  - givens: {alpha_n: 20 deg, i: 30 deg}
    assume: [brown-armarego]
    expect: {eta_c: 28.48 deg}
  - givens: {alpha_n: 10 deg, i: 20 deg, mu: 0.7, tau: 400 MPa, b: 3 mm, t: 0.25 mm}
    assume: [stabler, friction-along-flow, merchant]
    expect: {phi_n: 33.33 deg, F_c: 925.2 N, F_t: 393.6 N, F_r: 125.3 N}
  - givens: {alpha_n: 10 deg, i: 25 deg, beta_n: 30 deg, phi_n: 24 deg}
    assume: [armarego]
    expect: {eta_c: 22.52 deg}
  - givens: {alpha_n: 10 deg, i: 30 deg, F_c: 1500 N, F_t: 600 N, F_r: 400 N}
    assume: [friction-along-flow]
    expect: {eta_c: 25.37 deg}
