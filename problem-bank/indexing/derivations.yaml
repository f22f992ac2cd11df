direct-indexing-holes: |
  for: H = 12..60 by 1, N = 2..30 by 1
  The holes are spaced evenly, so a move of one hole turns the plate, and the work with it, through this angle.
  let: delta = 360 deg / H
  Each division needs an equal share of a whole turn.
  let: theta = 360 deg / N
  The number of holes to move is the one angle over the other.
  let: n = theta / delta
  The whole turn cancels. The method works only if the result is a whole number.
  so: n = H / N

crank-turns: |
  for: R = 2..120 by 1, N = 2..400 by 1
  One turn of the crank moves the worm wheel on by one of its `R` teeth, so it turns the work through this angle.
  let: delta = 360 deg / R
  Each division needs an equal share of a whole turn of the work.
  let: theta = 360 deg / N
  The number of crank turns is the one angle over the other.
  let: n = theta / delta
  The whole turn cancels.
  so: n = R / N

indexed-angle: |
  for: R = 2..120 by 1, n = 0.05..40
  It takes `R` turns of the crank to bring the work round once, so one turn of the crank gives this angle.
  let: delta = 360 deg / R
  Worm and wheel keep their ratio through any part of a turn, so the angle is in proportion to the turns.
  let: theta = n * delta
  Put in the angle for one turn.
  so: theta = 360 deg * n / R

differential-gear-ratio: |
  for: R = 20..90 by 1, A = 100..200 by 1, N = 100..200 by 1, i = -100..100
  The crank is set as if for `A` divisions, so each move takes it this many turns over the plate.
  let: n = R / A
  During one division the spindle makes `1 / N` of a turn. The gears turn the plate `i` times as far, which counts as positive in
  the direction of the crank.
  let: p = i / N
  The crank is pinned to the plate, so the worm gets both motions. Together they must be what `N` divisions really need.
  fix i: n + p = R / N
  Put in the two motions, and multiply by `N`.
  so: N * R / A + i = R
  Solve for the ratio, and put both terms over `A`.
  so: i = R - N * R / A = (A - N) * R / A

divisions-from-crank/N: |
  Each move takes the crank over `T` whole laps of the circle and `h` holes more.
  let: k = T * c + h
  One turn of the work takes `R` laps of the circle.
  let: k_w = R * c
  The number of divisions is how many moves fit into that.
  let: N = k_w / k
  Put in the two counts of holes.
  so: N = R * c / (T * c + h)

divisions-from-differential/N:
  - |
    for: N = 1..2000
    Each move takes the crank this part of a turn over the plate.
    let: n = h / c
    While the work goes round once, the crank makes `N` moves, and the plate makes `z_1 / z_2` turns in the same direction.
    Together they give the worm its `R` turns.
    fix N: N * n + z_1 / z_2 = R
    Divide by `n`, so that everything is counted in moves of the crank.
    so: N + z_1 * c / (z_2 * h) = R * c / h
    The two fractions are `M` and `A`.
    so: N = A - M
  - |
    for: N = 1..2000
    Each move takes the crank this part of a turn over the plate.
    let: n = h / c
    While the work goes round once, the crank makes `N` moves, and the plate takes back `z_1 / z_2` turns. What is left gives the
    worm its `R` turns.
    fix N: N * n - z_1 / z_2 = R
    Divide by `n`, so that everything is counted in moves of the crank.
    so: N - z_1 * c / (z_2 * h) = R * c / h
    The two fractions are `M` and `A`.
    so: N = A + M

sector-arm-error/epsilon: |
  Each move is one hole short, so it turns the work by `delta` less than a true division.
  let: theta = 360 deg / N - delta
  The first groove needs no move, so `N - 1` moves lead to the last. The gap from there to the first is the rest of the circle.
  let: theta_g = 360 deg - (N - 1) * theta
  Multiply out. The true divisions leave just one of their kind.
  so: theta_g = 360 deg / N + (N - 1) * delta
  The error is what this gap has beyond a true division.
  let: epsilon = theta_g - 360 deg / N
  Only the errors of the moves remain.
  so: epsilon = (N - 1) * delta
