title: Derive the ORS angles from the ASA rakes
level: 3
keywords: [derivation, prove, show that, ASA to ORS, orthogonal rake, inclination, conversion]
statement: |
  The rake face of a turning tool is a plane. From the nose it falls at the back rake `alpha_b` along the shank, and at the side
  rake `alpha_s` across the shank, against the feed. Seen from above, the cutting edge runs back from the nose at the angle
  `kappa` to the direction of feed.

  Start at the nose, and go a distance `s`, as seen from above, square to the edge and into the tool. Find the fall `h_o` of the
  face in terms of `s`, `alpha_b`, `alpha_s` and `kappa`, and hence the orthogonal rake `alpha_o` in terms of the three angles.

  Start again, and go the same distance along the edge. Find the fall `h_i` in the same symbols, and hence the inclination `i`,
  which is positive when the edge falls away from the nose.
figure: tool-angles
givens:
  alpha_b: {label: back rake, range: 3..16 deg by 1, sign: any}
  alpha_s: {label: side rake, range: 4..20 deg by 1, sign: any}
  kappa:   {label: principal cutting edge angle, range: 50..80 deg by 5}
  s:       {label: distance from the nose, si: 2..8 mm by 1, us: 0.10..0.30 in by 0.05}
steps:
  - ask: h_o
    in: [s, alpha_b, alpha_s, kappa]
    label: fall square to the edge
    si: mm
    us: in
    sign: any
    formula: s * sin(kappa) * tan(alpha_s) + s * cos(kappa) * tan(alpha_b)
    why: The same point is reached by going `s * sin(kappa)` against the feed and then `s * cos(kappa)` along the shank. On a plane the two falls add.
    mistakes:
      - id: rakes-swapped
        formula: s * sin(kappa) * tan(alpha_b) + s * cos(kappa) * tan(alpha_s)
        say: The two rakes seem to have changed places. Which of them is measured across an edge that stands square to the feed?
  - ask: alpha_o
    in: [alpha_b, alpha_s, kappa]
    label: orthogonal rake
    unit: deg
    sign: any
    formula: atan(h_o / s)
    also: atan(tan(alpha_s) * sin(kappa) + tan(alpha_b) * cos(kappa))
    why: The tangent of a rake is the fall over the level distance.
    mistakes:
      - id: angles-added
        formula: alpha_s * sin(kappa) + alpha_b * cos(kappa)
        say: That is close only for small rakes. It is the slopes that add, and not the angles.
  - ask: h_i
    in: [s, alpha_b, alpha_s, kappa]
    label: fall along the edge
    si: mm
    us: in
    sign: any
    formula: s * sin(kappa) * tan(alpha_b) - s * cos(kappa) * tan(alpha_s)
    why: This path goes `s * sin(kappa)` along the shank, where the face falls, and `s * cos(kappa)` with the feed, where it rises.
  - ask: i
    in: [alpha_b, alpha_s, kappa]
    label: inclination
    unit: deg
    sign: any
    formula: atan(h_i / s)
    also: atan(tan(alpha_b) * sin(kappa) - tan(alpha_s) * cos(kappa))
    why: The inclination is the slope of the face along the edge itself.
examples:
  - givens: {alpha_b: 10 deg, alpha_s: 14 deg, kappa: 70 deg, s: 5 mm}
    expect: {h_o: 1.473 mm, alpha_o: 16.41 deg, h_i: 0.4021 mm, i: 4.598 deg}
