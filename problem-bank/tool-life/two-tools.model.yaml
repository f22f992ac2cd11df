title: Two tools compared
summary: The speed at which two tools or two work materials give the same life, and their lives at one speed or their speeds for one life.
keywords: [break-even speed, equal life, carbide and high-speed steel, grade, machinability, Taylor]
figures: [two-taylor-lines]
quantities:
  n_A: {label: exponent of tool A, usual: 0.12..0.22, aliases: [n_1]}
  n_B: {label: exponent of tool B, usual: 0.3..0.45, aliases: [n_2]}
  T_e: {label: life at which the tools are equal, unit: min, usual: 15..90}
  V_e: {label: speed at which the tools are equal, si: m/min, us: ft/min, usual: 40..180, aliases: [break-even speed, crossover speed]}
  C_A: {label: constant of tool A, si: m/min, us: ft/min, aliases: [C_1, K_1], note: "This is the speed for a life of one minute, in `V * T^n = C`."}
  C_B: {label: constant of tool B, si: m/min, us: ft/min, aliases: [C_2, K_2], note: "This is the speed for a life of one minute, in `V * T^n = C`."}
  T_A1: {label: life of tool A in its first test, unit: min, usual: 50..120}
  V_A1: {label: speed of tool A in its first test, si: m/min, us: ft/min}
  T_A2: {label: life of tool A in its second test, unit: min, usual: 8..35}
  V_A2: {label: speed of tool A in its second test, si: m/min, us: ft/min}
  T_B1: {label: life of tool B in its first test, unit: min, usual: 50..120}
  V_B1: {label: speed of tool B in its first test, si: m/min, us: ft/min}
  T_B2: {label: life of tool B in its second test, unit: min, usual: 8..35}
  V_B2: {label: speed of tool B in its second test, si: m/min, us: ft/min}
  T_A: {label: life of tool A at the common speed, unit: min, usual: 8..150}
  V:   {label: common cutting speed, si: m/min, us: ft/min, aliases: [v]}
  T_B: {label: life of tool B at the common speed, unit: min}
  k_T: {label: ratio of the life of B to that of A, note: Both tools run at the common speed.}
  T:   {label: common tool life, unit: min, usual: 10..120, aliases: [standard life]}
  V_A: {label: speed of tool A for the common life, si: m/min, us: ft/min, aliases: [V_60]}
  V_B: {label: speed of tool B for the common life, si: m/min, us: ft/min, aliases: [V_60]}
  k_V: {label: ratio of the speed of B to that of A, aliases: [machinability rating, relative machinability], note: "Both have the common life. If A is the reference material, this is the machinability rating of B."}
laws:
  - gives: T_e
    formula: (C_B / C_A)^(1 / (n_B - n_A)) * [min]
    why: Where the two lines cross, both tools have the same speed and life, so `C_A / T_e^n_A = C_B / T_e^n_B`.
  - {use: taylor-speed, gives: V_e, with: {C: C_A, T: T_e, n: n_A}}
  - {use: taylor-exponent, gives: n_A, with: {V_1: V_A1, T_1: T_A1, V_2: V_A2, T_2: T_A2}}
  - {use: taylor-constant, gives: C_A, with: {V: V_A1, T: T_A1, n: n_A}}
  - {use: taylor-constant, gives: C_A, with: {V: V_A2, T: T_A2, n: n_A}}
  - {use: taylor-life, gives: T_A, with: {C: C_A, n: n_A}}
  - {use: taylor-speed, gives: V_A, with: {C: C_A, n: n_A}}
  - {use: taylor-speed, gives: V_e, with: {C: C_B, T: T_e, n: n_B}}
  - {use: taylor-exponent, gives: n_B, with: {V_1: V_B1, T_1: T_B1, V_2: V_B2, T_2: T_B2}}
  - {use: taylor-constant, gives: C_B, with: {V: V_B1, T: T_B1, n: n_B}}
  - {use: taylor-constant, gives: C_B, with: {V: V_B2, T: T_B2, n: n_B}}
  - {use: taylor-life, gives: T_B, with: {C: C_B, n: n_B}}
  - {use: taylor-speed, gives: V_B, with: {C: C_B, n: n_B}}
  - {gives: k_T, formula: T_B / T_A, why: The ratio compares the two lives at one speed.}
  - {gives: k_V, formula: V_B / V_A, why: The ratio compares the two speeds for one life.}
examples:
  - givens: {n_A: 0.2, C_A: 300 m/min, n_B: 0.35, C_B: 520 m/min, V: 180 m/min}
    expect: {V_e: 144.1 m/min, T_A: 12.86 min, T_B: 20.72 min}
  - {givens: {n_A: 0.45, C_A: 90 m/min, n_B: 0.3, C_B: 60 m/min}, expect: {V_e: 26.67 m/min}}
  - givens: {V_A1: 100 m/min, T_A1: 60 min, V_A2: 130 m/min, T_A2: 15 min, n_B: 0.3, C_B: 400 m/min, T: 30 min}
    expect: {k_V: 1.265}
  - {units: us, givens: {n_A: 0.125, C_A: 200 ft/min, n_B: 0.25, V_e: 120 ft/min}, expect: {C_B: 333.3 ft/min}}
