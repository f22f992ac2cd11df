drill-point-length: |
  for: L_p = 0.5..30 mm, theta = 60..170 deg
  The axis divides the point into two right triangles, each with half the point angle at the tip. The length of the point lies next
  to that angle, and the drill's radius lies opposite it.
  let: r = L_p * tan(theta / 2)
  The diameter is twice the radius.
  let: D = 2 * r = 2 * L_p * tan(theta / 2)
  Divide by everything but the length.
  so: L_p = D / (2 * tan(theta / 2))

drilling-removal-rate: |
  for: D = 1..60 mm, f = 0.02..0.8 mm/rev, N = 50..4000 rpm, t = 0.1..2 min
  The drill advances by the feed in each revolution, so in a time `t` the hole gets this much deeper.
  let: s = f * N * t
  The conical bottom keeps its shape as it moves down. So the metal removed has the volume of a cylinder of that length.
  let: W = pi * D^2 / 4 * s
  The removal rate is that volume over the time.
  let: MRR = W / t
  Put in the volume, and the time cancels.
  so: MRR = pi * D^2 / 4 * f * N

quick-return-angle: |
  for: c = 200..600 mm, beta = 40..175 deg
  The lever leans furthest when it just touches the crank circle. A tangent is square to the radius, so the crank, the lever and
  the line of centres then make a right triangle, with `c` as its hypotenuse.

  The return takes the crank from this position to its mirror image, on the side nearer the pivot. The line of centres halves that
  angle, so the angle between the crank and the hypotenuse is `beta / 2`.
  let: r = c * cos(beta / 2)
  Divide by `c`, and take the inverse cosine.
  so: beta / 2 = acos(r / c)
  Double both sides.
  so: beta = 2 * acos(r / c)

cutting-stroke-time: |
  for: t_cut = 0.2..5 s, m = 0.3..1
  The return takes `m` times as long as the cutting stroke.
  let: t_r = m * t_cut
  A double stroke is one of each.
  let: t_d = t_cut + t_r = t_cut * (1 + m)
  The rate of double strokes is the reciprocal of the time for one.
  let: N_s = 1 / t_d = 1 / (t_cut * (1 + m))
  Multiply by `t_cut`, and divide by `N_s`.
  so: t_cut = 1 / (N_s * (1 + m))

stroke-rate: |
  for: V = 5..60 m/min, L = 50..2000 mm, m = 0.3..1
  The tool covers the length of the stroke at the mean cutting speed.
  let: t_cut = L / V
  The return takes `m` times as long, and a double stroke is one of each.
  let: t_d = t_cut + m * t_cut = L * (1 + m) / V
  The rate of double strokes is the reciprocal of the time for one.
  let: N_s = 1 / t_d
  Turn the fraction over.
  so: N_s = V / (L * (1 + m))

shaping-time: |
  for: W = 20..1000 mm, f = 0.1..3 mm/stroke, N_s = 5..120 stroke/min
  The cut moves across the work by one feed in each double stroke, so the width needs this number of them.
  let: n = W / f
  The machine makes `N_s` double strokes in unit time. The length of the work counts only through that rate.
  let: T_m = n / N_s
  Put in the number of strokes.
  so: T_m = W / (f * N_s)

broach-cutting-teeth: |
  for: H = 1..4 mm, h = 0.05..0.15 mm, z = 5..80 by 1
  Each tooth stands one rise above the tooth before, so `z` teeth cut to the depth `z * h`. They must reach the whole depth, and
  one tooth fewer must not, or the broach would be longer than it need be.
  assume: (z - 1) * h < H <= z * h
  Divide by the rise.
  so: z - 1 < H / h <= z
  So `z` is the first whole number that is not below the quotient.
  so: z = ceil(H / h)

broaching-force: |
  for: p_s = 1000..6000 MPa, b = 3..200 mm, h = 0.01..0.2 mm, z_c = 1..12 by 1
  Each tooth cuts a chip as wide as its edge and as thick as its rise.
  let: A = b * h
  The specific cutting pressure is the force for each unit of that section.
  let: F_1 = p_s * A
  The teeth are all on one bar, so the forces of those that are in the work add up.
  let: F = z_c * F_1
  Put in the force on one tooth.
  so: F = p_s * b * h * z_c

traverse-grinding-time: |
  for: K = 1..2, i = 1..40 by 1, L = 20..1000 mm, f = 2..50 mm/rev, N_w = 20..600 rpm
  The table moves by the traverse `f` in each revolution of the work, so it has this speed.
  let: f_m = f * N_w
  One pass covers the table's travel.
  let: t = L / f_m
  The stock needs `i` passes. The factor `K` comes from experience, and adds the passes without infeed in which the sparks die out.
  let: T_m = K * i * t
  Put in the time of a pass.
  so: T_m = K * i * L / (f * N_w)

centreless-through-feed: |
  for: D_r = 100..400 mm, N_r = 10..200 rpm, alpha = 0.5..10 deg
  The surface of the regulating wheel covers one circumference in each revolution.
  let: V_r = pi * D_r * N_r
  The work does not slip on that wheel, so its surface has the same velocity. The tilt turns this velocity by `alpha` out of the
  plane in which the work spins. The part in that plane turns the work, and the part along the axis feeds it through.
  let: f_m = V_r * sin(alpha)
  Put in the speed of the wheel's surface.
  so: f_m = pi * D_r * N_r * sin(alpha)

opening-out-a-hole/P_c: |
  From the solid, the drill clears the whole section of the hole.
  let: A_0 = pi * D^2 / 4
  With a pilot hole it clears only the ring round that hole.
  let: A = pi * (D^2 - D_p^2) / 4
  It advances as fast as before, and each unit of volume costs as much. So the power is in proportion to the area.
  let: P_c = P_0 * A / A_0 = P_0 * (D^2 - D_p^2) / D^2
  Divide each term of the bracket by `D^2`.
  so: P_c = P_0 * (1 - (D_p / D)^2)

planing-time/T_2: |
  The number of double strokes stays the same.
  let: n = W / f
  At twice the return speed, each of them saves this time.
  let: t_s = L / V_r - L / (2 * V_r) = L / (2 * V_r)
  Take all the savings from the old time.
  let: T_2 = T_m - n * t_s
  Put in the number of strokes and the saving on each.
  so: T_2 = T_m - W * L / (2 * f * V_r)

quick-return-geometry/m: |
  for: T = 0.5..6 s
  The crank turns steadily. If a whole turn takes the time `T`, the return takes its angle's share of that.
  let: t_r = T * beta / (360 deg)
  The cutting stroke takes the rest of the turn.
  let: t_cut = T - t_r = T * (360 deg - beta) / (360 deg)
  The ratio compares the return with the cutting stroke.
  let: m = t_r / t_cut
  The time of a turn and the whole angle both cancel.
  so: m = beta / (360 deg - beta)

quick-return-geometry/L: |
  for: psi = 1..80 deg
  At the end of a stroke the lever is tangent to the crank circle, and leans by `psi` from the line of centres. In the right
  triangle of the crank, the lever and that line, the crank lies opposite `psi` and `c` is the hypotenuse.
  fix psi: sin(psi) = r / c
  The top of the lever is then this far to one side.
  let: x = l * sin(psi) = l * r / c
  At the other end of the stroke it is as far to the other side.
  let: L = 2 * x
  Put in that distance.
  so: L = 2 * l * r / c
