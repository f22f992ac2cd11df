title: Heat and temperature in a cut
summary: The temperature of the tool face by Cook's equation, of the chip and the shear zone by a heat balance, and the size error of a warm shaft.
keywords: [cutting temperature, Cook's equation, thermal number, heat partition, chip temperature, shear plane temperature, thermal expansion]
quantities:
  V:     {label: cutting speed, si: m/min, us: ft/min, usual: 60..220, aliases: [v, V_c, v_c]}
  t:     {label: uncut chip thickness, si: mm, us: in, usual: 0.12..0.35, aliases: [t_o, t_0, t_1, a_1, a_c, chip thickness before the cut]}
  b:     {label: width of cut, si: mm, us: in, usual: 1.5..4, aliases: [w, a_w]}
  f:     {label: feed, si: mm/rev, us: in/rev, aliases: [s, s_o, IPR]}
  d:     {label: depth of cut in turning, si: mm, us: in, aliases: [a_p, DOC]}
  kappa: {label: principal cutting edge angle, unit: deg, usual: 45..85, aliases: [phi, kappa_r], note: This is 90° for an edge that is square to the feed.}
  u:     {label: specific cutting energy, si: J/mm^3, us: in*lbf/in^3, usual: 1.2..2.6, aliases: [U, u_t, p_s, k_c, unit power]}
  F_c:   {label: cutting force, si: N, us: lbf, aliases: [P_z, F_z, tangential force]}
  MRR:   {label: metal removal rate, si: mm^3/min, us: in^3/min, aliases: [Q, Z_w, R_MR]}
  P_c:   {label: cutting power, si: kW, us: hp, aliases: [P, P_m, W, rate of heat generation]}
  rho:   {label: density, si: kg/m^3, us: lbm/in^3, usual: 7000..8000}
  c:     {label: specific heat, si: J/kg/deltaC, us: Btu/lbm/deltaF, usual: 440..540, aliases: [C, c_p], note: This is for each unit of mass.}
  C_v:   {label: heat capacity by volume, si: J/mm^3/deltaC, us: in*lbf/in^3/deltaF, aliases: [rho C, rho c, volumetric specific heat]}
  k:     {label: thermal conductivity, si: W/m/deltaC, us: Btu/h/ft/deltaF, usual: 35..60, aliases: [K, lambda]}
  K:     {label: thermal diffusivity, si: mm^2/s, us: in^2/s, aliases: [alpha, a, kappa]}
  R:     {label: thermal number, aliases: [R_t, Pe, Peclet number]}
  T_0:   {label: starting temperature, si: degC, us: degF, sign: any, usual: 15..30, aliases: [theta_0, room temperature, ambient temperature]}
  theta: {label: temperature rise at the tool face, si: deltaC, us: deltaF, usual: 400..900, aliases: [Delta T, T, interface temperature rise]}
  T:     {label: temperature of the tool face, si: degC, us: degF, sign: any, aliases: [cutting temperature, interface temperature]}
  s:     {label: share of the energy that heats the chip, unit: "%", usual: 68..82}
  s_w:   {label: share of the energy that heats the work, unit: "%", sign: not-negative, usual: 6..14}
  s_t:   {label: share of the energy that heats the tool, unit: "%", sign: not-negative, note: This is all that neither the chip nor the work takes.}
  theta_c: {label: mean temperature rise of the chip, si: deltaC, us: deltaF, aliases: [Delta T_c]}
  T_c:   {label: mean temperature of the chip, si: degC, us: degF, sign: any}
  alpha: {label: rake angle, unit: deg, sign: any, usual: -5..15, aliases: [gamma, gamma_o]}
  r:     {label: chip ratio, usual: 0.25..0.55, aliases: [r_c, cutting ratio], note: "This is `t / t_c`, which is below 1."}
  t_c:   {label: chip thickness, si: mm, us: in, aliases: [t_2, a_2, a_o]}
  F_t:   {label: thrust force, si: N, us: lbf, sign: any, usual: 200..900, aliases: [P_xy, F_q, feed force]}
  F:     {label: friction force, si: N, us: lbf, aliases: [F_f]}
  V_c:   {label: chip velocity, si: m/min, us: ft/min, aliases: [V_f, v_o]}
  P_f:   {label: friction power, si: kW, us: hp, aliases: [W_f, heat of the secondary zone]}
  P_s:   {label: shear power, si: kW, us: hp, aliases: [W_s, heat of the primary zone]}
  Gamma: {label: share of the shear heat that goes into the work, unit: "%", sign: not-negative, usual: 5..25, aliases: [Lambda, beta]}
  theta_s: {label: temperature rise in the shear zone, si: deltaC, us: deltaF, aliases: [theta_p, primary zone temperature rise]}
  T_s:   {label: temperature of the shear zone, si: degC, us: degF, sign: any, aliases: [shear plane temperature]}
  theta_f: {label: mean rise of the chip from friction, si: deltaC, us: deltaF, aliases: [secondary zone temperature rise], note: This is the rise if the chip keeps all the heat of friction.}
  D_1:   {label: starting diameter, si: mm, us: in, usual: 40..100, aliases: [D_o]}
  D_2:   {label: finished diameter, si: mm, us: in, aliases: [D_f]}
  L:     {label: length of the shaft, si: mm, us: in, usual: 150..400, aliases: [l]}
  W:     {label: volume removed, si: mm^3, us: in^3}
  Q:     {label: heat in the shaft, si: J, us: Btu, sign: not-negative}
  theta_w: {label: temperature rise of the shaft, si: deltaC, us: deltaF, sign: not-negative, note: "This takes the heat as spread evenly, with none lost."}
  alpha_T: {label: coefficient of expansion, si: um/m/deltaC, us: uin/in/deltaF, usual: 10..24, aliases: [alpha]}
  e:     {label: shrinkage of the diameter on cooling, si: um, us: uin, sign: not-negative, aliases: [Delta D, size error]}
laws:
  - gives: t
    formula: f * sin(kappa)
    why: The edge moves on by the feed in each revolution, but thickness is measured square to the edge.
  - gives: b
    formula: d / sin(kappa)
    why: The width is the length of edge that spans the depth of cut.
  - gives: u
    formula: F_c / (b * t)
    why: The speed cancels between the power and the removal rate, which leaves the cutting force on unit area of the cut.
  - gives: u
    formula: F_c / (f * d)
    why: The speed cancels between the power and the removal rate, which leaves the cutting force on unit area of the cut.
  - gives: MRR
    formula: b * t * V
    why: The section of the cut sweeps through the work at the cutting speed.
  - gives: MRR
    formula: f * d * V
    why: The section of the cut sweeps through the work at the cutting speed.
  - use: cutting-power
  - use: power-from-removal-rate
  - gives: C_v
    formula: rho * c
    why: A unit of volume has the mass `rho`, and each unit of mass takes `c` to warm by one degree.
  - gives: K
    formula: k / C_v
    why: Heat spreads faster the better the metal conducts it, and the less of it the metal stores.
  - use: thermal-number
  - gives: T
    formula: T_0 + theta
    why: The rise counts from the temperature at which the work starts.
  - use: chip-temperature-rise
  - gives: T_c
    formula: T_0 + theta_c
    why: The rise counts from the temperature at which the work starts.
  - gives: s_t
    formula: 1 - s - s_w
    why: The chip, the work and the tool take all the energy between them.
  - use: chip-ratio
  - use: chip-velocity
  - use: friction-force
  - use: friction-power
  - gives: P_c
    formula: P_s + P_f
    why: All the power becomes heat, either in the shear zone or on the rake face.
  - gives: theta_s
    formula: (1 - Gamma) * P_s / (C_v * MRR)
    why: The shear heat that does not flow back into the work warms the metal that passes through the zone.
  - gives: T_s
    formula: T_0 + theta_s
    why: The rise counts from the temperature at which the work starts.
  - gives: theta_f
    formula: P_f / (C_v * MRR)
    why: The heat of friction is spread over all the metal that passes as chip.
  - use: turning-depth
  - gives: W
    formula: pi / 4 * (D_1^2 - D_2^2) * L
    why: The metal removed is a tube between the two diameters.
  - gives: Q
    formula: s_w * u * W
    why: Each unit of volume removed costs the energy `u`, and the shaft keeps its share of that.
  - gives: Q
    formula: s_w * u * pi / 4 * (D_1^2 - D_2^2) * L
    why: The metal removed is a tube. Each unit of its volume costs the energy `u`, and the shaft keeps its share of that.
  - gives: theta_w
    formula: 4 * Q / (C_v * pi * D_2^2 * L)
    why: The heat spreads through the volume of the finished shaft.
  - gives: theta_w
    formula: s_w * u * (D_1^2 - D_2^2) / (C_v * D_2^2)
    why: The shaft's share of the work done on the removed ring spreads through its own section, so the length cancels.
  - gives: e
    formula: alpha_T * D_2 * theta_w
    why: The diameter was cut while the shaft was warm, and loses its expansion as the shaft cools.
choices:
  - question: Does your book predict the temperature of the tool face?
    options:
      cook:
        label: Cook's equation for the temperature rise at the tool face
        laws: [use: cook-temperature-rise]
  - question: Is it a turning cut whose edge angle is not stated?
    options:
      square-edge:
        label: The cutting edge is square to the feed
        laws:
          - {gives: kappa, formula: 90 deg, why: The edge is square to the feed.}
          - {gives: t, formula: f, why: "The edge is square to the feed, so the layer is as thick as the feed."}
          - {gives: b, formula: d, why: "The edge is square to the feed, so the cut is as wide as it is deep."}
physical:
  - rule: kappa < 180 deg
    else: A principal cutting edge angle is below 180°.
  - rule: -90 deg < alpha < 90 deg
    else: A rake angle lies between −90° and 90°.
  - rule: Gamma < 1
    else: The work can't take all the heat of the shear zone.
  - rule: s_w <= 1
    else: The work can't take more than all the heat.
  - rule: theta < 3500 deltaC
    else: Any metal would have melted long before this. Check the units of the thermal data.
examples:
  - givens: {u: 1.038 J/mm^3, C_v: 0.003 J/mm^3/deltaC, V: 1667 mm/s, t: 0.5 mm, K: 50 mm^2/s, T_0: 20 degC}
    assume: [cook]
    expect: {theta: 353.5 deltaC, T: 373.5 degC}
  - givens: {T: 850 degC, T_0: 20 degC, f: 0.25 mm/rev, u: 2.2 J/mm^3, rho: 7850 kg/m^3, c: 470 J/kg/deltaC, k: 50 W/m/deltaC}
    assume: [cook, square-edge]
    expect: {V: 137.1 m/min}
  - givens: {u: 240000 in*lbf/in^3, C_v: 110 in*lbf/in^3/deltaF, V: 300 ft/min, t: 0.010 in, K: 0.16 in^2/s, T_0: 70 degF}
    assume: [cook]
    units: us
    expect: {T: 1426 degF}
  - givens: {V: 150 m/min, f: 0.25 mm/rev, d: 3 mm, F_c: 1650 N, s: 80 %, rho: 7850 kg/m^3, c: 470 J/kg/deltaC}
    expect: {P_c: 4.125 kW, theta_c: 477.0 deltaC}
  - givens: {alpha: 0 deg, F_c: 890 N, F_t: 667 N, V: 2 m/s, t: 0.25 mm, b: 2.5 mm, r: 0.3, rho: 7200 kg/m^3, c: 502 J/kg/deltaC, Gamma: 10 %}
    expect: {P_s: 1.380 kW, theta_s: 274.9 deltaC, theta_f: 88.58 deltaC}
  - givens: {D_1: 50 mm, D_2: 46 mm, L: 200 mm, u: 2.2 J/mm^3, s_w: 12 %, C_v: 0.0037 J/mm^3/deltaC, alpha_T: 12 um/m/deltaC}
    expect: {Q: 15924 J, theta_w: 12.95 deltaC, e: 7.148 um}
