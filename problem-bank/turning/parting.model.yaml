title: Parting and grooving
summary: The time, the removal rate and the power when a blade is fed straight in to cut off a bar or a tube, or to make a groove.
keywords: [lathe, cut-off, cutoff, parting off, groove, necking, plunge, machining time]
figures: [parting]
quantities:
  D:   {label: outer diameter, si: mm, us: in, usual: 40..90, aliases: [D_o, D_1, bar diameter, work diameter]}
  D_i: {label: diameter at which the cut ends, si: mm, us: in, sign: not-negative, usual: 12..34, aliases: [D_2, d, bore diameter, inner diameter, groove diameter]}
  L:   {label: length of cut, si: mm, us: in, aliases: [l, wall thickness, groove depth], note: This is measured on the radius.}
  A:   {label: approach and overtravel, si: mm, us: in, sign: not-negative, usual: 1..4, aliases: [allowance, approach], note: This is their sum.}
  V:   {label: cutting speed at the outer diameter, si: m/min, us: ft/min, usual: 15..120, aliases: [v, V_c, CS, SFM, surface speed]}
  N:   {label: spindle speed, unit: rpm, aliases: [n, N_s, RPM]}
  V_i: {label: cutting speed at the end of the cut, si: m/min, us: ft/min, sign: not-negative, aliases: [V_min]}
  V_m: {label: mean cutting speed, si: m/min, us: ft/min, aliases: [V_avg]}
  f:   {label: feed, si: mm/rev, us: in/rev, usual: 0.05..0.15, aliases: [s, f_r, IPR, cross feed]}
  f_m: {label: feed rate, si: mm/min, us: in/min, aliases: [v_f, s_m, IPM]}
  T_m: {label: machining time, unit: min, aliases: [t_m, CT, cutting time, parting time]}
  w:   {label: width of the blade, si: mm, us: in, usual: 2..6, aliases: [b, DOC, depth of cut, groove width]}
  MRR: {label: removal rate at the outer diameter, si: mm^3/min, us: in^3/min, aliases: [Q, Z_w, greatest metal removal rate]}
  MRR_m: {label: mean removal rate, si: mm^3/min, us: in^3/min, aliases: [average metal removal rate]}
  u:   {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, usual: 1..4, aliases: [U, k_c, p_s, unit power, specific cutting pressure]}
  F_c: {label: cutting force, si: N, us: lbf, aliases: [P_z, F_z, tangential force]}
  P_c: {label: cutting power at the outer diameter, si: kW, us: hp, aliases: [P, HP, greatest power]}
  M:   {label: torque at the outer diameter, si: N*m, us: lbf*in, aliases: [T, M_t]}
  eta: {label: efficiency of the drive, usual: 0.7..0.92, aliases: [E, mechanical efficiency]}
  P_m: {label: motor power, si: kW, us: hp, aliases: [P_g, HP_g, gross power]}
laws:
  - {gives: L, formula: (D - D_i) / 2, why: "The blade travels along a radius, so it covers half the difference of the diameters."}
  - use: spindle-speed
  - use: surface-speed
  - {use: surface-speed, gives: V_i, with: {D: D_i}}
  - {gives: V_m, formula: pi * (D + D_i) / 2 * N, why: "The speed falls evenly with the diameter, so its mean is the speed at the mean diameter."}
  - {gives: V_m, formula: (V + V_i) / 2, why: The speed falls evenly from the start of the cut to its end.}
  - {gives: f_m, formula: f * N, why: The blade advances by the feed in each revolution.}
  - use: pass-time
  - {gives: T_m, formula: (L + A) / f_m, why: "The blade covers the length of the cut, and its approach and overtravel, at the feed rate."}
  - {gives: MRR, formula: V * f * w, why: "The cut is as wide as the blade and as thick as the feed, and it sweeps through the work at the cutting speed."}
  - {gives: MRR_m, formula: V_m * f * w, why: "The section of the cut stays the same, so the mean rate goes with the mean speed."}
  - use: power-from-removal-rate
  - use: cutting-power
  - {gives: F_c, formula: u * f * w, why: The specific energy is also the force on unit area of the cut.}
  - use: spindle-torque
  - {gives: M, formula: F_c * D / 2, why: At the start the cutting force acts at the outer radius.}
  - {gives: P_m, formula: P_c / eta, why: Only the share `eta` of the motor's power reaches the cut.}
choices:
  - question: Is the bar solid?
    options:
      solid:
        label: The bar is solid, and is cut through to its centre
        laws: [{gives: D_i, formula: 0 mm, why: The cut ends at the centre.}]
  - question: Does your book count an approach and an overtravel?
    options:
      no-allowance:
        label: The blade travels only the length of cut
        laws: [{gives: A, formula: 0 mm, why: The exercise counts no approach or overtravel.}]
physical:
  - rule: D_i < D
    else: The cut must end at a diameter that is less than the outer one.
  - rule: eta <= 1
    else: The efficiency cannot be above 1. Enter 80% as 0.8, or with its % sign.
examples:
  - givens: {D: 60 mm, D_i: 36 mm, V: 24 m/min, f: 0.08 mm/rev, A: 2 mm}
    expect: {T_m: 1.374 min, V_i: 14.40 m/min}
  - {givens: {D: 40 mm, N: 250 rpm, T_m: 48 s}, assume: [solid, no-allowance], expect: {f: 0.1000 mm/rev}}
  - units: us
    givens: {D: 2 in, N: 400 rpm, f: 0.004 in/rev, w: 1/8 in, u: 1.2 hp*min/in^3}
    expect: {P_c: 1.508 hp, F_c: 237.6 lbf}
