title: Drilling, reaming and tapping
summary: Speed, feed, point allowance, time, removal rate and power of a drill or a reamer, and the tapping of the hole.
keywords: [twist drill, hole, pilot hole, counterboring, tap drill, blind hole, through hole]
figures: [drilling]
quantities:
  D:     {label: drill diameter, si: mm, us: in, usual: 10..32, aliases: [d, d_t, hole diameter, reamer diameter, tap drill size]}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 15..60, aliases: [v, V_c, v_c, CS, SFM, surface speed]}
  N:     {label: spindle speed, unit: rpm, aliases: [n, N_s, RPM]}
  f:     {label: feed, si: mm/rev, us: in/rev, usual: 0.1..0.45, aliases: [s, s_o, f_r, f_n, IPR]}
  z:     {label: number of cutting edges, count: exact, usual: 2..6, aliases: [lips, flutes, teeth]}
  f_z:   {label: feed per cutting edge, si: mm/tooth, us: in/tooth, aliases: [f_t, chip load]}
  f_m:   {label: feed rate, si: mm/min, us: in/min, aliases: [f_r, v_f, s_m, IPM, penetration rate]}
  L:     {label: depth of the hole, si: mm, us: in, usual: 15..80, aliases: [t, l, l_w, d, plate thickness]}
  theta: {label: point angle, unit: deg, usual: 90..140, aliases: [2 rho, 2 kappa, included angle], note: This is the whole angle between the lips.}
  L_p:   {label: allowance for the point, si: mm, us: in, sign: not-negative, usual: 3..10, aliases: [A, C, length of the point, cone height, approach allowance]}
  A:
    label: approach and overtravel
    si: mm
    us: in
    sign: not-negative
    usual: 2..6
    aliases: [allowance, clearance, overrun]
    note: This is their sum, without the allowance for the point.
  L_t:   {label: travel at feed, si: mm, us: in, aliases: [L_c, total travel]}
  T_m:   {label: drilling time for one hole, unit: min, aliases: [t_m, T_c, CT, machining time, cutting time]}
  n_h:   {label: number of holes, count: exact, usual: 2..20}
  T_t:   {label: drilling time for all the holes, unit: min, aliases: [total machining time]}
  MRR:   {label: removal rate from the solid, si: mm^3/min, us: in^3/min, aliases: [Q, R_MR, Z_w, metal removal rate]}
  u:     {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, usual: 1..4, aliases: [U, p_s, k_c, HP_s, unit power]}
  P_c:   {label: cutting power from the solid, si: kW, us: hp, aliases: [P, HP]}
  M:     {label: torque from the solid, si: N*m, us: lbf*in, aliases: [T, M_t]}
  eta:   {label: efficiency of the drive, usual: 0.7..0.9, aliases: [E, eta_m]}
  P_m:   {label: motor power from the solid, si: kW, us: hp, aliases: [P_g, gross power]}
  D_p:   {label: diameter of the pilot hole, si: mm, us: in, usual: 4..9, aliases: [d_m, D_i, D_0, existing hole]}
  d:     {label: depth of cut after the pilot hole, si: mm, us: in, aliases: [t, a_p]}
  MRR_p: {label: removal rate after the pilot hole, symbol: '\mathrm{MRR}_p', si: mm^3/min, us: in^3/min}
  P_p:   {label: cutting power after the pilot hole, si: kW, us: hp}
  M_p:   {label: torque after the pilot hole, si: N*m, us: lbf*in}
  P_mp:  {label: motor power after the pilot hole, si: kW, us: hp}
  p:     {label: pitch of the thread, si: mm, us: in, usual: 1..3, aliases: [P, lead]}
  n_t:   {label: number of threads in unit length, unit: 1/in, aliases: [TPI, threads per inch]}
  e:     {label: share of a full thread, usual: 0.6..0.8, aliases: [percentage of thread, thread engagement]}
  D_t:   {label: nominal diameter of the thread, si: mm, us: in, usual: 14..36, aliases: [major diameter, tap diameter]}
  V_t:   {label: cutting speed of the tap, si: m/min, us: ft/min, usual: 4..12}
  N_t:   {label: spindle speed of the tap, unit: rpm}
  f_t:   {label: feed rate of the tap, si: mm/min, us: in/min}
  L_tap: {label: travel of the tap, si: mm, us: in, usual: 20..50}
  k:     {label: ratio of the tap's speed out to its speed in, usual: 1..2.5}
  T_in:  {label: time for the tap to go in, unit: min}
  T_tap: {label: time for the tap to go in and out, unit: min, aliases: [tapping time]}
laws:
  - use: spindle-speed
  - gives: f
    formula: f_z * z
    why: The cutting edges share the feed of each revolution.
  - gives: f_m
    formula: f * N
    why: The drill advances by the feed in each revolution.
  - gives: L_t
    formula: L + L_p + A
    why: The feed covers the depth of the hole, the allowance for the point, and the approach and overtravel.
  - gives: T_m
    formula: L_t / f_m
    also: [L_t / (f * N)]
    why: The drill covers its whole travel at the feed rate, which is `f * N`.
  - gives: T_t
    formula: n_h * T_m
    why: Every hole takes equally long. The time between holes is not counted.
  - use: drilling-removal-rate
  - gives: MRR
    formula: pi * D^2 / 4 * f_m
    why: At full diameter the drill clears the whole section of the hole as fast as it advances.
  - gives: MRR
    formula: D * f * V / 4
    why: The lips cut the section `D * f / 2` between them, and their middles move at half the cutting speed.
  - use: power-from-removal-rate
  - use: spindle-torque
  - {use: drilling-torque, with: {p_s: u}}
  - use: motor-power
  - gives: d
    formula: (D - D_p) / 2
    why: The tool takes its depth off all round, and so twice off the diameter.
  - gives: MRR_p
    formula: pi * (D^2 - D_p^2) / 4 * f_m
    why: Only the ring round the pilot hole is left to cut, and the tool clears it as fast as it advances.
  - {use: power-from-removal-rate, gives: P_p, with: {MRR: MRR_p}}
  - gives: P_p
    formula: P_c * (1 - (D_p / D)^2)
    why: At the same speed and feed, the power goes with the area that is cut.
  - {use: spindle-torque, gives: M_p, with: {P_c: P_p}}
  - gives: M_p
    formula: u * f * (D^2 - D_p^2) / 8
    why: A revolution removes a ring as thick as the feed, at the energy `u` for each unit of volume. That work is `2 * pi` times the torque.
  - {use: motor-power, gives: P_mp, with: {P_c: P_p}}
  - gives: p
    formula: 1 / n_t
    why: The pitch is the length that one thread takes.
  - {use: spindle-speed, gives: N_t, with: {V: V_t, D: D_t}}
  - gives: f_t
    formula: p * N_t
    why: A tap screws itself into the thread that it cuts, so it advances one pitch in each revolution.
  - gives: T_in
    formula: L_tap / f_t
    why: The tap covers its travel at its feed rate.
  - gives: T_tap
    formula: T_in * (1 + 1 / k)
    why: The tap has to unscrew over the same distance, which it does `k` times as fast.
choices:
  - question: What does your book allow for the drill's point?
    options:
      cone-point:
        label: The allowance for the point is the height of its cone
        laws: [use: drill-point-length]
      three-tenths-point:
        label: The allowance for the point is 0.3 D
        laws: [{gives: L_p, formula: 0.3 * D, why: The cone of a standard 118° point is about three tenths of the diameter high.}]
      radius-point:
        label: The allowance for the point is D/2
        laws: [{gives: L_p, formula: D / 2, why: One radius covers any point of 90° or more.}]
      no-point:
        label: Nothing is allowed for the point, as when the depth is measured to the tip
        laws: [{gives: L_p, formula: 0 mm, why: The exercise allows nothing for the point.}]
  - question: Does your book count an approach and an overtravel?
    options:
      no-approach:
        label: No approach or overtravel is counted beyond the point
        laws: [{gives: A, formula: 0 mm, why: The exercise counts no approach or overtravel.}]
  - question: How is the tapping drill chosen?
    options:
      less-one-pitch:
        label: The tapping drill is smaller than the thread by one pitch
        laws:
          - gives: D
            formula: D_t - p
            why: The drill leaves metal for the tap to cut. One pitch on the diameter gives about three quarters of a full thread.
      share-of-thread:
        label: The tapping drill leaves a stated share of a full 60° thread
        laws:
          - gives: D
            formula: D_t - 1.299 * e * p
            why: A full thread is taken as `0.6495 * p` deep on each side of the hole, and the drill leaves the share `e` of that.
physical:
  - {rule: 0 deg < theta < 180 deg, else: A drill's point angle must be less than 180°.}
  - {rule: D_p < D, else: The pilot hole must be smaller than the drill.}
  - {rule: D < D_t, else: "The drill must be smaller than the thread, or the tap has nothing to cut."}
  - {rule: e <= 1, else: The share of a full thread can't exceed 1. Write 75% or 0.75.}
examples:
  # A textbook exercise.
  - givens: {D: 20 mm, V: 25 m/min}
    expect: {N: 397.9 rpm}
  # A textbook exercise.
  - givens: {L: 75 mm, f: 0.15 mm/rev, N: 710 rpm}
    assume: [no-point, no-approach]
    expect: {T_m: 0.7042 min}
  # A textbook exercise.
  - givens: {L: 25 mm, f: 0.25 mm/rev, N: 350 rpm}
    assume: [no-point, no-approach]
    expect: {T_m: 0.2857 min}
  - givens: {D: 10 mm, f: 0.2 mm/rev, N: 800 rpm, u: 0.5 J/mm^3}
    expect: {MRR: 12566 mm^3/min, P_c: 0.1047 kW, M: 1.250 N*m}
  - givens: {D: 25 mm, L: 50 mm, theta: 118 deg, A: 4 mm, V: 22 m/min, T_m: 0.9 min}
    assume: [cone-point]
    expect: {f: 0.2440 mm/rev}
  - givens: {D: 16 mm, L: 30 mm, f: 0.2 mm/rev, n_h: 8, T_t: 3.2 min}
    assume: [three-tenths-point, no-approach]
    expect: {V: 21.87 m/min}
  - givens: {D: 1 in, L: 2 in, V: 80 ft/min, f: 0.012 in/rev}
    units: us
    assume: [radius-point, no-approach]
    expect: {T_m: 0.6818 min, MRR: 2.880 in^3/min}
  - givens: {D: 40 mm, D_p: 16 mm, V: 20 m/min, f: 0.4 mm/rev, u: 2.5 J/mm^3}
    expect: {P_p: 2.800 kW, M_p: 168.0 N*m}
  - givens: {D_t: 12 mm, p: 1.75 mm, V_t: 6 m/min, L_tap: 30 mm, k: 2}
    assume: [less-one-pitch]
    expect: {D: 10.25 mm, T_tap: 0.1616 min}
  - givens: {D_t: 0.5 in, n_t: 13 1/in, e: 0.75}
    units: us
    assume: [share-of-thread]
    expect: {D: 0.4251 in}
