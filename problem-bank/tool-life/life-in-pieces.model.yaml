title: Tool life counted in pieces
summary: Taylor's equation when the life is a number of pieces or holes, at up to three spindle or cutting speeds and one feed.
keywords: [components per regrind, holes per drill, parts per edge, rpm, Taylor]
quantities:
  n:   {label: Taylor exponent, usual: 0.1..0.4, aliases: [alpha, tool life index]}
  N_1: {label: first spindle speed, unit: rpm, usual: 150..600, aliases: [n_1, RPM]}
  Q_1: {label: number of pieces at the first speed, usual: 60..300, aliases: [holes, components, parts per edge]}
  N_2: {label: second spindle speed, unit: rpm, aliases: [n_2]}
  Q_2: {label: number of pieces at the second speed, usual: 10..50}
  N_3: {label: third spindle speed, unit: rpm, aliases: [n_3]}
  Q_3: {label: number of pieces at the third speed, usual: 20..200}
  D:   {label: diameter at the cut, si: mm, us: in, usual: 20..100, aliases: [d, work diameter, drill diameter]}
  L:   {label: length of cut for a piece, si: mm, us: in, usual: 30..120, aliases: [l, depth of the hole]}
  f:   {label: feed, si: mm/rev, us: in/rev, usual: 0.15..0.4, aliases: [s]}
  V_1: {label: first cutting speed, si: m/min, us: ft/min, aliases: [v_1]}
  t_1: {label: cutting time of a piece at the first speed, unit: min, aliases: [T_m]}
  T_1: {label: first tool life, unit: min}
  V_2: {label: second cutting speed, si: m/min, us: ft/min, aliases: [v_2]}
  t_2: {label: cutting time of a piece at the second speed, unit: min, aliases: [T_m]}
  T_2: {label: second tool life, unit: min}
  V_3: {label: third cutting speed, si: m/min, us: ft/min, aliases: [v_3]}
  t_3: {label: cutting time of a piece at the third speed, unit: min, aliases: [T_m]}
  T_3: {label: third tool life, unit: min}
  C:   {label: Taylor constant, si: m/min, us: ft/min, note: "This is the speed for a life of one minute, in `V * T^n = C`."}
laws:
  - gives: n
    formula: ln(N_2 / N_1) / ln(Q_1 * N_2 / (Q_2 * N_1))
    why: A piece takes a time that is inverse to the speed, so the lives are in the ratio of `Q / N`. Put that into Taylor's equation for two cuts, and take logarithms.
  - gives: n
    formula: ln(V_2 / V_1) / ln(Q_1 * V_2 / (Q_2 * V_1))
    why: A piece takes a time that is inverse to the speed, so the lives are in the ratio of `Q / V`. Put that into Taylor's equation for two cuts, and take logarithms.
  - gives: Q_2
    formula: Q_1 * (N_1 / N_2)^(1 / n - 1)
    why: The life is inverse to the speed to the power `1 / n`, and the time of a piece is inverse to the speed itself. The number of pieces is their ratio.
  - gives: Q_3
    formula: Q_1 * (N_1 / N_3)^(1 / n - 1)
    why: The life is inverse to the speed to the power `1 / n`, and the time of a piece is inverse to the speed itself. The number of pieces is their ratio.
  - gives: Q_3
    formula: Q_2 * (N_2 / N_3)^(1 / n - 1)
    why: The life is inverse to the speed to the power `1 / n`, and the time of a piece is inverse to the speed itself. The number of pieces is their ratio.
  - gives: Q_2
    formula: Q_1 * (V_1 / V_2)^(1 / n - 1)
    why: The life is inverse to the speed to the power `1 / n`, and the time of a piece is inverse to the speed itself. The number of pieces is their ratio.
  - gives: Q_3
    formula: Q_1 * (V_1 / V_3)^(1 / n - 1)
    why: The life is inverse to the speed to the power `1 / n`, and the time of a piece is inverse to the speed itself. The number of pieces is their ratio.
  - gives: Q_3
    formula: Q_2 * (V_2 / V_3)^(1 / n - 1)
    why: The life is inverse to the speed to the power `1 / n`, and the time of a piece is inverse to the speed itself. The number of pieces is their ratio.
  - {use: surface-speed, gives: V_1, with: {N: N_1}}
  - {gives: t_1, formula: L / (f * N_1), why: The tool advances by the feed in each revolution.}
  - {gives: T_1, formula: Q_1 * t_1, why: The life is the cutting time of all the pieces that an edge makes.}
  - {use: taylor-constant, with: {V: V_1, T: T_1}}
  - {use: surface-speed, gives: V_2, with: {N: N_2}}
  - {gives: t_2, formula: L / (f * N_2), why: The tool advances by the feed in each revolution.}
  - {gives: T_2, formula: Q_2 * t_2, why: The life is the cutting time of all the pieces that an edge makes.}
  - {use: taylor-constant, with: {V: V_2, T: T_2}}
  - {use: surface-speed, gives: V_3, with: {N: N_3}}
  - {gives: t_3, formula: L / (f * N_3), why: The tool advances by the feed in each revolution.}
  - {gives: T_3, formula: Q_3 * t_3, why: The life is the cutting time of all the pieces that an edge makes.}
  - {use: taylor-constant, with: {V: V_3, T: T_3}}
  - {gives: t_2, formula: t_1 * V_1 / V_2, why: "At one feed, the time of a piece is inverse to the speed."}
  - {gives: t_3, formula: t_1 * V_1 / V_3, why: "At one feed, the time of a piece is inverse to the speed."}
  - use: taylor-exponent
physical:
  - rule: n < 1
    else: With a real tool, an edge makes fewer pieces at a higher speed.
examples:
  - {givens: {N_1: 250 rpm, Q_1: 48, N_2: 320 rpm, Q_2: 20, Q_3: 30}, expect: {n: 0.2200, N_3: 285.4 rpm}}
  - givens: {N_1: 50 rpm, Q_1: 50, N_2: 80 rpm, Q_2: 12.2, N_3: 60 rpm}
    expect: {Q_3: 28.93}
  - units: us
    givens: {D: 0.5 in, L: 1.5 in, f: 0.008 in/rev, V_1: 80 ft/min, Q_1: 200, V_2: 100 ft/min, Q_2: 45}
    expect: {C: 136.7 ft/min}
