title: Tool life with feed and depth
summary: The extended Taylor equation for one cut or two, and what a change of speed, feed or depth does to the life and the removal rate.
keywords: [extended Taylor, modified Taylor, generalised tool life equation, percentage increase]
quantities:
  n:   {label: exponent of the life, usual: 0.12..0.4, aliases: [alpha, Taylor exponent], note: "The equation is `V * T^n * f^p * d^q = K`."}
  p:   {label: exponent of the feed, usual: 0.3..0.8, aliases: [beta, m, y, n_1, a]}
  q:   {label: exponent of the depth, sign: not-negative, usual: 0.1..0.4, aliases: [gamma, x, n_2, b]}
  V_1: {label: first cutting speed, si: m/min, us: ft/min, usual: 25..200, aliases: [V, v]}
  f_1: {label: first feed, si: mm/rev, us: in/rev, usual: 0.15..0.4, aliases: [f, s, S]}
  d_1: {label: first depth of cut, si: mm, us: in, usual: 1..4, aliases: [d, a, t]}
  T_1: {label: first tool life, unit: min, usual: 30..120, aliases: [T]}
  K:   {label: constant for millimetres, unit: m/min, aliases: [C, C_v], note: "This is `V * T^n * f^p * d^q` with the feed and the depth in millimetres."}
  K_in: {label: constant for inches, unit: ft/min, aliases: [C, K], note: "This is `V * T^n * f^p * d^q` with the feed and the depth in inches."}
  k_f: {label: ratio of the second feed to the first, usual: 1.05..1.4}
  k_d: {label: ratio of the second depth to the first, usual: 1.05..1.5}
  k_T: {label: ratio of the second life to the first, usual: 0.1..0.8}
  k_V: {label: ratio of the second speed to the first}
  V_2: {label: second cutting speed, si: m/min, us: ft/min, aliases: [new speed]}
  f_2: {label: second feed, si: mm/rev, us: in/rev, aliases: [new feed]}
  d_2: {label: second depth of cut, si: mm, us: in, aliases: [new depth]}
  T_2: {label: second tool life, unit: min, aliases: [new life], note: This is the life when all the changes are made together.}
  x_V: {label: change of speed, unit: "%", sign: any, aliases: [percentage increase in speed], note: Enter a reduction as a negative number.}
  x_f: {label: change of feed, unit: "%", sign: any, aliases: [percentage increase in feed], note: Enter a reduction as a negative number.}
  x_d: {label: change of depth, unit: "%", sign: any, aliases: [percentage increase in depth], note: Enter a reduction as a negative number.}
  x_T: {label: change of tool life, unit: "%", sign: any, aliases: [percentage increase in tool life], note: Enter a reduction as a negative number.}
  T_V: {label: life if only the speed changes, unit: min}
  T_f: {label: life if only the feed changes, unit: min}
  T_d: {label: life if only the depth changes, unit: min}
  x_Q: {label: change of removal rate, unit: "%", sign: any, aliases: [gain in MRR]}
  a:   {label: exponent of the speed in the formula for the life, aliases: [1/n], note: "Some books write `T = K_T / (V^a * f^b * d^c)`."}
  b:   {label: exponent of the feed in the formula for the life, aliases: [1/n_1]}
  c:   {label: exponent of the depth in the formula for the life, sign: not-negative, aliases: [1/n_2]}
  K_T: {label: constant in the formula for the life, aliases: [C_T], note: "This is `T * V^a * f^b * d^c` in minutes, metres a minute and millimetres."}
laws:
  - gives: K
    formula: V_1 * T_1[min]^n * f_1[mm/rev]^p * d_1[mm]^q
    why: Every cut with this tool and work gives the same product, with the feed and the depth in millimetres.
  - gives: K_in
    formula: V_1 * T_1[min]^n * f_1[in/rev]^p * d_1[in]^q
    why: Every cut with this tool and work gives the same product, with the feed and the depth in inches.
  - gives: K_T
    formula: T_1[min] * V_1[m/min]^a * f_1[mm/rev]^b * d_1[mm]^c
    why: Every cut with this tool and work gives the same product, in minutes, metres a minute and millimetres.
  - gives: K
    formula: V_2 * T_2[min]^n * f_2[mm/rev]^p * d_2[mm]^q
    why: Every cut with this tool and work gives the same product, with the feed and the depth in millimetres.
  - gives: K_in
    formula: V_2 * T_2[min]^n * f_2[in/rev]^p * d_2[in]^q
    why: Every cut with this tool and work gives the same product, with the feed and the depth in inches.
  - gives: K_T
    formula: T_2[min] * V_2[m/min]^a * f_2[mm/rev]^b * d_2[mm]^c
    why: Every cut with this tool and work gives the same product, in minutes, metres a minute and millimetres.
  - {gives: k_V, formula: V_2 / V_1, why: The ratio compares the second speed with the first.}
  - {gives: k_V, formula: 1 + x_V, why: A ratio is 1 plus the change.}
  - {gives: k_f, formula: f_2 / f_1, why: The ratio compares the second feed with the first.}
  - {gives: k_f, formula: 1 + x_f, why: A ratio is 1 plus the change.}
  - {gives: k_d, formula: d_2 / d_1, why: The ratio compares the second depth with the first.}
  - {gives: k_d, formula: 1 + x_d, why: A ratio is 1 plus the change.}
  - {gives: k_T, formula: T_2 / T_1, why: The ratio compares the second life with the first.}
  - {gives: k_T, formula: 1 + x_T, why: A ratio is 1 plus the change.}
  - use: extended-taylor-life
    gives: T_2
    why: The product `V * T^n * f^p * d^q` is the same for both cuts, so `T^n` falls by the factor by which the rest grows.
  - gives: k_T
    formula: 1 / (k_V * k_f^p * k_d^q)^(1 / n)
    why: The product `V * T^n * f^p * d^q` is the same for both cuts, so `k_V * k_T^n * k_f^p * k_d^q = 1`.
  - gives: k_V
    formula: 1 / (k_T^n * k_f^p * k_d^q)
    why: The product `V * T^n * f^p * d^q` is the same for both cuts, so `k_V * k_T^n * k_f^p * k_d^q = 1`.
  - {gives: T_V, formula: T_1 / k_V^(1 / n), why: "At the same feed and depth, `V * T^n` stays the same."}
  - {gives: T_f, formula: T_1 / k_f^(p / n), why: "At the same speed and depth, `T^n * f^p` stays the same."}
  - {gives: T_d, formula: T_1 / k_d^(q / n), why: "At the same speed and feed, `T^n * d^q` stays the same."}
  - {gives: x_Q, formula: k_V * k_f * k_d - 1, why: "The removal rate is the product of the speed, the feed and the depth."}
  - {gives: a, formula: 1 / n, why: Solving the equation for the life divides every exponent by `n`.}
  - {gives: b, formula: p / n, why: Solving the equation for the life divides every exponent by `n`.}
  - {gives: c, formula: q / n, why: Solving the equation for the life divides every exponent by `n`.}
choices:
  - question: Does the speed or the life stay the same?
    options:
      same-speed:
        label: The cutting speed stays the same
        laws: [{gives: k_V, formula: "1", why: The cutting speed does not change.}]
      same-life:
        label: The tool life stays the same
        laws:
          - {gives: k_T, formula: "1", why: The tool life does not change.}
          - {gives: k_V, formula: 1 / (k_f^p * k_d^q), why: "For one life, the product `V * f^p * d^q` is the same for both cuts."}
  - question: Does the feed stay the same?
    options:
      same-feed:
        label: The feed stays the same
        laws: [{gives: k_f, formula: "1", why: The feed does not change.}]
  - question: Does the depth stay the same, or has your equation no depth?
    options:
      same-depth:
        label: The depth of cut stays the same
        laws:
          - {gives: k_d, formula: "1", why: The depth of cut does not change.}
          - gives: k_V
            formula: 1 / (k_T^n * k_f^p)
            why: At one depth, the product `V * T^n * f^p` is the same for both cuts.
      no-depth-term:
        label: The equation has no term for the depth
        laws:
          - {gives: q, formula: "0", why: The depth of cut does not affect the life.}
          - {gives: k_V, formula: 1 / (k_T^n * k_f^p), why: The product `V * T^n * f^p` is the same for both cuts.}
          - {gives: K, formula: "V_1 * T_1[min]^n * f_1[mm/rev]^p", why: "Every cut gives the same product, with the feed in millimetres."}
          - {gives: K_in, formula: "V_1 * T_1[min]^n * f_1[in/rev]^p", why: "Every cut gives the same product, with the feed in inches."}
          - {gives: K, formula: "V_2 * T_2[min]^n * f_2[mm/rev]^p", why: "Every cut gives the same product, with the feed in millimetres."}
          - {gives: K_in, formula: "V_2 * T_2[min]^n * f_2[in/rev]^p", why: "Every cut gives the same product, with the feed in inches."}
physical:
  - rule: x_V > -1
    else: A speed cannot fall by 100% or more.
  - rule: x_f > -1
    else: A feed cannot fall by 100% or more.
  - rule: x_d > -1
    else: A depth cannot fall by 100% or more.
  - rule: x_T > -1
    else: A tool life cannot fall by 100% or more.
examples:
  # Two textbook exercises.
  - givens: {n: 0.13, p: 0.6, q: 0.3, T_1: 60 min, V_1: 40 m/min, f_1: 0.25 mm/rev, d_1: 2.0 mm, x_V: 25 %, x_f: 25 %, x_d: 25 %}
    expect: {K: 36.50 m/min, T_V: 10.78 min, T_f: 21.42 min, T_d: 35.85 min, T_2: 2.300 min}
  - givens: {n: 0.13, p: 0.77, q: 0.37, T_1: 60 min, V_1: 30 m/min, f_1: 0.3 mm/rev, d_1: 2.5 mm, x_V: 20 %, x_f: 20 %, x_d: 20 %}
    expect: {K: 28.37 m/min, T_V: 14.76 min, T_f: 20.38 min, T_d: 35.71 min, T_2: 2.983 min}
  - givens: {p: 0.4, q: 0.15, V_1: 150 m/min, f_1: 0.2 mm/rev, d_1: 2 mm, f_2: 0.35 mm/rev, d_2: 3 mm}
    assume: [same-life]
    expect: {V_2: 112.8 m/min, x_Q: 97.47 %}
  - {givens: {n: 0.2, p: 0.5, x_f: 30 %}, assume: [same-speed, same-depth], expect: {x_T: -48.10 %}}
  - {givens: {n: 0.2, p: 0.5, q: 0.2, k_d: 2, k_T: 0.8}, assume: [same-feed], expect: {x_V: -8.972 %}}
  - givens: {n: 0.25, p: 0.5, K: 150 m/min, V_1: 120 m/min, f_1: 0.25 mm/rev}
    assume: [no-depth-term]
    expect: {T_1: 39.06 min}
  - units: us
    givens: {n: 0.15, p: 0.6, q: 0.15, K_in: 12 ft/min, T_1: 60 min, f_1: 0.01 in/rev, d_1: 0.1 in}
    expect: {V_1: 145.4 ft/min}
  - givens: {a: 5, b: 1.75, c: 0.75, K_T: 6e10, V_1: 100 m/min, f_1: 0.3 mm/rev, d_1: 2 mm}
    expect: {T_1: 29.34 min}
