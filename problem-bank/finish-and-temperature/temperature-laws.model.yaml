title: How temperature changes with the conditions
summary: Trigger's power law between measured speeds, and the change in temperature when the speed, the feed, the depth or the edge angle is changed.
keywords: [cutting temperature, Trigger's law, power law, percentage increase, thermocouple, exponent]
figures: [temperature-curve]
quantities:
  V_1:     {label: first cutting speed, si: m/min, us: ft/min, usual: 60..110, aliases: [V, v, V_c, old speed]}
  theta_1:
    label: first temperature rise
    si: deltaC
    us: deltaF
    usual: 450..650
    aliases: [T_1, T, theta_avg]
    note: If your book applies the law to the temperature itself, enter its number of degrees here and in the other rises.
  m:       {label: exponent of the speed, usual: 0.25..0.5, aliases: [a, n]}
  B:       {label: constant of Trigger's law, si: deltaC, us: deltaF, usual: 60..200, aliases: [K, C], note: This is the constant in `theta_1 = B * V_1^m`.}
  V_2:     {label: second cutting speed, si: m/min, us: ft/min, usual: 130..200, note: The four numbered cuts differ only in speed.}
  theta_2: {label: second temperature rise, si: deltaC, us: deltaF, aliases: [T_2]}
  V_3:     {label: third cutting speed, si: m/min, us: ft/min, usual: 115..180}
  theta_3: {label: third temperature rise, si: deltaC, us: deltaF, aliases: [T_3]}
  V_4:     {label: fourth cutting speed, si: m/min, us: ft/min, usual: 200..280, aliases: [V_max, highest speed]}
  theta_4: {label: fourth temperature rise, si: deltaC, us: deltaF, aliases: [T_4, T_max, highest temperature]}
  b:       {label: exponent of the feed, usual: 0.15..0.5, note: This is also the exponent of the uncut chip thickness.}
  c:       {label: exponent of the depth, usual: 0.05..0.2}
  k_V:     {label: ratio of the new speed to the first, usual: 1.2..2.5, note: This is 2 if the speed is doubled.}
  k_f:     {label: ratio of the new feed to the first, usual: 1.2..2.5}
  k_d:     {label: ratio of the new depth to the first, usual: 1.2..2.5}
  p_V:     {label: change in the speed, unit: "%", sign: any}
  p_f:     {label: change in the feed, unit: "%", sign: any}
  p_d:     {label: change in the depth, unit: "%", sign: any}
  V_new:   {label: new cutting speed, si: m/min, us: ft/min}
  f_1:     {label: first feed, si: mm/rev, us: in/rev, usual: 0.1..0.3, aliases: [f, s]}
  f_new:   {label: new feed, si: mm/rev, us: in/rev, aliases: [f_2]}
  d_1:     {label: first depth of cut, si: mm, us: in, usual: 1..3, aliases: [d, t]}
  d_new:   {label: new depth of cut, si: mm, us: in, aliases: [d_2]}
  kappa_1: {label: first principal cutting edge angle, unit: deg, usual: 65..85, aliases: [phi, phi_1], note: This is 90° for an edge that is square to the feed.}
  kappa_new: {label: new principal cutting edge angle, unit: deg, usual: 30..60, aliases: [kappa_2, phi_2]}
  g_V:     {label: growth of the rise from the speed alone, unit: "%", sign: any}
  g_f:     {label: growth of the rise from the feed alone, unit: "%", sign: any}
  g_d:     {label: growth of the rise from the depth alone, unit: "%", sign: any}
  q:       {label: ratio of the new temperature rise to the first, usual: 0.9..2}
  g:       {label: growth of the rise from all the changes, unit: "%", sign: any, aliases: [percentage increase in temperature]}
  theta_new: {label: new temperature rise, si: deltaC, us: deltaF}
laws:
  - {use: trigger-temperature-rise, gives: theta_2, with: {V: V_2}}
  - {use: trigger-temperature-rise, gives: theta_3, with: {V: V_3}}
  - {use: trigger-temperature-rise, gives: theta_4, with: {V: V_4}}
  - {use: trigger-temperature-rise, gives: theta_3, with: {V: V_3, V_1: V_2, theta_1: theta_2}}
  - {use: trigger-temperature-rise, gives: theta_4, with: {V: V_4, V_1: V_2, theta_1: theta_2}}
  - {use: trigger-temperature-rise, gives: theta_4, with: {V: V_4, V_1: V_3, theta_1: theta_3}}
  - {gives: k_V, formula: V_new / V_1, why: The ratio compares the new speed with the first.}
  - {gives: k_f, formula: f_new / f_1, why: The ratio compares the new feed with the first.}
  - {gives: k_d, formula: d_new / d_1, why: The ratio compares the new depth with the first.}
  - {gives: k_V, formula: 1 + p_V, why: The new speed is the first and its change.}
  - {gives: k_f, formula: 1 + p_f, why: The new feed is the first and its change.}
  - {gives: k_d, formula: 1 + p_d, why: The new depth is the first and its change.}
  - {gives: g_V, formula: k_V^m - 1, why: "If only the speed changes, the rise is multiplied by its ratio to the power `m`."}
  - {gives: g_f, formula: k_f^b - 1, why: "If only the feed changes, the rise is multiplied by its ratio to the power `b`."}
  - {gives: g_d, formula: k_d^c - 1, why: "If only the depth changes, the rise is multiplied by its ratio to the power `c`."}
  - {gives: q, formula: theta_new / theta_1, why: The ratio compares the new rise with the first.}
  - {gives: g, formula: q - 1, why: "The growth is what the new rise has beyond the first, as a share of the first."}
choices:
  - question: What differs between the first cut and the new one?
    options:
      speed-changes:
        label: Only the speed changes
        laws:
          - {gives: q, formula: k_V^m, why: In the ratio of the two cuts everything cancels but the speed.}
      feed-changes:
        label: Only the feed changes
        laws:
          - {gives: q, formula: k_f^b, why: In the ratio of the two cuts everything cancels but the feed.}
      depth-changes:
        label: Only the depth of cut changes
        laws:
          - {gives: q, formula: k_d^c, why: In the ratio of the two cuts everything cancels but the depth.}
      speed-and-feed-change:
        label: The speed and the feed change
        laws:
          - {gives: q, formula: k_V^m * k_f^b, why: "In a power law each change brings its own factor, and the factors multiply."}
      all-three-change:
        label: The speed, the feed and the depth of cut change
        laws:
          - {gives: q, formula: k_V^m * k_f^b * k_d^c, why: "In a power law each change brings its own factor, and the factors multiply."}
      speed-and-edge-change:
        label: The speed and the edge angle change, and the rise follows the uncut chip thickness
        laws:
          - gives: q
            formula: k_V^m * (sin(kappa_new) / sin(kappa_1))^b
            why: The uncut chip thickness is the feed times the sine of the edge angle, and the feed cancels between the two cuts.
      speed-feed-and-edge-change:
        label: The speed, the feed and the edge angle change, and the rise follows the uncut chip thickness
        laws:
          - gives: q
            formula: k_V^m * (k_f * sin(kappa_new) / sin(kappa_1))^b
            why: The uncut chip thickness is the feed times the sine of the edge angle.
  - question: If your exercise has the law's constant, in which unit is the speed?
    options:
      speed-in-metres:
        label: Trigger's constant is for a speed in m/min
        laws:
          - {gives: theta_1, formula: "B * V_1[m/min]^m", why: "By Trigger's law the rise is a power of the speed, here in m/min."}
      speed-in-feet:
        label: Trigger's constant is for a speed in ft/min
        laws:
          - {gives: theta_1, formula: "B * V_1[ft/min]^m", why: "By Trigger's law the rise is a power of the speed, here in ft/min."}
physical:
  - rule: kappa_1 < 180 deg
    else: A principal cutting edge angle is below 180°.
  - rule: kappa_new < 180 deg
    else: A principal cutting edge angle is below 180°.
examples:
  # A textbook exercise.
  - givens: {k_V: 2, kappa_1: 90 deg, kappa_new: 30 deg, m: 0.5, b: 0.5}
    assume: [speed-and-edge-change]
    expect: {q: 1.0000, g: 0.00 %}
  # A textbook exercise.
  - givens: {m: 0.5, b: 0.5, c: 0.2, k_V: 2, k_f: 2, k_d: 2}
    assume: [all-three-change]
    expect: {g_V: 41.42 %, g_f: 41.42 %, g_d: 14.87 %, g: 129.7 %}
  - givens: {V_1: 80 m/min, theta_1: 620 deltaC, V_2: 160 m/min, theta_2: 790 deltaC, V_3: 120 m/min, theta_4: 850 deltaC}
    assume: [speed-in-metres]
    expect: {m: 0.3496, B: 134.0 deltaC, theta_3: 714.4 deltaC, V_4: 197.3 m/min}
  - givens: {B: 150 deltaF, m: 0.36, theta_1: 1200 deltaF}
    assume: [speed-in-feet]
    units: us
    expect: {V_1: 322.5 ft/min}
  - givens: {m: 0.4, g: -10 %}
    assume: [speed-changes]
    expect: {p_V: -23.16 %}
  - givens: {b: 0.3, f_1: 0.2 mm/rev, f_new: 0.35 mm/rev, theta_1: 600 deltaC}
    assume: [feed-changes]
    expect: {theta_new: 709.7 deltaC}
  - givens: {k_d: 2, g: 8 %}
    assume: [depth-changes]
    expect: {c: 0.1110}
  - givens: {m: 0.5, b: 0.375, p_V: 50 %, q: 1}
    assume: [speed-and-feed-change]
    expect: {k_f: 0.5824}
  - givens: {m: 0.4, b: 0.24, k_V: 1.5, k_f: 1.2, kappa_1: 90 deg, kappa_new: 45 deg}
    assume: [speed-feed-and-edge-change]
    expect: {q: 1.131}
