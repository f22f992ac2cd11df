title: Turning
summary: Speed, feed, depth and time of one pass or several on a lathe, with the removal rate, the force, the power and the tool's life.
keywords: [lathe, rpm, machining time, depth of cut, passes, removal rate, motor power, torque, pieces per edge]
figures: [turning]
quantities:
  D:
    label: work diameter
    si: mm
    us: in
    usual: 25..150
    aliases: [D_o, D_1, d, original diameter, starting diameter, outer diameter]
    note: This is the diameter before the cut.
  L:   {label: length of cut, si: mm, us: in, usual: 60..400, aliases: [l, L_w, length of the work]}
  d:
    label: depth of cut
    si: mm
    us: in
    usual: 0.5..4
    aliases: [t, a, a_p, DOC]
    note: This is the depth of one pass, measured on the radius.
  D_2:
    label: diameter after the pass
    si: mm
    us: in
    aliases: [D_f, turned diameter, final diameter]
    note: If the work takes several passes, enter its last diameter as `D_f`.
  D_m: {label: mean diameter of the cut, si: mm, us: in, aliases: [D_avg, average diameter]}
  A_1: {label: approach, si: mm, us: in, sign: not-negative, usual: 1..5, aliases: [L_a, l_1, x, approach length]}
  A_2: {label: overtravel, si: mm, us: in, sign: not-negative, usual: 1..5, aliases: [L_o, l_2, y, overrun]}
  psi:
    label: side cutting edge angle
    unit: deg
    sign: not-negative
    usual: 10..45
    aliases: [C_s, gamma_s, SCEA, lead angle]
    note: This is 0 for an edge that is square to the axis.
  A:
    label: approach and overtravel
    si: mm
    us: in
    sign: not-negative
    usual: 2..10
    aliases: [allowance]
    note: This is all that the tool travels besides the length of cut.
  V:
    label: cutting speed
    si: m/min
    us: ft/min
    usual: 20..220
    aliases: [v, V_c, v_c, CS, S, SFM, surface speed]
    note: This is the speed at the diameter before the cut. If your book takes it at the mean diameter, enter it as `V_m`.
  V_m: {label: speed at the mean diameter, si: m/min, us: ft/min, aliases: [V_avg, average cutting speed]}
  V_2: {label: speed at the turned diameter, si: m/min, us: ft/min, aliases: [V_min, least cutting speed]}
  N:   {label: spindle speed, unit: rpm, aliases: [n, n_w, N_s, RPM]}
  f:   {label: feed, si: mm/rev, us: in/rev, usual: 0.1..0.5, aliases: [s, s_o, f_n, f_r, IPR]}
  f_m: {label: feed rate, si: mm/min, us: in/min, aliases: [f_r, v_f, V_f, s_m, IPM, axial speed]}
  T_m:
    label: machining time
    unit: min
    aliases: [t_m, t_c, T_c, CT, cutting time]
    note: This is the time of one pass.
  i:   {label: number of passes, count: exact, usual: 2..5, aliases: [n_p, p, P, number of cuts]}
  d_max: {label: greatest depth of a pass, si: mm, us: in, usual: 2..4, aliases: [a_lim, limit depth, chatter limit]}
  h:   {label: total depth, si: mm, us: in, usual: 4..10, aliases: [a, stock, machining allowance]}
  D_f: {label: diameter after all passes, si: mm, us: in, aliases: [final diameter, finished diameter]}
  d_last: {label: depth of the last pass, si: mm, us: in, usual: 0.5..3, aliases: [a_2, remainder]}
  T_all:
    label: time of all passes at one spindle speed
    unit: min
    aliases: [T_total, total machining time]
    note: Every pass runs at the spindle speed of the first.
  T_V:
    label: time of all passes at one cutting speed
    unit: min
    aliases: [total machining time]
    note: The spindle speed is set anew for the diameter that each pass starts from.
  MRR: {label: metal removal rate, si: mm^3/min, us: in^3/min, usual: 10000..150000, aliases: [Q, Z_w, R_MR, omega, material removal rate]}
  e:
    label: error of the approximate removal rate
    unit: "%"
    aliases: [percentage error]
    note: This is how far `V * f * d` lies above the exact rate.
  W:   {label: volume removed in a pass, si: mm^3, us: in^3, aliases: [volume of metal]}
  u:   {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, usual: 1..4, aliases: [U, u_t, k_c, p_s, HP_u, unit power, specific cutting pressure]}
  F_c: {label: cutting force, si: N, us: lbf, usual: 300..4000, aliases: [P_z, F_z, F_t, tangential force]}
  F_m:
    label: cutting force at the mean diameter
    si: N
    us: lbf
    note: Some books find the force from the torque and the mean radius. `F_c` acts at the outer radius.
  P_c: {label: cutting power, si: kW, us: hp, aliases: [P, HP, HP_c]}
  M:   {label: torque, si: N*m, us: lbf*in, aliases: [T, M_t]}
  eta: {label: efficiency of the drive, usual: 0.7..0.92, aliases: [E, eta_m, mechanical efficiency]}
  P_m: {label: motor power, si: kW, us: hp, aliases: [P_g, HP_g, gross power]}
  T:   {label: tool life, unit: min, usual: 10..120, aliases: [T_L]}
  n:   {label: Taylor exponent, usual: 0.1..0.5}
  C:   {label: Taylor constant, si: m/min, us: ft/min, note: "This is the speed for a life of one minute, in `V * T^n = C`."}
  Z:
    label: number of passes that an edge lasts
    aliases: [cuts per edge]
    note: Enter 1 if the tool is to last for just one pass.
  Q:
    label: number of pieces for each edge
    aliases: [n_p, N_t, parts per edge, pieces per tool life, components per regrind]
    note: This is not rounded down. Every pass is taken to run at the same cutting speed and to take the same time.
  B:   {label: batch size, count: exact, usual: 50..800, aliases: [lot size, number of parts]}
  n_e: {label: number of edges for the batch, count: exact, aliases: [number of tools, regrinds]}
laws:
  - use: spindle-speed
  - use: surface-speed
  - gives: f_m
    formula: f * N
    why: The tool advances by the feed in each revolution.
  - use: pass-time
  - gives: T_m
    formula: (L + A) / f_m
    why: The tool covers the length of the cut, and its approach and overtravel, at the feed rate.
  - {use: turning-depth, with: {D_1: D}}
  - gives: D_m
    formula: (D + D_2) / 2
    why: The middle of the cut lies halfway between the two diameters.
  - gives: D_m
    formula: D - d
    why: The middle of the cut lies half a depth below the surface, on each side.
  - {use: surface-speed, gives: V_m, with: {D: D_m}}
  - {use: surface-speed, gives: V_2, with: {D: D_2}}
  - gives: h
    formula: (D - D_f) / 2
    why: The stock is measured on the radius, so it comes off the diameter twice.
  - gives: T_all
    formula: i * T_m
    why: At one spindle speed and feed, every pass takes the same time.
  - gives: T_V
    formula: T_all * (D - (i - 1) * d) / D
    why: At one cutting speed, the time of a pass is in proportion to the diameter that it starts from. Those diameters average `D - (i - 1) * d`.
  - gives: e
    formula: d / D_m
    why: The approximate rate has the outer diameter where the exact one has the mean diameter, which is smaller by `d`.
  - gives: W
    formula: pi * D_m * d * L
    why: A pass removes a tube whose section is a ring of area `pi * D_m * d`.
  - use: power-from-removal-rate
  - use: cutting-power
  - use: spindle-torque
  - gives: M
    formula: F_c * D / 2
    why: The cutting force acts at the radius of the work.
  - gives: M
    formula: F_m * D_m / 2
    why: This force acts at the middle of the cut.
  - gives: P_c
    formula: F_m * V_m
    why: Power is force times speed, both taken at the middle of the cut.
  - gives: P_m
    formula: P_c / eta
    why: Only the share `eta` of the motor's power reaches the cut.
  - use: taylor-constant
  - use: taylor-life
  - use: taylor-speed
  - gives: Z
    formula: T / T_m
    why: Each pass uses up its machining time out of the life of the edge.
  - gives: Q
    formula: Z / i
    why: Each piece takes `i` of the passes that an edge lasts.
  - gives: n_e
    formula: ceil(B / floor(Q))
    why: An edge is not changed in the middle of a piece, so it makes only whole pieces. The last edge may be left partly worn.
choices:
  - question: What does the tool travel besides the length of cut?
    options:
      no-allowance:
        label: The tool travels only the length of cut
        laws: [{gives: A, formula: 0 mm, why: The exercise counts no approach or overtravel.}]
      approach-and-overtravel:
        label: The tool travels an approach and an overtravel
        laws:
          - {gives: A, formula: A_1 + A_2, why: The tool starts short of the work and runs on past its end.}
      slanting-edge:
        label: The tool travels an approach, an overtravel and the lead of its slanting edge
        laws:
          - gives: A
            formula: A_1 + A_2 + d * tan(psi)
            why: A slanting edge meets the work `d * tan(psi)` ahead of its point. The approach and the overtravel come on top of that.
  - question: At which diameter does your book take the removal rate?
    options:
      mean-diameter:
        label: The removal rate is the exact one, at the mean diameter
        laws:
          - use: ring-removal-rate
          - {gives: MRR, formula: V_m * f * d, why: The section of the cut sweeps through the work at the speed of its middle.}
          - {gives: F_m, formula: u * f * d, why: The specific energy is also the force on unit area of the cut.}
      outer-diameter:
        label: The removal rate is V f d, at the outer diameter
        laws:
          - {gives: MRR, formula: V * f * d, why: The section of the cut sweeps through the work at the cutting speed.}
          - {gives: F_c, formula: u * f * d, why: The specific energy is also the force on unit area of the cut.}
  - question: How is the stock shared among the passes?
    options:
      one-pass:
        label: One pass takes all the stock
        laws:
          - {gives: i, formula: "1", why: The work is turned in one pass.}
          - {gives: h, formula: d, why: The one pass takes the whole depth.}
          - {gives: d_last, formula: d, why: The one pass is also the last.}
      equal-passes:
        label: The passes are equally deep, and as few as their greatest depth allows
        laws:
          - {gives: i, formula: ceil(h / d_max), why: "No pass may be deeper than `d_max`, so a part of a pass counts as a whole one."}
          - {gives: d, formula: h / i, why: The passes share the total depth equally.}
          - {gives: d_last, formula: d, why: The last pass is as deep as the others.}
      deepest-first:
        label: Every pass has the greatest depth, but the last takes what is left
        laws:
          - {gives: i, formula: ceil(h / d_max), why: "No pass may be deeper than `d_max`, so a part of a pass counts as a whole one."}
          - {gives: d, formula: d_max, why: The passes before the last are as deep as they may be.}
          - {gives: d_last, formula: h - (i - 1) * d_max, why: The last pass takes what the others leave.}
        physical:
          - rule: h >= d_max
            else: The total depth is less than one pass can take. Assume one pass.
physical:
  - rule: 2 * d < D
    else: The depth of cut must be less than the radius of the work.
  - rule: D_2 < D
    else: Turning makes the diameter smaller. For a hole that is enlarged, use the model of boring.
  - rule: D_f < D
    else: The diameter after all passes must be less than the work diameter.
  - rule: eta <= 1
    else: The efficiency cannot be above 1. Enter 80% as 0.8, or with its % sign.
  - rule: psi < 90 deg
    else: The side cutting edge angle must be less than 90°.
require: [Q > 1]
examples:
  - {givens: {D: 80 mm, L: 240 mm, A: 5 mm, f: 0.25 mm/rev, T_m: 1.97040691 min}, expect: {N: 497.4 rpm, V: 125.0 m/min}}
  - {givens: {P_c: 2.5 kW, N: 497.359197 rpm, D: 80 mm}, expect: {M: 48.00 N*m, F_c: 1200 N}}
  - {givens: {V: 125 m/min, T: 61.4656 min, C: 350 m/min}, expect: {n: 0.2500}}
  # A textbook exercise.
  - {givens: {D: 50 mm, N: 200 rpm, F_c: 160 kgf}, expect: {P_c: 0.8216 kW}}
  # A textbook exercise.
  - givens: {D: 200 mm, N: 100 rpm, L: 0.5 m, f: 0.45 mm/rev}
    assume: [no-allowance]
    expect: {V: 62.83 m/min, T_m: 11.11 min}
  # A textbook exercise.
  - givens: {D: 50 mm, L: 200 mm, i: 4, A_1: 20 mm, A_2: 10 mm, f: 0.8 mm/rev, V: 30 m/min}
    assume: [approach-and-overtravel]
    expect: {T_all: 6.021 min}
  # A textbook exercise. The book prints 6.3 min, because it divides 200 mm and not its own 206 mm by the feed rate.
  - givens: {L: 200 mm, D: 100 mm, D_2: 98 mm, A_1: 2 mm, A_2: 3 mm, psi: 45 deg, V: 50 m/min, f: 0.2 mm/rev}
    assume: [slanting-edge]
    expect: {T_m: 6.472 min}
  # A textbook exercise, which is worked both ways.
  - givens: {D: 50 mm, D_2: 45 mm, N: 300 rpm, f: 0.2 mm/rev}
    assume: [mean-diameter]
    expect: {MRR: 22384 mm^3/min, e: 5.263 %}
  - givens: {D: 50 mm, D_2: 45 mm, N: 300 rpm, f: 0.2 mm/rev}
    assume: [outer-diameter]
    expect: {MRR: 23562 mm^3/min}
  # Two textbook exercises.
  - {givens: {h: 10 mm, d_max: 4 mm}, assume: [deepest-first], expect: {i: 3, d_last: 2.000 mm}}
  - {givens: {h: 4 mm, d_max: 3 mm}, assume: [deepest-first], expect: {i: 2, d_last: 1.000 mm}}
  - givens: {D: 50 mm, D_f: 36 mm, d_max: 2 mm, L: 200 mm, A: 30 mm, f: 0.8 mm/rev, V: 30 m/min}
    assume: [equal-passes]
    expect: {i: 4, d: 1.750 mm, T_V: 5.389 min}
  - units: us
    givens: {D: 0.5 in, D_2: 0.48 in, N: 400 rpm, f_m: 8 in/min, u: 1.47 hp*min/in^3}
    assume: [mean-diameter]
    expect: {MRR: 0.1232 in^3/min, P_c: 0.1810 hp, F_m: 116.4 lbf}
  - givens: {P_m: 7.5 kW, eta: 80 %, d: 3 mm, V: 150 m/min, u: 2.4 J/mm^3}
    assume: [outer-diameter]
    expect: {f: 0.3333 mm/rev}
  - givens: {B: 500, L: 220 mm, D: 60 mm, V: 160 m/min, f: 0.25 mm/rev, n: 0.25, C: 360 m/min}
    assume: [no-allowance, one-pass]
    expect: {Q: 24.72, n_e: 21}
  - givens: {D: 100 mm, L: 1000 mm, f: 0.25 mm/rev, n: 0.25, C: 400 m/min, Z: 1}
    assume: [no-allowance]
    expect: {V: 273.1 m/min}
