title: Wear tests and a fitted line
summary: The tool life from readings of flank wear, and Taylor's constants from two tests or by least squares from three to five.
keywords: [flank wear, wear land, wear rate, wear criterion, regression, least squares, log-log plot, Taylor]
figures: [{use: wear-curve, with: {T: T_1}}]
quantities:
  w_max: {label: wear limit, si: mm, us: in, usual: 0.3..0.5, aliases: [VB_max, VB, wear criterion]}
  T_1: {label: life in the first test, unit: min, usual: 70..100, aliases: [T, tool life]}
  t_1: {label: time of the first reading, unit: min, usual: 5..12, note: The first two readings are of the first test. Both lie on the straight part of its wear curve.}
  w_1: {label: wear at the first reading, si: mm, us: in, usual: 0.08..0.14, aliases: [VB_1, FW]}
  t_2: {label: time of the second reading, unit: min, usual: 25..50}
  w_2: {label: wear at the second reading, si: mm, us: in, aliases: [VB_2]}
  s_1: {label: wear rate in the first test, si: mm/min, us: in/min, aliases: [slope]}
  w_0: {label: break-in wear in the first test, si: mm, us: in, sign: any, aliases: [initial wear], note: This is where the straight part of the curve meets the time zero.}
  T_2: {label: life in the second test, unit: min, usual: 32..44}
  t_3: {label: time of the third reading, unit: min, usual: 2..5, note: The third and fourth readings are of the second test.}
  w_3: {label: wear at the third reading, si: mm, us: in, usual: 0.08..0.14, aliases: [VB_3]}
  t_4: {label: time of the fourth reading, unit: min, usual: 12..24}
  w_4: {label: wear at the fourth reading, si: mm, us: in, aliases: [VB_4]}
  s_2: {label: wear rate in the second test, si: mm/min, us: in/min}
  V_1: {label: speed of the first test, si: m/min, us: ft/min, usual: 90..105}
  V_2: {label: speed of the second test, si: m/min, us: ft/min, usual: 120..135}
  V_3: {label: speed of the third test, si: m/min, us: ft/min, usual: 150..165}
  T_3: {label: life in the third test, unit: min, usual: 13..20}
  V_4: {label: speed of the fourth test, si: m/min, us: ft/min, usual: 185..205}
  T_4: {label: life in the fourth test, unit: min, usual: 6..9}
  V_5: {label: speed of the fifth test, si: m/min, us: ft/min, usual: 225..245}
  T_5: {label: life in the fifth test, unit: min, usual: 3..4.5}
  V_m: {label: geometric mean of the speeds, si: m/min, us: ft/min, usual: 110..170}
  T_m: {label: geometric mean of the lives, unit: min, usual: 15..60}
  n:   {label: Taylor exponent, usual: 0.2..0.35, aliases: [alpha, tool life index]}
  C:   {label: Taylor constant, si: m/min, us: ft/min, note: "This is the speed for a life of one minute, in `V * T^n = C`."}
  T:   {label: life at another speed, unit: min, usual: 10..120}
  V:   {label: other speed, si: m/min, us: ft/min}
laws:
  - gives: s_1
    formula: (w_2 - w_1) / (t_2 - t_1)
    why: After the break-in, the wear land grows at a steady rate.
  - gives: T_1
    formula: t_2 + (w_max - w_2) / s_1
    why: The life ends when the wear, which grows at its steady rate, reaches the limit.
  - gives: s_1
    formula: (w_max - w_1) / (T_1 - t_1)
    why: The wear grows at a steady rate from the reading until it reaches the limit at the end of the life.
  - gives: s_2
    formula: (w_4 - w_3) / (t_4 - t_3)
    why: After the break-in, the wear land grows at a steady rate.
  - gives: T_2
    formula: t_4 + (w_max - w_4) / s_2
    why: The life ends when the wear, which grows at its steady rate, reaches the limit.
  - gives: s_2
    formula: (w_max - w_3) / (T_2 - t_3)
    why: The wear grows at a steady rate from the reading until it reaches the limit at the end of the life.
  - {gives: w_0, formula: w_1 - s_1 * t_1, why: Follow the straight part of the wear curve back to the time zero.}
  - {gives: T_1, formula: (w_max - w_0) / s_1, why: The steady wear must make up the difference between the break-in wear and the limit.}
  - {use: taylor-constant, with: {V: V_m, T: T_m}, why: The line passes through the mean of the tests on logarithmic scales.}
  - use: taylor-life
  - use: taylor-speed
choices:
  - question: How many tests fix the tool life line?
    options:
      two-tests:
        label: The line passes through two tests
        laws:
          - use: taylor-exponent
          - {use: taylor-constant, with: {V: V_1, T: T_1}}
          - {use: taylor-constant, with: {V: V_2, T: T_2}}
          - {gives: V_m, formula: sqrt(V_1 * V_2), why: On a logarithmic scale the mean of the speeds is their geometric mean.}
          - {gives: T_m, formula: sqrt(T_1 * T_2), why: On a logarithmic scale the mean of the lives is their geometric mean.}
      three-tests:
        label: The logarithm of the life is fitted to that of the speed by least squares, over three tests
        laws:
          - gives: V_m
            formula: (V_1 * V_2 * V_3)^(1 / 3)
            why: On a logarithmic scale the mean of the speeds is their geometric mean.
          - gives: T_m
            formula: (T_1[min] * T_2[min] * T_3[min])^(1 / 3) * [min]
            why: On a logarithmic scale the mean of the lives is their geometric mean.
          - gives: n
            formula: >-
              (ln(V_1 / V_m)^2 + ln(V_2 / V_m)^2 + ln(V_3 / V_m)^2)
              / (ln(V_1 / V_m) * ln(T_m / T_1) + ln(V_2 / V_m) * ln(T_m / T_2) + ln(V_3 / V_m) * ln(T_m / T_3))
            why: Measured from their means, the logarithms of the life fall with those of the speed at the slope `1 / n`. Least squares gives that slope as the sum of the products over the sum of the squares.
      four-tests:
        label: The logarithm of the life is fitted to that of the speed by least squares, over four tests
        laws:
          - gives: V_m
            formula: (V_1 * V_2 * V_3 * V_4)^(1 / 4)
            why: On a logarithmic scale the mean of the speeds is their geometric mean.
          - gives: T_m
            formula: (T_1[min] * T_2[min] * T_3[min] * T_4[min])^(1 / 4) * [min]
            why: On a logarithmic scale the mean of the lives is their geometric mean.
          - gives: n
            formula: >-
              (ln(V_1 / V_m)^2 + ln(V_2 / V_m)^2 + ln(V_3 / V_m)^2 + ln(V_4 / V_m)^2)
              / (ln(V_1 / V_m) * ln(T_m / T_1) + ln(V_2 / V_m) * ln(T_m / T_2) + ln(V_3 / V_m) * ln(T_m / T_3) + ln(V_4 / V_m) * ln(T_m / T_4))
            why: Measured from their means, the logarithms of the life fall with those of the speed at the slope `1 / n`. Least squares gives that slope as the sum of the products over the sum of the squares.
      five-tests:
        label: The logarithm of the life is fitted to that of the speed by least squares, over five tests
        laws:
          - gives: V_m
            formula: (V_1[m/min] * V_2[m/min] * V_3[m/min] * V_4[m/min] * V_5[m/min])^(1 / 5) * [m/min]
            why: On a logarithmic scale the mean of the speeds is their geometric mean.
          - gives: T_m
            formula: (T_1[min] * T_2[min] * T_3[min] * T_4[min] * T_5[min])^(1 / 5) * [min]
            why: On a logarithmic scale the mean of the lives is their geometric mean.
          - gives: n
            formula: >-
              (ln(V_1 / V_m)^2 + ln(V_2 / V_m)^2 + ln(V_3 / V_m)^2 + ln(V_4 / V_m)^2 + ln(V_5 / V_m)^2)
              / (ln(V_1 / V_m) * ln(T_m / T_1) + ln(V_2 / V_m) * ln(T_m / T_2) + ln(V_3 / V_m) * ln(T_m / T_3) + ln(V_4 / V_m) * ln(T_m / T_4) + ln(V_5 / V_m) * ln(T_m / T_5))
            why: Measured from their means, the logarithms of the life fall with those of the speed at the slope `1 / n`. Least squares gives that slope as the sum of the products over the sum of the squares.
examples:
  - {givens: {t_1: 4 min, w_1: 0.11 mm, t_2: 14 min, w_2: 0.19 mm, w_max: 0.3 mm}, expect: {s_1: 0.008000 mm/min, T_1: 27.75 min}}
  - {units: us, givens: {w_0: 0.004 in, w_max: 0.03 in, T_1: 20 min}, expect: {s_1: 0.001300 in/min}}
  - givens: {w_max: 0.6 mm, V_1: 125 m/min, t_1: 5 min, w_1: 0.2 mm, t_2: 15 min, w_2: 0.4 mm, V_2: 165 m/min, t_3: 2 min, w_3: 0.2 mm, t_4: 6 min, w_4: 0.45 mm}
    assume: [two-tests]
    expect: {n: 0.2546, C: 283.6 m/min}
  - givens: {V_1: 100 m/min, T_1: 85 min, V_2: 130 m/min, T_2: 34 min, V_3: 160 m/min, T_3: 13 min}
    assume: [three-tests]
    expect: {n: 0.2517, C: 308.9 m/min}
  - givens: {V_1: 100 m/min, T_1: 85 min, V_2: 130 m/min, T_2: 34 min, V_3: 160 m/min, T_3: 13 min, V_4: 200 m/min, T_4: 6 min}
    assume: [four-tests]
    expect: {n: 0.2570, C: 315.3 m/min}
  - givens: {V_1: 100 m/min, T_1: 85 min, V_2: 130 m/min, T_2: 34 min, V_3: 160 m/min, T_3: 13 min, V_4: 200 m/min, T_4: 6 min, V_5: 240 m/min, T_5: 3 min}
    assume: [five-tests]
    expect: {n: 0.2592, C: 317.7 m/min}
