title: Bolt circles and drilling cycles
summary: The coordinates of holes on a circle, and the levels, pecks and time of a drilling cycle.
keywords: [G81, G83, G98, G99, canned cycle, peck drilling, pitch circle, PCD]
figures:
  - {use: bolt-circle, with: {D: D_b}}
quantities:
  z:     {label: number of holes on the circle, count: exact, usual: 6..12, aliases: [n, N]}
  D_b:   {label: diameter of the bolt circle, si: mm, us: in, usual: 60..140, aliases: [PCD, BCD]}
  R_b:   {label: radius of the bolt circle, si: mm, us: in}
  X_c:   {label: X of the circle's centre, si: mm, us: in, sign: any, usual: 70..120}
  Y_c:   {label: Y of the circle's centre, si: mm, us: in, sign: any, usual: 60..95}
  alpha: {label: angle of hole 1, unit: deg, sign: any, usual: 5..28, aliases: [start angle], note: Angles and hole numbers both run anticlockwise. Angles start from +X.}
  delta: {label: angle between neighbouring holes, unit: deg}
  k:     {label: number of the hole, count: exact, usual: 2..6}
  theta: {label: angle of the hole, unit: deg, sign: any}
  X:     {label: X of the hole, si: mm, us: in, sign: any}
  Y:     {label: Y of the hole, si: mm, us: in, sign: any}
  s:     {label: distance between neighbouring holes, si: mm, us: in, aliases: [chord]}
  D:     {label: drill diameter, si: mm, us: in, usual: 8..16, aliases: [d]}
  sigma: {label: point angle, unit: deg, usual: 100..140}
  L_p:   {label: length of the point, si: mm, us: in, sign: not-negative, usual: 2..5}
  L:     {label: depth of the hole, si: mm, us: in, usual: 25..70, aliases: [thickness of the plate]}
  A:     {label: breakthrough, si: mm, us: in, sign: not-negative, usual: 1..2, aliases: [overtravel], note: This is how far the full diameter goes beyond the depth of the hole.}
  Z_0:   {label: level of the work's top, si: mm, us: in, sign: any, usual: -5..1}
  Z:     {label: level of the bottom, si: mm, us: in, sign: any, aliases: [absolute Z word]}
  R:     {label: level of the R plane, si: mm, us: in, sign: any, usual: 2..5, aliases: [R word, retract plane]}
  Z_i:   {label: initial level, si: mm, us: in, sign: any, usual: 20..50}
  W:     {label: incremental Z word, symbol: \Delta Z, si: mm, us: in, sign: any, note: This is measured from the R plane.}
  H:     {label: distance from the R plane to the bottom, si: mm, us: in}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 18..40, aliases: [v, V_c]}
  N:     {label: spindle speed, unit: rpm, aliases: [S, S word]}
  f:     {label: feed per revolution, si: mm/rev, us: in/rev, usual: 0.1..0.3, note: "For a tap, this is the pitch of the thread."}
  F:     {label: feed rate, si: mm/min, us: in/min, aliases: [F word, f_m]}
  F_r:   {label: rapid rate, si: m/min, us: in/min, usual: 5..12}
  Q:     {label: depth of a peck, si: mm, us: in, usual: 6..15, aliases: [Q word]}
  c:     {label: clearance on re-entry, si: mm, us: in, sign: not-negative, usual: 0.5..1, aliases: [d]}
  n_p:   {label: number of pecks, count: exact}
  s_f:   {label: distance at feed, si: mm, us: in, usual: 30..90}
  s_r:   {label: distance at rapid below the R plane, si: mm, us: in, sign: not-negative, usual: 30..300}
  s_i:   {label: distance at rapid above the R plane, si: mm, us: in, sign: not-negative, usual: 30..90}
  t:     {label: time for a hole, unit: s}
laws:
  - gives: R_b
    formula: D_b / 2
    why: The holes lie one radius from the centre.
  - gives: delta
    formula: 360 deg / z
    why: The holes share the circle equally.
  - gives: theta
    formula: alpha + (k - 1) * delta
    why: Hole 1 is already at `alpha`, so hole `k` lies one space fewer than its number further on.
  - gives: X
    formula: X_c + R_b * cos(theta)
    why: Go to the centre, then out along the radius. The cosine brings the right sign in every quadrant.
  - gives: Y
    formula: Y_c + R_b * sin(theta)
    why: Go to the centre, then out along the radius. The sine brings the right sign in every quadrant.
  - gives: R_b
    formula: sqrt((X - X_c)^2 + (Y - Y_c)^2)
    why: The hole's two distances from the centre are the sides of a right triangle.
  - gives: s
    formula: D_b * sin(delta / 2)
    why: Half the chord and the radius make a right triangle with half the angle between the holes.
  - gives: Z
    formula: Z_0 - (L + A + L_p)
    why: The level is that of the drill's tip. It goes below the top of the work by the depth, the breakthrough and the point.
  - gives: W
    formula: Z - R
    why: In G91 the Z word leads from the R plane to the bottom.
  - gives: H
    formula: R - Z
    why: The cycle knows nothing of the work's surface. For it the hole begins at the R plane.
  - use: spindle-speed
  - gives: F
    formula: f * N
    why: The tool advances by the feed in each revolution.
  - use: nc-peck-count
  - gives: t
    formula: s_f / F + (s_r + s_i) / F_r
    why: The cycle is made of moves at feed and moves at rapid. Acceleration is not counted.
choices:
  - question: Where is the zero of Z?
    options:
      zero-on-top:
        label: The top of the work is at Z = 0
        laws: [{gives: Z_0, formula: 0 mm, why: The program's zero is on the top of the work.}]
  - question: What does your book allow for the drill's point?
    options:
      cone-point:
        label: The point is as long as its cone
        laws: [{use: drill-point-length, with: {theta: sigma}}]
      three-tenths-point:
        label: The point is 0.3 D long
        laws: [{gives: L_p, formula: 0.3 * D, why: The cone of a standard 118° point is about three tenths of the diameter high.}]
      no-point:
        label: The depth is measured to the tip
        laws: [{gives: L_p, formula: 0 mm, why: The exercise allows nothing for the point.}]
  - question: Does the drill go beyond the depth of the hole?
    options:
      no-breakthrough:
        label: The drill stops at the depth of the hole
        laws: [{gives: A, formula: 0 mm, why: The exercise counts no breakthrough.}]
  - question: Which cycle drills the hole?
    options:
      plain-cycle:
        label: The drill feeds to the bottom in one go and comes out by rapid (G81)
        laws:
          - {gives: s_f, formula: H, why: "The feed starts at the R plane, so the air below it is cut as slowly as the metal."}
          - {gives: s_r, formula: H, why: The drill comes back from the bottom to the R plane by rapid.}
      peck-cycle:
        figures: [peck-cycle]
        label: The drill goes back to the R plane after every peck (G83)
        laws:
          - {gives: s_f, formula: H + (n_p - 1) * c, why: "The whole depth is fed once, and the clearance again on every re-entry."}
          - gives: s_r
            formula: n_p * (n_p - 1) * Q - (n_p - 1) * c + H
            why: After each peck but the last, the drill rises by the depth reached and comes down by `c` less. After the last it only rises, by `H`.
      chip-breaking-cycle:
        label: The drill only backs off by the clearance after every peck (G73)
        laws:
          - {gives: s_f, formula: H + (n_p - 1) * c, why: "The whole depth is fed once, and the clearance again after every peck but the last."}
          - {gives: s_r, formula: H + (n_p - 1) * c, why: "The drill backs off by the clearance after every peck but the last, and then comes right out."}
      feed-out-cycle:
        label: The tool feeds both in and out, as in tapping or reaming (G84, G85)
        laws:
          - {gives: s_f, formula: 2 * H, why: The tool feeds from the R plane to the bottom and back.}
          - {gives: s_r, formula: 0 mm, why: Nothing below the R plane is done by rapid.}
  - question: Where does the cycle start and end?
    options:
      initial-level:
        label: The cycle starts and ends at the initial level (G98)
        laws: [{gives: s_i, formula: 2 * (Z_i - R), why: "The drill comes down to the R plane by rapid, and goes back up the same way."}]
      r-plane:
        label: The cycle starts and ends at the R plane (G99)
        laws: [{gives: s_i, formula: 0 mm, why: The drill stays at the R plane between holes.}]
physical:
  - {rule: k <= z, else: The number of the hole can't exceed the number of holes.}
  - {rule: z >= 2, else: A bolt circle needs at least two holes.}
  - {rule: 0 deg < sigma < 180 deg, else: A drill's point angle must be less than 180°.}
  - {rule: Z < R, else: The bottom must lie below the R plane.}
  - {rule: R <= Z_i, else: The R plane can't lie above the initial level.}
  - {rule: c < Q, else: The clearance on re-entry must be less than a peck.}
examples:
  - givens: {z: 8, D_b: 100 mm, X_c: 80 mm, Y_c: 60 mm, alpha: 15 deg, k: 4}
    expect: {X: 36.70 mm, Y: 85.00 mm}
  - givens: {z: 5, s: 47 mm}
    expect: {D_b: 79.96 mm}
  - givens: {L: 20 mm, D: 10 mm, sigma: 118 deg, A: 2 mm, Z_i: 30 mm, R: 3 mm, F: 150 mm/min, F_r: 6 m/min}
    assume: [zero-on-top, cone-point, plain-cycle, initial-level]
    expect: {Z: -25.00 mm, W: -28.00 mm, t: 12.02 s}
  - givens: {Z: -50 mm, R: 3 mm, Q: 12 mm, c: 1 mm, F: 120 mm/min, F_r: 6 m/min}
    assume: [peck-cycle, r-plane]
    expect: {n_p: 5, t: 31.39 s}
  - givens: {L: 40 mm, D: 10 mm, R: 2 mm, Q: 8 mm, c: 0.5 mm, F_r: 5 m/min, t: 20 s}
    assume: [zero-on-top, three-tenths-point, no-breakthrough, chip-breaking-cycle, r-plane]
    expect: {F: 146.7 mm/min}
  - givens: {Z_0: -10 mm, L: 20 mm, R: -5 mm, f: 1.5 mm/rev, N: 300 rpm, F_r: 6 m/min}
    assume: [no-point, no-breakthrough, feed-out-cycle, r-plane]
    expect: {Z: -30.00 mm, t: 6.667 s}
