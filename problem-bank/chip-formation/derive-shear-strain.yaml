title: Derive the shear strain
level: 2
keywords: [derivation, prove, show that, formula, card model, Piispanen]
statement: |
  Picture the chip as a stack of thin cards, each of thickness `h`, that slide over each other along the shear plane.
  The shear angle is `phi` and the rake angle is `alpha`.

  The slide of one card is the base of a triangle of height `h`. One of its other sides lies along the cutting direction, and one along
  the rake face. The height splits the base into a part `s_1` beside the first of those sides, and a part `s_2` beside the second.

  Find both parts, and then the shear strain, which is the slide of a card over its thickness.
figure: orthogonal-cut
givens:
  t:     {label: uncut chip thickness, si: 0.20 mm, us: 0.008 in}
  h:     {label: thickness of a card, si: 0.01..0.05 mm by 0.01, us: 0.0004..0.0020 in by 0.0004}
  phi:   {label: shear angle, range: 15..40 deg by 1}
  alpha: {label: rake angle, range: -10..25 deg by 1, sign: any}
require: [phi > alpha + 4 deg]
steps:
  - ask: s_1
    in: [h, phi]
    label: first part of the slide
    si: mm
    us: in
    formula: h * cot(phi)
    why: The cutting direction meets the shear plane at `phi`, so `tan(phi) = h / s_1`.
    mistakes:
      - id: tangent-for-cotangent
        formula: h * tan(phi)
        say: Which side of this right triangle is opposite the shear angle?
  - ask: s_2
    in: [h, phi, alpha]
    label: second part of the slide
    si: mm
    us: in
    sign: any
    formula: h * tan(phi - alpha)
    why: The rake face leans by `alpha` from the normal to the cutting direction, and the height leans by `phi`. So `phi - alpha` lies between them.
  - ask: gamma
    in: [phi, alpha]
    use: shear-strain
    also: (s_1 + s_2) / h
    why: The strain is `(s_1 + s_2) / h`, and the thickness of the card cancels.
examples:
  - {givens: {}, expect: {s_1: h / tan(phi), gamma: cos(alpha) / (sin(phi) * cos(phi - alpha))}}
  - {givens: {h: 0.02 mm, phi: 30 deg, alpha: 10 deg}, expect: {s_1: 0.03464 mm, s_2: 0.007279 mm, gamma: 2.096}}
