title: Estimating the forces in turning
summary: The three forces and the power of a turning or parting cut, from a specific pressure, the hardness or a power law, with or without a nose radius.
keywords: [specific cutting pressure, hardness, Yellowley, Kienzle, power law, radial force, feed force, equivalent chip thickness, nose radius, motor power]
figures:
  - turning-forces
  - {use: chip-section, with: {t: h_e}}
quantities:
  f:     {label: feed, si: mm/rev, us: in/rev, usual: 0.1..0.5, aliases: [s, S, s_o, f_r, IPR]}
  d:     {label: depth of cut, si: mm, us: in, usual: 1..5, aliases: [a, a_p, t, DOC, width of the blade]}
  psi:
    label: side cutting edge angle
    unit: deg
    sign: any
    usual: 10..45
    aliases: [C_s, phi_s, gamma_s, SCEA, lead angle, approach angle]
    note: This is 0 for an edge that is square to the feed, as in an ASA signature.
  kappa:
    label: principal cutting edge angle
    unit: deg
    aliases: [phi, phi_p, chi, kappa_r, entering angle, plan approach angle]
    note: This is 90° for an edge that is square to the feed, as in an ORS signature.
  psi_e: {label: end cutting edge angle, unit: deg, usual: 5..30, aliases: [C_e, phi_e, phi_1, epsilon, ECEA, auxiliary cutting edge angle]}
  r_n:   {label: nose radius, si: mm, us: in, usual: 0.4..1.6, aliases: [r, R, r_epsilon, corner radius]}
  alpha: {label: orthogonal rake, unit: deg, sign: any, usual: -8..15, aliases: [gamma, gamma_o, alpha_o, A, rake angle]}
  alpha_b: {label: back rake, unit: deg, sign: any, usual: -5..10, aliases: [gamma_y, gamma_p]}
  alpha_s: {label: side rake, unit: deg, sign: any, aliases: [gamma_x, gamma_f]}
  A_0:   {label: area of the cut, si: mm^2, us: in^2, aliases: [A, A_c, uncut chip area]}
  h_e:
    label: equivalent chip thickness
    si: mm
    us: in
    usual: 0.08..0.45
    aliases: [h, t, t_1, a_1, uncut chip thickness, undeformed chip thickness]
    note: For a straight edge this is the uncut chip thickness.
  l_a:   {label: length of edge in the cut, si: mm, us: in, aliases: [b, w, active edge length, width of cut]}
  psi_eff:
    label: effective approach angle
    unit: deg
    sign: any
    usual: 10..50
    aliases: [psi_e, Colwell's angle]
    note: This is the angle between the thrust force and the axis of the work.
  HB:    {label: Brinell hardness, usual: 200..400, aliases: [BHN, H_B]}
  p_s:   {label: specific cutting pressure, si: MPa, us: psi, usual: 1400..3500, aliases: [k_c, k_s, K_s, P_s, specific cutting force, specific cutting resistance]}
  u:     {label: specific cutting energy, si: J/mm^3, us: hp*min/in^3, aliases: [U, u_t, P_u, HP_u, unit power]}
  mu:    {label: coefficient of friction, usual: 0.5..0.9, aliases: [mu_a, friction coefficient]}
  beta:  {label: friction angle, unit: deg, aliases: [eta, lambda]}
  q:     {label: ratio of thrust to cutting force, sign: any, aliases: [r, force ratio]}
  F_c:   {label: cutting force, si: N, us: lbf, aliases: [P_z, F_z, F_V, F_t, main force, tangential force]}
  F_t:   {label: thrust force, si: N, us: lbf, sign: any, aliases: [P_xy, F_T], note: This is the resultant of the feed and radial forces.}
  F_f:   {label: feed force, si: N, us: lbf, sign: any, aliases: [P_x, F_x, F_A, axial force]}
  F_r:   {label: radial force, si: N, us: lbf, sign: any, aliases: [P_y, F_y, F_R, F_p, passive force]}
  R:     {label: resultant force, si: N, us: lbf, aliases: [F, resultant]}
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 20..220, aliases: [v, V_c, v_c, SFM]}
  D:
    label: work diameter
    si: mm
    us: in
    usual: 30..150
    aliases: [D_o, d_w]
    note: This is the diameter at which your exercise takes the cutting speed.
  N:     {label: spindle speed, unit: rpm, aliases: [n, n_w, RPM]}
  f_m:   {label: feed rate, si: mm/min, us: in/min, aliases: [v_f, s_m, IPM]}
  MRR:   {label: metal removal rate, si: mm^3/min, us: in^3/min, aliases: [Q, Z_w, R_MR]}
  M:     {label: torque, si: N*m, us: lbf*in, aliases: [T, M_t]}
  P_c:   {label: cutting power, si: kW, us: hp, aliases: [P, HP_c, power at the tool]}
  P_feed: {label: power of the feed motion, si: W, us: hp, sign: any, aliases: [P_f, feed power]}
  eta:   {label: efficiency of the drive, usual: 0.7..0.9, aliases: [E, eta_m, mechanical efficiency]}
  P_m:   {label: motor power, si: kW, us: hp, aliases: [P_g, HP_g, gross power]}
  m_c:   {label: Kienzle exponent, usual: 0.15..0.3, aliases: [z, m, c]}
  k_c1:  {label: specific pressure for a chip 1 mm thick, symbol: "k_{c1}", si: MPa, us: psi, usual: 1200..2500, aliases: [k_c1.1, Kienzle constant]}
  x:     {label: feed exponent of the cutting force, usual: 0.7..0.85}
  y:     {label: depth exponent of the cutting force, usual: 0.85..1}
  K_c:   {label: constant of the cutting force, si: N, us: lbf, usual: 1200..2500, aliases: [K, C, C_p], note: This is the constant in `F_c = K_c * f^x * d^y`.}
  x_f:   {label: feed exponent of the feed force, usual: 0.4..0.65}
  y_f:   {label: depth exponent of the feed force, usual: 0.9..1.2}
  K_f:   {label: constant of the feed force, si: N, us: lbf, usual: 300..900, aliases: [C_x]}
  x_r:   {label: feed exponent of the radial force, usual: 0.5..0.8}
  y_r:   {label: depth exponent of the radial force, usual: 0.7..0.95}
  K_r:   {label: constant of the radial force, si: N, us: lbf, usual: 200..700, aliases: [C_y]}
  f_2:   {label: feed of a second cut, si: mm/rev, us: in/rev, usual: 0.1..0.6}
  d_2:   {label: depth of a second cut, si: mm, us: in, usual: 1..6}
  F_2:   {label: cutting force of a second cut, si: N, us: lbf, note: This follows the same power law as the first cut's.}
  f_3:   {label: feed of a third cut, si: mm/rev, us: in/rev, usual: 0.1..0.6}
  d_3:   {label: depth of a third cut, si: mm, us: in, usual: 1..6}
  F_3:   {label: cutting force of a third cut, si: N, us: lbf, aliases: [F_max, greatest force], note: This follows the same power law as the first cut's.}
laws:
  - use: cutting-edge-angle
  - {use: orthogonal-rake, gives: alpha}
  - gives: A_0
    formula: f * d
    why: The section of the cut is feed times depth, whatever the shape of the edge.
  - use: equivalent-chip-thickness
  - gives: A_0
    formula: h_e * l_a
    why: The equivalent thickness is that of the section when it is spread evenly along the engaged edge.
  - use: force-from-cutting-pressure
  - gives: F_c
    formula: p_s * A_0
    why: The specific pressure is the cutting force on unit area of the cut.
  - gives: u
    formula: p_s
    why: Force over area is also work over volume, so these are one quantity in two units.
  - use: friction-angle
  - use: thrust-from-friction
  - gives: q
    formula: tan(beta - alpha)
    why: The resultant lies at `beta - alpha` to the cutting force.
  - gives: q
    formula: F_t / F_c
    why: The ratio compares the thrust with the cutting force.
  - {use: turning-feed-force, with: {psi: psi_eff}}
  - {use: turning-radial-force, with: {psi: psi_eff}}
  - gives: F_r
    formula: F_f * tan(psi_eff)
    why: The feed and radial forces are the two parts of the thrust, which leans from the axis by the effective approach angle.
  - equation: F_t^2 = F_f^2 + F_r^2
    why: The feed and radial forces are the two parts of the thrust, at right angles to each other.
  - gives: R
    formula: sqrt(F_c^2 + F_f^2 + F_r^2)
    why: The three components are at right angles to each other.
  - gives: R
    formula: sqrt(F_c^2 + F_t^2)
    why: The cutting and thrust forces are at right angles.
  - use: surface-speed
  - gives: f_m
    formula: f * N
    why: The tool advances by the feed in each revolution.
  - gives: MRR
    formula: f * d * V
    why: The section of the cut sweeps through the work at the cutting speed.
  - gives: MRR
    formula: A_0 * V
    why: The section of the cut sweeps through the work at the cutting speed.
  - use: cutting-power
  - use: power-from-removal-rate
  - use: motor-power
  - gives: M
    formula: F_c * D / 2
    why: The cutting force acts at the radius of the work.
  - use: spindle-torque
  - gives: P_feed
    formula: F_f * f_m
    why: The feed force works at the speed of the carriage, which is far below the cutting speed.
  - gives: F_2
    formula: F_c * (f_2 / f)^x * (d_2 / d)^y
    why: In the ratio of two cuts the constant of the power law cancels.
  - gives: F_3
    formula: F_c * (f_3 / f)^x * (d_3 / d)^y
    why: In the ratio of two cuts the constant of the power law cancels.
choices:
  - question: Does your book estimate the cutting force by a law?
    options:
      carbide-metric:
        label: Yellowley's pressure for steel and carbide, from 2600 MPa at 0.25 mm
        laws:
          - {use: carbide-cutting-pressure, with: {h: h_e, p_0: 2600 MPa, h_0: 0.25 mm}}
          - gives: F_c
            formula: 2600 MPa * (1 - alpha[deg] / 100) * (HB / 300)^0.5 * l_a * 0.25 mm * (h_e / 0.25 mm)^0.8
            why: Multiply the model's pressure by the section `l_a * h_e`, so that the thickness stands only once.
      carbide-inch:
        label: Yellowley's pressure for steel and carbide, from 380,000 psi at 0.010 in
        laws:
          - {use: carbide-cutting-pressure, with: {h: h_e, p_0: 380000 psi, h_0: 0.010 in}}
          - gives: F_c
            formula: 380000 psi * (1 - alpha[deg] / 100) * (HB / 300)^0.5 * l_a * 0.010 in * (h_e / 0.010 in)^0.8
            why: Multiply the model's pressure by the section `l_a * h_e`, so that the thickness stands only once.
      hss-metric:
        label: Yellowley's pressure for steel and high-speed steel, from 2600 MPa at 0.25 mm
        laws:
          - {use: hss-cutting-pressure, with: {h: h_e, p_0: 2600 MPa, h_0: 0.25 mm}}
          - gives: F_c
            formula: 2600 MPa * (1 - (alpha[deg] - 15) / 100) * (HB / 300)^0.5 * l_a * 0.25 mm * (h_e / 0.25 mm)^0.8
            why: Multiply the model's pressure by the section `l_a * h_e`, so that the thickness stands only once.
      hss-inch:
        label: Yellowley's pressure for steel and high-speed steel, from 380,000 psi at 0.010 in
        laws:
          - {use: hss-cutting-pressure, with: {h: h_e, p_0: 380000 psi, h_0: 0.010 in}}
          - gives: F_c
            formula: 380000 psi * (1 - (alpha[deg] - 15) / 100) * (HB / 300)^0.5 * l_a * 0.010 in * (h_e / 0.010 in)^0.8
            why: Multiply the model's pressure by the section `l_a * h_e`, so that the thickness stands only once.
      kienzle:
        label: Kienzle's law, in which the pressure falls as a power of the chip thickness
        laws:
          - gives: p_s
            formula: k_c1 * h_e[mm]^-m_c
            why: A thin chip costs more for its size. The law scales the pressure from that of a chip 1 mm thick.
          - gives: F_c
            formula: k_c1 * l_a * 1 mm * h_e[mm]^(1 - m_c)
            why: Multiply Kienzle's pressure by the section `l_a * h_e`, so that the thickness stands only once.
      power-law-metric:
        label: Power laws for the forces, with the feed and the depth in millimetres
        laws:
          - {use: power-law-force, with: {K: K_c}, why: "The cutting force follows a power law, with the feed and the depth in millimetres."}
          - gives: F_f
            formula: K_f * f[mm]^x_f * d[mm]^y_f
            why: The feed force follows its own power law, with the feed and the depth in millimetres.
          - gives: F_r
            formula: K_r * f[mm]^x_r * d[mm]^y_r
            why: The radial force follows its own power law, with the feed and the depth in millimetres.
      power-law-inch:
        label: Power laws for the forces, with the feed and the depth in inches
        laws:
          - gives: F_c
            formula: K_c * f[in]^x * d[in]^y
            why: The cutting force follows a power law, with the feed and the depth in inches.
          - gives: F_f
            formula: K_f * f[in]^x_f * d[in]^y_f
            why: The feed force follows its own power law, with the feed and the depth in inches.
          - gives: F_r
            formula: K_r * f[in]^x_r * d[in]^y_r
            why: The radial force follows its own power law, with the feed and the depth in inches.
  - question: Does your book estimate the friction from the rake?
    options:
      carbide-friction:
        label: Yellowley's friction for steel on carbide, μ = 0.6 + 0.005 α
        laws: [use: carbide-rake-friction]
      hss-friction:
        label: Yellowley's friction for steel on high-speed steel, μ = 0.7 + 0.01 α
        laws:
          - gives: mu
            formula: 0.7 + 0.01 * alpha[deg]
            why: In this model friction rises with the rake angle, and is higher than on carbide.
        valid:
          - rule: 0 deg <= alpha <= 30 deg
            else: This rule for the friction is a straight line through tests from 0° to 30° of rake.
  - question: Which part of the edge does your book count as cutting?
    options:
      square-edge:
        label: Only a straight edge cuts, square to the feed
        laws:
          - {gives: psi, formula: 0 deg, why: The edge is square to the feed.}
          - {gives: psi_eff, formula: 0 deg, why: "The edge is square to the feed, so the thrust acts along the axis."}
          - {gives: h_e, formula: f, why: "The edge is square to the feed, so the layer is as thick as the feed."}
          - {gives: l_a, formula: d, why: "The edge is square to the feed, so the cut is as wide as it is deep."}
          - {gives: F_f, formula: F_t, why: "The edge is square to the feed, so all the thrust acts along the axis."}
          - {gives: alpha, formula: alpha_s, why: "The edge is square to the feed, so the side rake is measured square to it."}
      straight-edge:
        label: Only the straight main edge cuts, at its edge angle
        laws:
          - {use: turning-chip-thickness, gives: h_e}
          - {use: turning-chip-width, gives: l_a}
          - {gives: h_e, formula: f * sin(kappa), why: "The edge moves on by the feed in each revolution, but thickness is measured square to the edge."}
          - {gives: l_a, formula: d / sin(kappa), why: The engaged edge is as long as it must be to span the depth of cut.}
          - {gives: psi_eff, formula: psi, why: The thrust acts square to the one straight edge.}
      sharp-corner:
        label: The main edge and the end edge cut, and meet in a sharp corner
        laws:
          - gives: l_a
            formula: d / cos(psi) + f / cos(psi_e)
            why: The main edge spans the depth of cut, and the end edge spans one feed.
          - gives: psi_eff
            formula: atan((d * tan(psi) + f) / (d - f * tan(psi_e)))
            why: The thrust acts square to the chord that joins the ends of the engaged edge, as Colwell proposed.
        physical:
          - rule: d > f * tan(psi_e)
            else: The end edge would leave the work within one feed, so the cut is too shallow for this estimate.
      round-nose:
        label: The main edge and a round nose cut, with half a feed of the end edge
        laws:
          - gives: l_a
            cases:
              - when: d >= r_n * (1 - sin(psi))
                formula: (d - r_n * (1 - sin(psi))) / cos(psi) + r_n * (pi / 2 - psi[rad]) + f / 2
                why: The engaged edge is the straight part, the arc of the nose down to its deepest point, and half a feed beyond that.
              - formula: r_n * acos(1 - d / r_n) / 1 rad + f / 2
                why: The cut is so shallow that only the nose is in it. The engaged edge is its arc, and half a feed beyond its deepest point.
          - gives: psi_eff
            cases:
              - when: d >= r_n * (1 - sin(psi))
                use: effective-approach-angle
              - formula: atan((sqrt(d * (2 * r_n - d)) + f / 2) / d)
                why: The thrust acts square to the chord that joins the ends of the engaged edge, which lies wholly on the nose.
  - question: If you compare cuts, does one condition stay the same?
    options:
      same-depth:
        label: All the cuts have the same depth
        laws:
          - {gives: d_2, formula: d, why: The depth stays the same.}
          - {gives: d_3, formula: d, why: The depth stays the same.}
          - {gives: F_2, formula: F_c * (f_2 / f)^x, why: In the ratio of two cuts the depth and the constant of the power law cancel.}
          - {gives: F_3, formula: F_c * (f_3 / f)^x, why: In the ratio of two cuts the depth and the constant of the power law cancel.}
      same-feed:
        label: All the cuts have the same feed
        laws:
          - {gives: f_2, formula: f, why: The feed stays the same.}
          - {gives: f_3, formula: f, why: The feed stays the same.}
          - {gives: F_2, formula: F_c * (d_2 / d)^y, why: In the ratio of two cuts the feed and the constant of the power law cancel.}
          - {gives: F_3, formula: F_c * (d_3 / d)^y, why: In the ratio of two cuts the feed and the constant of the power law cancel.}
physical:
  - rule: -90 deg < alpha < 90 deg
    else: A rake angle lies between −90° and 90°.
  - rule: -90 deg < alpha_b < 90 deg
    else: A back rake lies between −90° and 90°.
  - rule: -90 deg < alpha_s < 90 deg
    else: A side rake lies between −90° and 90°.
  - rule: -90 deg < psi < 90 deg
    else: A side cutting edge angle lies between −90° and 90°.
  - rule: psi_e < 90 deg
    else: An end cutting edge angle is below 90°.
  - rule: -90 deg < psi_eff < 90 deg
    else: An effective approach angle lies between −90° and 90°.
  - rule: beta - alpha < 90 deg
    else: With this much friction and this little rake the tool could not push the chip forward.
  - rule: F_t * F_f >= 0
    else: The feed force is a part of the thrust, so the two have the same sign.
require: [beta - alpha > 5 deg]
examples:
  # A textbook exercise.
  - givens: {V: 400 ft/min, f: 0.020 in/rev, d: 0.125 in, HB: 220, alpha: 5 deg, kappa: 90 deg, eta: 70 %}
    assume: [carbide-inch, carbide-friction, straight-edge]
    units: us
    expect: {p_s: 269124 psi, F_c: 672.8 lbf, F_t: 342.9 lbf, P_c: 8.155 hp, P_m: 11.65 hp}
  # A textbook exercise.
  - givens: {V: 400 ft/min, f: 0.020 in/rev, d: 0.125 in, HB: 220, alpha: 5 deg, eta: 70 %}
    assume: [carbide-metric, carbide-friction, square-edge]
    expect: {p_s: 1836 MPa, F_c: 2961 N, F_t: 1509 N, P_c: 6.016 kW, P_m: 8.594 kW}
  # A textbook exercise.
  - givens: {V: 75 ft/min, f: 0.005 in, d: 0.25 in, HB: 300, alpha: 15 deg, psi: 0 deg}
    assume: [hss-inch, hss-friction, straight-edge]
    units: us
    expect: {p_s: 436505 psi, F_c: 545.6 lbf, F_t: 258.7 lbf, P_c: 1.240 hp}
  # A textbook exercise.
  - givens: {V: 75 ft/min, f: 0.005 in, d: 0.25 in, HB: 300, alpha: 15 deg}
    assume: [hss-metric, hss-friction, square-edge]
    expect: {p_s: 2977 MPa, F_c: 2401 N, F_t: 1138 N, P_c: 0.9148 kW}
  # A textbook exercise.
  - givens: {V: 400 ft/min, f: 0.020 in, d: 0.125 in, HB: 220, alpha: 5 deg, psi: 0 deg, psi_e: 30 deg}
    assume: [carbide-inch, carbide-friction, sharp-corner]
    units: us
    expect: {h_e: 0.01688 in, F_c: 696.0 lbf, P_c: 8.437 hp, psi_eff: 9.998 deg, F_f: 349.3 lbf, F_r: 61.58 lbf}
  # A textbook exercise.
  - givens: {V: 400 ft/min, f: 0.02 in/rev, d: 0.200 in, r_n: 0.050 in, psi: 30 deg, alpha: 5 deg, HB: 300}
    assume: [carbide-inch, carbide-friction, round-nose]
    units: us
    expect: {h_e: 0.01513 in, F_c: 1329 lbf, F_t: 677.5 lbf, psi_eff: 37.66 deg, F_f: 536.3 lbf, F_r: 413.9 lbf}
  - givens: {f: 0.15 mm/rev, d: 0.3 mm, r_n: 1.2 mm, psi: 15 deg}
    assume: [round-nose]
    expect: {l_a: 0.9423 mm, h_e: 0.04776 mm, psi_eff: 70.95 deg}
  - givens: {k_c1: 1700 MPa, m_c: 0.25, f: 0.3 mm/rev, d: 3 mm, kappa: 75 deg, V: 180 m/min}
    assume: [kienzle, straight-edge]
    expect: {p_s: 2317 MPa, F_c: 2085 N, P_c: 6.256 kW}
  - givens: {K_c: 1800 N, x: 0.75, y: 0.95, K_f: 500 N, x_f: 0.5, y_f: 1, K_r: 400 N, x_r: 0.6, y_r: 0.9, f: 0.3 mm/rev, d: 3 mm}
    assume: [power-law-metric]
    expect: {F_c: 2072 N, F_f: 821.6 N, F_r: 522.1 N, R: 2289 N}
  - givens: {K_c: 110000 lbf, x: 0.8, y: 1, d: 0.1 in, F_c: 400 lbf}
    assume: [power-law-inch]
    units: us
    expect: {f: 0.01588 in/rev}
  - givens: {F_c: 800 N, f: 0.12 mm/rev, F_2: 1620 N, f_2: 0.3 mm/rev, F_3: 2400 N}
    assume: [same-depth]
    expect: {x: 0.7700, f_3: 0.4998 mm/rev}
  - givens: {F_c: 900 N, d: 2 mm, y: 0.9, d_2: 3.5 mm}
    assume: [same-feed]
    expect: {F_2: 1489 N}
  - givens: {P_m: 5 kW, eta: 0.8, V: 150 m/min, u: 2.2 J/mm^3, d: 3 mm}
    expect: {F_c: 1600 N, f: 0.2424 mm/rev}
  - givens: {alpha_b: 6 deg, alpha_s: 10 deg, psi: 30 deg, f: 0.25 mm/rev, d: 3 mm, p_s: 2200 MPa, mu: 0.7}
    assume: [straight-edge]
    expect: {alpha: 11.60 deg, F_c: 1650 N, F_f: 618.1 N, F_r: 356.9 N}
  - givens: {P_m: 7.5 kW, eta: 0.8, V: 120 m/min, d: 3 mm, HB: 250, alpha: 5 deg}
    assume: [carbide-metric, square-edge]
    expect: {f: 0.5118 mm/rev}
