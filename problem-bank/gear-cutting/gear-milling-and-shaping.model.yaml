title: Time to mill or shape a gear
summary: The time to mill the teeth one by one with a form cutter, and the speeds and time of a gear shaper.
keywords: [form milling, disc cutter, gear shaper, pinion cutter, circular feed]
quantities:
  z:    {label: number of teeth on the gear, count: exact, usual: 20..60, aliases: [N, T, Z]}
  m:    {label: module, unit: mm, usual: 2..5}
  P:    {label: diametral pitch, unit: tooth/in, aliases: [DP]}
  d:    {label: pitch diameter, si: mm, us: in, aliases: [PCD]}
  b:    {label: face width, si: mm, us: in, usual: 20..50, aliases: [B, w, F]}
  h:    {label: whole depth, si: mm, us: in, usual: 4.5..11, aliases: [tooth depth, depth of cut]}
  i:    {label: number of cuts round the gear, count: exact, usual: 1..3, aliases: [passes]}
  D:    {label: diameter of the milling cutter, si: mm, us: in, usual: 60..110}
  V:    {label: cutting speed in milling, si: m/min, us: ft/min, usual: 18..35, aliases: [v, V_c]}
  N:    {label: speed of the milling cutter, unit: rpm, aliases: [n, spindle speed]}
  z_c:  {label: number of teeth on the milling cutter, count: exact, usual: 10..16}
  f_z:  {label: feed per tooth, si: mm/tooth, us: in/tooth, usual: 0.05..0.12, aliases: [f_t, chip load]}
  f_m:  {label: table feed, si: mm/min, us: in/min, aliases: [v_f, feed rate]}
  L_A:  {label: approach of the milling cutter, si: mm, us: in, sign: not-negative, usual: 15..30}
  L_o:  {label: overtravel of the milling cutter, si: mm, us: in, sign: not-negative, usual: 2..6, aliases: [overrun]}
  L:    {label: table travel for one space, si: mm, us: in}
  t_s:  {label: time to cut one space, unit: min}
  t_i:  {label: time to return and index, unit: min, sign: not-negative, usual: 0.2..0.4}
  T_m:  {label: time to mill the gear, unit: min, aliases: [machining time]}
  A:    {label: overrun of the shaper's stroke, si: mm, us: in, sign: not-negative, usual: 4..8, note: This is the sum for both ends.}
  L_s:  {label: length of the shaper's stroke, si: mm, us: in}
  V_s:  {label: mean cutting speed in shaping, si: m/min, us: ft/min, usual: 15..35}
  N_s:  {label: rate of double strokes, unit: stroke/min}
  f_c:  {label: circular feed, si: mm/stroke, us: in/stroke, usual: 0.15..0.5, aliases: [rotary feed, circumferential feed], note: This is measured along the pitch circle.}
  z_s:  {label: number of teeth on the shaper's cutter, count: exact, usual: 20..40}
  N_w:  {label: speed of the blank in shaping, unit: rpm}
  N_c:  {label: rotational speed of the shaper's cutter, unit: rpm}
  f_r:  {label: radial infeed, si: mm/stroke, us: in/stroke, usual: 0.02..0.06}
  t_in: {label: time to feed in to depth, unit: min}
  t_g:  {label: time to generate the teeth, unit: min}
  T_s:  {label: time to shape the gear, unit: min}
laws:
  - use: gear-pitch-diameter
  - use: gear-module-from-pitch
  - use: spindle-speed
  - {use: table-feed, with: {z: z_c}}
  - gives: L
    formula: b + L_A + L_o
    why: The table covers the approach, the face of the gear and the overtravel.
  - gives: t_s
    formula: L / f_m
    why: The table covers its travel at the table feed.
  - gives: T_m
    formula: i * z * (t_s + t_i)
    why: A form cutter makes one space at a time, so the cycle of cut, return and index comes once for each tooth in every cut round the gear.
  - gives: L_s
    formula: b + A
    why: The cutter must run clear of the blank at both ends.
  - gives: V_s
    formula: 2 * L_s * N_s
    why: A plain crank drives the cutter, so the cut takes half of each double stroke.
  - gives: N_w
    formula: f_c * N_s / (pi * d)
    why: The pitch circle rolls on by the circular feed in each double stroke.
  - gives: N_c
    formula: N_w * z / z_s
    why: The cutter and the blank turn as two gears in mesh.
  - gives: t_in
    formula: h / (f_r * N_s)
    why: The cutter sinks to the whole depth by the radial infeed in each double stroke.
  - gives: t_g
    formula: i / N_w
    why: The blank makes one whole turn for each cut.
  - gives: T_s
    formula: t_in + t_g
    why: The cutter has to sink to depth as well as roll round the blank.
  - gives: N_c
    formula: f_c * N_s / (pi * m * z_s)
    why: The cutter's pitch circle rolls on by the circular feed in each double stroke, as the blank's does.
choices:
  - question: Which tooth system does your book use?
    options:
      full-depth:
        label: Full-depth teeth, 2.25 modules deep
        laws: [use: gear-tooth-depth]
      brown-sharpe:
        label: Brown & Sharpe teeth, 2.157 modules deep
        laws: [{gives: h, formula: 2.157 * m, also: [2.157 / P], why: The cutter goes down through the addendum and the dedendum.}]
      stub:
        label: Stub teeth, 1.8 modules deep
        laws: [{gives: h, formula: 1.8 * m, also: [1.8 / P], why: The cutter goes down through the addendum and the dedendum.}]
  - question: Is the gear finished in one cut?
    options:
      one-cut:
        label: The teeth are cut to full depth in one cut
        laws: [{gives: i, formula: 1, why: The cutter goes round the gear once.}]
  - question: How does your book find the approach of the milling cutter?
    options:
      exact-approach:
        label: The approach is √(h(D − h))
        laws: [{use: slab-approach, with: {d: h}}]
      no-approach:
        label: No approach is counted
        laws: [{gives: L_A, formula: 0 mm, why: The exercise counts no approach.}]
  - question: Does your book count an overtravel in milling?
    options:
      no-overtravel:
        label: No overtravel is counted
        laws: [{gives: L_o, formula: 0 mm, why: The cut ends when the cutter's axis is level with the far face.}]
      equal-overtravel:
        label: The overtravel is as long as the approach
        laws: [{gives: L_o, formula: L_A, why: The cutter runs as far past the blank as it started before it.}]
  - question: Does your book count the time to return and index?
    options:
      cutting-only:
        label: No time is counted to return and index
        laws: [{gives: t_i, formula: 0 min, why: The exercise counts only the cutting.}]
physical:
  - {rule: h <= D / 2, else: A milling cutter can't cut deeper than its own radius.}
examples:
  - givens: {z: 30, m: 3 mm, b: 25 mm, D: 70 mm, V: 22 m/min, z_c: 12, f_z: 0.08 mm/tooth, t_i: 0.3 min}
    assume: [full-depth, one-cut, exact-approach, no-overtravel]
    expect: {T_m: 23.26 min}
  - givens: {z: 24, P: 8 tooth/in, b: 1 in, D: 3 in, i: 2, T_m: 36 min}
    units: us
    assume: [brown-sharpe, exact-approach, equal-overtravel, cutting-only]
    expect: {f_m: 3.621 in/min}
  - givens: {b: 40 mm, L_o: 5 mm, f_m: 90 mm/min}
    assume: [no-approach]
    expect: {t_s: 0.5000 min}
  - givens: {z: 40, m: 2.5 mm, b: 24 mm, A: 6 mm, V_s: 24 m/min, f_c: 0.25 mm/stroke, f_r: 0.03 mm/stroke, i: 2}
    assume: [stub]
    expect: {N_s: 400.0 stroke/min, T_s: 6.658 min}
