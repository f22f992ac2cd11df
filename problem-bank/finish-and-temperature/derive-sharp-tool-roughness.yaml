title: Derive the roughness of a sharp tool
level: 2
keywords: [derivation, prove, show that, ideal roughness, cutting edge angles, peak to valley, centre line average]
statement: |
  A turning tool with no nose radius advances by the feed `f` in each revolution, and leaves a row of V-shaped grooves. Its side
  cutting edge leans by `psi` from the radial direction, and its end cutting edge rises at `psi_e` from the axial direction.

  At a height `y` above the bottom of a groove, find the axial distances from the bottom to the two walls: `w_1` to the wall of
  the side edge, in terms of `y` and `psi`, and `w_2` to the wall of the end edge, in terms of `y` and `psi_e`.

  Hence find the peak-to-valley height `R_t`, and the mean distance `R_a` of the profile from its mean line, both in terms of `f`,
  `psi` and `psi_e`.
figure: feed-marks
givens:
  f:     {label: feed, si: 0.10..0.35 mm/rev by 0.05, us: 0.004..0.014 in/rev by 0.002}
  psi:   {label: side cutting edge angle, range: 10..40 deg by 5}
  psi_e: {label: end cutting edge angle, range: 5..15 deg by 1}
  y:     {label: height above the bottom, si: 2..8 um by 1, us: 80..320 uin by 40}
steps:
  - ask: w_1
    in: [y, psi]
    label: distance to the wall of the side edge
    si: um
    us: uin
    formula: y * tan(psi)
    why: The height is measured radially, so it lies next to the angle `psi`, and the axial distance lies opposite.
    mistakes:
      - id: edge-angle
        formula: y * cot(psi)
        say: The side cutting edge angle is measured from the radial direction, and not from the direction of feed.
  - ask: w_2
    in: [y, psi_e]
    label: distance to the wall of the end edge
    si: um
    us: uin
    formula: y * cot(psi_e)
    why: This angle is measured from the axis, so now the height lies opposite it.
    mistakes:
      - id: edge-angle
        formula: y * tan(psi_e)
        say: The end edge is almost parallel to the axis. Is its wall near the bottom, or far from it?
  - ask: R_t
    in: [f, psi, psi_e]
    label: peak-to-valley height
    si: um
    us: uin
    formula: f / (tan(psi) + cot(psi_e))
    also: f * y / (w_1 + w_2)
    why: The width of a groove grows in proportion to the height, and at the peaks it is one feed.
    derivation: |
      for: R_t = 1..200 um
      At the height of the peaks, the two walls together span one feed.
      fix R_t: R_t * tan(psi) + R_t * cot(psi_e) = f
      Take out the height.
      so: R_t * (tan(psi) + cot(psi_e)) = f
      Divide by the bracket.
      so: R_t = f / (tan(psi) + cot(psi_e))
  - ask: R_a
    in: [f, psi, psi_e]
    label: mean roughness
    si: um
    us: uin
    formula: R_t / 4
    also: f / (4 * (tan(psi) + cot(psi_e)))
    why: >-
      The mean line lies at half the height. Along straight walls the distance from it runs evenly between zero and `R_t / 2`, so
      its mean is half of that.
    derivation: |
      for: x = 0.05..1
      Let `x` be the share of a wall that lies behind us as we climb it. On either wall the height grows evenly.
      let: z = x * R_t
      The mean line lies at the mean of that height.
      let: z_m = integral(z, x, 0, 1) = R_t / 2
      The mean roughness is the mean distance from that line. The lower half of the wall gives as much as the upper half.
      let: R_a = 2 * integral(z - z_m, x, 1 / 2, 1)
      Integrate, and put in the limits.
      so: R_a = R_t * at(x^2 - x, x, 1 / 2, 1) = R_t / 4
    mistakes:
      - id: mean-line
        formula: R_t / 2
        say: That is the height of the mean line. How far is the profile from that line on average?
examples:
  - givens: {f: 0.2 mm/rev, psi: 20 deg, psi_e: 8 deg, y: 5 um}
    expect: {w_1: 1.820 um, w_2: 35.58 um, R_t: 26.74 um, R_a: 6.685 um}
