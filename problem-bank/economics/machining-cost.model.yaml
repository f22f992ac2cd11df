title: Cost a piece and economic speed
summary: The time and cost of a piece at any speed, the tool life and speed for least cost, most output or most profit, and the cost of an edge.
keywords: [optimum cutting speed, minimum cost, maximum production rate, economic tool life, costs ratio, Gilbert, regrinding, power limit]
figures: [economic-speed, cost-a-piece, taylor-line]
quantities:
  n:   {label: Taylor exponent, usual: 0.12..0.4, aliases: [alpha, tool life index]}
  C:   {label: Taylor constant, si: m/min, us: ft/min, usual: 150..450, aliases: [K], note: "This is the speed for a life of one minute, in `V * T^n = C`."}
  T_1: {label: life in a first test, unit: min, usual: 45..120}
  V_1: {label: speed of the first test, si: m/min, us: ft/min}
  T_2: {label: life in a second test, unit: min, usual: 8..35}
  V_2: {label: speed of the second test, si: m/min, us: ft/min}
  x_l: {label: labour rate, unit: $/min, usual: 0.2..0.6, aliases: [L_m, W_o, wage, operator's rate]}
  x_o: {label: overhead rate, unit: $/min, sign: not-negative, usual: 0.2..0.8, aliases: [B_m, burden rate]}
  x:   {label: machine rate, unit: $/min, aliases: [C_o, C_m, M, H, K_1, operating cost], note: "This covers the operator, the machine and the overheads. You may enter it for an hour."}
  t_ch: {label: tool change time, unit: min, usual: 1..5, aliases: [T_t, t_s, t_ct, T_c, T_d, TCT], note: "This is the time to replace a worn edge. If your exercise neglects it, enter the cost of an edge as `J`."}
  P_t: {label: price of the insert or tool, unit: $, usual: 8..24, aliases: [P_i, P_b]}
  n_e: {label: number of edges on the insert, count: exact, usual: 2..8}
  P_h: {label: price of the holder, unit: $, usual: 60..160}
  n_h: {label: life of the holder in edges, usual: 200..600}
  n_g: {label: number of regrinds, count: exact, usual: 4..15}
  t_g: {label: time of a regrind, unit: min, usual: 3..8, aliases: [T_g]}
  x_g: {label: rate of the tool grinder, unit: $/min, usual: 0.3..0.7, aliases: [L_g]}
  C_g: {label: cost of a regrind, unit: $}
  C_t: {label: cost of an edge, unit: $, sign: not-negative, usual: 2..8, aliases: [C_e, K_2, tool cost], note: This leaves out the time to change it.}
  J:   {label: whole cost of a tool change, unit: $, note: This is the cost of the edge and of the time to change it.}
  R_e: {label: economic costs ratio, note: "At the speed for least cost, running between two tool changes costs this many times as much as one change."}
  T_prod: {label: tool life for most output, unit: min, aliases: [T_max, T_p, T_mp, life for maximum production rate, life for minimum time]}
  V_prod: {label: speed for most output, si: m/min, us: ft/min, aliases: [v_max, V_p, V_mp, speed for maximum production rate]}
  T_cost: {label: tool life for least cost, unit: min, aliases: [T_min, T_o, T_opt, T_mc, economic tool life, life for minimum cost]}
  V_cost: {label: speed for least cost, si: m/min, us: ft/min, aliases: [v_min, V_o, V_opt, V_mc, economic speed, optimum speed]}
  f:   {label: feed, si: mm/rev, us: in/rev, usual: 0.15..0.4, aliases: [s]}
  d:   {label: depth of cut, si: mm, us: in, usual: 2..5, aliases: [a, a_p]}
  u:   {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, usual: 1.8..3.2, aliases: [U, k_c, p_s, unit power]}
  eta: {label: efficiency of the drive, usual: 0.7..0.92, aliases: [E]}
  P_m: {label: motor power, si: kW, us: hp, usual: 5..15, aliases: [P_g]}
  V_max: {label: highest speed that the machine allows, si: m/min, us: ft/min, aliases: [speed limit]}
  p:   {label: profit rate, unit: $/min, sign: any, usual: 0.2..1.5, aliases: [P_r]}
  T:   {label: tool life, unit: min, usual: 8..90, aliases: [M]}
  V:   {label: cutting speed, si: m/min, us: ft/min, aliases: [v, V_c], note: This is the speed at which the time and the cost of a piece are found.}
  R:   {label: costs ratio at that speed}
  D:   {label: work diameter, si: mm, us: in, usual: 50..150}
  L:   {label: length of travel, si: mm, us: in, usual: 150..600, aliases: [l, l_c, length of cut], note: This includes any approach and overtravel.}
  N:   {label: spindle speed, unit: rpm, aliases: [RPM]}
  T_m: {label: machining time, unit: min, aliases: [t_m, t_c, cutting time]}
  Q:   {label: number of pieces for each edge, aliases: [n_p, N_t, pieces per tool life], note: This is not rounded down.}
  t_L: {label: loading time, unit: min, sign: not-negative, usual: 0.5..3, aliases: [TL, load and unload time]}
  t_i: {label: time of idle motions, unit: min, sign: not-negative, usual: 0.2..1.5}
  z:   {label: number of tools called for a piece, count: exact, sign: not-negative, usual: 1..4}
  t_t: {label: time to call a tool, unit: min, usual: 0.1..0.3, aliases: [cut-to-cut time]}
  t_h: {label: handling time, unit: min, sign: not-negative, aliases: [T_h, t_l, T_l, idle time, non-productive time], note: This is all the time of a piece in which the tool neither cuts nor is replaced.}
  T_p: {label: time a piece, unit: min, aliases: [T_c, t_pr, cycle time, production time]}
  R_p: {label: production rate, unit: piece/h, aliases: [R_c, output, pieces per hour]}
  C_h: {label: cost of handling a piece, unit: $, sign: not-negative, aliases: [non-productive cost, idle cost]}
  C_m: {label: cost of the machining time, unit: $, aliases: [machining cost]}
  C_w: {label: cost of edges and their changes for a piece, unit: $, aliases: [tooling cost]}
  C_c: {label: cost of the cut, unit: $, aliases: [CV, variable cost], note: This is the cost a piece without the handling.}
  C_p: {label: cost a piece, unit: $, aliases: [C_c, C_pr, unit cost, cost per piece], note: This leaves out the material.}
  c_v: {label: cost of removing a unit volume, si: $/cm^3, us: $/in^3, aliases: [P]}
  C_b: {label: cost of the material for a piece, unit: $, sign: not-negative, usual: 1..8, aliases: [blank cost]}
  S:   {label: selling price of a piece, unit: $, aliases: [revenue, income]}
  B:   {label: batch size, count: exact, usual: 20..500, aliases: [N_b, lot size]}
  TS:  {label: set-up time, unit: min, sign: not-negative, usual: 20..180, aliases: [T_su]}
  T_B: {label: time for the batch, unit: h}
  C_B: {label: cost of the batch, unit: $}
laws:
  - use: taylor-exponent
  - {use: taylor-constant, with: {V: V_1, T: T_1}}
  - {use: taylor-constant, with: {V: V_2, T: T_2}}
  - use: taylor-constant
  - use: taylor-life
  - use: taylor-speed
  - {gives: x, formula: x_l + x_o, why: The operator and the overheads are both paid for by the minute.}
  - {gives: C_g, formula: x_g * t_g, why: A regrind costs the grinder's time.}
  - {gives: J, formula: x * t_ch + C_t, why: A tool change stops the machine and uses up an edge.}
  - use: costs-ratio
  - use: life-for-most-output
  - use: life-for-least-cost
  - {gives: T_cost, formula: (1 / n - 1) * J / x, why: "Cost is least where running between two tool changes costs `1 / n - 1` times as much as one change."}
  - {use: taylor-speed, gives: V_prod, with: {T: T_prod}}
  - {use: taylor-speed, gives: V_cost, with: {T: T_cost}}
  - {gives: V_prod, formula: V_cost * (T_cost / T_prod)^n, why: "Both speeds lie on one tool life line, so `V * T^n` is the same for both."}
  - {gives: V_max, formula: eta * P_m / (u * f * d), why: "At the highest speed, the cut takes all the power that reaches it, `eta * P_m = u * f * d * V_max`."}
  - {gives: R, formula: x * T / J, why: The costs ratio compares the cost of running between two tool changes with the cost of one change.}
  - use: spindle-speed
  - {gives: T_m, formula: L / (f * N), why: The tool advances by the feed in each revolution.}
  - {gives: Q, formula: T / T_m, why: Each piece uses up its machining time out of the life of the edge.}
  - {gives: t_h, formula: t_L + t_i + z * t_t, why: "Besides being cut, a piece is loaded, and waits for idle motions and for each tool that is called."}
  - use: time-a-piece
  - {gives: T_p, formula: t_h + T_m + t_ch / Q, why: The pieces that an edge makes share one tool change.}
  - {gives: R_p, formula: 1 / T_p, why: The production rate is the inverse of the time a piece.}
  - use: cost-a-piece
  - {gives: C_p, formula: x * T_p + C_t / Q, why: "The machine is paid for all the time of a piece, and the pieces that an edge makes share its cost."}
  - {gives: C_h, formula: x * t_h, why: The machine is paid for while it waits.}
  - {gives: C_m, formula: x * T_m, why: The machine is paid for while it cuts.}
  - {gives: C_w, formula: J / Q, why: The pieces that an edge makes share the whole cost of one tool change.}
  - {gives: C_c, formula: C_m + C_w, why: "A cut costs its own time, and its share of an edge and of a tool change."}
  - {gives: C_p, formula: C_h + C_c, why: A piece costs its handling and its cut.}
  - {gives: c_v, formula: (x + J / T) / (V * f * d), why: "A minute of cutting costs the machine rate and its share of a tool change, and it removes the volume `V * f * d`."}
  - {gives: p, formula: (S - C_b - C_p) / T_p, why: "Each piece earns its price less its material and its machining, in the time that it takes."}
  - {gives: T_B, formula: TS + B * T_p, why: "The machine is set up once, and then makes every piece."}
  - {gives: C_B, formula: x * TS + B * C_p, why: The set-up is paid for once at the machine rate.}
choices:
  - question: At which speed are the time and the cost of a piece wanted?
    options:
      least-cost:
        label: The work is cut at the speed for least cost
        laws:
          - {gives: V, formula: V_cost, why: The work is cut at the speed for least cost.}
          - {gives: T, formula: T_cost, why: The edge has the life for least cost.}
          - use: least-cutting-cost
      most-output:
        label: The work is cut at the speed for most output
        laws:
          - {gives: V, formula: V_prod, why: The work is cut at the speed for most output.}
          - {gives: T, formula: T_prod, why: The edge has the life for most output.}
      least-cost-within-limit:
        label: The work is cut as near to the speed for least cost as the machine allows
        laws:
          - {gives: V, formula: "min(V_cost, V_max)", why: "The cost falls all the way up to the economic speed, so the best speed is that one or the machine's limit."}
      most-profit:
        label: The work is cut at the speed for the highest profit rate
        laws:
          - gives: T
            formula: (1 / n - 1) * (t_ch + C_t / (x + p))
            why: A minute of the machine costs its rate and also the profit that it could earn. The best life is that for least cost at the rate `x + p`.
  - question: How does your book find the cost of an edge?
    options:
      insert:
        label: The edges of an insert share its price
        laws: [{gives: C_t, formula: P_t / n_e, why: The edges of an insert share its price.}]
      insert-and-holder:
        label: An edge bears its share of the insert and of the holder
        laws: [{gives: C_t, formula: P_t / n_e + P_h / n_h, why: "The edges of an insert share its price, and all the edges that a holder outlasts share the holder's."}]
      reground:
        label: The tool is bought sharp, so it has one edge more than it has regrinds
        laws: [{gives: C_t, formula: (P_t + n_g * C_g) / (n_g + 1), why: The first edge and the reground ones share the price and all the regrinds.}]
      ground-each-time:
        label: The tool is ground for every edge, and its price is shared among the grinds
        laws: [{gives: C_t, formula: P_t / n_g + C_g, why: Each edge takes one grind and its share of the price.}]
  - question: Does your exercise count any handling time?
    options:
      no-handling:
        label: No handling time is counted
        laws:
          - {gives: t_h, formula: 0 min, why: The exercise counts no handling time.}
          - {gives: t_L, formula: 0 min, why: The exercise counts no loading time.}
          - {gives: t_i, formula: 0 min, why: The exercise counts no idle motions.}
          - {gives: z, formula: "0", why: The exercise counts no time to call tools.}
physical:
  - rule: eta <= 1
    else: The efficiency cannot be above 1. Enter 80% as 0.8, or with its % sign.
examples:
  # A textbook exercise.
  - {givens: {C_t: 3.00 $, t_ch: 1.5 min, x: 0.50 $/min, n: 0.3}, expect: {T_prod: 3.500 min, T_cost: 17.50 min}}
  # A textbook exercise, with two plans for one part.
  - givens: {T_m: 2.303 min, x: 0.5 $/min, n: 0.5, t_i: 1.5 min, z: 2, t_t: 0.25 min, t_L: 3 min}
    assume: [least-cost]
    expect: {C_p: 4.803 $}
  - givens: {T_m: 3.043 min, x: 0.5 $/min, n: 0.5, t_i: 1.75 min, z: 3, t_t: 0.25 min, t_L: 3 min}
    assume: [least-cost]
    expect: {C_p: 5.793 $}
  - givens: {n: 0.125, C: 70 m/min, D: 100 mm, L: 500 mm, f: 0.25 mm/rev, t_h: 5 min, t_ch: 2 min, x: 30 $/h, C_t: 3 $}
    assume: [least-cost]
    expect: {V: 42.32 m/min, R_p: 2.945 piece/h, C_p: 10.98 $}
  - givens: {n: 0.125, C: 70 m/min, D: 100 mm, L: 500 mm, f: 0.25 mm/rev, t_h: 5 min, t_ch: 2 min, x: 30 $/h, C_t: 3 $}
    assume: [most-output]
    expect: {V: 50.33 m/min, R_p: 3.114 piece/h, C_p: 12.31 $}
  - givens: {n: 0.125, C: 70 m/min, D: 100 mm, L: 500 mm, f: 0.25 mm/rev, t_h: 5 min, t_ch: 2 min, x: 30 $/h, C_t: 3 $, S: 20 $, C_b: 4 $}
    assume: [most-profit]
    expect: {V: 43.87 m/min}
  - givens: {d: 4 mm, f: 0.35 mm/rev, u: 2.4 J/mm^3, P_m: 11 kW, eta: 0.8, n: 0.25, C: 360 m/min, C_t: 4 $, t_ch: 2 min, x: 1 $/min}
    assume: [least-cost-within-limit]
    expect: {V: 157.1 m/min, T: 27.54 min}
  - {givens: {V: 150 m/min, T: 60 min, n: 0.2, x: 48 $/h, J: 6 $}, expect: {R: 8.000, R_e: 4.000, V_cost: 172.3 m/min}}
  - {givens: {T_cost: 24 min, n: 0.25, t_ch: 2 min, x: 0.6 $/min, n_e: 4}, assume: [insert], expect: {P_t: 14.40 $}}
  - {givens: {P_t: 14 $, n_e: 4, P_h: 100 $, n_h: 400}, assume: [insert-and-holder], expect: {C_t: 3.75 $}}
  - {givens: {P_t: 20 $, n_g: 7, C_g: 3 $}, assume: [reground], expect: {C_t: 5.125 $}}
  - {givens: {P_t: 30 $, n_g: 15, t_g: 5 min, x_g: 24 $/h}, assume: [ground-each-time], expect: {C_t: 4.00 $}}
  - units: us
    givens: {D: 3 in, L: 18 in, f: 0.012 in/rev, V: 400 ft/min, n: 0.25, C: 900 ft/min, t_ch: 1 min, x: 0.6 $/min, C_t: 2 $}
    assume: [no-handling]
    expect: {C_p: 2.066 $}
