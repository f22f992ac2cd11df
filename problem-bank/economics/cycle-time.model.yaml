title: Cycle time of several operations
summary: The floor-to-floor time and the output of a job with up to six cuts, with its handling, its share of the set-up and an allowance.
keywords: [turret lathe, capstan lathe, stepped shaft, floor-to-floor time, standard time, fatigue allowance, utilisation]
quantities:
  L_1: {label: travel of the first cut, si: mm, us: in, usual: 15..120}
  f_1: {label: feed of the first cut, si: mm/rev, us: in/rev, usual: 0.1..0.35}
  N_1: {label: spindle speed of the first cut, unit: rpm, usual: 200..800}
  D_1: {label: diameter of the first cut, si: mm, us: in, usual: 10..60}
  V_1: {label: cutting speed of the first cut, si: m/min, us: ft/min}
  t_1: {label: time of the first cut, unit: min}
  L_2: {label: travel of the second cut, si: mm, us: in, usual: 15..120}
  f_2: {label: feed of the second cut, si: mm/rev, us: in/rev, usual: 0.1..0.35}
  N_2: {label: spindle speed of the second cut, unit: rpm, usual: 200..800}
  D_2: {label: diameter of the second cut, si: mm, us: in, usual: 10..60}
  V_2: {label: cutting speed of the second cut, si: m/min, us: ft/min}
  t_2: {label: time of the second cut, unit: min}
  L_3: {label: travel of the third cut, si: mm, us: in, usual: 15..120}
  f_3: {label: feed of the third cut, si: mm/rev, us: in/rev, usual: 0.1..0.35}
  N_3: {label: spindle speed of the third cut, unit: rpm, usual: 200..800}
  D_3: {label: diameter of the third cut, si: mm, us: in, usual: 10..60}
  V_3: {label: cutting speed of the third cut, si: m/min, us: ft/min}
  t_3: {label: time of the third cut, unit: min}
  L_4: {label: travel of the fourth cut, si: mm, us: in, usual: 15..120}
  f_4: {label: feed of the fourth cut, si: mm/rev, us: in/rev, usual: 0.1..0.35}
  N_4: {label: spindle speed of the fourth cut, unit: rpm, usual: 200..800}
  D_4: {label: diameter of the fourth cut, si: mm, us: in, usual: 10..60}
  V_4: {label: cutting speed of the fourth cut, si: m/min, us: ft/min}
  t_4: {label: time of the fourth cut, unit: min}
  L_5: {label: travel of the fifth cut, si: mm, us: in, usual: 15..120}
  f_5: {label: feed of the fifth cut, si: mm/rev, us: in/rev, usual: 0.1..0.35}
  N_5: {label: spindle speed of the fifth cut, unit: rpm, usual: 200..800}
  D_5: {label: diameter of the fifth cut, si: mm, us: in, usual: 10..60}
  V_5: {label: cutting speed of the fifth cut, si: m/min, us: ft/min}
  t_5: {label: time of the fifth cut, unit: min}
  L_6: {label: travel of the sixth cut, si: mm, us: in, usual: 15..120}
  f_6: {label: feed of the sixth cut, si: mm/rev, us: in/rev, usual: 0.1..0.35}
  N_6: {label: spindle speed of the sixth cut, unit: rpm, usual: 200..800}
  D_6: {label: diameter of the sixth cut, si: mm, us: in, usual: 10..60}
  V_6: {label: cutting speed of the sixth cut, si: m/min, us: ft/min}
  t_6: {label: time of the sixth cut, unit: min}
  TC:  {label: cutting time, unit: min, usual: 1..8, aliases: [T_m, machining time]}
  n_i: {label: number of turret indexes, count: exact, sign: not-negative, usual: 2..6, aliases: [number of tool changes]}
  t_i: {label: time to index the turret, unit: min, usual: 0.05..0.12}
  n_s: {label: number of changes of speed or feed, count: exact, sign: not-negative, usual: 2..8}
  t_s: {label: time to change a speed or feed, unit: min, usual: 0.03..0.08}
  TM:  {label: manipulation time, unit: min, sign: not-negative, aliases: [manual time, handling time, idle time]}
  TP:  {label: processing time, unit: min, note: This is the cutting and the manipulation.}
  TL:  {label: loading time, unit: min, sign: not-negative, usual: 0.1..1.5, aliases: [load and unload time, time to feed the bar]}
  TF:  {label: floor-to-floor time, unit: min, aliases: [cycle time]}
  TS:  {label: set-up time, unit: min, sign: not-negative, usual: 10..90, aliases: [T_su]}
  B:   {label: batch size, count: exact, usual: 5..200, aliases: [lot size]}
  T:   {label: time a part, unit: min, aliases: [TTOT, total time], note: This includes a share of the set-up but no allowance.}
  U:   {label: share of the time a part that is cutting, unit: "%", aliases: [utilisation]}
  U_p: {label: share of the processing time that is cutting, unit: "%"}
  a:   {label: allowance, unit: "%", sign: not-negative, usual: 10..25, aliases: [fatigue allowance, personal allowance]}
  k:   {label: allowance factor, note: This is 1.2 for an allowance of 20%.}
  T_a: {label: time a part with the allowance, unit: min, aliases: [standard time]}
  R_p: {label: production rate, unit: piece/h, aliases: [output, pieces per hour]}
  T_B: {label: time for the batch, unit: h}
  x:   {label: machine rate, unit: $/h, usual: 30..70, aliases: [hourly rate]}
  C_p: {label: cost of the time of a part, unit: $}
laws:
  - {use: spindle-speed, gives: N_1, with: {V: V_1, D: D_1}}
  - {gives: t_1, formula: L_1 / (f_1 * N_1), why: The tool advances by the feed in each revolution.}
  - {use: spindle-speed, gives: N_2, with: {V: V_2, D: D_2}}
  - {gives: t_2, formula: L_2 / (f_2 * N_2), why: The tool advances by the feed in each revolution.}
  - {use: spindle-speed, gives: N_3, with: {V: V_3, D: D_3}}
  - {gives: t_3, formula: L_3 / (f_3 * N_3), why: The tool advances by the feed in each revolution.}
  - {use: spindle-speed, gives: N_4, with: {V: V_4, D: D_4}}
  - {gives: t_4, formula: L_4 / (f_4 * N_4), why: The tool advances by the feed in each revolution.}
  - {use: spindle-speed, gives: N_5, with: {V: V_5, D: D_5}}
  - {gives: t_5, formula: L_5 / (f_5 * N_5), why: The tool advances by the feed in each revolution.}
  - {use: spindle-speed, gives: N_6, with: {V: V_6, D: D_6}}
  - {gives: t_6, formula: L_6 / (f_6 * N_6), why: The tool advances by the feed in each revolution.}
  - {gives: TM, formula: n_i * t_i + n_s * t_s, why: Between the cuts the turret is indexed and the speeds and feeds are changed.}
  - {gives: TP, formula: TC + TM, why: "While a part is in the machine, it is being cut or the machine is being handled."}
  - {gives: TF, formula: TP + TL, why: From floor to floor a part is also loaded and unloaded.}
  - {gives: TF, formula: TC + TM + TL, why: "From floor to floor a part is loaded, cut and handled."}
  - use: time-with-set-up
  - {gives: T, formula: TF + TS / B, why: The set-up is done once and shared by the whole batch.}
  - {gives: U, formula: TC / T, why: Only the cutting time removes metal.}
  - {gives: U_p, formula: TC / TP, why: Only the cutting time removes metal.}
  - {gives: k, formula: 1 + a, why: The allowance is added to the whole time.}
  - {gives: T_a, formula: k * T, why: The allowance for fatigue and delays is in proportion to the time.}
  - {gives: R_p, formula: 1 / T_a, why: The production rate is the inverse of the time a part.}
  - {gives: T_B, formula: B * T_a, why: Each part's time already holds its share of the set-up.}
  - {gives: C_p, formula: x * T_a, why: The machine is paid for whether it cuts or waits.}
choices:
  - question: How many cuts follow one another?
    options:
      one-cut:
        label: The job has one cut
        laws: [{gives: TC, formula: t_1, why: The job has only one cut.}]
      two-cuts:
        label: The job has two cuts, one after another
        laws: [{gives: TC, formula: t_1 + t_2, why: The times of cuts that do not overlap add up.}]
      three-cuts:
        label: The job has three cuts, one after another
        laws: [{gives: TC, formula: t_1 + t_2 + t_3, why: The times of cuts that do not overlap add up.}]
      four-cuts:
        label: The job has four cuts, one after another
        laws: [{gives: TC, formula: t_1 + t_2 + t_3 + t_4, why: The times of cuts that do not overlap add up.}]
      five-cuts:
        label: The job has five cuts, one after another
        laws: [{gives: TC, formula: t_1 + t_2 + t_3 + t_4 + t_5, why: The times of cuts that do not overlap add up.}]
      six-cuts:
        label: The job has six cuts, one after another
        laws: [{gives: TC, formula: t_1 + t_2 + t_3 + t_4 + t_5 + t_6, why: The times of cuts that do not overlap add up.}]
  - question: Does your exercise count the set-up?
    options:
      no-set-up:
        label: The set-up is left out
        laws:
          - {gives: TS, formula: 0 min, why: The exercise counts no set-up.}
          - {gives: T, formula: TF, why: "With no set-up to share, a part takes its floor-to-floor time."}
  - question: Does your exercise add an allowance?
    options:
      no-allowance:
        label: No allowance is added for fatigue or delays
        laws: [{gives: k, formula: "1", why: The exercise adds no allowance.}]
examples:
  # A textbook exercise. The sixth cut is the spotting of the bar, whose time is estimated.
  - givens:
      {L_1: 75 mm, f_1: 0.15 mm/rev, N_1: 710 rpm, L_2: 25 mm, f_2: 0.25 mm/rev, N_2: 350 rpm, L_3: 75 mm, f_3: 0.30 mm/rev, N_3: 254 rpm,
       L_4: 55 mm, f_4: 0.30 mm/rev, N_4: 254 rpm, L_5: 15 mm, f_5: 0.15 mm/rev, N_5: 254 rpm, t_6: 0.20 min,
       TL: 0.08 min, n_i: 6, t_i: 0.08 min, n_s: 7, t_s: 0.05 min, k: 1.2}
    assume: [six-cuts, no-set-up]
    expect: {TF: 4.200 min, T_a: 5.040 min}
  # A textbook exercise. The book prints 61% for the share of the processing time.
  - givens: {t_1: 180 s, t_2: 140 s, TP: 595 s, TL: 50 s, TS: 200 s, B: 5}
    assume: [two-cuts]
    expect: {TM: 4.583 min, TF: 10.75 min, T: 11.42 min, U_p: 53.78 %, U: 46.72 %}
  - {givens: {L_1: 90 mm, f_1: 0.2 mm/rev, TC: 1.5 min, D_1: 40 mm}, assume: [one-cut], expect: {V_1: 37.70 m/min}}
  - {givens: {t_1: 1 min, t_2: 2 min, TF: 6 min, TM: 1 min, TL: 30 s}, assume: [three-cuts], expect: {t_3: 1.500 min}}
  - givens: {t_1: 20 s, t_2: 30 s, t_3: 40 s, t_4: 30 s, TM: 40 s, TL: 20 s, TS: 1 h, R_p: 15 piece/h}
    assume: [four-cuts, no-allowance]
    expect: {B: 60}
  - units: us
    givens: {L_1: 3 in, f_1: 0.01 in/rev, D_1: 2 in, V_1: 200 ft/min, t_2: 0.5 min, t_3: 0.4 min, t_4: 0.3 min, t_5: 0.2 min}
    assume: [five-cuts]
    expect: {TC: 2.185 min}
