title: Boring
summary: Speed, depth, time, removal rate and power when a single-point tool enlarges a hole.
keywords: [lathe, boring bar, internal turning, bore, machining time]
figures: [boring]
quantities:
  D_2: {label: diameter after the cut, si: mm, us: in, usual: 35..120, aliases: [D, D_f, finished bore, final diameter]}
  d:   {label: depth of cut, si: mm, us: in, usual: 0.5..3, aliases: [t, a_p, DOC], note: "This is the depth of one pass, measured on the radius."}
  D_1: {label: diameter before the cut, si: mm, us: in, aliases: [D_o, D_i, starting bore, original diameter]}
  D_m: {label: mean diameter of the cut, si: mm, us: in, aliases: [D_avg, average diameter]}
  L:   {label: length of the bore, si: mm, us: in, usual: 40..150, aliases: [l, length of cut, depth of the hole]}
  A_1: {label: approach, si: mm, us: in, sign: not-negative, usual: 1..4, aliases: [L_a]}
  A_2: {label: overtravel, si: mm, us: in, sign: not-negative, usual: 1..4, aliases: [L_o, overrun]}
  A:   {label: approach and overtravel, si: mm, us: in, sign: not-negative, aliases: [allowance], note: This is their sum.}
  V:
    label: cutting speed
    si: m/min
    us: ft/min
    usual: 20..180
    aliases: [v, V_c, v_c, CS, SFM, surface speed]
    note: This is the speed at the diameter after the cut, where it is highest. If your book takes it at another, enter it as `V_1` or `V_m`.
  V_1: {label: speed at the diameter before the cut, si: m/min, us: ft/min}
  V_m: {label: speed at the mean diameter, si: m/min, us: ft/min, aliases: [V_avg, average cutting speed]}
  N:   {label: spindle speed, unit: rpm, aliases: [n, N_s, RPM]}
  f:   {label: feed, si: mm/rev, us: in/rev, usual: 0.08..0.3, aliases: [s, f_r, f_n, IPR]}
  f_m: {label: feed rate, si: mm/min, us: in/min, aliases: [v_f, s_m, IPM]}
  T_m: {label: machining time, unit: min, aliases: [t_m, t_c, CT, cutting time], note: This is the time of one pass.}
  i:   {label: number of passes, count: exact, usual: 1..4, aliases: [n_p, number of cuts]}
  T_all: {label: time of all passes at one spindle speed, unit: min, aliases: [total machining time]}
  MRR: {label: metal removal rate, si: mm^3/min, us: in^3/min, usual: 5000..80000, aliases: [Q, Z_w, R_MR, material removal rate]}
  u:   {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, usual: 1..4, aliases: [U, k_c, p_s, unit power, specific cutting pressure]}
  F_c: {label: cutting force, si: N, us: lbf, aliases: [P_z, F_z, tangential force], note: It acts at the diameter after the cut.}
  P_c: {label: cutting power, si: kW, us: hp, aliases: [P, HP]}
  M:   {label: torque, si: N*m, us: lbf*in, aliases: [T, M_t]}
  eta: {label: efficiency of the drive, usual: 0.7..0.92, aliases: [E, mechanical efficiency]}
  P_m: {label: motor power, si: kW, us: hp, aliases: [P_g, HP_g, gross power]}
laws:
  - gives: d
    formula: (D_2 - D_1) / 2
    why: The tool takes its depth off all round, and so adds twice as much to the diameter.
  - {gives: D_m, formula: (D_1 + D_2) / 2, why: The middle of the cut lies halfway between the two diameters.}
  - {gives: D_m, formula: D_2 - d, why: "The middle of the cut lies half a depth inside the new surface, on each side."}
  - {gives: A, formula: A_1 + A_2, why: The tool starts short of the hole and runs on past its end.}
  - {use: spindle-speed, with: {D: D_2}}
  - {use: surface-speed, with: {D: D_2}}
  - {use: surface-speed, gives: V_1, with: {D: D_1}}
  - {use: surface-speed, gives: V_m, with: {D: D_m}}
  - {gives: f_m, formula: f * N, why: The tool advances by the feed in each revolution.}
  - use: pass-time
  - {gives: T_m, formula: (L + A) / f_m, why: "The tool covers the bore, and its approach and overtravel, at the feed rate."}
  - {gives: T_all, formula: i * T_m, why: "At one spindle speed and feed, every pass takes the same time."}
  - use: power-from-removal-rate
  - use: cutting-power
  - use: spindle-torque
  - {gives: M, formula: F_c * D_2 / 2, why: The cutting force acts at the radius of the bore.}
  - {gives: P_m, formula: P_c / eta, why: Only the share `eta` of the motor's power reaches the cut.}
choices:
  - question: Does your book count an approach and an overtravel?
    options:
      no-allowance:
        label: The tool travels only the length of the bore
        laws:
          - {gives: A, formula: 0 mm, why: The exercise counts no approach or overtravel.}
          - {gives: A_1, formula: 0 mm, why: The exercise counts no approach.}
          - {gives: A_2, formula: 0 mm, why: The exercise counts no overtravel.}
  - question: At which diameter does your book take the removal rate?
    options:
      mean-diameter:
        label: The removal rate is the exact one, at the mean diameter
        laws:
          - use: ring-removal-rate
          - {gives: MRR, formula: V_m * f * d, why: The section of the cut sweeps through the work at the speed of its middle.}
      outer-diameter:
        label: The removal rate is V f d, at the diameter after the cut
        laws:
          - {gives: MRR, formula: V * f * d, why: The section of the cut sweeps through the work at the cutting speed.}
          - {gives: F_c, formula: u * f * d, why: The specific energy is also the force on unit area of the cut.}
physical:
  - rule: D_1 < D_2
    else: Boring makes the hole larger, so the diameter after the cut must be the greater one.
  - rule: eta <= 1
    else: The efficiency cannot be above 1. Enter 80% as 0.8, or with its % sign.
examples:
  - givens: {L: 80 mm, D_1: 46 mm, D_2: 50 mm, f: 0.2 mm/rev, V: 100 m/min, A: 4 mm}
    assume: [mean-diameter]
    expect: {T_m: 0.6597 min, MRR: 38400 mm^3/min}
  - {givens: {L: 120 mm, D_2: 60 mm, V: 90 m/min, T_m: 90 s}, assume: [no-allowance], expect: {f: 0.1676 mm/rev}}
  - units: us
    givens: {P_m: 3 hp, eta: 0.85, u: 0.9 hp*min/in^3, V: 250 ft/min, f: 0.012 in/rev}
    assume: [outer-diameter]
    expect: {d: 0.07870 in}
