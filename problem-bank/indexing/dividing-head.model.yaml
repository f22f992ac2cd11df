title: Direct, simple and angular indexing
summary: Divisions, angle, crank turns and holes on a dividing head or a rotary table, and the error of a miscounted hole.
keywords: [dividing head, index plate, hole circle, plain indexing, rapid indexing, sector arms]
quantities:
  R:       {label: worm ratio, usual: 40..90, count: exact, aliases: [ratio of the head], note: This is the number of crank turns for one turn of the work.}
  N:       {label: number of divisions, aliases: [z, Z, n, number of teeth]}
  theta:   {label: angle of one move, unit: deg, aliases: [alpha, angle turned by the work]}
  n:       {label: number of crank turns for one move, aliases: [T, crank movement], note: This is the whole turns and the fraction together.}
  T:       {label: number of whole turns, count: exact, sign: not-negative, usual: 0..4, note: Enter 0 if the move is less than a turn.}
  c:       {label: number of holes in the circle, count: exact, usual: 15..49, aliases: [H, hole circle, holes in the plate]}
  h:       {label: number of holes to move, count: exact, sign: not-negative, usual: 1..14, aliases: [spaces], note: These come after the whole turns. Do not count the hole that the pin is in.}
  j:       {label: number of moves to finish the work, sign: not-negative}
  n_h:     {label: number of holes passed in one turn of the work}
  delta:   {label: angle for one hole, unit: deg, aliases: [resolution, least count]}
  D:       {label: work diameter, si: mm, us: in, usual: 40..120, aliases: [d, pitch circle diameter]}
  p:       {label: arc between two divisions, si: mm, us: in, aliases: [circular pitch]}
  s:       {label: chord between two divisions, si: mm, us: in, sign: not-negative, aliases: [chordal distance]}
  epsilon: {label: error of the last gap if every move is one hole out, unit: deg, sign: not-negative}
  e:       {label: length of that error round the surface, si: mm, us: in, sign: not-negative}
laws:
  - use: crank-turns
  - use: indexed-angle
  - gives: theta
    formula: 360 deg / N
    why: The divisions share one turn of the work equally.
  - gives: n
    formula: T + h / c
    why: One lap of the circle is one turn, so each of its holes is the fraction `1 / c` of a turn.
  - gives: T
    formula: floor(n)
    why: The whole turns are counted first, and the holes supply the fraction that is left.
  - gives: j
    formula: N - 1
    why: The first cut needs no move, so there is one move fewer than there are cuts.
  - gives: n_h
    formula: R * c
    why: One turn of the work takes `R` laps of the circle.
  - gives: delta
    formula: 360 deg / (R * c)
    why: One hole is `1 / c` of a turn of the crank, and the worm makes that `R` times smaller at the work.
  - gives: delta
    formula: 360 deg / n_h
    why: The holes that are passed share one turn of the work equally.
  - gives: p
    formula: pi * D / N
    why: The divisions share the circumference equally.
  - gives: s
    formula: D * sin(theta / 2)
    why: Half the chord and the radius make a right triangle with half the angle.
  - gives: epsilon
    formula: j * delta
    why: Each move adds the angle of one hole to the error, and the last gap collects it all.
  - gives: e
    formula: pi * D * epsilon / (360 deg)
    why: The arc is the same share of the circumference as its angle is of a full turn.
choices:
  - question: What turns the work?
    options:
      standard-head:
        label: The head has the usual worm ratio of 40
        laws: [{gives: R, formula: 40, why: A standard head has a single-start worm and a wheel of 40 teeth.}]
      direct:
        label: The plate is fixed to the spindle, as in direct indexing
        laws:
          - {gives: R, formula: 1, why: "With no worm between them, the work turns with the plate."}
          - {gives: T, formula: 0, why: A whole turn of the plate would only bring the work back.}
          - {use: direct-indexing-holes, gives: h, with: {H: c}}
physical:
  - {rule: h < c, else: A whole lap of the circle counts as a turn. Enter it under the whole turns.}
  - {rule: 0 deg < theta <= 360 deg, else: One move can't be more than a turn of the work.}
require: [N > 2.5]
examples:
  # A textbook exercise.
  - givens: {c: 24, N: 6}
    assume: [direct]
    expect: {h: 4, j: 5}
  # A textbook exercise.
  - givens: {c: 20}
    assume: [standard-head]
    expect: {n_h: 800, delta: 0.4500 deg}
  # A textbook exercise.
  - givens: {N: 10}
    assume: [standard-head]
    expect: {n: 4.000, j: 9}
  # A textbook exercise.
  - givens: {N: 30, c: 15}
    assume: [standard-head]
    expect: {T: 1, h: 5}
  # A textbook exercise.
  - givens: {theta: 35 deg, c: 27}
    assume: [standard-head]
    expect: {T: 3, h: 24}
  # A textbook exercise.
  - givens: {theta: 31°20′, c: 27}
    assume: [standard-head]
    expect: {T: 3, h: 13}
  - givens: {R: 90, T: 2, h: 12, c: 21}
    expect: {N: 35.00, theta: 10.29 deg}
  - givens: {N: 28, n: 2.5}
    expect: {R: 70}
  - givens: {R: 40, N: 28, c: 21, D: 80 mm}
    expect: {epsilon: 11.57 deg, e: 8.078 mm, s: 8.957 mm}
