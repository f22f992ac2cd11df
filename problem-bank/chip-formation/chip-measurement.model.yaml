title: The chip, its shear angle and its strain
summary: What the thickness, length, mass or speed of a chip tells about an orthogonal cut with no side spread, where no force is given or asked for.
keywords: [chip ratio, chip reduction coefficient, shear angle, shear strain, strain rate, chip velocity, chip length, slotted tube, chip section]
figures: [orthogonal-cut, chip-section, strain-curve]
quantities:
  t:
    label: uncut chip thickness
    si: mm
    us: in
    usual: 0.1..0.5
    aliases: [t_1, t_0, t_o, a_1, a_c, h, undeformed chip thickness, depth of cut, feed]
    note: Some books call this the depth of cut. On a lathe it comes from the feed `f`, and the depth `d` sets the width.
  t_c:   {label: chip thickness, si: mm, us: in, aliases: [t_2, a_2, a_o, h_c, deformed chip thickness, cut chip thickness]}
  r:
    label: chip ratio
    aliases: [r_c, chip thickness ratio, cutting ratio]
    note: This is `t / t_c`, which is below 1. If your book's ratio is above 1, enter it as `k`.
  k:
    label: chip reduction coefficient
    aliases: [K, zeta, xi, chip compression ratio, chip reduction ratio, chip thickness ratio]
    note: This is `t_c / t`, which is above 1. Some books call it the chip ratio.
  alpha: {label: rake angle, unit: deg, sign: any, usual: -10..25, aliases: [gamma, gamma_o, gamma_0, orthogonal rake]}
  phi:   {label: shear angle, unit: deg, usual: 12..38, aliases: [beta, beta_o, shear plane angle]}
  gamma: {label: shear strain, aliases: [epsilon, epsilon_s, cutting strain]}
  b:     {label: width of cut, si: mm, us: in, usual: 1.5..6, aliases: [w, b_1, a_w, chip width, wall thickness]}
  l:     {label: uncut length, si: mm, us: in, usual: 80..300, aliases: [l_1, L_1, length of cut]}
  l_c:   {label: chip length, si: mm, us: in, aliases: [l_2, L_2, length of the piece]}
  rho:   {label: density, si: kg/m^3, us: lbm/in^3, usual: 2700..8900}
  m_c:   {label: mass of the chip, si: g, us: oz, aliases: [m, W, weight of the chip], note: This is the mass of a piece of length `l_c`.}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 20..220, aliases: [v, V_c, v_c, U, cutting velocity]}
  V_c:   {label: chip velocity, si: m/min, us: ft/min, aliases: [V_f, V_ch, chip speed, chip flow velocity]}
  V_s:   {label: shear velocity, si: m/min, us: ft/min, aliases: [v_s, shear flow speed]}
  dy:    {label: thickness of the shear zone, si: um, us: in, usual: 15..60, aliases: [Delta y, t_s, delta, spacing of the shear planes]}
  gamma_dot: {label: shear strain rate, unit: 1/s, aliases: [epsilon_dot, strain rate]}
  T:     {label: time of cutting, unit: min, usual: 0.1..2, aliases: [t_m, T_m]}
  L_c:   {label: length of chip made in that time, si: m, us: ft, aliases: [total chip length, chip length per minute]}
  f:     {label: feed, si: mm/rev, us: in/rev, aliases: [s, s_o, f_r, IPR]}
  d:
    label: depth of cut in turning
    si: mm
    us: in
    aliases: [a, a_p, t, DOC]
    note: This is measured along the radius of the bar. If your book's depth of cut is the layer that becomes the chip, enter it as `t`.
  psi:
    label: side cutting edge angle
    unit: deg
    sign: any
    usual: 10..45
    aliases: [C_s, phi_s, gamma_s, SCEA, lead angle, approach angle]
    note: This is 0 for an edge that is square to the feed, as in an ASA signature.
  kappa:
    label: principal cutting edge angle
    unit: deg
    aliases: [phi, phi_p, gamma_p, kappa_r, entering angle, plan approach angle]
    note: This is 90° for an edge that is square to the feed, as in an ORS signature.
  D:
    label: work diameter
    si: mm
    us: in
    usual: 30..150
    aliases: [D_o, d_w, tube diameter]
    note: This is the diameter at which your exercise takes the cutting speed.
  N:     {label: spindle speed, unit: rpm, aliases: [n, n_w, RPM]}
  f_m:   {label: feed rate, si: mm/min, us: in/min, aliases: [v_f, s_m, IPM]}
  A_0:   {label: area of the cut, si: mm^2, us: in^2, aliases: [A, A_1, uncut chip area]}
  A_c:   {label: area of the chip's section, si: mm^2, us: in^2, aliases: [A_2, cross-sectional area of the chip]}
  l_s:   {label: length of the shear plane, si: mm, us: in, aliases: [AB]}
  A_s:   {label: shear plane area, si: mm^2, us: in^2}
  MRR:   {label: metal removal rate, si: mm^3/min, us: in^3/min, aliases: [Q, Z_w, R_MR]}
  phi_min:   {label: shear angle for the least strain, unit: deg}
  gamma_min: {label: least shear strain, aliases: [epsilon_min, minimum shear strain]}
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
  - gives: t
    formula: l_s * sin(phi)
    why: The shear plane rises through the uncut layer at the shear angle.
  - gives: t_c
    formula: l_s * cos(phi - alpha)
    why: The shear plane also spans the chip, and leans by `phi - alpha` from the normal to the rake face.
  - use: shear-strain
  - gives: phi_min
    formula: 45 deg + alpha / 2
    why: The strain is least where its two parts are equal, so the shear plane halves the angle between the cut surface and the rake face.
  - use: least-shear-strain
  - use: chip-thickness-from-mass
  - gives: m_c
    formula: rho * b * t * l
    why: The chip has the mass of the layer that it was cut from.
  - gives: m_c
    formula: rho * A_c * l_c
    why: The mass of the piece is its density times its section times its length.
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
  - use: shear-strain-rate
  - gives: L_c
    formula: V_c * T
    why: The chip comes off at its own velocity for the whole time.
  - use: cutting-edge-angle
  - use: turning-chip-thickness
  - use: turning-chip-width
  - gives: t
    formula: f * sin(kappa)
    why: The edge moves on by the feed in each revolution, but thickness is measured square to the edge.
  - gives: b
    formula: d / sin(kappa)
    why: The width is the length of edge that spans the depth of cut.
  - use: surface-speed
  - gives: f_m
    formula: f * N
    why: The tool advances by the feed in each revolution.
  - gives: A_0
    formula: b * t
    why: The section of the cut is its width times its thickness.
  - gives: A_0
    formula: f * d
    why: The section of the cut is a parallelogram, with the feed as its base and the depth as its height.
  - gives: A_c
    formula: b * t_c
    why: The chip keeps the width of the cut, but has its own thickness.
  - use: shear-plane-area
  - gives: A_s
    formula: b * l_s
    why: The shear plane is a rectangle as wide as the cut.
  - gives: A_s
    formula: A_0 / sin(phi)
    why: The shear plane crosses the uncut layer at a slant, so it is larger than the layer's section.
  - gives: MRR
    formula: A_0 * V
    why: The section of the cut sweeps through the work at the cutting speed.
  - gives: MRR
    formula: A_c * V_c
    why: All the metal that is removed leaves as chip.
choices:
  - question: Is it a turning cut whose edge angle is not stated?
    options:
      square-edge:
        label: The cutting edge is square to the feed
        laws:
          - {gives: psi, formula: 0 deg, why: The edge is square to the feed.}
          - {gives: t, formula: f, why: "The edge is square to the feed, so the layer is as thick as the feed."}
          - {gives: b, formula: d, why: "The edge is square to the feed, so the cut is as wide as it is deep."}
  - question: Was the chip measured over one revolution of the work?
    options:
      one-revolution:
        label: The chip length is that of one revolution
        laws:
          - {gives: l, formula: pi * D, why: One revolution cuts a layer as long as the circumference.}
require: [0.15 < r < 0.8]
examples:
  # A textbook exercise.
  - givens: {D: 65 mm, f: 0.8 mm/rev, t_c: 1.4 mm, N: 85 rpm, T: 1 min}
    assume: [square-edge]
    expect: {r: 0.5714, k: 1.750, L_c: 9.918 m}
  # A textbook exercise.
  - givens: {alpha: 10 deg, kappa: 75 deg, N: 400 rpm, D: 60 mm, d: 2.5 mm, f_m: 80 mm/min, t_c: 0.40 mm, T: 1 min}
    expect: {r: 0.4830, phi: 27.44 deg, gamma: 2.240, A_c: 1.035 mm^2, L_c: 36.41 m}
  # A textbook exercise.
  - givens: {D: 50 mm, V: 20 m/min, alpha: 15 deg, f: 0.2 mm/rev, l_c: 80 mm}
    assume: [one-revolution]
    expect: {r: 0.5093, phi: 29.54 deg, V_s: 19.96 m/min, gamma: 2.024}
  # A textbook exercise.
  - givens: {l_c: 85 mm, l: 202 mm, alpha: 20 deg, t: 0.5 mm}
    expect: {t_c: 1.188 mm, phi: 24.79 deg}
  # A textbook exercise.
  - givens: {l: 100 mm, alpha: 15 deg, t: 1.5 mm, l_c: 40 mm}
    expect: {phi: 23.32 deg, t_c: 3.750 mm}
  - givens: {l_c: 200 mm, m_c: 1.5 g, t: 0.15 mm, b: 2.2 mm, rho: 7850 kg/m^3, alpha: 12 deg, V: 120 m/min, dy: 25 um}
    expect: {t_c: 0.4343 mm, phi: 20.00 deg, gamma_dot: 79021 1/s}
  - givens: {alpha: 10 deg, V: 30 m/min, T: 8 s, L_c: 1.5 m}
    expect: {V_c: 11.25 m/min, r: 0.3750, phi: 21.56 deg}
  - givens: {phi: 24 deg, t: 0.3 mm, alpha: 8 deg}
    expect: {l_s: 0.7376 mm, t_c: 0.7090 mm, phi_min: 49.00 deg, gamma_min: 1.739}
  - givens: {t: 0.2 mm, psi: 40 deg, d: 2 mm}
    expect: {f: 0.2611 mm/rev, b: 2.611 mm}
