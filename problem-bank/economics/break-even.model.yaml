title: Break-even between machines
summary: The quantity at which two or three machines cost the same, their costs for a batch, the sales that break even, and the gain from a shorter set-up.
keywords: [fixed cost, variable cost, break-even point, batch size, choice of machine, make or buy, group technology]
figures: [break-even, {use: three-machines, with: {Q_12: Q, cost: C_min}}]
quantities:
  x_1: {label: rate of the first machine, unit: $/h, usual: 30..42, aliases: [hourly rate, labour and overhead]}
  TS_1: {label: set-up time of the first machine, unit: h, sign: not-negative, usual: 0.3..1}
  t_1: {label: time a piece on the first machine, unit: min, usual: 10..16, aliases: [cycle time]}
  F_1: {label: cost of tooling for the first machine, unit: $, sign: not-negative, usual: 20..60, aliases: [fixtures, programming cost]}
  m_1: {label: cost of material for a piece on the first machine, unit: $, sign: not-negative, usual: 1..1.5}
  S_1: {label: fixed cost of the first machine, unit: $, sign: not-negative, usual: 40..200, aliases: [FC_1, set-up cost], note: This is all that is paid once for the batch.}
  c_1: {label: cost a piece on the first machine, unit: $, usual: 7..12, aliases: [VC_1, v_1, variable cost, running cost], note: This leaves out the fixed cost.}
  x_2: {label: rate of the second machine, unit: $/h, usual: 44..54, aliases: [hourly rate, labour and overhead]}
  TS_2: {label: set-up time of the second machine, unit: h, sign: not-negative, usual: 2..4}
  t_2: {label: time a piece on the second machine, unit: min, usual: 4..6, aliases: [cycle time]}
  F_2: {label: cost of tooling for the second machine, unit: $, sign: not-negative, usual: 200..500, aliases: [fixtures, programming cost]}
  m_2: {label: cost of material for a piece on the second machine, unit: $, sign: not-negative, usual: 1..1.5}
  S_2: {label: fixed cost of the second machine, unit: $, sign: not-negative, usual: 400..1000, aliases: [FC_2, set-up cost], note: This is all that is paid once for the batch.}
  c_2: {label: cost a piece on the second machine, unit: $, usual: 3..5.5, aliases: [VC_2, v_2, variable cost, running cost], note: This leaves out the fixed cost.}
  x_3: {label: rate of the third machine, unit: $/h, usual: 56..70, aliases: [hourly rate, labour and overhead]}
  TS_3: {label: set-up time of the third machine, unit: h, sign: not-negative, usual: 6..10}
  t_3: {label: time a piece on the third machine, unit: min, usual: 0.8..1.6, aliases: [cycle time]}
  F_3: {label: cost of tooling for the third machine, unit: $, sign: not-negative, usual: 1200..2400, aliases: [fixtures, programming cost]}
  m_3: {label: cost of material for a piece on the third machine, unit: $, sign: not-negative, usual: 1..1.5}
  S_3: {label: fixed cost of the third machine, unit: $, sign: not-negative, usual: 1500..3500, aliases: [FC_3, set-up cost], note: This is all that is paid once for the batch.}
  c_3: {label: cost a piece on the third machine, unit: $, usual: 0.8..2.5, aliases: [VC_3, v_3, variable cost, running cost], note: This leaves out the fixed cost.}
  Q:    {label: break-even quantity, sign: any, aliases: [N, n, Q_12, BEP, BEQ], note: This is where the first and the second machine cost the same.}
  cost: {label: total cost at the break-even quantity, unit: $, sign: any}
  Q_23: {label: break-even quantity of the second and third machines, sign: any}
  Q_13: {label: break-even quantity of the first and third machines, sign: any}
  B:    {label: batch size, usual: 20..600, aliases: [N, lot size, quantity]}
  C_1: {label: cost of the batch on the first machine, unit: $, aliases: [TC_1, total cost]}
  a_1: {label: average cost of a piece on the first machine, unit: $, aliases: [unit cost], note: This includes its share of the fixed cost.}
  C_2: {label: cost of the batch on the second machine, unit: $, aliases: [TC_2, total cost]}
  a_2: {label: average cost of a piece on the second machine, unit: $, aliases: [unit cost], note: This includes its share of the fixed cost.}
  C_3: {label: cost of the batch on the third machine, unit: $, aliases: [TC_3, total cost]}
  a_3: {label: average cost of a piece on the third machine, unit: $, aliases: [unit cost], note: This includes its share of the fixed cost.}
  C_min: {label: least cost of the batch among the three machines, unit: $}
  dC:   {label: saving of the second machine over the first, unit: $, sign: any, note: This is for the whole batch. It is negative if the first machine is cheaper.}
  s:    {label: selling price of a piece, unit: $, usual: 14..24, aliases: [p, SP, revenue]}
  Q_s:  {label: quantity at which sales cover the first machine's costs, aliases: [BEP, break-even sales]}
  P:    {label: profit of the batch on the first machine, unit: $, sign: any}
  g:    {label: cut in the fixed cost of the first machine, unit: "%", usual: 30..75, aliases: [reduction in set-up time]}
  a_g:  {label: average cost of a piece after that cut, unit: $}
  B_r:  {label: batch that is as cheap without that cut, aliases: [equivalent batch size]}
laws:
  - {gives: C_1, formula: S_1 + c_1 * B, why: "A batch costs the fixed cost once, and the cost a piece for each piece."}
  - {gives: a_1, formula: c_1 + S_1 / B, why: The pieces of a batch share its fixed cost.}
  - {gives: a_1, formula: C_1 / B, why: The pieces of a batch share its cost.}
  - {gives: C_2, formula: S_2 + c_2 * B, why: "A batch costs the fixed cost once, and the cost a piece for each piece."}
  - {gives: a_2, formula: c_2 + S_2 / B, why: The pieces of a batch share its fixed cost.}
  - {gives: a_2, formula: C_2 / B, why: The pieces of a batch share its cost.}
  - {gives: C_3, formula: S_3 + c_3 * B, why: "A batch costs the fixed cost once, and the cost a piece for each piece."}
  - {gives: a_3, formula: c_3 + S_3 / B, why: The pieces of a batch share its fixed cost.}
  - {gives: a_3, formula: C_3 / B, why: The pieces of a batch share its cost.}
  - use: break-even-quantity
  - gives: Q_23
    formula: (S_3 - S_2) / (c_2 - c_3)
    why: The two totals are equal where the extra fixed cost is just paid back by the saving on each piece.
  - gives: Q_13
    formula: (S_3 - S_1) / (c_1 - c_3)
    why: The two totals are equal where the extra fixed cost is just paid back by the saving on each piece.
  - {gives: cost, formula: S_1 + c_1 * Q, why: The break-even point lies on the cost line of the first machine.}
  - {gives: cost, formula: S_2 + c_2 * Q, why: The break-even point lies on the cost line of the second machine.}
  - {gives: C_min, formula: "min(C_1, min(C_2, C_3))", why: The batch goes to the machine whose cost line is the lowest at that quantity.}
  - {gives: dC, formula: C_1 - C_2, why: The saving is the difference between the two costs of the batch.}
  - {gives: Q_s, formula: S_1 / (s - c_1), why: Each piece that is sold pays `s - c_1` towards the fixed cost.}
  - {gives: P, formula: (s - c_1) * B - S_1, why: "Each piece earns `s - c_1`, and the fixed cost comes out of the sum."}
  - {gives: a_g, formula: c_1 + S_1 * (1 - g) / B, why: The pieces share what is left of the fixed cost.}
  - {gives: B_r, formula: B / (1 - g), why: "A piece bears the same share of the fixed cost if the batch is larger in the same ratio as that cost."}
choices:
  - question: If the fixed costs come from set-up times, is there tooling to pay for too?
    options:
      no-tooling:
        label: The set-up is the only fixed cost
        laws:
          - {gives: S_1, formula: x_1 * TS_1, why: The set-up is paid for once at the rate of the machine.}
          - {gives: S_2, formula: x_2 * TS_2, why: The set-up is paid for once at the rate of the machine.}
          - {gives: S_3, formula: x_3 * TS_3, why: The set-up is paid for once at the rate of the machine.}
      tooling:
        label: The fixed cost is the set-up and the tooling
        laws:
          - {gives: S_1, formula: x_1 * TS_1 + F_1, why: The set-up and the tooling are paid for once.}
          - {gives: S_2, formula: x_2 * TS_2 + F_2, why: The set-up and the tooling are paid for once.}
          - {gives: S_3, formula: x_3 * TS_3 + F_3, why: The set-up and the tooling are paid for once.}
      standard-tools-on-first:
        label: The fixed cost is the set-up and the tooling, but the first machine needs no tooling
        laws:
          - {gives: S_1, formula: x_1 * TS_1, why: The set-up is paid for once at the rate of the machine.}
          - {gives: S_2, formula: x_2 * TS_2 + F_2, why: The set-up and the tooling are paid for once.}
          - {gives: S_3, formula: x_3 * TS_3 + F_3, why: The set-up and the tooling are paid for once.}
  - question: If the costs a piece come from times, do they include the material?
    options:
      no-material:
        label: The cost of the material is left out
        laws:
          - {gives: c_1, formula: x_1 * t_1, why: Each piece costs its time on the machine.}
          - {gives: c_2, formula: x_2 * t_2, why: Each piece costs its time on the machine.}
          - {gives: c_3, formula: x_3 * t_3, why: Each piece costs its time on the machine.}
      same-material:
        label: The material costs the same on every machine
        laws:
          - {gives: c_1, formula: x_1 * t_1 + m_1, why: Each piece costs its time on the machine and its material.}
          - {gives: c_2, formula: x_2 * t_2 + m_1, why: Each piece costs its time on the machine and its material.}
          - {gives: c_3, formula: x_3 * t_3 + m_1, why: Each piece costs its time on the machine and its material.}
      own-material:
        label: Each machine has its own cost of material
        laws:
          - {gives: c_1, formula: x_1 * t_1 + m_1, why: Each piece costs its time on the machine and its material.}
          - {gives: c_2, formula: x_2 * t_2 + m_2, why: Each piece costs its time on the machine and its material.}
          - {gives: c_3, formula: x_3 * t_3 + m_3, why: Each piece costs its time on the machine and its material.}
physical:
  - rule: g < 1
    else: The fixed cost cannot be cut by 100% or more.
answers:
  - rule: Q > 0
    else: The first and second machines do not break even at any quantity above zero. One of them is cheaper for every batch.
  - rule: Q_23 > 0
    else: The second and third machines do not break even at any quantity above zero. One of them is cheaper for every batch.
  - rule: Q_13 > 0
    else: The first and third machines do not break even at any quantity above zero. One of them is cheaper for every batch.
examples:
  # A textbook exercise.
  - {givens: {B: 10, g: 60 %}, expect: {B_r: 25.00}}
  - {givens: {S_1: 120 $, c_1: 9.5 $, S_2: 1500 $, c_2: 3.5 $}, expect: {Q: 230.0, cost: 2305.00 $}}
  - {givens: {S_1: 100 $, c_1: 12 $, c_2: 4 $, Q: 150}, expect: {S_2: 1300.00 $}}
  - givens: {x_1: 42 $/h, TS_1: 0.5 h, t_1: 12 min, x_2: 54 $/h, TS_2: 4 h, t_2: 4 min, F_2: 150 $}
    assume: [standard-tools-on-first, no-material]
    expect: {Q: 71.875}
  - givens: {x_1: 200 ₹/h, TS_1: 30 min, t_1: 22 min, x_2: 800 ₹/h, TS_2: 2 h, t_2: 5 min, m_1: 40 ₹}
    assume: [no-tooling, same-material]
    expect: {Q: 225.0}
  - givens: {S_1: 80 $, c_1: 8 $, S_2: 530 $, c_2: 3.5 $, S_3: 1500 $, c_3: 1 $, B: 250}
    expect: {Q: 100.0, Q_23: 388.0, C_1: 2080.00 $, C_2: 1405.00 $, C_3: 1750.00 $}
  - givens: {x_1: 30 $/h, TS_1: 1 h, F_1: 20 $, t_1: 10 min, m_1: 2 $, x_2: 60 $/h, TS_2: 3 h, F_2: 320 $, m_2: 1.5 $, Q: 150}
    assume: [tooling, own-material]
    expect: {t_2: 2.500 min}
  # The second machine is cheaper for every batch.
  - {givens: {S_1: 500 $, c_1: 6 $, S_2: 300 $, c_2: 4 $, B: 100}, expect: {dC: 400.00 $}}
  - {givens: {S_1: 8000 $, c_1: 12 $, s: 20 $, P: 4000 $}, expect: {Q_s: 1000, B: 1500}}
