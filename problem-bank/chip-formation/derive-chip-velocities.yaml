title: Derive the velocity triangle
level: 2
keywords: [derivation, prove, show that, chip velocity, shear velocity, hodograph, continuity]
statement: |
  In an orthogonal cut the work meets the tool at the cutting speed `V`. The shear plane lies at the angle `phi` to that velocity,
  and the chip leaves along the rake face, which has the rake angle `alpha`. No metal gathers at the shear plane, so the part
  `V_n` of the velocity that is square to the plane is the same on both sides of it.

  Find `V_n` in terms of `V` and `phi`. Then find the chip velocity `V_c`, and the velocity `V_s` with which the chip slides over
  the work along the shear plane, both in terms of `V`, `phi` and `alpha`. The shear strain `gamma` is the ratio of `V_s` to
  `V_n`. Find it in terms of `phi` and `alpha`.
figure: orthogonal-cut
givens:
  V:     {label: cutting speed, si: 60..200 m/min by 10, us: 200..650 ft/min by 50}
  phi:   {label: shear angle, range: 16..38 deg by 1}
  alpha: {label: rake angle, range: -10..25 deg by 1, sign: any}
  t:     {label: uncut chip thickness, si: 0.10..0.40 mm by 0.05, us: 0.004..0.016 in by 0.002}
require: [phi - alpha > 4 deg]
steps:
  - ask: V_n
    in: [V, phi]
    label: velocity across the shear plane
    si: m/min
    us: ft/min
    formula: V * sin(phi)
    why: Resolve the cutting speed at right angles to the shear plane.
  - ask: V_c
    in: [V, phi, alpha]
    label: chip velocity
    si: m/min
    us: ft/min
    formula: V_n / cos(phi - alpha)
    also: V * sin(phi) / cos(phi - alpha)
    why: The rake face leans by `phi - alpha` from the normal to the shear plane, and the part of the chip velocity along that normal is `V_n`.
    mistakes:
      - id: rake-ignored
        formula: V * tan(phi)
        say: That holds only for a tool with no rake. The chip leaves along the rake face.
  - ask: V_s
    in: [V, phi, alpha]
    label: shear velocity
    si: m/min
    us: ft/min
    formula: V * cos(alpha) / cos(phi - alpha)
    also: V * cos(phi) + V_c * sin(phi - alpha)
    why: Along the shear plane the work moves towards the cutting edge and the chip moves away from it, so their speeds along the plane add.
    derivation: |
      Take the direction up the shear plane as positive. The work moves towards the cutting edge, so it has this velocity along
      the plane.
      let: v_w = -V * cos(phi)
      The chip's path leans by `phi - alpha` from the normal to the plane, away from the edge.
      let: v_c = V_c * sin(phi - alpha)
      The chip slides over the work with the difference of the two. Put in the chip velocity.
      let: V_s = v_c - v_w = V * cos(phi) + V * sin(phi) * tan(phi - alpha)
      Over the denominator `cos(phi - alpha)`, the top is the cosine of the difference of `phi` and `phi - alpha`, which is the
      rake.
      so: cos(phi) * cos(phi - alpha) + sin(phi) * sin(phi - alpha) = cos(alpha)
      So the sum has a short form.
      so: V_s = V * cos(alpha) / cos(phi - alpha)
    mistakes:
      - id: chip-at-rest
        formula: V * cos(phi)
        say: That is the velocity of the work along the plane. The chip moves along the plane too.
  - ask: gamma
    in: [phi, alpha]
    label: shear strain
    formula: V_s / V_n
    also: cot(phi) + tan(phi - alpha)
    why: In any short time the slide along the plane and the thickness of the metal that has crossed it stand in the ratio of these two velocities.
examples:
  - givens: {V: 120 m/min, phi: 26 deg, alpha: 8 deg, t: 0.2 mm}
    expect: {V_n: 52.60 m/min, V_c: 55.31 m/min, V_s: 124.9 m/min, gamma: 2.375}
