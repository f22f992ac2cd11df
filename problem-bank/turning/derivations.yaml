spindle-speed: |
  for: D = 5..500 mm, N = 20..4000 rpm, t = 0.1..10 min
  In a time `t` the spindle makes `N * t` revolutions. Each of them carries one circumference past the cut, so this length of
  surface goes by.
  let: s = pi * D * N * t
  The cutting speed is that length over the time.
  let: V = s / t = pi * D * N
  Divide by the circumference.
  so: N = V / (pi * D)

surface-speed: |
  for: D = 5..500 mm, N = 20..4000 rpm, t = 0.1..10 min
  In a time `t` the spindle makes this number of revolutions.
  let: n = N * t
  Each of them carries one circumference past the cut.
  let: s = n * pi * D
  The cutting speed is the length of surface that goes by, over the time.
  let: V = s / t = N * t * pi * D / t
  The time cancels.
  so: V = pi * D * N

turning-depth: |
  for: D_1 = 20..300 mm, d = 0.1..8 mm
  The depth of cut is how far the tool is set in along the radius. The work turns, so the tool takes that layer off all round,
  and a diameter crosses the layer twice.
  let: D_2 = D_1 - 2 * d
  Take the depth to one side and the diameters to the other.
  so: 2 * d = D_1 - D_2
  Halve both sides.
  so: d = (D_1 - D_2) / 2

pass-time: |
  for: L = 10..1000 mm, A = 0..20 mm, f = 0.05..1 mm/rev, N = 20..4000 rpm
  The tool must cover the length of the cut and the allowance at its ends. It advances by the feed in each revolution, so it
  needs this number of revolutions.
  let: n = (L + A) / f
  The spindle makes `N` revolutions in unit time.
  let: T_m = n / N
  Put in the number of revolutions. The product below the line is the speed at which the tool travels.
  so: T_m = (L + A) / (f * N)

facing-time-at-constant-speed: |
  for: D = 100..400 mm, D_i = 5..90 mm, r = 2..200 mm, f = 0.05..0.6 mm/rev, V = 20..400 m/min
  When the tool is at the radius `r`, the spindle must turn at this speed to give the cutting speed `V`.
  let: N = V / (2 * pi * r)
  The tool moves in by the feed in each revolution, so its speed along the radius grows as the radius shrinks.
  let: f_m = f * N = f * V / (2 * pi * r)
  Each short step of the radius takes its length over that speed. Add up the steps from the bore to the rim.
  let: T_m = integral(1 / f_m, r, D_i / 2, D / 2) = integral(2 * pi * r / (f * V), r, D_i / 2, D / 2)
  The feed and the cutting speed are constant, and the integral of `2 * r` is `r^2`.
  so: T_m = at(pi * r^2 / (f * V), r, D_i / 2, D / 2)
  Put in the limits. The result is the area of the ring, over the area `f * V` that the tool sweeps in unit time.
  so: T_m = pi * (D^2 - D_i^2) / (4 * f * V)

ring-removal-rate: |
  for: D_1 = 60..200 mm, D_2 = 20..58 mm, f = 0.05..1 mm/rev, N = 20..4000 rpm
  The cut takes away a ring between the outer diameter `D_1` and the inner diameter `D_2`. Its width is the depth of cut.
  let: d = (D_1 - D_2) / 2
  The mean diameter lies half way across the ring.
  let: D_m = (D_1 + D_2) / 2
  The area of the ring is the difference of two circles. Write the difference of the squares as a product.
  let: A = pi * (D_1^2 - D_2^2) / 4 = pi * (D_1 + D_2) * (D_1 - D_2) / 4
  The two brackets are twice the mean diameter and twice the depth, so no approximation is needed.
  so: A = pi * D_m * d
  The tool moves along the work at `f * N`, and clears the ring as it goes.
  let: MRR = A * f * N
  Put in the area.
  so: MRR = pi * D_m * d * f * N

power-from-removal-rate: |
  for: u = 0.3..6 J/mm^3, MRR = 1000..500000 mm^3/min, t = 0.1..10 min
  In a time `t` the cut removes this volume.
  let: W = MRR * t
  The specific cutting energy is the energy that each unit of volume costs.
  let: E = u * W
  Power is energy over time.
  let: P_c = E / t = u * MRR * t / t
  The time cancels.
  so: P_c = u * MRR

spindle-torque: |
  for: F_c = 100..5000 N, r = 5..200 mm, N = 20..4000 rpm
  The cutting force `F_c` is tangential, and acts at the radius `r`. Its moment about the axis is the torque.
  let: M = F_c * r
  The point where it acts covers one circumference in each revolution.
  let: V = 2 * pi * r * N
  Power is force times velocity, and the force and the radius together make the torque.
  let: P_c = F_c * V = 2 * pi * N * M
  Divide by `2 * pi * N`, which is the angular speed in radians.
  so: M = P_c / (2 * pi * N)

conicity: definition

taper-half-angle: |
  for: d = 5..100 mm, l = 10..400 mm, theta = 0.5..45 deg
  From the rim of the small end, draw a line parallel to the axis as far as the large end. It is `l` long, and it makes a right
  triangle with the side of the cone. The side opposite the half angle is the growth `y` of the radius.
  let: y = l * tan(theta)
  The diameter grows by that much on each side of the axis.
  let: D = d + 2 * y = d + 2 * l * tan(theta)
  Solve for the tangent.
  so: tan(theta) = (D - d) / (2 * l)
  The half angle is acute, so it is the inverse tangent of that.
  so: theta = atan((D - d) / (2 * l))

tailstock-setover: |
  for: d = 10..100 mm, l = 20..200 mm, L = 200..1000 mm, theta = 0.2..8 deg
  within: 1%
  Over the length `l` of a taper with the half angle `theta`, the radius grows by `l * tan(theta)`, and the diameter by twice that.
  let: D = d + 2 * l * tan(theta)
  So the drawing gives the tangent of the half angle.
  so: tan(theta) = (D - d) / (2 * l)
  The tool travels parallel to the bed, so the shaft must swing about the headstock centre by the half angle. The whole shaft
  is the hypotenuse of a right triangle, in which the set-over lies opposite that angle.
  let: S = L * sin(theta)
  Only slender tapers are turned in this way. Up to 8° the sine and the tangent differ by less than 1%.
  so: S ≈ L * tan(theta)
  Put in the tangent from the drawing.
  so: S ≈ L * (D - d) / (2 * l)

feed-limited-by-power/f: |
  for: f = 0.05..1 mm/rev, t = 0.1..10 min
  In a time `t` the tool peels off a strip whose section is feed times depth, and whose length is `V * t`.
  let: W = f * d * V * t
  The removal rate is that volume over the time.
  let: MRR = W / t = f * d * V
  The speed and the depth are fixed, so divide by them.
  so: f = MRR / (V * d)

taper-trial-cut/S_t: |
  for: k = 0.001..0.05
  Let `k` be the slope of the shaft against the travel of the tool. Over the trial length the radius changes by `k * l_t`, and
  the diameter by twice as much.
  let: e = 2 * k * l_t
  So the measurement gives the slope.
  so: k = e / (2 * l_t)
  The shaft is straight and its slope is small, so the same slope carries the tailstock end this far to the side.
  let: S_t = k * L
  Put in the measured slope.
  so: S_t = L * e / (2 * l_t)

thread-cutting-time/lambda: |
  for: lambda = 0.5..30 deg
  Unroll the surface of the screw. One turn of the thread becomes the hypotenuse of a right triangle, whose base is one
  circumference. The lead is the height of that triangle, and lies opposite the angle of the thread.
  let: P_h = pi * D * tan(lambda)
  Divide by the circumference.
  so: tan(lambda) = P_h / (pi * D)
  Take the inverse tangent.
  so: lambda = atan(P_h / (pi * D))

thread-cutting-time/T_m: |
  The tool must stay in one groove, so it advances by the lead in each revolution.
  let: f_m = P_h * N
  One pass covers the length of the thread and the allowance at that speed.
  let: t = (L + A) / f_m
  Each of the `z` starts is a groove of its own, and needs `i` passes.
  let: T_m = z * i * t
  Put in the time of a pass.
  so: T_m = z * i * (L + A) / (P_h * N)

turning-removal-rate/D_m: |
  The cut takes away a ring, whose area is the difference of two circles.
  let: A = pi * (D_1^2 - D_2^2) / 4
  Write the difference of the squares as a product. Half the difference of the diameters is the depth of cut.
  so: A = pi * (D_1 + D_2) * (D_1 - D_2) / 4 = pi * (D_1 + D_2) * d / 2
  The mean diameter is the one whose circumference, times the depth, gives that area.
  let: D_m = A / (pi * d)
  Both `pi` and the depth cancel.
  so: D_m = (D_1 + D_2) / 2

boring-time/D_m: |
  The cut takes away a ring, whose area is the difference of two circles.
  let: A_r = pi * (D_2^2 - D_1^2) / 4
  Write the difference of the squares as a product. Half the difference of the diameters is the depth of cut.
  so: A_r = pi * (D_1 + D_2) * (D_2 - D_1) / 4 = pi * (D_1 + D_2) * d / 2
  The mean diameter is the one whose circumference, times the depth, gives that area.
  let: D_m = A_r / (pi * d)
  Both `pi` and the depth cancel.
  so: D_m = (D_1 + D_2) / 2
