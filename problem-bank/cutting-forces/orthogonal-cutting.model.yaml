title: Orthogonal cutting
summary: The chip, its speeds, the forces of Merchant's circle, the stresses on the shear plane and the power.
keywords: [Merchant's circle, chip ratio, shear angle, shear strain, dynamometer]
figures: [orthogonal-cut, merchant-circle]
quantities:
  t:     {label: uncut chip thickness, si: mm, us: in, usual: 0.1..0.5, aliases: [t_1, t_0, t_o, a_1, h, undeformed chip thickness, depth of cut, feed]}
  t_c:   {label: chip thickness, si: mm, us: in, aliases: [t_2, a_2, h_c, deformed chip thickness, cut chip thickness]}
  b:     {label: width of cut, si: mm, us: in, usual: 1.5..6, aliases: [w, b_1, chip width]}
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
  F_c:   {label: cutting force, si: N, us: lbf, aliases: [P_z, F_z, F_h, F_p, main force, tangential force, horizontal force]}
  F_t:   {label: thrust force, si: N, us: lbf, sign: any, aliases: [P_xy, P_x, F_v, F_q, F_f, feed force, vertical force]}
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
choices:
  - question: Does your book predict the shear angle by a theory?
    options:
      merchant:
        label: Merchant's theory, φ = 45° + α/2 − β/2
        laws: [use: merchant-shear-angle]
      lee-shaffer:
        label: Lee and Shaffer's theory, φ = 45° + α − β
        laws: [use: lee-shaffer-shear-angle]
require: [0.15 < r < 0.8, phi + beta - alpha < 75 deg, beta - alpha > 3 deg]
examples:
  - {givens: {alpha: 12 deg, r: 0.451791279, F_c: 1400 N, F_t: 594.264743 N}, expect: {phi: 26.00 deg, R: 1520.9 N, mu: 0.7002, F_s: 997.8 N}}
  - {givens: {V: 90 m/min, V_c: 40.6612151 m/min, V_s: 90.7283024 m/min}, expect: {alpha: 12.00 deg, phi: 26.00 deg}}
  - givens: {alpha: 10 deg, mu: 0.624869352, t: 0.2 mm, b: 2.5 mm, tau: 607.057665 MPa}
    assume: [merchant]
    expect: {phi: 34.00 deg, F_c: 900.0 N, F_t: 363.6 N}
