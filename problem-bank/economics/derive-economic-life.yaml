title: Derive the tool life for least cost
level: 3
keywords: [derivation, prove, show that, formula, economic tool life, minimum cost, Gilbert]
statement: |
  A machine and its operator cost `x` a minute. An edge costs `C_t`, and changing it stops the machine for a time `t_ch`.
  One piece takes a machining time `T_m`, which is inversely proportional to the cutting speed `V`. The tool life `T`
  follows `V * T^n = C`.

  Find the whole cost `E` of one worn edge, and the cost `C_c` of cutting one piece, with its share of an edge. The number of edges
  that a piece uses up is proportional to `V^k`: find `k`. Then find the tool life at which a piece costs least.
givens:
  n:    {label: Taylor exponent, range: 0.10..0.45 by 0.01}
  t_ch: {label: tool change time, range: 1.0..5.0 min by 0.5}
  C_t:  {label: cost of an edge, range: 2.00..7.00 $ by 0.25}
  x:    {label: machine rate, range: 0.50..1.50 $/min by 0.05}
  T_m:  {label: machining time, range: 1.0..8.0 min by 0.5}
  T:    {label: tool life, range: 10..60 min by 5}
steps:
  - ask: E
    in: [x, t_ch, C_t]
    label: cost of a worn edge
    unit: $
    formula: x * t_ch + C_t
    why: The edge must be paid for, and so must the machine while it waits for the change.
  - ask: C_c
    in: [x, T_m, T, E]
    label: cost of cutting a piece
    unit: $
    formula: x * T_m + E * T_m / T
    why: The machine is paid for while it cuts, and the piece uses up the share `T_m / T` of an edge.
    mistakes:
      - id: edge-every-piece
        formula: x * T_m + E
        say: A whole edge seems to be charged to one piece. How much of its life does a piece use?
  - ask: k
    in: [n]
    label: exponent of the speed
    formula: 1 / n - 1
    why: By Taylor's law `1 / T` is proportional to `V^(1 / n)`, and `T_m` is proportional to `1 / V`. The edges used are their product.
    derivation: |
      for: s = 1.1..2
      Multiply the speed by any factor `s`. The machining time falls in the same ratio.
      let: T_m2 = T_m / s
      Taylor's equation keeps its constant, so `T^n` falls in that ratio too.
      let: T_2 = T / s^(1 / n)
      A piece uses up the share of an edge that its machining time is of the life. That share grows by this factor.
      let: g = (T_m2 / T_2) / (T_m / T) = s^(1 / n) / s = s^(1 / n - 1)
      The factor is `s^k`, so its logarithm gives the exponent.
      let: k = ln(g) / ln(s)
      Read off the power.
      so: k = 1 / n - 1
  - ask: T_cost
    in: [n, t_ch, C_t, x]
    use: life-for-least-cost
    also: k * E / x
    why: >-
      The first term of `C_c` goes as `1 / V` and the second as `V^k`. So its derivative, times `V`, is `k * E * T_m / T - x * T_m`.
      That is zero where `T = k * E / x`.
examples:
  - {givens: {}, expect: {k: (1 - n) / n, T_cost: (1 - n) * (x * t_ch + C_t) / (n * x)}}
  - givens: {n: 0.3, t_ch: 1.5 min, C_t: 3 $, x: 0.5 $/min, T_m: 2 min, T: 20 min}
    expect: {E: 3.75 $, C_c: 1.375 $, k: 2.333, T_cost: 17.50 min}
