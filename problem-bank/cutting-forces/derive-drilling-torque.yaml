title: Derive the torque and thrust of a drill
level: 3
keywords: [derivation, prove, show that, twist drill, lips, point angle, axial force]
statement: |
  A drill of diameter `D` has two lips, which include the point angle `theta`, and it advances by `f` in each revolution. Treat
  each lip as a turning tool, and neglect the chisel edge. The cutting force on a lip is the pressure `p_s` times the section of
  its chip, and is spread evenly along it. A thrust `q` times as large acts square to the lip, in the plane of the lip and the
  axis.

  Find the thickness `h` of a lip's uncut chip in terms of `f` and `theta`, and its width `b` in terms of `D` and `theta`. Find
  the cutting force `F_c` on one lip and the torque `M` on the drill, in terms of `p_s`, `f` and `D`. Lastly, find the axial
  thrust `F_a` on the drill in terms of `q`, `p_s`, `f`, `D` and `theta`.
figure: drill-lips
givens:
  D:     {label: drill diameter, si: 8..24 mm by 1, us: 3/8..1 in by 1/16}
  theta: {label: point angle, range: 100..140 deg by 2}
  f:     {label: feed, si: 0.10..0.35 mm/rev by 0.05, us: 0.004..0.014 in/rev by 0.002}
  p_s:   {label: specific cutting pressure, si: 2000..3200 MPa by 100, us: 290000..460000 psi by 10000}
  q:     {label: ratio of thrust to cutting force, range: 0.40..0.70 by 0.05}
steps:
  - ask: h
    in: [f, theta]
    label: uncut chip thickness
    si: mm
    us: in
    formula: f / 2 * sin(theta / 2)
    why: The two lips share the feed. Each advances `f / 2` along the axis, and the thickness is the part of that which is square to the lip.
    mistakes:
      - id: one-lip
        formula: f * sin(theta / 2)
        say: Two lips share the feed of one revolution.
      - id: half-angle
        formula: f / 2 * sin(theta)
        say: The point angle spans both lips. What angle does one lip make with the axis?
  - ask: b
    in: [D, theta]
    label: width of the chip
    si: mm
    us: in
    formula: D / (2 * sin(theta / 2))
    why: A lip is the hypotenuse of a right triangle in which the radius lies opposite half the point angle.
  - ask: F_c
    in: [p_s, f, D]
    label: cutting force on a lip
    si: N
    us: lbf
    formula: p_s * b * h
    also: p_s * f * D / 4
    why: The point angle makes the chip wider in the same ratio as it makes it thinner, so it cancels.
  - ask: M
    in: [p_s, f, D]
    label: torque
    si: N*m
    us: lbf*in
    formula: p_s * f * D^2 / 8
    also: 2 * F_c * D / 4
    why: The force is spread evenly along each lip, so it acts half a radius from the axis. Both lips turn the same way.
    derivation: |
      for: r = 1..12 mm
      The force on a lip is spread evenly over the radius, so each unit of radius carries this much.
      let: w = F_c / (D / 2)
      The part at the radius `r` has `r` as its arm. Add up the moments along both lips.
      let: M = 2 * integral(w * r, r, 0 mm, D / 2)
      The integral of `2 * r` is `r^2`.
      so: M = at(w * r^2, r, 0 mm, D / 2) = w * D^2 / 4
      Put in the force. It acts as if it were all at half the radius.
      so: M = p_s * f * D^2 / 8
    mistakes:
      - id: force-at-the-rim
        formula: F_c * D
        say: The force is spread along each lip. Where does its resultant act?
  - ask: F_a
    in: [q, p_s, f, D, theta]
    label: axial thrust
    si: N
    us: lbf
    formula: 2 * q * F_c * sin(theta / 2)
    also: q * p_s * f * D * sin(theta / 2) / 2
    why: The radial parts of the two thrusts cancel, and their axial parts add.
    mistakes:
      - id: one-lip
        formula: q * F_c * sin(theta / 2)
        say: That is the thrust of one lip.
examples:
  - givens: {D: 16 mm, theta: 118 deg, f: 0.2 mm/rev, p_s: 2800 MPa, q: 0.5}
    expect: {h: 0.08572 mm, b: 9.333 mm, F_c: 2240 N, M: 17.92 N*m, F_a: 1920 N}
