title: Straight moves and arcs
summary: The end points, increments, length and time of a move in a plane, and the centre, radius and I and J words of an arc.
keywords: [G00, G01, G02, G03, G90, G91, absolute, incremental, interpolation, polar coordinates]
figures: [nc-path, nc-arc]
quantities:
  X_1:   {label: X of the start, si: mm, us: in, sign: any, usual: 10..100, aliases: [x_1, X_s]}
  Y_1:   {label: Y of the start, si: mm, us: in, sign: any, usual: 10..100, aliases: [y_1, Y_s]}
  X_2:   {label: X of the end, si: mm, us: in, sign: any, aliases: [x_2, X, X_e, absolute X word]}
  Y_2:   {label: Y of the end, si: mm, us: in, sign: any, aliases: [y_2, Y, Y_e, absolute Y word]}
  U:     {label: increment in X, symbol: \Delta X, si: mm, us: in, sign: any, aliases: [dx, incremental X word]}
  V:     {label: increment in Y, symbol: \Delta Y, si: mm, us: in, sign: any, aliases: [dy, incremental Y word]}
  s:     {label: straight distance from start to end, si: mm, us: in, sign: not-negative, usual: 20..90, aliases: [L, chord, length of the move]}
  alpha: {label: direction from start to end, unit: deg, sign: not-negative, usual: 5..355, aliases: [polar angle], note: This is measured anticlockwise from +X.}
  F:     {label: feed along the path, si: mm/min, us: in/min, usual: 150..600, aliases: [f_m, v_f, F word, feed rate]}
  F_x:   {label: speed of the X slide in a straight cut, si: mm/min, us: in/min, sign: any, aliases: [v_x, V_x]}
  F_y:   {label: speed of the Y slide in a straight cut, si: mm/min, us: in/min, sign: any, aliases: [v_y, V_y]}
  t:     {label: time of the straight cut, unit: s, sign: not-negative}
  F_r:   {label: rapid rate, si: m/min, us: in/min, usual: 5..15, aliases: [rapid traverse]}
  t_r:   {label: time of the move by rapid, unit: s, sign: not-negative, usual: 0.1..1}
  theta: {label: angle turned by the arc, unit: deg, sign: any, usual: -300..300, aliases: [sweep, included angle], note: This is positive anticlockwise (G03) and negative clockwise (G02).}
  R:     {label: radius of the arc, si: mm, us: in, aliases: [r, R word]}
  X_c:   {label: X of the centre, si: mm, us: in, sign: any, aliases: [x_c, X_0]}
  Y_c:   {label: Y of the centre, si: mm, us: in, sign: any, aliases: [y_c, Y_0]}
  I:     {label: I word, si: mm, us: in, sign: any, note: "This runs along X from the start to the centre. If your control's I is the centre's own coordinate, use `X_c`."}
  J:     {label: J word, si: mm, us: in, sign: any, note: "This runs along Y from the start to the centre. If your control's J is the centre's own coordinate, use `Y_c`."}
  h:     {label: height of the arc above its chord, si: mm, us: in, aliases: [sagitta, chordal error, tolerance]}
  L:     {label: length of the arc, si: mm, us: in}
  t_a:   {label: time of the arc, unit: s}
laws:
  - use: nc-increment
  - {use: nc-increment, gives: V, with: {X_1: Y_1, X_2: Y_2}}
  - use: nc-move-length
    why: The two increments are the sides of a right triangle.
  - gives: U
    formula: s * cos(alpha)
    why: The increment is the part of the move that lies along X.
  - gives: V
    formula: s * sin(alpha)
    why: The increment is the part of the move that lies along Y.
  - gives: t
    formula: s / F
    why: The programmed feed is measured along the path. Acceleration is not counted.
  - equation: F_x * s = F * U
    why: Both slides arrive together, so each runs at its share of the feed.
  - equation: F_y * s = F * V
    why: Both slides arrive together, so each runs at its share of the feed.
  - gives: F_x
    formula: F * cos(alpha)
    why: The X slide supplies the part of the feed that lies along X.
  - gives: F_y
    formula: F * sin(alpha)
    why: The Y slide supplies the part of the feed that lies along Y.
  - gives: F
    formula: sqrt(F_x^2 + F_y^2)
    why: The two slides move at right angles, and the feed is their resultant.
  - use: nc-centre-offset
  - {use: nc-centre-offset, gives: J, with: {X_c: Y_c, X_1: Y_1}}
  - gives: R
    formula: sqrt(I^2 + J^2)
    why: The centre words lead from the start to the centre, which is one radius away.
  - equation: (U - 2 * I) * sin(theta / 2) = V * cos(theta / 2)
    why: The centre lies on the perpendicular through the middle of the chord, `cot(theta / 2)` half chords to its left. This is the part of that way along X.
  - equation: (2 * J - V) * sin(theta / 2) = U * cos(theta / 2)
    why: The centre lies on the perpendicular through the middle of the chord, `cot(theta / 2)` half chords to its left. This is the part of that way along Y.
  - gives: U
    formula: I * (1 - cos(theta)) + J * sin(theta)
    why: Go from the start to the centre, and then out along the radius after it has turned through `theta`. This is the part of that way along X.
  - gives: V
    formula: J * (1 - cos(theta)) - I * sin(theta)
    why: Go from the start to the centre, and then out along the radius after it has turned through `theta`. This is the part of that way along Y.
  - gives: s
    formula: 2 * R * abs(sin(theta / 2))
    why: Half the chord and the radius make a right triangle with half the angle of the arc.
  - gives: h
    formula: R * (1 - cos(theta / 2))
    why: The middle of the arc is one radius from the centre, and the chord is `R * cos(theta / 2)` from it.
  - gives: R
    formula: s^2 / (8 * h) + h / 2
    why: Half the chord, the radius and the distance `R - h` from the chord to the centre make a right triangle.
  - gives: L
    formula: 2 * pi * R * abs(theta) / (360 deg)
    why: The arc is the same share of the circumference as its angle is of a full turn.
  - gives: t_a
    formula: L / F
    why: The programmed feed holds along the arc too.
choices:
  - question: Which way does the arc turn?
    options:
      clockwise:
        label: The arc turns clockwise (G02)
        laws: []
        physical:
          - {rule: theta < 0 deg, else: A clockwise arc turns through a negative angle.}
      anticlockwise:
        label: The arc turns anticlockwise (G03)
        laws: []
        physical:
          - {rule: theta > 0 deg, else: An anticlockwise arc turns through a positive angle.}
  - question: Is the arc more than a half circle?
    options:
      short-arc:
        label: The arc is a half circle or less, as with a positive R word
        laws: []
        physical:
          - {rule: abs(theta) <= 180 deg, else: This arc is more than a half circle.}
      long-arc:
        label: The arc is more than a half circle, as with a negative R word
        laws: []
        physical:
          - {rule: abs(theta) > 180 deg, else: This arc is no more than a half circle.}
  - question: How does the control make a rapid move?
    options:
      dog-leg:
        label: In a rapid each axis runs at the rapid rate until it has arrived
        laws:
          - gives: t_r
            formula: max(abs(U), abs(V)) / F_r
            why: Both axes start together at full speed, and the move ends when the one with further to go arrives.
      straight-rapid:
        label: A rapid runs straight, at the rapid rate along its path
        laws: [{gives: t_r, formula: s / F_r, why: The tool takes the diagonal at the rapid rate.}]
physical:
  - {rule: -360 deg <= theta <= 360 deg, else: An arc can't be more than a full circle.}
  - {rule: 0 deg <= alpha < 360 deg, else: Give the direction as an angle from 0° up to 360°.}
  - {rule: s <= 2 * R, else: The ends of an arc can't be further apart than its diameter.}
require: [abs(theta) > 30 deg]
examples:
  - givens: {X_1: 20 mm, Y_1: 70 mm, X_2: 100 mm, Y_2: 10 mm, F: 300 mm/min}
    expect: {U: 80.00 mm, V: -60.00 mm, t: 20.00 s, F_x: 240.0 mm/min, alpha: 323.1 deg}
  - givens: {X_1: 10 mm, Y_1: 20 mm, s: 50 mm, alpha: 120 deg}
    expect: {X_2: -15.00 mm, Y_2: 63.30 mm}
  - givens: {X_1: 90 mm, Y_1: 50 mm, X_c: 60 mm, Y_c: 50 mm, theta: 120 deg, F: 200 mm/min}
    expect: {I: -30.00 mm, X_2: 45.00 mm, Y_2: 75.98 mm, t_a: 18.85 s}
  - givens: {X_1: 20 mm, Y_1: 20 mm, X_2: 80 mm, Y_2: 20 mm, R: 50 mm}
    assume: [clockwise, short-arc]
    expect: {I: 30.00 mm, J: -40.00 mm, h: 10.00 mm}
  - givens: {X_1: 20 mm, Y_1: 20 mm, X_2: 80 mm, Y_2: 20 mm, R: 50 mm}
    assume: [anticlockwise, long-arc]
    expect: {Y_c: -20.00 mm, theta: 286.3 deg}
  - givens: {U: 300 mm, V: -400 mm, F_r: 12 m/min}
    assume: [dog-leg]
    expect: {t_r: 2.000 s}
  - givens: {U: 300 mm, V: -400 mm, t_r: 2 s}
    assume: [straight-rapid]
    expect: {F_r: 15.00 m/min}
