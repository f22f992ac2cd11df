title: Compound indexing moves
summary: The divisions or the angle that a move of the crank and a move of the plate give together, or the move that is missing.
keywords: [dividing head, two hole circles, compound indexing]
quantities:
  R:     {label: worm ratio, count: exact, usual: 40..60, aliases: [ratio of the head]}
  N:     {label: number of divisions, aliases: [z, Z, number of teeth]}
  theta: {label: angle of one move, unit: deg}
  c_1:   {label: number of holes in the crank's circle, count: exact, usual: 21..33, aliases: [N_1]}
  h_1:   {label: number of holes that the crank moves, count: exact, usual: 12..30, aliases: [n_1], note: Count a whole turn as all the holes of the circle.}
  c_2:   {label: number of holes in the plate's circle, count: exact, usual: 27..49, aliases: [N_2]}
  h_2:   {label: number of holes that the plate moves, count: exact, usual: 2..9, aliases: [n_2]}
  n:     {label: number of turns of the worm for one move, usual: 0.2..1.5, aliases: [crank movement]}
laws:
  - use: crank-turns
    why: It takes `R` turns of the worm to bring the work round once, and each division takes an equal share of them.
  - use: indexed-angle
  - gives: theta
    formula: 360 deg / N
    why: The divisions share one turn of the work equally.
choices:
  - question: What is the worm ratio?
    options:
      standard-head:
        label: The head has the usual worm ratio of 40
        laws: [{gives: R, formula: 40, why: A standard head has a single-start worm and a wheel of 40 teeth.}]
  - question: Which way is the plate moved?
    options:
      plate-forward:
        label: The plate is moved forward, the same way as the crank
        laws:
          - gives: n
            formula: h_1 / c_1 + h_2 / c_2
            why: The plate carries the crank with it, so the worm gets the sum of the two moves.
      plate-back:
        label: The plate is moved back, against the crank
        laws:
          - gives: n
            formula: h_1 / c_1 - h_2 / c_2
            why: The plate carries the crank back with it, so the worm gets the difference of the two moves.
physical:
  - {rule: 0 deg < theta <= 360 deg, else: One move can't be more than a turn of the work.}
examples:
  # A textbook exercise.
  - givens: {h_1: 21, c_1: 23, h_2: 11, c_2: 33}
    assume: [standard-head, plate-back]
    expect: {N: 69.00}
  - givens: {R: 40, N: 77, h_1: 9, c_1: 21, c_2: 33}
    assume: [plate-forward]
    expect: {h_2: 3}
