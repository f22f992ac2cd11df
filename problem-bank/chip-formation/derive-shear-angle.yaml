title: Derive the shear angle from the chip ratio
level: 2
keywords: [derivation, prove, show that, formula, shear plane, cutting ratio]
statement: |
  In an orthogonal cut the tool has a rake angle `alpha`. The shear plane has a length `l_s`, and rises at the shear angle `phi`
  from the cutting edge to the surface of the work.

  Write the uncut chip thickness `t` and the chip thickness `t_c` in terms of `l_s`, and from them the chip ratio `r = t / t_c`.
  Then solve that equation for the tangent of the shear angle, and for the angle itself.
figure: {use: orthogonal-cut, with: {phi: phi_0}}
givens:
  l_s:   {label: length of the shear plane, si: 0.3..1.2 mm by 0.1, us: 0.012..0.048 in by 0.004}
  phi_0: {label: shear angle, symbol: \varphi, range: 15..35 deg by 1}
  alpha: {label: rake angle, range: -10..25 deg by 1, sign: any}
steps:
  - ask: t
    in: [l_s, phi_0]
    label: uncut chip thickness
    si: mm
    us: in
    formula: l_s * sin(phi_0)
    why: The shear plane is the hypotenuse of a right triangle, in which `t` is the side opposite the shear angle.
  - ask: t_c
    in: [l_s, phi_0, alpha]
    label: chip thickness
    si: mm
    us: in
    formula: l_s * cos(phi_0 - alpha)
    why: The chip's thickness is measured square to the rake face, and that direction lies at `phi - alpha` to the shear plane.
    mistakes:
      - id: rake-ignored
        formula: l_s * cos(phi_0)
        say: The chip lies along the rake face, so the rake angle counts.
  - {ask: r, in: [phi_0, alpha], use: chip-ratio}
  - ask: tan_phi
    in: [r, alpha]
    label: tangent of the shear angle
    symbol: \tan\varphi
    formula: r * cos(alpha) / (1 - r * sin(alpha))
    why: Expand the cosine in the chip ratio, and gather the terms that hold the shear angle.
    derivation: |
      Multiply the chip ratio by its denominator.
      so: r * cos(phi_0 - alpha) = sin(phi_0)
      Expand the cosine of the difference.
      so: r * cos(phi_0) * cos(alpha) + r * sin(phi_0) * sin(alpha) = sin(phi_0)
      Divide by the cosine of the shear angle, so that this angle is left only in its tangent.
      so: r * cos(alpha) + r * tan(phi_0) * sin(alpha) = tan(phi_0)
      Gather the two terms that hold the tangent.
      so: r * cos(alpha) = tan(phi_0) * (1 - r * sin(alpha))
      The unknown is that tangent.
      let: tan_phi = sin(phi_0) / cos(phi_0)
      Divide by the bracket.
      so: tan_phi = r * cos(alpha) / (1 - r * sin(alpha))
  - ask: phi
    in: [r, alpha]
    use: shear-angle
    also: atan(tan_phi)
    why: The shear angle is acute, so it is the inverse tangent of that.
examples:
  - givens: {}
    expect: {r: sin(phi_0) / cos(alpha - phi_0), phi: atan(cos(alpha) / (1 / r - sin(alpha)))}
  - givens: {l_s: 0.8 mm, phi_0: 30 deg, alpha: 10 deg}
    expect: {t: 0.4000 mm, t_c: 0.7518 mm, r: 0.5321, tan_phi: 0.5774, phi: 30.00 deg}
