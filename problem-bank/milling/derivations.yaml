table-feed: |
  for: f_z = 0.02..0.5 mm/tooth, z = 1..30 by 1, N = 20..4000 rpm, t = 0.1..10 min
  In a time `t` the cutter makes `N * t` revolutions, and each of them brings `z` teeth past the work.
  let: n = z * N * t
  The table advances by the feed per tooth for each of these teeth.
  let: s = f_z * n
  The table feed is that distance over the time.
  let: f_m = s / t = f_z * z * N * t / t
  The time cancels.
  so: f_m = f_z * z * N

slab-approach: |
  for: D = 50..200 mm, d = 0.5..24 mm, L_A = 1..100 mm
  The axis of the cutter is one radius above the finished surface, so it has this height above the uncut surface.
  let: y = D / 2 - d
  At first touch the top corner of the work lies on the cutter, a radius from the axis. That radius is the hypotenuse of a right
  triangle whose other sides are `y` and the approach.
  fix L_A: L_A^2 + y^2 = (D / 2)^2
  Put in the height, and expand its square.
  so: L_A^2 + D^2 / 4 - D * d + d^2 = D^2 / 4
  The square of the radius cancels.
  so: L_A^2 = D * d - d^2 = d * (D - d)
  Take the positive root.
  so: L_A = sqrt(d * (D - d))

slab-milling-time: |
  for: L = 20..1000 mm, L_A = 1..100 mm, f_m = 20..2000 mm/min
  At first touch the axis of the cutter is `L_A` short of the near end. The lowest point of the cutter finishes the surface, so
  the pass is over when the axis is above the far end. In between, the table travels this far.
  let: s = L + L_A
  It moves steadily at the table feed.
  let: T_m = s / f_m
  Put in the distance.
  so: T_m = (L + L_A) / f_m

milling-removal-rate: |
  for: W = 5..200 mm, d = 0.5..20 mm, f_m = 20..2000 mm/min, t = 0.1..10 min
  In a time `t` the table advances by this distance.
  let: s = f_m * t
  The front of the cut is curved, but it keeps its shape as it advances. So the metal removed has the volume of a box with the
  section of the cut and that length.
  let: Q = W * d * s
  The removal rate is that volume over the time.
  let: MRR = Q / t = W * d * f_m * t / t
  The time cancels.
  so: MRR = W * d * f_m

peripheral-contact-angle: |
  for: D = 10..200 mm, phi = 3..175 deg
  Count a tooth's angle from the point where it touches the finished surface, a radius below the axis. When it has turned through
  `phi`, it is this far below the axis.
  let: y = D / 2 * cos(phi)
  It is then crossing the uncut surface, so it has risen by the depth of cut.
  let: d = D / 2 - y = D / 2 * (1 - cos(phi))
  Divide by the radius, and solve for the cosine.
  so: cos(phi) = 1 - 2 * d / D
  Take the inverse cosine.
  so: phi = acos(1 - 2 * d / D)

peripheral-greatest-chip: |
  for: f_z = 0.02..0.4 mm, R = 40..100 mm, theta = 1..89 deg, phi = 10..89 deg
  within: 3%
  Each tooth moves very nearly on a circle of the cutter's radius `R`, and the circle of the tooth before it lies `f_z` further
  back along the feed. Count the tooth's angle `theta` from the point where it touches the finished surface.

  Drop a perpendicular from the old centre to the radius through the tooth. The feed between the centres has the part
  `f_z * sin(theta)` along that radius, and `f_z * cos(theta)` across it. By Pythagoras, the radius meets the old circle at this
  distance from the new centre.
  let: r = sqrt(R^2 - (f_z * cos(theta))^2) - f_z * sin(theta)
  The chip lies between the two circles, and its thickness is measured along the radius.
  let: h = R - r = f_z * sin(theta) + R - sqrt(R^2 - (f_z * cos(theta))^2)
  It grows as the tooth turns, so it is greatest at the end of the contact, where the angle is `phi`.
  let: h_max = at(h, theta, phi) = f_z * sin(phi) + R - sqrt(R^2 - (f_z * cos(phi))^2)
  The feed is tiny beside the radius, so the root is almost `R`, and the last two terms cancel.
  so: h_max ≈ f_z * sin(phi)

peripheral-mean-chip: |
  for: f_z = 0.02..0.5 mm, D = 10..200 mm, theta = 1..175 deg, phi = 3..175 deg
  Successive tooth paths lie `f_z` apart along the feed. When a tooth has turned through `theta` from the finished surface, the
  thickness of its chip is the part of that distance along the radius.
  let: h = f_z * sin(theta)
  The mean over the angle of contact is the integral divided by that angle, in radians.
  let: h_m = integral(h, theta, 0, phi) / phi[rad]
  The integral of the sine is minus the cosine.
  so: h_m = at(-f_z * cos(theta), theta, 0, phi) / phi[rad] = f_z * (1 - cos(phi)) / phi[rad]
  While it turns through `phi`, the tooth rises by the depth of cut.
  let: d = D / 2 * (1 - cos(phi))
  So the bracket is known from the depth.
  so: 1 - cos(phi) = 2 * d / D
  Put that into the mean.
  so: h_m = 2 * f_z * d / (D * phi[rad])

face-milling-time/L_A: |
  for: D = 80..200 mm, W = 5..39 mm, L_A = 1..100 mm
  One side of the work is flush with the rim of the cutter, a radius from the path of the axis. The other side is nearer to that path.
  let: y = D / 2 - W
  The rim first touches the corner on this nearer side. The radius to that corner is the hypotenuse of a right triangle whose other
  sides are `y` and the approach.
  fix L_A: L_A^2 + y^2 = (D / 2)^2
  Put in `y`, and expand its square.
  so: L_A^2 + D^2 / 4 - D * W + W^2 = D^2 / 4
  The square of the radius cancels.
  so: L_A^2 = D * W - W^2 = W * (D - W)
  Take the positive root.
  so: L_A = sqrt(W * (D - W))

face-milling-passes-for-power/d_max: |
  for: d_max = 0.01..100 mm
  At the depth `d_max` the cutter would remove metal at this rate.
  let: Q = W * d_max * f_m
  Each unit of volume costs the energy `u`. The depth is the greatest possible when that takes all the power that reaches the spindle.
  fix d_max: u * Q = eta * P_m
  Put in the removal rate.
  so: u * W * d_max * f_m = eta * P_m
  Divide by everything but the depth.
  so: d_max = eta * P_m / (u * W * f_m)

milling-chip-thickness/z_c: |
  The teeth are spaced evenly, so this angle lies between one and the next.
  let: delta = 360 deg / z
  On average, the arc of contact holds one tooth for each such angle.
  let: z_c = phi / delta
  Put in the spacing.
  so: z_c = z * phi / (360 deg)
