cutting-edge-angle: definition

orthogonal-rake: |
  for: s = 1..10 mm, alpha_s = -15..25 deg, alpha_b = -15..25 deg, kappa = 30..100 deg
  The rake face is a plane. It falls at the slope `tan(alpha_s)` against the direction of feed, and at `tan(alpha_b)` back
  along the shank.

  Seen from above, step a distance `s` into the face, square to the edge. The edge makes the angle `kappa` with the
  direction of feed, so the step goes this far against the feed.
  let: x = s * sin(kappa)
  It also goes this far back along the shank.
  let: y = s * cos(kappa)
  On a plane, the drops of these two moves add.
  let: h = x * tan(alpha_s) + y * tan(alpha_b)
  The tangent of the angle in this direction is the drop over the step.
  let: alpha_o = atan(h / s)
  The length of the step cancels.
  so: alpha_o = atan(tan(alpha_s) * sin(kappa) + tan(alpha_b) * cos(kappa))

edge-inclination: |
  for: s = 1..10 mm, alpha_s = -15..25 deg, alpha_b = -15..25 deg, kappa = 30..100 deg
  The rake face is a plane. It falls at the slope `tan(alpha_s)` against the direction of feed, and at `tan(alpha_b)` back
  along the shank.

  Seen from above, step a distance `s` along the edge, away from the nose. The edge makes the angle `kappa` with the
  direction of feed, and the step goes forward with the feed. So its part against the feed is negative.
  let: x = -s * cos(kappa)
  It also goes this far back along the shank.
  let: y = s * sin(kappa)
  On a plane, the drops of these two moves add.
  let: h = x * tan(alpha_s) + y * tan(alpha_b)
  The tangent of the angle in this direction is the drop over the step.
  let: i = atan(h / s)
  The length of the step cancels.
  so: i = atan(tan(alpha_b) * sin(kappa) - tan(alpha_s) * cos(kappa))

back-rake: |
  for: s = 1..10 mm, alpha_o = -15..25 deg, i = -20..20 deg, kappa = 30..100 deg
  The rake face is a plane. It falls at the slope `tan(alpha_o)` square to the edge, and at `tan(i)` along the edge, away
  from the nose.

  Seen from above, step a distance `s` back along the shank. The edge makes the angle `kappa` with the direction of feed,
  so the step goes this far square to the edge, into the face.
  let: u = s * cos(kappa)
  It also goes this far along the edge, away from the nose.
  let: v = s * sin(kappa)
  On a plane, the drops of these two moves add.
  let: h = u * tan(alpha_o) + v * tan(i)
  The tangent of the rake in this direction is the drop over the step.
  let: alpha_b = atan(h / s)
  The length of the step cancels.
  so: alpha_b = atan(tan(alpha_o) * cos(kappa) + tan(i) * sin(kappa))

side-rake: |
  for: s = 1..10 mm, alpha_o = -15..25 deg, i = -20..20 deg, kappa = 30..100 deg
  The rake face is a plane. It falls at the slope `tan(alpha_o)` square to the edge, and at `tan(i)` along the edge, away
  from the nose.

  Seen from above, step a distance `s` against the feed. The edge makes the angle `kappa` with the direction of feed, so
  the step goes this far square to the edge, into the face.
  let: u = s * sin(kappa)
  Along the edge it goes towards the nose, so that part is negative.
  let: v = -s * cos(kappa)
  On a plane, the drops of these two moves add.
  let: h = u * tan(alpha_o) + v * tan(i)
  The tangent of the rake in this direction is the drop over the step.
  let: alpha_s = atan(h / s)
  The length of the step cancels.
  so: alpha_s = atan(tan(alpha_o) * sin(kappa) - tan(i) * cos(kappa))

normal-rake: |
  for: s = 1..10 mm, alpha_o = -15..30 deg, i = -35..35 deg
  From a point of the edge, go a level distance `s` into the face, square to the edge. In the upright orthogonal plane the
  face has then dropped by this much.
  let: h = s * tan(alpha_o)
  The normal plane is the orthogonal plane turned through `i` about that level line, so it has the same `s`. Slide the
  point that was reached parallel to the edge until it lies in the normal plane. It stays in the face, and keeps only the
  part of its drop that is square to the edge.
  let: h_n = h * cos(i)
  The normal rake is the slope in that plane.
  let: alpha_n = atan(h_n / s)
  The distance cancels.
  so: alpha_n = atan(tan(alpha_o) * cos(i))

wedge-angle: |
  for: alpha = -15..30 deg, theta = 3..15 deg, delta = 30..110 deg
  The rake is measured from the normal to the cut surface, and the clearance from that surface itself. The wedge lies
  between them, so the three fill a right angle.
  fix delta: alpha + delta + theta = 90 deg
  Solve for the wedge angle.
  so: delta = 90 deg - alpha - theta

centre-height-tilt: |
  for: D = 10..100 mm, epsilon = 0.5..20 deg
  The edge lies on the work's circle, so the radius to it has the length `D / 2`. That radius rises at `epsilon`, and is
  the hypotenuse of a right triangle whose height is that of the edge.
  let: h = D / 2 * sin(epsilon)
  Divide by the radius.
  so: sin(epsilon) = 2 * h / D
  Take the inverse sine.
  so: epsilon = asin(2 * h / D)

finish-from-signature/f_max: |
  for: r = 0.4..1.6 mm, kappa_e = 5..30 deg
  The end edge is a tangent of the nose, and rises at `kappa_e`. So the radius to the point where they meet leans by
  `kappa_e` from the radius to the deepest point. Along the axis the two points are this far apart.
  let: x = r * sin(kappa_e)
  A groove reaches half a feed to either side of its deepest point. At the largest feed it ends just where the arc does.
  let: f_max = 2 * x
  Put the distance in.
  so: f_max = 2 * r * sin(kappa_e)

normal-rake-and-wedge/theta_n: |
  for: h = 1..10 mm, theta_o = 3..15 deg, i = -35..35 deg
  Go down the flank by a depth `h` in the upright orthogonal plane. The flank has then drawn back by this level distance.
  let: s = h * tan(theta_o)
  Slide that point parallel to the edge until it lies in the normal plane. It stays in the flank and keeps `s`, but it
  keeps only the part of its depth that is square to the edge.
  let: h_n = h * cos(i)
  The normal clearance has the same distance over this smaller depth.
  let: theta_n = atan(s / h_n)
  The depth cancels.
  so: theta_n = atan(tan(theta_o) / cos(i))

side-rake-for-orthogonal-cut/alpha_s: |
  for: alpha_b = -10..15 deg, kappa = 45..75 deg, alpha_s = -50..60 deg
  Along the edge, the back rake takes the face down and the side rake takes it up. The slope of the edge, `tan(i)`, is
  their difference.
  let: m = tan(alpha_b) * sin(kappa) - tan(alpha_s) * cos(kappa)
  The cut is orthogonal if the edge is level.
  fix alpha_s: m = 0
  The two terms are then equal. Divide both by `cos(kappa)`.
  so: tan(alpha_s) = tan(alpha_b) * tan(kappa)
  Take the inverse tangent.
  so: alpha_s = atan(tan(alpha_b) * tan(kappa))

steepest-rake/alpha_m: |
  for: alpha_b = 3..20 deg, alpha_s = 3..25 deg, omega = 0..90 deg
  Seen from above, take a unit step at the angle `omega` to the shank. It goes `cos(omega)` back along the shank and
  `sin(omega)` across it, so the face drops by this much.
  let: m = tan(alpha_b) * cos(omega) + tan(alpha_s) * sin(omega)
  See how that slope changes with the direction.
  so: diff(m, omega) = tan(alpha_s) * cos(omega) - tan(alpha_b) * sin(omega)
  It is steepest where this is zero.
  fix omega: diff(m, omega) = 0
  Divide by `cos(omega)`, and solve for the tangent.
  so: tan(omega) = tan(alpha_s) / tan(alpha_b)
  So `omega` is an angle of the right triangle whose sides are the two tangents. Call its hypotenuse `c`.
  let: c = sqrt(tan(alpha_b)^2 + tan(alpha_s)^2)
  Then `cos(omega)` and `sin(omega)` are those sides over `c`. Put them into the slope.
  so: m = (tan(alpha_b)^2 + tan(alpha_s)^2) / c = c
  The steepest rake is the angle that has this slope.
  let: alpha_m = atan(m)
  Put the hypotenuse in.
  so: alpha_m = atan(sqrt(tan(alpha_b)^2 + tan(alpha_s)^2))

steepest-rake/omega: |
  for: alpha_b = 3..20 deg, alpha_s = 3..25 deg, omega = 0..90 deg
  Seen from above, take a unit step at the angle `omega` to the shank. It goes `cos(omega)` back along the shank and
  `sin(omega)` across it, so the face drops by this much.
  let: m = tan(alpha_b) * cos(omega) + tan(alpha_s) * sin(omega)
  See how that slope changes with the direction.
  so: diff(m, omega) = tan(alpha_s) * cos(omega) - tan(alpha_b) * sin(omega)
  It is steepest where this is zero.
  fix omega: diff(m, omega) = 0
  Divide by `cos(omega)`, and solve for the tangent.
  so: tan(omega) = tan(alpha_s) / tan(alpha_b)
  Take the inverse tangent.
  so: omega = atan(tan(alpha_s) / tan(alpha_b))

tool-above-centre/D_r: |
  for: h = 0.4..1.5 mm, theta = 6..12 deg, D_r = 3.2..40 mm
  At a diameter `D_r`, the radius to the edge rises at this angle. The tangent of the work leans by as much towards the
  flank.
  let: epsilon = asin(2 * h / D_r)
  The flank rubs when that has used up all the ground clearance.
  fix D_r: theta - epsilon = 0
  Take the sine of both angles.
  so: sin(theta) = 2 * h / D_r
  Solve for the diameter.
  so: D_r = 2 * h / sin(theta)

whole-signature-to-ors/theta_o: |
  for: theta_o = 4..14 deg, i = -15..15 deg, kappa = 45..85 deg, s = 1..2 mm, theta_s = 2..30 deg
  The flank is a steep plane through the edge. It drops by `cot(theta_o)` for each unit of distance square to the edge,
  and by `tan(i)` for each unit along the edge, away from the nose.

  Seen from above, a step `s` against the feed goes `s * sin(kappa)` square to the edge, and `s * cos(kappa)` along it
  towards the nose. So the flank drops by this much.
  let: h = s * sin(kappa) * cot(theta_o) - s * cos(kappa) * tan(i)
  The side relief is measured in that direction, and from the upright.
  fix theta_s: cot(theta_s) = h / s
  Move the term with the inclination to the left.
  so: cot(theta_s) + tan(i) * cos(kappa) = sin(kappa) * cot(theta_o)
  Solve for the clearance.
  so: theta_o = atan(sin(kappa) / (cot(theta_s) + tan(i) * cos(kappa)))

whole-signature-to-ors/i_a: |
  for: s = 1..10 mm, alpha_s = -15..25 deg, alpha_b = -15..25 deg, psi_e = 5..35 deg
  The rake face is a plane. It falls at the slope `tan(alpha_s)` against the direction of feed, and at `tan(alpha_b)` back
  along the shank.

  Seen from above, step a distance `s` along the end edge, away from the nose. That edge leans by `psi_e` from the line of
  feed, so the step goes this far against the feed.
  let: x = s * cos(psi_e)
  It also goes this far back along the shank.
  let: y = s * sin(psi_e)
  On a plane, the drops of these two moves add.
  let: h = x * tan(alpha_s) + y * tan(alpha_b)
  The tangent of the angle in this direction is the drop over the step.
  let: i_a = atan(h / s)
  The length of the step cancels.
  so: i_a = atan(tan(alpha_s) * cos(psi_e) + tan(alpha_b) * sin(psi_e))

whole-signature-to-ors/theta_a: |
  for: theta_a = 4..14 deg, i_a = -10..25 deg, psi_e = 5..35 deg, s = 1..2 mm, theta_e = 2..30 deg
  The auxiliary flank is a steep plane through the end edge. It drops by `cot(theta_a)` for each unit of distance square
  to that edge, and by `tan(i_a)` for each unit along it, away from the nose.

  Seen from above, a step `s` back along the shank goes `s * cos(psi_e)` square to the edge, and `s * sin(psi_e)` along
  it. So the flank drops by this much.
  let: h = s * cos(psi_e) * cot(theta_a) + s * sin(psi_e) * tan(i_a)
  The end relief is measured in that direction, and from the upright.
  fix theta_e: cot(theta_e) = h / s
  Move the term with the inclination to the left.
  so: cot(theta_e) - tan(i_a) * sin(psi_e) = cos(psi_e) * cot(theta_a)
  Solve for the clearance.
  so: theta_a = atan(cos(psi_e) / (cot(theta_e) - tan(i_a) * sin(psi_e)))
