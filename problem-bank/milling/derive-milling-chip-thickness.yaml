title: Derive the chip thickness in slab milling
level: 3
keywords: [derivation, prove, show that, angle of contact, maximum chip thickness, mean chip thickness, peripheral milling]
statement: |
  A slab mill of diameter `D` takes the depth `d`, which is less than its radius, with the feed per tooth `f_z`. The feed is so
  small that each tooth may be taken to move on a circle, and a chip's thickness is measured along the radius.

  Find the angle `phi` through which a tooth turns while it is in the work, in terms of `d` and `D`. Find the greatest chip
  thickness `h_max` in terms of `f_z`, `d` and `D`.

  Find the length `l_c` of the arc of contact in terms of `D` and `phi`, with `phi` in radians. Hence find the mean thickness
  `h_m` along that arc, in terms of `f_z`, `d`, `D` and `phi`.
figure: milling-chip
givens:
  D:   {label: cutter diameter, si: 60..120 mm by 10, us: 2.5..5.0 in by 0.5}
  d:   {label: radial depth of cut, si: 4..20 mm by 1, us: 0.15..0.80 in by 0.05}
  f_z: {label: feed per tooth, si: 0.08..0.24 mm/tooth by 0.02, us: 0.003..0.009 in/tooth by 0.001}
steps:
  - ask: phi
    in: [d, D]
    label: angle of contact
    unit: deg
    formula: acos(1 - 2 * d / D)
    why: The uncut surface lies `D / 2 - d` from the axis, and the tooth that crosses it is a radius from the axis.
    mistakes:
      - id: depth-over-diameter
        formula: acos(1 - d / D)
        say: The hypotenuse of the triangle is the cutter's radius.
  - ask: h_max
    in: [f_z, d, D]
    label: greatest chip thickness
    si: mm
    us: in
    formula: 2 * f_z * sqrt(d * (D - d)) / D
    also: f_z * sin(phi)
    why: Successive paths lie `f_z` apart along the feed. The part of that along the radius is greatest where the tooth crosses the uncut surface.
    derivation: |
      for: theta = 1..80 deg
      When a tooth has turned through `theta`, its chip is as thick as the part of the feed along its radius.
      let: h = f_z * sin(theta)
      The angle stays below a right angle, so the thickness grows until the tooth leaves the work.
      let: h_max = at(h, theta, phi)
      The cosine of the angle of contact is known, and it gives the square of the sine.
      so: sin(phi)^2 = 1 - (1 - 2 * d / D)^2
      Expand the square, and put what is left over `D^2`.
      so: sin(phi)^2 = 4 * d / D - 4 * d^2 / D^2 = 4 * d * (D - d) / D^2
      Take the root, and multiply by the feed.
      so: h_max = 2 * f_z * sqrt(d * (D - d)) / D
    mistakes:
      - id: shallow-cut
        formula: 2 * f_z * sqrt(d / D)
        say: That is close only for a shallow cut. The square of the depth seems to be dropped.
  - ask: l_c
    in: [D, phi]
    label: length of the arc of contact
    si: mm
    us: in
    formula: D * phi[rad] / 2
    why: An arc is its radius times its angle in radians.
  - ask: h_m
    in: [f_z, d, D, phi]
    label: mean chip thickness
    si: mm
    us: in
    formula: 2 * f_z * d / (D * phi[rad])
    also: f_z * d / l_c
    why: Seen from the side, the cutter removes the area `f_z * d` for each tooth. Spread that area along the arc.
    derivation: |
      for: theta = 1..80 deg
      The mean of the thickness `f_z * sin(theta)` is its integral divided by the angle of contact, in radians.
      let: h_m = integral(f_z * sin(theta), theta, 0, phi) / phi[rad]
      The integral of the sine is minus the cosine.
      so: h_m = at(-f_z * cos(theta), theta, 0, phi) / phi[rad] = f_z * (1 - cos(phi)) / phi[rad]
      The first stage shows that the bracket is `2 * d / D`. So the mean is the area `f_z * d` spread along the arc.
      so: h_m = 2 * f_z * d / (D * phi[rad])
    mistakes:
      - id: half-the-greatest
        formula: h_max / 2
        say: That would hold if the thickness grew evenly along the arc. It grows as a sine.
examples:
  - givens: {D: 80 mm, d: 12 mm, f_z: 0.16 mm/tooth}
    expect: {phi: 45.57 deg, h_max: 0.1143 mm, l_c: 31.82 mm, h_m: 0.06035 mm}
