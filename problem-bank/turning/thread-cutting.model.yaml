title: Thread cutting
summary: The lead and helix angle of a thread, the time to cut it on a lathe, and the ratio of the change gears.
keywords: [screw cutting, threading, pitch, lead, threads per inch, multi-start, lead screw, gear ratio]
quantities:
  p:   {label: pitch of the thread, si: mm, us: in, usual: 1..4, aliases: [P, p_work]}
  n_t: {label: number of threads per inch, unit: 1/in, aliases: [TPI, tpi]}
  z:   {label: number of starts, count: exact, usual: 1..3, aliases: [n_s]}
  P_h: {label: lead of the thread, si: mm, us: in, aliases: [L, l, feed], note: This is how far the tool advances in one revolution.}
  D:   {label: diameter of the thread, si: mm, us: in, usual: 20..60, aliases: [d, d_2, pitch diameter, work diameter], note: The helix angle and the cutting speed are both taken at this diameter.}
  lambda: {label: helix angle, unit: deg, aliases: [alpha, psi, lead angle]}
  V:   {label: cutting speed, si: m/min, us: ft/min, usual: 6..40, aliases: [v, V_c, CS, SFM]}
  N:   {label: spindle speed, unit: rpm, aliases: [n, RPM]}
  f_m: {label: speed of the carriage, si: mm/min, us: in/min, aliases: [v_f, feed rate]}
  L:   {label: length of the thread, si: mm, us: in, usual: 30..200, aliases: [l]}
  A:   {label: run-in and run-out, si: mm, us: in, sign: not-negative, usual: 4..16, aliases: [allowance, approach and overtravel], note: This is their sum.}
  h:   {label: depth of the thread, si: mm, us: in, usual: 0.7..2.4, aliases: [H, thread height]}
  d_max: {label: greatest infeed of a pass, si: mm, us: in, usual: 0.1..0.3, aliases: [depth of cut]}
  i:   {label: number of passes for a start, count: exact, aliases: [n_p, number of cuts]}
  T_1: {label: time of one pass, unit: min}
  T_m: {label: machining time, unit: min, aliases: [t_m, T, threading time, cutting time], note: "This covers every pass of every start, without the returns."}
  k:   {label: ratio of the return speed to the cutting speed, usual: 1..4}
  T_all: {label: time with the returns, unit: min, aliases: [total time]}
  p_lead: {label: pitch of the lead screw, si: mm, us: in, usual: 4..12, aliases: [P_L, p_s]}
  n_lead: {label: number of threads per inch of the lead screw, unit: 1/in, aliases: [TPI]}
  G:   {label: ratio of driver to driven gears, aliases: [u, i, gear ratio, change gear ratio]}
  N_lead: {label: speed of the lead screw, unit: rpm}
  z_1: {label: number of teeth of the first driver, usual: 20..60, aliases: [a, A, stud gear]}
  z_3: {label: number of teeth of the second driver, usual: 20..60, aliases: [c, C]}
  z_4: {label: number of teeth of the second driven gear, usual: 40..120, aliases: [d, D]}
  z_2: {label: number of teeth of the first driven gear, usual: 40..120, aliases: [b, B, lead screw gear]}
laws:
  - {gives: p, formula: 1 / n_t, why: The threads of one inch share it equally.}
  - {gives: P_h, formula: z * p, why: One turn of a helix passes over one pitch for each start.}
  - {gives: lambda, formula: atan(P_h / (pi * D)), why: "Unrolled, one turn of the thread rises by the lead over one circumference."}
  - use: spindle-speed
  - use: surface-speed
  - {gives: f_m, formula: P_h * N, why: The carriage advances by the lead in each revolution of the work.}
  - {gives: i, formula: ceil(h / d_max), why: "No pass may go deeper than `d_max`, so a part of a pass counts as a whole one."}
  - {gives: T_1, formula: (L + A) / (P_h * N), why: "The tool advances by the lead in each revolution, and it must cover the thread with its run-in and run-out."}
  - {gives: T_1, formula: (L + A) / f_m, why: "The tool covers the thread, and its run-in and run-out, at the speed of the carriage."}
  - {gives: T_m, formula: z * i * T_1, why: Each start is cut in its own passes.}
  - {gives: T_all, formula: T_m * (1 + 1 / k), why: After each pass the carriage runs back over the same distance at `k` times the speed.}
  - {gives: p_lead, formula: 1 / n_lead, why: The threads of one inch share it equally.}
  - {gives: G, formula: P_h / p_lead, why: "While the work turns once, the lead screw must turn just enough to move the carriage by one lead."}
  - {gives: N_lead, formula: G * N, why: The change gears drive the lead screw from the spindle.}
  - {gives: f_m, formula: p_lead * N_lead, why: The carriage advances by one pitch of the lead screw in each of its turns.}
choices:
  - question: Has the thread a single start?
    options:
      single-start:
        label: The thread has a single start
        laws: [{gives: z, formula: "1", why: The thread is a single helix.}]
  - question: Does your book count a run-in and a run-out?
    options:
      no-allowance:
        label: The tool travels only the length of the thread
        laws: [{gives: A, formula: 0 mm, why: The exercise counts no run-in or run-out.}]
  - question: Which train of change gears is fitted?
    options:
      simple-train:
        label: The train is simple, with one driver and one driven gear
        laws: [{gives: G, formula: z_1 / z_2, why: "An idler changes only the direction, so the ratio is that of the two end gears."}]
      compound-train:
        label: The train is compound, with two drivers and two driven gears
        laws: [{gives: G, formula: z_1 * z_3 / (z_2 * z_4), why: The ratios of the two pairs multiply.}]
examples:
  # Two textbook exercises. The problems on change gears also pick the gears from a set.
  - {givens: {p_lead: 5 mm, p: 1.25 mm}, assume: [single-start], expect: {G: 0.2500}}
  - {givens: {p_lead: 7 mm, p: 1.5 mm}, assume: [single-start], expect: {G: 0.2143}}
  - givens: {D: 40 mm, p: 3 mm, z: 2, L: 150 mm, V: 8 m/min, i: 10, A: 12 mm}
    expect: {lambda: 2.734 deg, T_m: 8.482 min}
  - units: us
    givens: {n_t: 8 tpi, L: 3 in, N: 120 rpm, h: 0.077 in, d_max: 0.01 in, k: 2}
    assume: [single-start, no-allowance]
    expect: {i: 8, T_all: 2.400 min}
  - {givens: {n_lead: 4 tpi, z_1: 50, z_2: 127}, assume: [single-start, simple-train], expect: {p: 2.500 mm}}
  - {givens: {p_lead: 7 mm, P_h: 1.5 mm, z_1: 30, z_2: 70, z_3: 20}, assume: [compound-train], expect: {z_4: 40.00}}
