title: Derive Merchant's modified shear angle
level: 3
keywords: [derivation, prove, show that, second solution, machining constant, Bridgman, minimum energy]
statement: |
  A tool with the rake angle `alpha` cuts a layer of thickness `t` and width `b` orthogonally, and the friction angle on its face
  is `beta`. Suppose that the metal shears on a plane at some angle `phi` to the cutting speed. In Merchant's second theory the
  shear strength grows with the normal stress `sigma` on that plane, as `tau = tau_0 + k * sigma`, where `tau_0` and `k` are
  constants of the metal.

  Find the ratio `q` of `sigma` to `tau` in terms of the three angles. Hence find `tau` in terms of `tau_0`, `k` and the angles,
  and the cutting force `F_c` in terms of these, `b` and `t`. Lastly, find the shear angle `phi_M` that needs the least cutting
  force, in terms of `k`, `alpha` and `beta`.
figure: orthogonal-cut
givens:
  tau_0: {label: shear strength at no normal stress, si: 280..480 MPa by 20, us: 40000..70000 psi by 2000}
  k:     {label: slope of the shear strength, range: 0.10..0.30 by 0.01}
  b:     {label: width of cut, si: 2.0..5.0 mm by 0.5, us: 0.08..0.20 in by 0.02}
  t:     {label: uncut chip thickness, si: 0.10..0.40 mm by 0.05, us: 0.004..0.016 in by 0.002}
  alpha: {label: rake angle, range: -5..18 deg by 1, sign: any}
  beta:  {label: friction angle, range: 24..40 deg by 1}
  phi:   {label: shear angle, range: 14..30 deg by 1}
require: [phi + beta - alpha < 62 deg]
steps:
  - ask: q
    in: [phi, beta, alpha]
    label: ratio of normal to shear stress
    formula: tan(phi + beta - alpha)
    why: Both stresses act on one area, so they stand in the ratio of the two parts of the resultant, which lies at `phi + beta - alpha` to the plane.
    mistakes:
      - id: friction-only
        formula: tan(beta)
        say: That is the ratio of the two forces on the rake face. At what angle does the resultant meet the shear plane?
  - ask: tau
    in: [tau_0, k, phi, beta, alpha]
    label: shear strength
    si: MPa
    us: psi
    formula: tau_0 / (1 - k * q)
    also: tau_0 / (1 - k * tan(phi + beta - alpha))
    why: Put `sigma = q * tau` into the law of the strength, and gather the terms in `tau`.
    derivation: |
      for: tau = 100..3000 MPa
      The normal stress is `q` times the shear stress.
      let: sigma = q * tau
      As the metal shears, that stress is the strength which the law gives.
      fix tau: tau = tau_0 + k * sigma
      Put in the normal stress, and gather the terms in `tau`.
      so: tau * (1 - k * q) = tau_0
      Divide by the bracket.
      so: tau = tau_0 / (1 - k * q)
    mistakes:
      - id: stress-from-tau-0
        formula: tau_0 * (1 + k * q)
        say: The normal stress is a multiple of the real shear strength, and not of `tau_0`.
  - ask: F_c
    in: [tau_0, k, b, t, phi, beta, alpha]
    label: cutting force
    si: N
    us: lbf
    formula: tau * b * t * cos(beta - alpha) / (sin(phi) * cos(phi + beta - alpha))
    also: tau_0 * b * t * cos(beta - alpha) / (sin(phi) * (cos(phi + beta - alpha) - k * sin(phi + beta - alpha)))
    why: The strength times the area of the plane is the shear force. That and the cutting force are parts of one resultant.
  - ask: phi_M
    in: [k, alpha, beta]
    label: shear angle of least force
    unit: deg
    formula: (atan(1 / k) + alpha - beta) / 2
    why: The force is least where the derivative of its denominator is zero. The angle `atan(1 / k)` that appears is called the machining constant.
    derivation: |
      for: phi = 5..50 deg
      To shorten the lines, name the angle between the resultant and the shear plane. It grows just as fast as `phi` does.
      let: theta = phi + beta - alpha
      The top of the cutting force does not depend on the shear angle, so the force is least where its denominator is greatest.
      let: g = sin(phi) * (cos(theta) - k * sin(theta))
      Differentiate by the product rule.
      so: diff(g, phi) = cos(phi) * (cos(theta) - k * sin(theta)) - sin(phi) * (sin(theta) + k * cos(theta))
      The terms without `k` make the cosine of a sum, and those with `k` make its sine.
      so: diff(g, phi) = cos(phi + theta) - k * sin(phi + theta)
      The denominator is greatest where that is zero.
      fix phi: diff(g, phi) = 0
      Divide by the cosine, and solve for the tangent.
      so: tan(phi + theta) = 1 / k
      Take the inverse tangent, and write the angle out again.
      so: 2 * phi + beta - alpha = atan(1 / k)
      The second theory takes the shear angle that meets this condition.
      let: phi_M = phi
      Solve the condition for it.
      so: phi_M = (atan(1 / k) + alpha - beta) / 2
    mistakes:
      - id: first-theory
        formula: 45 deg + alpha / 2 - beta / 2
        say: That is the angle for a constant shear strength. Here the strength depends on the shear angle too.
examples:
  - givens: {tau_0: 360 MPa, k: 0.2, b: 3 mm, t: 0.25 mm, alpha: 10 deg, beta: 34 deg, phi: 22 deg}
    expect: {q: 1.036, tau: 454.0 MPa, F_c: 1195 N, phi_M: 27.35 deg}
