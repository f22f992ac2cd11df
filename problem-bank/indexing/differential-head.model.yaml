title: Differential indexing ratios
summary: The divisions, the nearby number, the crank's move and the gears that turn the plate.
keywords: [dividing head, change gears, idlers, approximate number]
quantities:
  R:   {label: worm ratio, count: exact, usual: 40..60, aliases: [ratio of the head]}
  N:   {label: number of divisions, aliases: [z, Z, number of teeth]}
  A:   {label: nearby number, aliases: [N_a, N_1, approximate number, assumed number], note: This is the number of divisions that the crank gives with the plate locked.}
  n:   {label: number of crank turns for each move, aliases: [crank movement]}
  c:   {label: number of holes in the circle, count: exact, usual: 15..49, aliases: [hole circle]}
  h:   {label: number of holes to move, count: exact, usual: 4..14, aliases: [spaces], note: Count a whole turn as all the holes of the circle.}
  z_1: {label: number of teeth on the first driver, count: exact, usual: 24..56, aliases: [a], note: This gear is on the spindle.}
  z_2: {label: number of teeth on the first driven gear, count: exact, usual: 32..100, aliases: [b, follower]}
  z_3: {label: number of teeth on the second driver, count: exact, usual: 24..56}
  z_4: {label: number of teeth on the second driven gear, count: exact, usual: 32..100}
  g:   {label: ratio of drivers to driven gears, usual: 0.2..2, aliases: [gearing ratio], note: This is the gear ratio without its sign.}
  i:
    label: gear ratio
    sign: any
    note: This is the turns of the plate for one turn of the spindle. It is positive with the crank and negative against it.
  theta: {label: angle of one division, unit: deg}
laws:
  - {use: crank-turns, with: {N: A}, why: "The crank is moved as for `A` divisions, each of which takes an equal share of `R` turns."}
  - gives: n
    formula: h / c
    why: One lap of the circle is one turn, so each of its holes is the fraction `1 / c` of a turn.
  - use: differential-gear-ratio
  - gives: i
    formula: R - N * n
    why: In one turn of the work the worm must make `R` turns, and the crank supplies `N * n` of them. The plate makes up the difference.
  - gives: g
    formula: abs(i)
    why: The teeth fix the size of the ratio, and the idlers its sign.
  - gives: theta
    formula: 360 deg / N
    why: The divisions share one turn of the work equally.
choices:
  - question: What is the worm ratio?
    options:
      standard-head:
        label: The head has the usual worm ratio of 40
        laws: [{gives: R, formula: 40, why: A standard head has a single-start worm and a wheel of 40 teeth.}]
  - question: What gears join the spindle to the plate?
    options:
      simple-train:
        label: The train is simple, with one driver and one driven gear
        laws: [{gives: g, formula: z_1 / z_2, why: "The teeth pass one for one, and idlers change only the direction."}]
      compound-train:
        label: The train is compound, with two drivers and two driven gears
        laws: [{gives: g, formula: z_1 * z_3 / (z_2 * z_4), why: "The ratios of the two pairs multiply, and idlers change only the direction."}]
  - question: Which way does the plate turn?
    options:
      with-the-crank:
        label: The plate turns with the crank, as with one idler in a simple train or none in a compound one
        laws: [{gives: i, formula: g, why: "The plate adds to every move, so the ratio counts as positive."}]
        physical:
          - {rule: i > 0, else: The plate turns with the crank only if the nearby number is greater than the number of divisions.}
      against-the-crank:
        label: The plate turns against the crank, as with two idlers in a simple train or one in a compound one
        laws: [{gives: i, formula: -g, why: "The plate takes from every move, so the ratio counts as negative."}]
        physical:
          - {rule: i < 0, else: The plate turns against the crank only if the nearby number is less than the number of divisions.}
examples:
  # A textbook exercise.
  - givens: {N: 119, A: 120, c: 18, z_2: 72}
    assume: [standard-head, simple-train]
    expect: {h: 6, i: 0.3333, z_1: 24}
  # A textbook exercise.
  - givens: {N: 139, A: 140, c: 21}
    assume: [standard-head]
    expect: {h: 6, g: 0.2857}
  - givens: {R: 40, h: 6, c: 21, z_1: 32, z_2: 48, z_3: 24, z_4: 56}
    assume: [compound-train, with-the-crank]
    expect: {N: 139.0}
  - givens: {R: 40, h: 6, c: 18, z_1: 24, z_2: 72}
    assume: [simple-train, against-the-crank]
    expect: {A: 120.0, N: 121.0}
