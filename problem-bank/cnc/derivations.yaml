nc-increment: definition

nc-centre-offset: definition

nc-move-length: |
  for: U = -200..200 mm, V = -200..200 mm, s = 0..300 mm
  The two slides are at right angles, and they start and stop together. So the increments are the short sides of a right triangle,
  and the tool travels its hypotenuse.
  fix s: s^2 = U^2 + V^2
  Take the positive root. The squares make the signs of the increments drop out.
  so: s = sqrt(U^2 + V^2)

nc-corner-offset: |
  for: r = 1..40 mm, theta = 5..150 deg, e = 0..200 mm
  Put the origin at the corner, with X along the first edge. The cutter's centre follows that edge at the height `r`, and turns at
  the distance `e` beyond the corner.

  The second edge is turned by `theta`, and so is its outward normal, whose parts along X and Y are `sin(theta)` and `cos(theta)`.
  The turning point must lie one radius from this edge too, measured along that normal.
  fix e: e * sin(theta) + r * cos(theta) = r
  Solve for the overrun.
  so: e = r * (1 - cos(theta)) / sin(theta)
  Write both the top and the bottom with the half angle.
  so: e = r * 2 * sin(theta / 2)^2 / (2 * sin(theta / 2) * cos(theta / 2))
  Cancel the common factor. The turning point lies on the bisector of the corner.
  so: e = r * tan(theta / 2)

nc-centre-feed: |
  for: D_b = 30..200 mm, D = 4..28 mm, f_m = 20..2000 mm/min
  The point of contact is to go round the wall at the feed `f_m`, so one lap takes this time.
  let: t = pi * D_b / f_m
  The cutter's centre keeps one cutter radius in from the wall on every side, so its circle has this diameter.
  let: D_c = D_b - D
  The centre and the point of contact lie on one radius of the bore, so the centre finishes its lap in the same time.
  let: F = pi * D_c / t = pi * (D_b - D) * f_m / (pi * D_b)
  The factor `pi` cancels.
  so: F = f_m * (D_b - D) / D_b

nc-peck-count: |
  for: H = 10..100 mm, Q = 3..15 mm, n_p = 1..34 by 1
  Each full peck takes the drill `Q` deeper. The last peck is the first that would reach the bottom, so the pecks before it fall short.
  assume: (n_p - 1) * Q < H <= n_p * Q
  Divide by the depth of a peck.
  so: n_p - 1 < H / Q <= n_p
  So `n_p` is the first whole number that is not below the quotient.
  so: n_p = ceil(H / Q)

nc-thread-depth: |
  for: p = 0.25..8 mm
  within: 0.01%
  A sharp 60° groove is one pitch wide. Half of it is a right triangle, in which half the pitch lies opposite an angle of 30°.
  let: H = p / (2 * tan(30 deg)) = sqrt(3) / 2 * p
  The standard form cuts an eighth of that height off the crest, and rounds the root so that it loses a sixth.
  let: h = H - H / 8 - H / 6 = 17 / 24 * H
  Put in the height of the sharp groove, and work out the number.
  so: h = 17 * sqrt(3) / 48 * p ≈ 0.6134 * p

nc-thread-passes: |
  for: h = 0.6..2 mm, d_1 = 0.3..0.6 mm, n_p = 1..45 by 1
  A 60° groove of depth `d_1` is a triangle whose width is `2 * d_1 * tan(30 deg)`. The first pass removes its area.
  let: A_1 = d_1^2 * tan(30 deg)
  The finished groove is a triangle of the same shape.
  let: A = h^2 * tan(30 deg)
  Every full pass removes as much area as the first. The last pass is the first that would reach the whole area.
  assume: (n_p - 1) * A_1 < A <= n_p * A_1
  Divide by the area of one pass. The tangent cancels.
  so: n_p - 1 < (h / d_1)^2 <= n_p
  So `n_p` is the first whole number that is not below that square.
  so: n_p = ceil((h / d_1)^2)

nc-resolution: |
  for: p = 2..20 mm, n_s = 24..1000 by 1, G = 1..10
  One step is this part of a turn of the motor.
  let: n_m = 1 / n_s
  The reduction makes the screw turn `G` times less.
  let: n = n_m / G
  The nut, and the table with it, moves by the lead for each whole turn of the screw.
  let: BLU = p * n
  Put in the screw's part of a turn.
  so: BLU = p / (n_s * G)

nc-pulse-rate: |
  for: F = 10..10000 mm/min, BLU = 0.001..0.05 mm, t = 0.1..60 s
  In a time `t` the table is to move this far.
  let: s = F * t
  Each pulse moves it by one basic length unit, so the control must send this many.
  let: n = s / BLU
  The pulse rate is their number over the time.
  let: f_p = n / t = F * t / (BLU * t)
  The time cancels.
  so: f_p = F / BLU

arc-centre-from-radius/h: |
  for: h = 0..100 mm
  The centre is equally far from both ends, so it lies on the perpendicular through the middle of the chord. Half the chord and `h`
  are then the short sides of a right triangle, and the radius to the start is its hypotenuse.
  fix h: h^2 + (s / 2)^2 = R^2
  Take the half chord to the other side.
  so: h^2 = R^2 - (s / 2)^2
  Take the positive root.
  so: h = sqrt(R^2 - (s / 2)^2)

arc-centre-from-radius/I: |
  A step of unit length along the chord has this part along X.
  let: e_x = U / s
  It has this part along Y.
  let: e_y = V / s
  A short clockwise arc has its centre on the right of the chord. A quarter turn to the right takes a step along Y into one along X,
  so the unit step to the right has this part along X.
  let: n_x = e_y
  From the start, go half the chord forward and then `h` to the right.
  let: I = s / 2 * e_x + h * n_x
  Put in the parts of the two unit steps.
  so: I = U / 2 + h * V / s

arc-centre-from-radius/J: |
  A step of unit length along the chord has this part along X.
  let: e_x = U / s
  It has this part along Y.
  let: e_y = V / s
  A short clockwise arc has its centre on the right of the chord. A quarter turn to the right takes a step along X into one against Y,
  so the unit step to the right has this part along Y.
  let: n_y = -e_x
  From the start, go half the chord forward and then `h` to the right.
  let: J = s / 2 * e_y + h * n_y
  Put in the parts of the two unit steps.
  so: J = V / 2 - h * U / s

arc-words/X_2: |
  for: R = 5..100 mm, alpha = 0..360 deg
  Let the start lie at the radius `R` from the centre, in the direction `alpha` from the X axis. The word `I` leads the other way,
  from the start to the centre.
  let: I = -R * cos(alpha)
  So does the word `J`.
  let: J = -R * sin(alpha)
  The arc turns that radius anticlockwise through `theta`.
  let: X_2 = X_c + R * cos(alpha + theta)
  Expand the cosine of the sum.
  so: X_2 = X_c + R * cos(alpha) * cos(theta) - R * sin(alpha) * sin(theta)
  Write the parts of the first radius with the two words.
  so: X_2 = X_c - I * cos(theta) + J * sin(theta)

arc-words/Y_2: |
  for: R = 5..100 mm, alpha = 0..360 deg
  Let the start lie at the radius `R` from the centre, in the direction `alpha` from the X axis. The word `I` leads the other way,
  from the start to the centre.
  let: I = -R * cos(alpha)
  So does the word `J`.
  let: J = -R * sin(alpha)
  The arc turns that radius anticlockwise through `theta`.
  let: Y_2 = Y_c + R * sin(alpha + theta)
  Expand the sine of the sum.
  so: Y_2 = Y_c + R * cos(alpha) * sin(theta) + R * sin(alpha) * cos(theta)
  Write the parts of the first radius with the two words.
  so: Y_2 = Y_c - I * sin(theta) - J * cos(theta)

facing-at-constant-surface-speed/t_1: |
  for: r = 2..200 mm
  When the tool is at the radius `r`, the spindle turns at `V / (2 * pi * r)`. The tool moves in by the feed in each revolution.
  let: f_m = f * V / (2 * pi * r)
  Each short step of the radius takes its length over that speed. Add up the steps from the diameter `D_c` to the rim.
  let: t_1 = integral(1 / f_m, r, D_c / 2, D / 2) = integral(2 * pi * r / (f * V), r, D_c / 2, D / 2)
  The feed and the cutting speed are constant, and the integral of `2 * r` is `r^2`.
  so: t_1 = at(pi * r^2 / (f * V), r, D_c / 2, D / 2)
  Put in the limits.
  so: t_1 = pi * (D^2 - D_c^2) / (4 * f * V)

peck-drilling-time/s_r: |
  for: k = 1..20 by 1
  After peck `k` the drill is `k * Q` below the R plane. It rises all that way, and comes down again to within `c` of the bottom.
  let: s_k = k * Q + (k * Q - c) = 2 * k * Q - c
  That happens after every peck but the last. After the last the drill only rises, through the whole depth.
  let: s_r = sum(s_k, k, 1, n_p - 1) + H
  Take the constant factors out of the sum. The clearance is the same in each of its terms.
  so: s_r = 2 * Q * sum(k, k, 1, n_p - 1) - (n_p - 1) * c + H
  Pair the first of the whole numbers with the last, the second with the last but one, and so on. Each pair adds up to `n_p`.
  so: sum(k, k, 1, n_p - 1) = n_p * (n_p - 1) / 2
  Put that in.
  so: s_r = n_p * (n_p - 1) * Q - (n_p - 1) * c + H

thread-depth-and-passes/d_2: |
  for: y = 0.01..5 mm
  A 60° groove of depth `d_1` is a triangle whose width is `2 * d_1 * tan(30 deg)`. The first pass removes its area.
  let: A_1 = d_1^2 * tan(30 deg)
  The second pass removes as much again. So at the depth `y` that it reaches, the groove has twice that area.
  fix y: y^2 * tan(30 deg) = 2 * A_1
  Cancel the tangent, and take the root.
  so: y = sqrt(2) * d_1
  The second pass itself adds only the difference.
  let: d_2 = y - d_1
  Take out the common factor.
  so: d_2 = d_1 * (sqrt(2) - 1)

stepper-drive-choice/G_max: |
  for: G_max = 0.01..100
  At its highest pulse rate the motor turns at this speed.
  let: N_m = f_max / n_s
  For the rapid traverse the screw must turn once for each lead of travel.
  let: N_s = F_r / p
  The reduction is the greatest possible when the motor at its limit just gives the screw that speed.
  fix G_max: N_m / G_max = N_s
  Solve for the reduction, and put in both speeds.
  so: G_max = N_m / N_s = f_max * p / (n_s * F_r)
