title: Cutter offsets
summary: The path of a milling cutter's centre at a corner or round a bore or a boss, its F word and time, and the cusps that a ball end leaves.
keywords: [cutter radius compensation, G41, G42, circular pocket, scallop, stepover]
figures: [cutter-offset, bore-path]
quantities:
  D:     {label: cutter diameter, si: mm, us: in, usual: 10..25, aliases: [d, D_c]}
  r:     {label: cutter radius, si: mm, us: in, aliases: [offset]}
  theta: {label: angle through which the edge turns, unit: deg, usual: 25..110, note: "The cutter runs in +X above the edge, which then turns clockwise at an outside corner."}
  gamma: {label: angle inside the corner, unit: deg, aliases: [included angle]}
  e:     {label: overrun at the corner, si: mm, us: in, aliases: [dx]}
  X_1:   {label: X of the corner, si: mm, us: in, sign: any, usual: 30..80}
  Y_1:   {label: Y of the corner, si: mm, us: in, sign: any, usual: 20..60}
  X:     {label: X of the cutter's centre, si: mm, us: in, sign: any}
  Y:     {label: Y of the cutter's centre, si: mm, us: in, sign: any}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 30..200, aliases: [v, V_c]}
  N:     {label: spindle speed, unit: rpm, aliases: [S, S word, n]}
  z:     {label: number of teeth, count: exact, usual: 2..5, aliases: [flutes]}
  f_z:   {label: feed per tooth at the wall, si: mm/tooth, us: in/tooth, usual: 0.04..0.12, aliases: [f_t, chip load]}
  f_m:   {label: feed at the wall, si: mm/min, us: in/min, aliases: [v_f, linear feed]}
  D_b:   {label: bore diameter, si: mm, us: in, usual: 30..80}
  R:     {label: radius of the centre's path in the bore, si: mm, us: in}
  F:     {label: F word in the bore, si: mm/min, us: in/min, aliases: [feed of the centre]}
  t:     {label: time for one circle in the bore, unit: s}
  D_o:   {label: boss diameter, si: mm, us: in, usual: 20..80}
  R_o:   {label: radius of the centre's path round the boss, si: mm, us: in}
  F_o:   {label: F word round the boss, si: mm/min, us: in/min}
  t_o:   {label: time for one circle round the boss, unit: s}
  a:     {label: stepover of a ball end mill, si: mm, us: in, usual: 0.5..4, aliases: [a_e, pick feed]}
  h:     {label: height of the cusps on a flat surface, si: mm, us: in, aliases: [scallop height]}
laws:
  - gives: r
    formula: D / 2
    why: The cutter cuts with its rim, so its centre stays one radius from the edge.
  - gives: gamma
    formula: 180 deg - theta
    why: The turn and the angle inside the corner make a straight line together.
  - use: nc-corner-offset
  - gives: X
    formula: X_1 + e
    why: The centre runs on past the corner by the overrun, or the rim would cut into the next edge.
  - gives: Y
    formula: Y_1 + r
    why: At the corner the centre is still one radius above the first edge.
  - use: spindle-speed
  - use: table-feed
    why: The cut advances along the wall by `f_z` for every tooth that passes, and `z` teeth pass in each revolution.
  - gives: R
    formula: (D_b - D) / 2
    why: Inside a bore the centre keeps one cutter radius in from the wall.
  - use: nc-centre-feed
  - gives: t
    formula: 2 * pi * R / F
    also: [pi * D_b / f_m]
    why: The centre's circle at the centre's feed takes as long as the wall at the wall's feed.
  - gives: R_o
    formula: (D_o + D) / 2
    why: Round a boss the centre keeps one cutter radius out from the wall.
  - gives: F_o
    formula: f_m * (D_o + D) / D_o
    why: The centre and the point of contact go round together, but the centre on a larger circle. It must move faster in that ratio.
  - gives: t_o
    formula: 2 * pi * R_o / F_o
    also: [pi * D_o / f_m]
    why: The centre's circle at the centre's feed takes as long as the wall at the wall's feed.
  - gives: h
    formula: (D - sqrt(D^2 - a^2)) / 2
    why: Two neighbouring tracks meet at the top of a cusp, so the stepover is the chord of the ball at that height.
physical:
  - {rule: 0 deg < theta < 180 deg, else: The edge must turn by less than 180°.}
  - {rule: D < D_b, else: The cutter must be smaller than the bore.}
  - {rule: a <= D, else: A stepover of more than the cutter's diameter would leave strips uncut.}
  - {rule: h <= D / 2, else: A cusp can't be higher than the radius of the ball.}
examples:
  - givens: {D: 20 mm, theta: 60 deg, X_1: 50 mm, Y_1: 40 mm}
    expect: {X: 55.77 mm, Y: 50.00 mm}
  - givens: {D: 16 mm, D_b: 40 mm, z: 4, V: 120 m/min, f_z: 0.06 mm/tooth}
    expect: {F: 343.8 mm/min, t: 13.16 s}
  - givens: {D: 20 mm, D_o: 50 mm, F_o: 700 mm/min, N: 2500 rpm, z: 4}
    expect: {f_z: 0.05000 mm/tooth}
  - givens: {D: 12 mm, a: 1.5 mm}
    expect: {h: 0.04706 mm}
