title: Facing
summary: The time to face a disc or a ring, at a constant spindle speed or a constant cutting speed, with the removal rate and the power.
keywords: [lathe, face, disc, ring, flange, constant surface speed, machining time]
figures: [facing]
quantities:
  D:   {label: outer diameter, si: mm, us: in, usual: 120..300, aliases: [D_o, D_1, work diameter]}
  D_i: {label: inner diameter, si: mm, us: in, sign: not-negative, usual: 30..90, aliases: [D_2, d, bore diameter]}
  L:   {label: length of cut, si: mm, us: in, aliases: [l, radial travel], note: This is measured on the radius.}
  A:   {label: approach and overtravel, si: mm, us: in, sign: not-negative, usual: 1..6, aliases: [allowance, approach], note: This is their sum.}
  V:
    label: cutting speed at the rim
    si: m/min
    us: ft/min
    usual: 30..220
    aliases: [v, V_c, CS, SFM, surface speed, greatest cutting speed]
    note: If your book sets the spindle for the mean diameter, enter its speed as `V_m`.
  N:   {label: spindle speed, unit: rpm, aliases: [n, N_s, RPM], note: "At a constant cutting speed, this is the spindle speed at the rim."}
  V_m: {label: mean cutting speed, si: m/min, us: ft/min, aliases: [V_avg], note: This is the speed at the mean diameter when the spindle speed is constant.}
  V_i: {label: cutting speed at the inner diameter, si: m/min, us: ft/min, sign: not-negative, aliases: [V_min], note: The spindle speed is constant.}
  f:   {label: feed, si: mm/rev, us: in/rev, usual: 0.1..0.4, aliases: [s, f_r, IPR, cross feed]}
  f_m: {label: feed rate, si: mm/min, us: in/min, aliases: [v_f, s_m, IPM]}
  T_m: {label: facing time at a constant spindle speed, unit: min, aliases: [t_m, CT, machining time, cutting time]}
  T_V: {label: facing time at a constant cutting speed, unit: min, aliases: [G96], note: This counts no approach and no limit on the spindle speed.}
  D_x: {label: diameter at some point of the cut, si: mm, us: in, usual: 90..120}
  V_x: {label: cutting speed at that point, si: m/min, us: ft/min, note: The spindle speed is constant.}
  N_x: {label: spindle speed at that point, unit: rpm, aliases: [N_max, N_i], note: The cutting speed is constant.}
  d:   {label: depth of cut, si: mm, us: in, usual: 0.5..4, aliases: [t, a_p, DOC], note: This is measured along the axis.}
  i:   {label: number of passes, count: exact, usual: 1..4, aliases: [n_p, number of cuts]}
  h:   {label: total depth, si: mm, us: in, aliases: [stock], note: Equal passes share it.}
  T_all: {label: time of all passes at one spindle speed, unit: min, aliases: [total machining time]}
  MRR: {label: removal rate at the rim, si: mm^3/min, us: in^3/min, aliases: [Q, Z_w, greatest metal removal rate]}
  MRR_m: {label: mean removal rate, si: mm^3/min, us: in^3/min, aliases: [average metal removal rate], note: The spindle speed is constant.}
  u:   {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, usual: 1..4, aliases: [U, k_c, p_s, unit power, specific cutting pressure]}
  F_c: {label: cutting force, si: N, us: lbf, aliases: [P_z, F_z, tangential force]}
  P_c: {label: cutting power at the rim, si: kW, us: hp, aliases: [P, HP, greatest power]}
  M:   {label: torque at the rim, si: N*m, us: lbf*in, aliases: [T, M_t]}
  eta: {label: efficiency of the drive, usual: 0.7..0.92, aliases: [E, mechanical efficiency]}
  P_m: {label: motor power, si: kW, us: hp, aliases: [P_g, HP_g, gross power]}
laws:
  - {gives: L, formula: (D - D_i) / 2, why: The tool travels along a radius from the rim to the inner diameter.}
  - use: spindle-speed
  - use: surface-speed
  - {use: surface-speed, gives: V_i, with: {D: D_i}}
  - {gives: V_m, formula: pi * (D + D_i) / 2 * N, why: "The speed falls evenly with the diameter, so its mean is the speed at the mean diameter."}
  - {gives: V_m, formula: (V + V_i) / 2, why: The speed falls evenly from the rim to the inner diameter.}
  - {gives: f_m, formula: f * N, why: The tool advances by the feed in each revolution.}
  - use: pass-time
  - {gives: T_m, formula: (L + A) / f_m, why: "The tool covers the length of the cut, and its approach and overtravel, at the feed rate."}
  - {use: facing-time-at-constant-speed, gives: T_V}
  - {use: surface-speed, gives: V_x, with: {D: D_x}}
  - {use: spindle-speed, gives: N_x, with: {D: D_x}}
  - {gives: h, formula: i * d, why: The passes share the total depth equally.}
  - {gives: T_all, formula: i * T_m, why: "At one spindle speed and feed, every pass takes the same time."}
  - {gives: MRR, formula: V * f * d, why: The section of the cut sweeps through the work at the cutting speed.}
  - {gives: MRR_m, formula: V_m * f * d, why: "The section of the cut stays the same, so the mean rate goes with the mean speed."}
  - use: power-from-removal-rate
  - use: cutting-power
  - {gives: F_c, formula: u * f * d, why: The specific energy is also the force on unit area of the cut.}
  - use: spindle-torque
  - {gives: M, formula: F_c * D / 2, why: At the rim the cutting force acts at the outer radius.}
  - {gives: P_m, formula: P_c / eta, why: Only the share `eta` of the motor's power reaches the cut.}
choices:
  - question: Is the work solid?
    options:
      solid:
        label: The work is solid, and is faced to its centre
        laws: [{gives: D_i, formula: 0 mm, why: The cut ends at the centre.}]
  - question: Does your book count an approach and an overtravel?
    options:
      no-allowance:
        label: The tool travels only the length of cut
        laws: [{gives: A, formula: 0 mm, why: The exercise counts no approach or overtravel.}]
physical:
  - rule: D_i < D
    else: The inner diameter must be less than the outer one.
  - rule: D_x <= D
    else: A point of the cut cannot lie outside the rim.
  - rule: eta <= 1
    else: The efficiency cannot be above 1. Enter 80% as 0.8, or with its % sign.
examples:
  - givens: {D: 200 mm, D_i: 80 mm, f: 0.25 mm/rev, V: 150 m/min, D_x: 80 mm}
    assume: [no-allowance]
    expect: {T_m: 1.005 min, T_V: 0.7037 min, N_x: 596.8 rpm}
  - {givens: {D: 100 mm, f: 0.2 mm/rev, T_m: 1 min}, assume: [solid, no-allowance], expect: {V: 78.54 m/min}}
  - units: us
    givens: {D: 6 in, N: 300 rpm, f: 0.01 in/rev, d: 0.1 in, A: 0.125 in, u: 1 hp*min/in^3}
    assume: [solid]
    expect: {T_m: 1.042 min, MRR_m: 2.827 in^3/min, P_c: 5.655 hp}
