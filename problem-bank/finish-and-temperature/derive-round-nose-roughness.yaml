title: Derive the height of feed marks
level: 2
keywords: [derivation, prove, show that, ideal roughness, nose radius, peak to valley, Pythagoras]
statement: |
  A turning tool with the nose radius `r_n` advances by the feed `f` in each revolution. Only the nose shapes the surface, so it
  leaves a row of circular arcs that meet in sharp peaks.

  Find the distance `c` from the centre of the nose to the line through the peaks, and hence the exact height `h` of a peak above
  the valleys, both in terms of `r_n` and `f`. The marks are shallow, so the square of their height may be neglected beside the
  other terms. Find the simpler height `R_t` that this gives, in the same symbols.

  Lastly, use the simpler height to find the largest feed `f_max`, as a number, for a nose of radius {r_n=} that may leave marks
  of height {R_max=}.
figure: feed-marks
givens:
  f:     {label: feed, si: 0.10..0.35 mm/rev by 0.05, us: 0.004..0.014 in/rev by 0.002}
  r_n:   {label: nose radius, si: [0.4 mm, 0.8 mm, 1.2 mm, 1.6 mm], us: [1/64 in, 1/32 in, 3/64 in, 1/16 in]}
  R_max: {label: height allowed, si: 3..14 um by 1, us: 120..560 uin by 40}
steps:
  - ask: c
    in: [r_n, f]
    label: distance from the centre to the peaks
    si: mm
    us: in
    formula: sqrt(r_n^2 - (f / 2)^2)
    why: A peak lies on the nose, half a feed to the side of its centre. Pythagoras gives the third side of that triangle.
    mistakes:
      - id: whole-feed
        formula: sqrt(r_n^2 - f^2)
        say: The feed runs from one peak to the next. How far to the side of the centre is each of them?
  - ask: h
    in: [r_n, f]
    label: exact height of a peak
    si: um
    us: uin
    formula: r_n - c
    also: r_n - sqrt(r_n^2 - f^2 / 4)
    why: The valley lies a whole nose radius from the centre, and the peaks only `c`.
  - ask: R_t
    in: [r_n, f]
    label: simpler height of a peak
    si: um
    us: uin
    formula: f^2 / (8 * r_n)
    why: Write Pythagoras in terms of the height, expand the square, and drop the square of the height.
    derivation: |
      within: 5%
      for: R_t = 0.1..100 um
      The centre of the nose lies `r_n - h` from the line of the peaks. Write Pythagoras with that side.
      so: (r_n - h)^2 + (f / 2)^2 = r_n^2
      Expand the square. The square of the radius cancels.
      so: 2 * r_n * h - h^2 = f^2 / 4
      The height is far smaller than the radius, so its square is far smaller than the first term.
      so: 2 * r_n * h ≈ f^2 / 4
      The simpler height is the one that makes this equation exact.
      fix R_t: 2 * r_n * R_t = f^2 / 4
      Divide by twice the radius.
      so: R_t = f^2 / (8 * r_n)
    mistakes:
      - id: whole-feed
        formula: f^2 / (2 * r_n)
        say: The side of the triangle is only half the feed.
      - id: mean-for-peak
        formula: f^2 / (32 * r_n)
        say: That is the mean roughness. The height from peak to valley is larger.
  - ask: f_max
    label: largest feed
    si: mm/rev
    us: in/rev
    formula: sqrt(8 * r_n * R_max)
    why: Set the simpler height equal to the height allowed, and solve for the feed.
examples:
  - givens: {f: 0.3 mm/rev, r_n: 0.8 mm, R_max: 6 um}
    expect: {c: 0.7858 mm, h: 14.19 um, R_t: 14.06 um, f_max: 0.1960 mm/rev}
