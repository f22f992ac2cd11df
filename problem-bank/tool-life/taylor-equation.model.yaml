title: Taylor's equation
summary: Tool life at up to four cutting speeds, the constants n and C, and what a percentage change of speed does to the life.
keywords: [tool life, VT^n = C, Taylor exponent, percentage increase, machinability]
figures: [taylor-line]
quantities:
  n:   {label: Taylor exponent, usual: 0.1..0.5, aliases: [alpha, tool life index, tool life exponent]}
  V_1: {label: first cutting speed, si: m/min, us: ft/min, usual: 20..220, aliases: [V, v, v_1, V_c, original speed]}
  T_1: {label: first tool life, unit: min, usual: 45..180, aliases: [T, M, t_1, original life]}
  C:   {label: Taylor constant, si: m/min, us: ft/min, aliases: [K, C_t], note: "This is the speed for a life of one minute, in `V * T^n = C`."}
  V_2: {label: second cutting speed, si: m/min, us: ft/min, aliases: [v_2, new speed]}
  T_2: {label: second tool life, unit: min, usual: 8..40, aliases: [t_2, new life]}
  V_3: {label: third cutting speed, si: m/min, us: ft/min, aliases: [v_3]}
  T_3: {label: third tool life, unit: min, usual: 10..120, aliases: [t_3]}
  V_4: {label: fourth cutting speed, si: m/min, us: ft/min, aliases: [v_4]}
  T_4: {label: fourth tool life, unit: min, usual: 10..120, aliases: [t_4]}
  k_V: {label: ratio of the second speed to the first, aliases: [speed ratio], note: This is 2 if the speed is doubled.}
  k_T: {label: ratio of the second life to the first, aliases: [life ratio], note: This is 0.5 if the life is halved.}
  x_V: {label: change of speed, unit: "%", sign: any, aliases: [percentage increase in speed, reduction in speed], note: This is from the first speed to the second. Enter a reduction as a negative number.}
  x_T: {label: change of tool life, unit: "%", sign: any, aliases: [percentage increase in tool life, reduction in life], note: This is from the first life to the second. Enter a reduction as a negative number.}
  x_W: {label: change in the metal that an edge removes, unit: "%", sign: any, aliases: [change in pieces per edge], note: The feed and the depth stay the same.}
  D:   {label: diameter at the cut, si: mm, us: in, usual: 25..150, aliases: [d, work diameter, cutter diameter]}
  N_1: {label: first spindle speed, unit: rpm, aliases: [n_1, RPM]}
  N_2: {label: second spindle speed, unit: rpm, aliases: [n_2, RPM]}
  N_3: {label: third spindle speed, unit: rpm, aliases: [n_3, RPM]}
  f:   {label: feed, si: mm/rev, us: in/rev, usual: 0.1..0.5, aliases: [s]}
  d:   {label: depth of cut, si: mm, us: in, usual: 1..4, aliases: [a, t, a_p]}
  W_1: {label: volume that an edge removes at the first speed, si: cm^3, us: in^3, aliases: [volume per edge]}
  W_2: {label: volume that an edge removes at the second speed, si: cm^3, us: in^3, aliases: [volume per edge]}
  V_ref: {label: speed of the reference material, si: m/min, us: ft/min, usual: 60..220, aliases: [V_s, V_60, standard speed], note: This is its speed for the second tool life.}
  MR:  {label: machinability rating, unit: "%", aliases: [M, I, machinability index], note: Enter the standard life as the second tool life.}
laws:
  - use: taylor-exponent
  - {use: taylor-constant, with: {V: V_1, T: T_1}}
  - {use: taylor-life, gives: T_1, with: {V: V_1}}
  - {use: taylor-speed, gives: V_1, with: {T: T_1}}
  - {use: taylor-constant, with: {V: V_2, T: T_2}}
  - {use: taylor-life, gives: T_2, with: {V: V_2}}
  - {use: taylor-speed, gives: V_2, with: {T: T_2}}
  - {use: taylor-constant, with: {V: V_3, T: T_3}}
  - {use: taylor-life, gives: T_3, with: {V: V_3}}
  - {use: taylor-speed, gives: V_3, with: {T: T_3}}
  - {use: taylor-constant, with: {V: V_4, T: T_4}}
  - {use: taylor-life, gives: T_4, with: {V: V_4}}
  - {use: taylor-speed, gives: V_4, with: {T: T_4}}
  - gives: T_2
    formula: T_1 * (V_1 / V_2)^(1 / n)
    why: Both cuts lie on one tool life line, so `V_1 * T_1^n = V_2 * T_2^n`.
  - gives: T_3
    formula: T_1 * (V_1 / V_3)^(1 / n)
    why: Both cuts lie on one tool life line, so `V_1 * T_1^n = V_3 * T_3^n`.
  - gives: T_4
    formula: T_1 * (V_1 / V_4)^(1 / n)
    why: Both cuts lie on one tool life line, so `V_1 * T_1^n = V_4 * T_4^n`.
  - gives: T_3
    formula: T_2 * (V_2 / V_3)^(1 / n)
    why: Both cuts lie on one tool life line, so `V_2 * T_2^n = V_3 * T_3^n`.
  - gives: T_4
    formula: T_2 * (V_2 / V_4)^(1 / n)
    why: Both cuts lie on one tool life line, so `V_2 * T_2^n = V_4 * T_4^n`.
  - gives: T_4
    formula: T_3 * (V_3 / V_4)^(1 / n)
    why: Both cuts lie on one tool life line, so `V_3 * T_3^n = V_4 * T_4^n`.
  - {gives: k_V, formula: V_2 / V_1, why: The ratio compares the second speed with the first.}
  - {gives: k_T, formula: T_2 / T_1, why: The ratio compares the second life with the first.}
  - {gives: x_V, formula: k_V - 1, why: A change is the amount by which the ratio differs from 1.}
  - {gives: x_T, formula: k_T - 1, why: A change is the amount by which the ratio differs from 1.}
  - gives: k_T
    formula: (1 / k_V)^(1 / n)
    why: The product `V * T^n` is the same for both cuts, so `k_V * k_T^n = 1`. The constant drops out.
  - gives: n
    formula: ln(k_V) / ln(1 / k_T)
    why: The product `V * T^n` is the same for both cuts, so `k_V * k_T^n = 1`. Take logarithms.
  - gives: x_W
    formula: k_V * k_T - 1
    why: At one feed and depth, the metal that an edge removes is in proportion to its speed times its life.
  - {use: surface-speed, gives: V_1, with: {N: N_1}}
  - {use: surface-speed, gives: V_2, with: {N: N_2}}
  - {use: surface-speed, gives: V_3, with: {N: N_3}}
  - {gives: k_V, formula: N_2 / N_1, why: "At one diameter, the cutting speeds are in the ratio of the spindle speeds."}
  - gives: T_3
    formula: T_1 * (N_1 / N_3)^(1 / n)
    why: At one diameter the spindle speed can stand for the cutting speed, so `N_1 * T_1^n = N_3 * T_3^n`.
  - {use: volume-per-edge, gives: W_1, with: {V: V_1, T: T_1}}
  - {use: volume-per-edge, gives: W_2, with: {V: V_2, T: T_2}}
  - {gives: MR, formula: V_2 / V_ref, why: The rating compares the speeds at which the two materials give the same tool life.}
choices:
  - question: Does your exercise name the tool material in place of an exponent?
    options:
      high-speed-steel:
        label: A high-speed steel tool has n = 1/8
        laws: [{gives: n, formula: "0.125", why: This is a usual exponent for high-speed steel.}]
      carbide-fifth:
        label: A carbide tool has n = 1/5
        laws: [{gives: n, formula: "0.2", why: This is a usual exponent for carbide.}]
      carbide-quarter:
        label: A carbide tool has n = 1/4
        laws: [{gives: n, formula: "0.25", why: This is a usual exponent for carbide.}]
physical:
  - rule: x_V > -1
    else: A speed cannot fall by 100% or more.
  - rule: x_T > -1
    else: A tool life cannot fall by 100% or more.
examples:
  # A textbook exercise.
  - givens: {V_1: 80 m/min, T_1: 40 min, V_2: 100 m/min, T_2: 25 min, V_3: 40 m/min, V_4: 120 m/min}
    expect: {T_3: 172.2 min, T_4: 17.03 min}
  # A textbook exercise.
  - givens: {V_1: 25 m/min, T_1: 90 min, V_2: 35 m/min, T_2: 20 min, T_3: 60 min}
    expect: {n: 0.2237, C: 68.41 m/min, V_3: 27.37 m/min}
  # A textbook exercise.
  - {givens: {n: 0.5, C: 400 m/min, k_V: 0.5}, expect: {x_T: 300.0 %}}
  # A textbook exercise.
  - givens: {V_1: 110 m/min, T_1: 20 min, V_2: 85 m/min, T_2: 40 min, V_3: 95 m/min, T_4: 30 min}
    expect: {n: 0.3720, C: 335.2 m/min, T_3: 29.66 min, V_4: 94.60 m/min}
  # Two textbook exercises.
  - {givens: {V_1: 25 m/min, T_1: 5 h, V_2: 40 m/min}, assume: [high-speed-steel], expect: {T_2: 6.985 min}}
  - {givens: {V_1: 18 m/min, T_1: 3 h, V_2: 24 m/min}, assume: [high-speed-steel], expect: {C: 34.45 m/min, T_2: 18.02 min}}
  - {givens: {x_V: -20 %}, assume: [carbide-quarter], expect: {x_T: 144.1 %, x_W: 95.31 %}}
  - {givens: {k_T: 2}, assume: [carbide-fifth], expect: {x_V: -12.94 %}}
  - {givens: {k_V: 2, k_T: 0.125}, expect: {n: 0.3333}}
  - {givens: {N_1: 200 rpm, T_1: 60 min, N_2: 300 rpm, T_2: 12 min, T_3: 30 min}, expect: {N_3: 238.2 rpm}}
  - {givens: {V_1: 140 m/min, T_1: 22 min, n: 0.25, T_2: 60 min, V_ref: 180 m/min}, expect: {MR: 60.52 %}}
  - units: us
    givens: {V_1: 400 ft/min, n: 0.25, C: 900 ft/min, f: 0.01 in/rev, d: 0.1 in}
    expect: {W_1: 123.0 in^3}
