title: Turning
summary: Speed, feed and time of a pass on a lathe, with the tool's life, the force, the power and the torque.
keywords: [lathe, rpm, machining time, boring]
figures: [turning]
quantities:
  D:   {label: work diameter, si: mm, us: in, usual: 25..150, aliases: [D_o, D_1, d]}
  L:   {label: length of cut, si: mm, us: in, usual: 60..400, aliases: [l, L_w]}
  A:
    label: approach and overtravel
    si: mm
    us: in
    sign: not-negative
    usual: 2..10
    aliases: [allowance, approach, overrun]
    note: This is their sum. Enter 0 if your exercise has none.
  V:   {label: cutting speed, si: m/min, us: ft/min, usual: 20..220, aliases: [v, V_c, v_c, CS, S, SFM, surface speed]}
  N:   {label: spindle speed, unit: rpm, aliases: [n, n_w, RPM]}
  f:   {label: feed, si: mm/rev, us: in/rev, usual: 0.1..0.5, aliases: [s, s_o, f_n, IPR]}
  f_m: {label: feed rate, si: mm/min, us: in/min, aliases: [f_r, v_f, V_f, s_m, IPM]}
  T_m: {label: machining time, unit: min, aliases: [t_m, t_c, T_c, CT, cutting time]}
  T:   {label: tool life, unit: min, usual: 10..120, aliases: [T_L]}
  n:   {label: Taylor exponent, usual: 0.1..0.5}
  C:   {label: Taylor constant, si: m/min, us: ft/min, note: "This is the speed for a life of one minute, in `V * T^n = C`."}
  F_c: {label: cutting force, si: N, us: lbf, usual: 300..4000, aliases: [P_z, F_z, F_t, tangential force]}
  P_c: {label: cutting power, si: kW, us: hp, aliases: [P, HP]}
  M:   {label: torque, si: N*m, us: lbf*in, aliases: [T, M_t]}
laws:
  - use: spindle-speed
  - gives: f_m
    formula: f * N
    why: The tool advances by the feed in each revolution.
  - use: pass-time
  - gives: T_m
    formula: (L + A) / f_m
    why: The tool covers the length of the cut, and its approach and overtravel, at the feed rate.
  - use: taylor-constant
  - use: cutting-power
  - use: spindle-torque
  - gives: M
    formula: F_c * D / 2
    why: The cutting force acts at the radius of the work.
examples:
  - {givens: {D: 80 mm, L: 240 mm, A: 5 mm, f: 0.25 mm/rev, T_m: 1.97040691 min}, expect: {N: 497.4 rpm, V: 125.0 m/min}}
  - {givens: {P_c: 2.5 kW, N: 497.359197 rpm, D: 80 mm}, expect: {M: 48.00 N*m, F_c: 1200 N}}
  - {givens: {V: 125 m/min, T: 61.4656 min, C: 350 m/min}, expect: {n: 0.2500}}
