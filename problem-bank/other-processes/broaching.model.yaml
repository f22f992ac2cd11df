title: Broaching
summary: The teeth, pitch and length of a broach, with the time, removal rate, force and power of its stroke.
keywords: [broach, keyway, spline, rise per tooth, pull]
figures: [broaching]
quantities:
  L:     {label: length of the work, si: mm, us: in, usual: 30..80, aliases: [l, l_w, L_w, length of cut]}
  D:     {label: finished diameter of the hole, si: mm, us: in, usual: 25..60, aliases: [d, D_f]}
  D_0:   {label: diameter of the hole before broaching, si: mm, us: in, aliases: [D_i, d_0]}
  H:     {label: depth to be cut, si: mm, us: in, usual: 0.5..4, aliases: [stock, depth of the keyway, allowance], note: In a round hole this is measured on the radius.}
  h_max: {label: greatest rise allowed, si: mm, us: in, usual: 0.04..0.1}
  h:     {label: rise per tooth, si: mm, us: in, usual: 0.03..0.1, aliases: [t, t_r, s_z, a_f, f, RPT, cut per tooth, feed per tooth, step]}
  z:     {label: number of cutting teeth, count: exact, usual: 12..60, aliases: [n, n_c]}
  z_f:   {label: number of finishing teeth, count: exact, sign: not-negative, usual: 3..6, aliases: [sizing teeth]}
  K:     {label: factor of the pitch rule, usual: 1.25..1.75, note: "This is `K` in `p = K * sqrt(L)`, with both lengths in millimetres."}
  p:     {label: pitch of the teeth, si: mm, us: in, usual: 8..14, aliases: [P, t]}
  L_b:   {label: toothed length, si: mm, us: in, aliases: [L_B, length of the broach, effective length]}
  A:     {label: approach and overtravel, si: mm, us: in, sign: not-negative, usual: 10..50, aliases: [allowance, overrun]}
  L_t:   {label: length of stroke, si: mm, us: in, usual: 300..900, aliases: [travel]}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 3..10, aliases: [v, V_c]}
  T_m:   {label: cutting time, unit: min, aliases: [t_m, CT, machining time]}
  V_r:   {label: return speed, si: m/min, us: ft/min, usual: 12..30}
  T_d:   {label: time of the cut and the return, unit: min, aliases: [cycle time]}
  b:
    label: width of cut
    si: mm
    us: in
    usual: 6..40
    aliases: [W, w, width of the keyway]
    note: This is the whole length of one tooth's edge. For splines, add up their widths.
  z_c:   {label: number of teeth in the cut, usual: 3..7, aliases: [n, z_e, teeth in contact]}
  MRR_1: {label: removal rate of one tooth, symbol: '\mathrm{MRR}_1', si: mm^3/min, us: in^3/min}
  MRR:   {label: removal rate of the teeth in the cut, si: mm^3/min, us: in^3/min, aliases: [Q, Z_w]}
  p_s:   {label: specific cutting pressure, si: MPa, us: psi, usual: 2000..4500, aliases: [u, k_c, k_s, specific cutting energy]}
  F:     {label: broaching force, si: kN, us: lbf, aliases: [F_c, P, pull]}
  P_c:   {label: cutting power, si: kW, us: hp, aliases: [P, HP]}
  eta:   {label: efficiency of the drive, usual: 0.65..0.9, aliases: [E]}
  P_m:   {label: motor power, si: kW, us: hp}
  A_b:   {label: area of the broach's weakest section, si: mm^2, us: in^2, usual: 150..600}
  sigma: {label: stress in the broach, si: MPa, us: psi, aliases: [tensile stress]}
laws:
  - gives: H
    formula: (D - D_0) / 2
    why: A round broach takes its depth off all round, and so twice off the diameter.
  - gives: L_b
    formula: (z + z_f) * p
    why: Every tooth needs one pitch. The finishing teeth cut nothing new, but they need their room too.
  - gives: T_m
    formula: L_t / V
    why: The broach covers its stroke at the cutting speed.
  - gives: T_d
    formula: T_m + L_t / V_r
    why: The broach comes back over the same stroke at the return speed.
  - gives: MRR_1
    formula: b * h * V
    why: A tooth is a small planing tool. It takes a layer as wide as its edge and as thick as its rise.
  - gives: MRR
    formula: z_c * MRR_1
    why: Every tooth in the work cuts its own chip.
  - use: broaching-force
  - {use: cutting-power, with: {F_c: F}, why: The whole pull acts along the cutting speed.}
  - {use: power-from-removal-rate, with: {u: p_s}, why: "The specific cutting pressure is also the energy for each unit of volume, so the power follows from the removal rate."}
  - use: motor-power
  - gives: sigma
    formula: F / A_b
    why: The weakest section carries the whole pull.
choices:
  - question: How is the depth shared among the teeth?
    options:
      full-rise:
        label: Each tooth takes the full rise, and the last takes what is left
        laws: [use: broach-cutting-teeth]
      equal-rise:
        label: The teeth rise equally, and are as few as any limit on the rise allows
        laws:
          - {use: broach-cutting-teeth, with: {h: h_max}}
          - {gives: h, formula: H / z, why: The cutting teeth share the depth equally.}
  - question: Does the pitch follow a rule?
    options:
      pitch-by-factor:
        label: The pitch is K√L, in millimetres
        laws:
          - gives: p
            formula: K * sqrt(L[mm]) * [mm]
            why: A longer cut makes a longer chip, which needs a larger gullet. The rule is empirical.
      pitch-in-inches:
        label: The pitch is 0.35√L, in inches
        laws:
          - gives: p
            formula: 0.35 * sqrt(L[in]) * [in]
            why: A longer cut makes a longer chip, which needs a larger gullet. The rule is empirical.
  - question: How long does your book take the stroke to be?
    options:
      teeth-and-work:
        label: The stroke is the toothed length and the length of the work
        laws:
          - gives: L_t
            formula: L_b + L
            why: The cut starts when the teeth reach one face of the work, and ends when the last has left the other.
          - {gives: A, formula: 0 mm, why: The exercise counts no approach or overtravel.}
      teeth-work-and-overrun:
        label: The stroke is the toothed length, the length of the work, and an approach and overtravel
        laws:
          - gives: L_t
            formula: L_b + L + A
            why: All the teeth must pass right through the work, and the broach starts and stops clear of it.
      teeth-only:
        label: The stroke is the toothed length
        laws:
          - {gives: L_t, formula: L_b, why: The work is taken as short beside the broach.}
          - {gives: A, formula: 0 mm, why: The exercise counts no approach or overtravel.}
      work-only:
        label: The stroke is the length of the work, as for one tooth
        laws:
          - {gives: L_t, formula: L, why: One tooth cuts only while it crosses the work.}
          - {gives: A, formula: 0 mm, why: The exercise counts no approach or overtravel.}
  - question: How does your book count the teeth in the cut?
    options:
      most-teeth:
        label: The teeth in the cut are L/p, rounded up
        laws:
          - gives: z_c
            formula: ceil(L / p)
            why: A new tooth enters before the oldest has left, so the count swings between two whole numbers. The machine must pull the greater.
      one-tooth-more:
        label: The teeth in the cut are the whole part of L/p, and one more
        laws:
          - gives: z_c
            formula: floor(L / p) + 1
            why: The work spans so many whole pitches, and there is a tooth at both ends of them.
      mean-teeth:
        label: The teeth in the cut are L/p, not rounded
        laws:
          - gives: z_c
            formula: L / p
            why: On average the work holds one tooth for each pitch of its length.
  - question: Is the broach round?
    options:
      round-broach:
        label: The broach is round, and every tooth is taken at the finished diameter
        laws: [{gives: b, formula: pi * D, why: Each tooth is a ring that cuts all round the hole.}]
physical:
  - {rule: h <= H, else: One tooth can't rise by more than the whole depth.}
examples:
  - givens: {H: 4 mm, h: 0.07 mm, z_f: 5, p: 12 mm, L: 50 mm, V: 6 m/min}
    assume: [full-rise, teeth-and-work]
    expect: {z: 58, L_b: 756.0 mm, T_m: 0.1343 min}
  - givens: {D: 40 mm, L: 50 mm, K: 1.5, h: 0.05 mm, p_s: 3000 MPa, V: 5 m/min}
    assume: [pitch-by-factor, most-teeth, round-broach]
    expect: {p: 10.61 mm, F: 94.25 kN, P_c: 7.854 kW}
  - givens: {F: 20 kN, b: 12 mm, L: 60 mm, p: 12 mm, p_s: 3500 MPa}
    assume: [one-tooth-more]
    expect: {h: 0.07937 mm}
  - givens: {L: 4 in, b: 0.5 in, h: 0.003 in, V: 20 ft/min}
    units: us
    assume: [pitch-in-inches, mean-teeth, work-only]
    expect: {T_m: 0.01667 min, MRR_1: 0.3600 in^3/min, MRR: 2.057 in^3/min}
  - givens: {D: 32 mm, D_0: 30.4 mm, h_max: 0.03 mm, z_f: 4, p: 10 mm, L: 45 mm, A: 25 mm, V: 4 m/min, V_r: 16 m/min}
    assume: [equal-rise, teeth-work-and-overrun]
    expect: {z: 27, h: 0.02963 mm, T_d: 0.11875 min}
  - givens: {L_b: 600 mm, T_m: 9 s}
    assume: [teeth-only]
    expect: {V: 4.000 m/min}
