title: Derive Merchant's shear angle
level: 3
keywords: [derivation, prove, show that, Ernst and Merchant, minimum energy, least force, Merchant circle]
statement: |
  A tool with the rake angle `alpha` cuts a layer of thickness `t` and width `b` orthogonally. The resultant force `R` leans from
  the normal to the rake face by the friction angle `beta`. Suppose that the metal shears on a plane at some angle `phi` to the
  cutting speed, as soon as the stress along that plane reaches the shear strength `tau`.

  Find the force `F_s` along the plane in terms of `tau`, `b`, `t` and `phi`. Find `R` in terms of `F_s` and the three angles, and
  then the cutting force `F_c` in terms of `tau`, `b`, `t` and the three angles.

  Merchant takes the real shear angle `phi_M` to be the one that needs the least cutting force, with `tau` and `beta` constant.
  Find it in terms of `alpha` and `beta`. Lastly, find that least force `F_min` in terms of `tau`, `b`, `t` and `phi_M`.
figure: orthogonal-cut
givens:
  tau:   {label: shear strength, si: 300..600 MPa by 20, us: 44000..86000 psi by 2000}
  b:     {label: width of cut, si: 2.0..5.0 mm by 0.5, us: 0.08..0.20 in by 0.02}
  t:     {label: uncut chip thickness, si: 0.10..0.40 mm by 0.05, us: 0.004..0.016 in by 0.002}
  alpha: {label: rake angle, range: -5..18 deg by 1, sign: any}
  beta:  {label: friction angle, range: 24..40 deg by 1}
  phi:   {label: shear angle, range: 14..30 deg by 1}
steps:
  - ask: F_s
    in: [tau, b, t, phi]
    label: shear force
    si: N
    us: lbf
    formula: tau * b * t / sin(phi)
    why: The shear strength acts all over the plane, which crosses the section `b * t` at a slant.
    mistakes:
      - id: uncut-area
        formula: tau * b * t
        say: The section of the uncut layer seems to stand in for the shear plane, but the plane is inclined.
  - ask: R
    in: [F_s, phi, beta, alpha]
    label: resultant force
    si: N
    us: lbf
    formula: F_s / cos(phi + beta - alpha)
    why: >-
      The resultant points `beta - alpha` below the cutting speed and the shear plane rises `phi` above it. The shear force is the
      part of the resultant along the plane.
    mistakes:
      - id: rake-ignored
        formula: F_s / cos(phi + beta)
        say: The friction angle is measured from the normal to the rake face, and the rake tilts that normal.
  - ask: F_c
    in: [tau, b, t, phi, beta, alpha]
    label: cutting force
    si: N
    us: lbf
    formula: R * cos(beta - alpha)
    also: tau * b * t * cos(beta - alpha) / (sin(phi) * cos(phi + beta - alpha))
    why: The cutting force is the part of the same resultant along the cutting speed.
  - ask: phi_M
    in: [alpha, beta]
    label: shear angle of least force
    unit: deg
    formula: 45 deg + alpha / 2 - beta / 2
    why: Only the denominator of the cutting force depends on `phi`. The force is least where the derivative of that denominator is zero.
    derivation: |
      for: phi = 5..60 deg
      The top of the cutting force does not depend on the shear angle, so the force is least where its denominator is greatest.
      let: g = sin(phi) * cos(phi + beta - alpha)
      Differentiate by the product rule.
      so: diff(g, phi) = cos(phi) * cos(phi + beta - alpha) - sin(phi) * sin(phi + beta - alpha)
      That is the expansion of the cosine of a sum.
      so: diff(g, phi) = cos(2 * phi + beta - alpha)
      The denominator rises from zero and falls to zero again, so it is greatest where its derivative vanishes.
      fix phi: diff(g, phi) = 0
      The cosine is zero at a right angle.
      so: 2 * phi + beta - alpha = 90 deg
      Merchant takes the shear angle that meets this condition.
      let: phi_M = phi
      Solve the condition for it.
      so: phi_M = 45 deg + alpha / 2 - beta / 2
    mistakes:
      - id: lee-shaffer
        formula: 45 deg + alpha - beta
        say: That is Lee and Shaffer's angle. The shear angle appears twice in the condition for least force, so every other term is halved.
  - ask: F_min
    in: [tau, b, t, phi_M]
    label: least cutting force
    si: N
    us: lbf
    formula: 2 * tau * b * t * cot(phi_M)
    why: At that angle `beta - alpha` is `90 deg - 2 * phi_M`. Put this into the cutting force, and the rake and the friction drop out.
    derivation: |
      The least force is the cutting force at Merchant's angle.
      let: F_min = tau * b * t * cos(beta - alpha) / (sin(phi_M) * cos(phi_M + beta - alpha))
      There `beta - alpha` is the complement of twice the shear angle. Use the formula for the sine of a double angle.
      so: cos(beta - alpha) = sin(2 * phi_M) = 2 * sin(phi_M) * cos(phi_M)
      The angle in the denominator is the complement of the shear angle itself.
      so: cos(phi_M + beta - alpha) = sin(phi_M)
      Put both in.
      so: F_min = 2 * tau * b * t * sin(phi_M) * cos(phi_M) / sin(phi_M)^2
      Cancel one sine.
      so: F_min = 2 * tau * b * t * cot(phi_M)
examples:
  - givens: {tau: 400 MPa, b: 3 mm, t: 0.25 mm, alpha: 10 deg, beta: 34 deg, phi: 22 deg}
    expect: {F_s: 800.8 N, R: 1153 N, F_c: 1053 N, phi_M: 33.00 deg, F_min: 923.9 N}
