title: Derive the stresses from Merchant's circle
level: 2
keywords: [derivation, prove, show that, Merchant circle, shear force, normal force, shear stress, normal stress]
statement: |
  In an orthogonal cut a dynamometer measures the cutting force `F_c` along the cutting speed, and the thrust force `F_t` square
  to the cut surface. The uncut layer has the thickness `t` and the width `b`. The shear plane rises from the cutting edge at the
  angle `phi` to the cutting speed.

  Resolve the measured forces to find the force `F_s` along the shear plane and the force `F_n` that presses on it, in terms of
  `F_c`, `F_t` and `phi`. Find the area `A_s` of the plane in terms of `b`, `t` and `phi`. Hence find the mean shear stress `tau`
  and the mean normal stress `sigma` in terms of `F_c`, `F_t`, `b`, `t` and `phi`.
figure: merchant-circle
givens:
  F_c:   {label: cutting force, si: 900..2400 N by 50, us: 200..540 lbf by 10}
  F_t:   {label: thrust force, si: 400..1200 N by 50, us: 90..270 lbf by 10}
  phi:   {label: shear angle, range: 16..36 deg by 1}
  b:     {label: width of cut, si: 2.0..5.0 mm by 0.5, us: 0.08..0.20 in by 0.02}
  t:     {label: uncut chip thickness, si: 0.10..0.40 mm by 0.05, us: 0.004..0.016 in by 0.002}
  alpha: {label: rake angle, range: 5..15 deg by 1, sign: any}
require: [0.3 < F_t / F_c < 0.7]
steps:
  - ask: F_s
    in: [F_c, F_t, phi]
    label: shear force
    si: N
    us: lbf
    formula: F_c * cos(phi) - F_t * sin(phi)
    why: The cutting force drives the chip up the shear plane. The thrust presses down into the work, so its part along the plane counts against that.
    mistakes:
      - id: thrust-ignored
        formula: F_c * cos(phi)
        say: The thrust force has a part along the shear plane too.
  - ask: F_n
    in: [F_c, F_t, phi]
    label: normal force on the shear plane
    si: N
    us: lbf
    formula: F_c * sin(phi) + F_t * cos(phi)
    why: Both measured forces press the chip against the shear plane, so their parts square to it add.
  - ask: A_s
    in: [b, t, phi]
    label: shear plane area
    si: mm^2
    us: in^2
    formula: b * t / sin(phi)
    why: The plane is as wide as the cut. Its length is the hypotenuse of a right triangle in which `t` lies opposite `phi`.
    mistakes:
      - id: uncut-area
        formula: b * t
        say: That is the section of the uncut layer. The shear plane crosses the layer at a slant.
  - ask: tau
    in: [F_c, F_t, b, t, phi]
    label: shear stress
    si: MPa
    us: psi
    formula: F_s / A_s
    also: (F_c * cos(phi) - F_t * sin(phi)) * sin(phi) / (b * t)
    why: Spread the force along the plane evenly over its area.
  - ask: sigma
    in: [F_c, F_t, b, t, phi]
    label: normal stress
    si: MPa
    us: psi
    formula: F_n / A_s
    also: (F_c * sin(phi) + F_t * cos(phi)) * sin(phi) / (b * t)
    why: Spread the force square to the plane over the same area.
examples:
  - givens: {F_c: 1500 N, F_t: 700 N, phi: 25 deg, b: 3 mm, t: 0.25 mm, alpha: 10 deg}
    expect: {F_s: 1064 N, F_n: 1268 N, A_s: 1.775 mm^2, tau: 599.3 MPa, sigma: 714.7 MPa}
