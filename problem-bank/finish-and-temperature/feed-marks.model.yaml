title: The finish that a tool leaves
summary: The ideal roughness from the feed and the shape of the tool, the feed or nose radius for a finish, and the time of the finishing cut.
keywords: [surface roughness, surface finish, feed marks, peak to valley, centre line average, nose radius, Ra]
figures: [feed-marks]
quantities:
  f:     {label: feed, si: mm/rev, us: in/rev, usual: 0.08..0.4, aliases: [s, s_o, f_r, IPR]}
  r_n:   {label: nose radius, si: mm, us: in, usual: 0.4..2.4, aliases: [r, R, NR, r_epsilon, corner radius]}
  psi:
    label: side cutting edge angle
    unit: deg
    sign: any
    usual: 10..45
    aliases: [C_s, phi_s, gamma_s, SCEA, lead angle, approach angle]
    note: This is 0 for an edge that is square to the feed, as in an ASA signature.
  kappa:
    label: principal cutting edge angle
    unit: deg
    aliases: [phi, phi_p, kappa_r, entering angle, major cutting edge angle]
    note: This is 90° for an edge that is square to the feed, as in an ORS signature.
  psi_e: {label: end cutting edge angle, unit: deg, usual: 5..20, aliases: [C_e, phi_e, phi_1, gamma_e, ECEA, auxiliary cutting edge angle, minor cutting edge angle]}
  f_max: {label: largest feed for the nose alone, si: mm/rev, us: in/rev, note: Above this feed the straight end edge also shapes the surface.}
  f_z:   {label: feed per tooth in milling, si: mm/tooth, us: in/tooth, usual: 0.1..0.5, aliases: [f_t, s_z, IPT]}
  D_c:   {label: diameter of the milling cutter, si: mm, us: in, usual: 20..100, aliases: [D, d_t]}
  R_t:   {label: ideal peak-to-valley height, si: um, us: uin, usual: 2..40, aliases: [h, h_max, h_m, H_max, R_max, R_z, R_y]}
  R_a:   {label: ideal mean roughness, si: um, us: uin, usual: 0.5..10, aliases: [R_i, CLA, AA, h_CLA, centre line average, arithmetic average]}
  k:     {label: ratio of real to ideal roughness, usual: 1.1..2, aliases: [r_ai]}
  R_real: {label: real mean roughness, si: um, us: uin, aliases: [R_a, actual roughness]}
  D:     {label: work diameter, si: mm, us: in, usual: 25..150, aliases: [d, D_o]}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 80..250, aliases: [v, V_c, v_c, SFM]}
  N:     {label: spindle speed, unit: rpm, aliases: [n, n_w, RPM]}
  f_m:   {label: feed rate, si: mm/min, us: in/min, aliases: [v_f, s_m, IPM]}
  L:     {label: length of travel, si: mm, us: in, usual: 60..400, aliases: [l, length of cut], note: This includes any approach and overtravel.}
  T_m:   {label: cutting time, unit: min, aliases: [t_m, T_c, machining time]}
  k_f:   {label: ratio of the new feed to the old, usual: 0.5..2, note: This is 2 if the feed is doubled and 1 if it stays the same.}
  k_r:   {label: ratio of the new nose radius to the old, usual: 0.5..2, note: This is 2 if the radius is doubled and 1 if it stays the same.}
  k_R:   {label: ratio of the new roughness to the old, usual: 0.3..3}
  g_R:   {label: change in the roughness, unit: "%", sign: any, aliases: [percentage change]}
laws:
  - use: cutting-edge-angle
  - gives: f_max
    formula: 2 * r_n * sin(psi_e)
    why: The arc of the nose ends `r_n * sin(psi_e)` behind its deepest point, and each groove reaches half a feed to either side.
  - gives: R_real
    formula: k * R_a
    why: Built-up edge, tearing and vibration make a real surface rougher than its feed marks alone.
  - use: spindle-speed
  - gives: f_m
    formula: f * N
    why: The tool advances by the feed in each revolution.
  - gives: T_m
    formula: L / (f * N)
    why: The tool covers its travel at one feed for each revolution.
  - gives: T_m
    formula: L / f_m
    why: The tool covers its travel at the feed rate.
  - gives: g_R
    formula: k_R - 1
    why: The change is what the new roughness has beyond the old, as a share of the old.
choices:
  - question: What shapes the surface?
    options:
      round-nose:
        label: The nose alone shapes the surface, with a height of f²/8r
        laws:
          - use: round-nose-roughness
          - gives: k_R
            formula: k_f^2 / k_r
            why: The marks grow with the square of the feed, and shrink as the nose radius grows.
        physical:
          - rule: f <= 2 * r_n
            else: The feed is wider than the whole nose, so the nose alone can't shape the surface.
        valid:
          - rule: f <= f_max
            else: At this feed the straight end edge also shapes the surface, so the true marks are lower.
      exact-arc:
        label: The nose alone shapes the surface, with the exact height of its arc
        laws:
          - gives: R_t
            formula: r_n - sqrt(r_n^2 - f^2 / 4)
            why: Each revolution leaves an arc of the nose with the feed as its chord, and Pythagoras gives its height.
          - gives: r_n
            formula: f^2 / (8 * R_t) + R_t / 2
            why: Each revolution leaves an arc of the nose with the feed as its chord, so `(f / 2)^2 = R_t * (2 * r_n - R_t)`.
        physical:
          - rule: f <= 2 * r_n
            else: The feed is wider than the whole nose, so the nose alone can't shape the surface.
        valid:
          - rule: f <= f_max
            else: At this feed the straight end edge also shapes the surface, so the true marks are lower.
      nose-and-end-edge:
        label: The nose shapes the surface, and at a coarse feed the end edge does too
        laws:
          - gives: R_t
            cases:
              - when: f <= 2 * r_n * sin(psi_e)
                formula: r_n - sqrt(r_n^2 - f^2 / 4)
                why: At this feed the end edge stays clear. Each revolution leaves an arc of the nose with the feed as its chord.
              - formula: r_n * (1 - cos(psi_e)) + f * sin(psi_e) * cos(psi_e) - sin(psi_e) * sqrt(f * sin(psi_e) * (2 * r_n - f * sin(psi_e)))
                why: The ridge stands where the arc of one groove meets the straight end edge of the next.
        valid:
          - rule: R_t <= r_n * (1 - sin(psi))
            else: At this feed the straight main edge also shapes the surface, so the true marks are lower.
      sharp-tool:
        label: The tool has a sharp corner, so its two straight edges shape the surface
        laws:
          - use: sharp-tool-roughness
          - {gives: k_R, formula: k_f, why: "The grooves keep their shape, so their height grows as the feed does."}
      peripheral-milling:
        label: The rim of a milling cutter shapes the surface, with each tooth's path taken as a circle
        laws:
          - gives: R_t
            formula: f_z^2 / (4 * D_c)
            why: Each tooth leaves a shallow arc of the cutter's radius, with the feed per tooth as its chord.
          - {gives: k_R, formula: k_f^2, why: With the same cutter the marks grow with the square of the feed.}
  - question: How does your book find the mean roughness from the height?
    options:
      quarter-height:
        label: The mean roughness is a quarter of the height, which is f²/32r for a round nose
        laws: [use: mean-roughness]
      scallop-mean:
        label: The mean roughness is that of shallow arcs, which is f²/31.2r or 0.0321 f²/r
        laws:
          - gives: R_a
            formula: 4 * R_t / (9 * sqrt(3))
            why: A shallow arc is nearly a parabola, whose mean distance from its mean line is this share of its height.
physical:
  - rule: -90 deg < psi < 90 deg
    else: A side cutting edge angle lies between −90° and 90°.
  - rule: psi_e < 90 deg
    else: An end cutting edge angle is below 90°.
  - rule: R_a < R_t
    else: The mean roughness is less than the height from peak to valley.
examples:
  # A textbook exercise.
  - givens: {r_n: 0.8 mm, psi_e: 15 deg, psi: 16 deg, D: 50 mm, f: 0.24 mm/rev, V: 50 m/min}
    assume: [round-nose, quarter-height]
    expect: {R_t: 9.000 um, R_a: 2.250 um}
  # A textbook exercise.
  - givens: {f: 0.3 mm/rev, kappa: 60 deg, psi_e: 15 deg}
    assume: [sharp-tool, quarter-height]
    expect: {R_t: 69.62 um, R_a: 17.40 um}
  # A textbook exercise.
  - givens: {f: 0.3 mm/rev, r_n: 1 mm}
    assume: [round-nose, quarter-height]
    expect: {R_t: 11.25 um, R_a: 2.813 um}
  - givens: {D: 60 mm, L: 250 mm, V: 180 m/min, r_n: 1.2 mm, R_real: 2.4 um, k: 1.5}
    assume: [round-nose, quarter-height]
    expect: {f: 0.2479 mm/rev, T_m: 1.056 min}
  - givens: {f: 0.010 in/rev, R_a: 64 uin}
    assume: [round-nose, scallop-mean]
    units: us
    expect: {r_n: 0.05012 in}
  - givens: {k_f: 2, k_R: 1}
    assume: [round-nose]
    expect: {k_r: 4.000}
  - givens: {f: 0.5 mm/rev, r_n: 0.4 mm}
    assume: [exact-arc]
    expect: {R_t: 87.75 um}
  - givens: {f: 0.4 mm/rev, r_n: 0.4 mm, psi_e: 8 deg}
    assume: [nose-and-end-edge]
    expect: {R_t: 30.69 um}
  - givens: {f_z: 0.3 mm/tooth, D_c: 50 mm}
    assume: [peripheral-milling, scallop-mean]
    expect: {R_t: 0.4500 um, R_a: 0.1155 um}
