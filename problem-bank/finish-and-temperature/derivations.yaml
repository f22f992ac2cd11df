round-nose-roughness: |
  for: r_n = 0.4..2.4 mm, R_t = 0.5..15 um
  within: 2%
  Each revolution leaves an arc of the nose, and two arcs meet in a ridge half a feed from their deepest points. The ridge
  lies `r_n` from the centre of the nose, and `r_n - R_t` below it. Pythagoras gives the half feed, and so the feed.
  let: f = 2 * sqrt(r_n^2 - (r_n - R_t)^2)
  Square it, and expand the bracket. The terms in `r_n^2` cancel.
  so: f^2 / 4 = 2 * r_n * R_t - R_t^2
  The height is a few micrometres and the radius about a millimetre, so the last term is negligible.
  so: f^2 / 4 ≈ 2 * r_n * R_t
  Solve for the height.
  so: R_t ≈ f^2 / (8 * r_n)

sharp-tool-roughness: |
  for: R_t = 5..100 um, psi = 5..60 deg, psi_e = 3..30 deg
  Each groove is a triangle of height `R_t`. The side edge leans by `psi` from the radial direction, so it covers this
  length of the axis.
  let: x_1 = R_t * tan(psi)
  The end edge rises at `psi_e` from the axis, and covers this length.
  let: x_2 = R_t * cot(psi_e)
  The grooves repeat with every revolution, so the two lengths make up the feed.
  let: f = x_1 + x_2 = R_t * (tan(psi) + cot(psi_e))
  Divide by the bracket.
  so: R_t = f / (tan(psi) + cot(psi_e))

mean-roughness: |
  for: R_t = 2..100 um, l = 0.05..0.4 mm, x = 0..0.4 mm
  Take one straight flank of a feed mark, which rises by `R_t` over a length `l`. Every other flank, long or short, gives
  the same result.
  let: z = R_t * x / l
  The mean line lies at its average height.
  let: z_m = 1 / l * integral(z, x, 0, l) = R_t / 2
  The mean roughness is the average distance from that line.
  let: R_a = 1 / l * integral(abs(z - z_m), x, 0, l)
  The area is that of two triangles, each with the base `l / 2` and the height `R_t / 2`.
  so: integral(abs(z - z_m), x, 0, l) = 2 * (1 / 2) * (l / 2) * (R_t / 2)
  Divide by the length.
  so: R_a = R_t / 4
  For the shallow arcs of a round nose the same integral gives 0.257 of the height, so a quarter serves for them too.

feed-for-roughness: |
  for: r_n = 0.4..2.4 mm, R_t = 0.5..15 um
  within: 2%
  Each revolution leaves an arc of the nose, and two arcs meet in a ridge half a feed from their deepest points. The ridge
  lies `r_n` from the centre of the nose, and `r_n - R_t` below it. Pythagoras gives the half feed, and so the feed.
  let: f = 2 * sqrt(r_n^2 - (r_n - R_t)^2)
  Square it, and expand the bracket. The terms in `r_n^2` cancel.
  so: f^2 / 4 = 2 * r_n * R_t - R_t^2
  The height is a few micrometres and the radius about a millimetre, so the last term is negligible.
  so: f^2 / 4 ≈ 2 * r_n * R_t
  Multiply by 4, and take the root.
  so: f ≈ sqrt(8 * r_n * R_t)

chip-temperature-rise: |
  for: W = 1..100 mm^3, u = 1..4 J/mm^3, s = 0.5..0.95, C_v = 0.002..0.005 J/mm^3/deltaC, theta_c = 10..3000 deltaC
  Cutting a volume `W` takes the work `u * W`, and nearly all of that turns into heat. The chip gets the share `s`.
  let: Q = s * u * W
  The chip has that same volume, and each unit of it takes `C_v` for each degree.
  fix theta_c: Q = C_v * W * theta_c
  Solve for the rise. The volume cancels.
  so: theta_c = s * u / C_v

cook-temperature-rise: empirical

thermal-number: definition

trigger-temperature-rise: |
  for: K = 40..150 deltaC, V_1 = 30..150 m/min, V = 30..300 m/min, m = 0.2..0.6
  Trigger's tests show that the rise follows a power of the speed, with a constant `K` for the tool and the work.
  let: theta = K * V[m/min]^m
  The measurement obeys the same law.
  let: theta_1 = K * V_1[m/min]^m
  Divide one by the other, and the constant cancels.
  so: theta / theta_1 = (V / V_1)^m
  Multiply by the measured rise.
  so: theta = theta_1 * (V / V_1)^m

nose-radius-for-finish/r_n: |
  for: r_n = 0.4..2.4 mm, R_t = 0.5..15 um
  within: 2%
  Each revolution leaves an arc of the nose, and two arcs meet in a ridge half a feed from their deepest points. The ridge
  lies `r_n` from the centre of the nose, and `r_n - R_t` below it. Pythagoras gives the half feed, and so the feed.
  let: f = 2 * sqrt(r_n^2 - (r_n - R_t)^2)
  Square it, and expand the bracket. The terms in `r_n^2` cancel.
  so: f^2 / 4 = 2 * r_n * R_t - R_t^2
  The height is a few micrometres and the radius about a millimetre, so the last term is negligible.
  so: f^2 / 4 ≈ 2 * r_n * R_t
  Solve for the radius.
  so: r_n ≈ f^2 / (8 * R_t)

speed-for-temperature-limit/R: |
  for: R = 10..500, u = 1..4 J/mm^3, C_v = 0.002..0.005 J/mm^3/deltaC
  Start from Cook's equation.
  let: theta = 0.4 * u / C_v * R^(1 / 3)
  Leave the cube root alone on one side.
  so: R^(1 / 3) = theta * C_v / (0.4 * u)
  Cube both sides.
  so: R = (theta * C_v / (0.4 * u))^3

trigger-temperature/m: |
  for: K = 40..150 deltaC, V_1 = 30..90 m/min, V_2 = 100..300 m/min, m = 0.2..0.6
  The first test obeys the power law, with some constant `K`.
  let: theta_1 = K * V_1[m/min]^m
  So does the second.
  let: theta_2 = K * V_2[m/min]^m
  Divide one by the other, and the constant cancels.
  so: theta_2 / theta_1 = (V_2 / V_1)^m
  Take logarithms, which brings the exponent down as a factor, and solve for it.
  so: m = ln(theta_2 / theta_1) / ln(V_2 / V_1)
