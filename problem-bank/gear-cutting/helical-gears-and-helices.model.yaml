title: Helical gears and helix milling
summary: The pitches and diameters of a helical gear, and the lead, table angle and change gears that mill its teeth or any other helix.
keywords: [spiral milling, flutes, lead of the machine, virtual teeth, normal module, dividing head]
figures:
  - {use: helix, with: {D: d}}
quantities:
  z:      {label: number of teeth, count: exact, usual: 18..48, aliases: [N, T, Z, flutes]}
  m_n:    {label: normal module, unit: mm, usual: 1.5..4, aliases: [m, module of the cutter]}
  m_t:    {label: transverse module, unit: mm, aliases: [m, m_s]}
  P_n:    {label: normal diametral pitch, unit: tooth/in, aliases: [P_nd, NDP]}
  P_t:    {label: transverse diametral pitch, unit: tooth/in, aliases: [P, P_d, DP]}
  p_n:    {label: normal circular pitch, si: mm, us: in}
  p_t:    {label: transverse circular pitch, si: mm, us: in, aliases: [p, p_c]}
  p_x:    {label: axial pitch, si: mm, us: in, aliases: [p_a]}
  d:      {label: pitch diameter, si: mm, us: in, aliases: [D, PCD, work diameter], note: "For a flute or a groove, enter the diameter of the work here."}
  L:      {label: lead of the helix, si: mm, us: in, aliases: [l, p_z, lead of the work]}
  R:      {label: worm ratio, count: exact, usual: 40..60, aliases: [ratio of the head]}
  p_s:    {label: pitch of the table screw, si: mm, us: in, usual: 4..8, aliases: [P, lead screw pitch]}
  n_s:    {label: number of threads in unit length of the table screw, unit: 1/in, aliases: [TPI]}
  L_m:    {label: lead of the machine, si: mm, us: in}
  z_1:    {label: number of teeth on the first driver, count: exact, usual: 24..48, note: This gear is on the table screw.}
  z_2:    {label: number of teeth on the first driven gear, count: exact, usual: 56..100, aliases: [follower]}
  z_3:    {label: number of teeth on the second driver, count: exact, usual: 24..56}
  z_4:    {label: number of teeth on the second driven gear, count: exact, usual: 40..72}
  i:      {label: ratio of drivers to driven gears, aliases: [gearing ratio, change gear ratio]}
  beta:   {label: helix angle, unit: deg, usual: 12..40, aliases: [alpha, psi, table angle, spiral angle], note: This is measured from the axis. The table is swung through it.}
  lambda: {label: lead angle, unit: deg, aliases: [gamma], note: This is measured from the end face. Some books call it the helix angle.}
  n:      {label: number of crank turns for each tooth, aliases: [crank movement]}
  z_v:    {label: virtual number of teeth, aliases: [z_e, N_e, equivalent teeth, formative teeth]}
  h_a:    {label: addendum, si: mm, us: in, usual: 1.5..3, aliases: [a]}
  h:      {label: whole depth, si: mm, us: in, usual: 6.1..9, aliases: [h_t, tooth depth]}
  d_a:    {label: blank diameter, si: mm, us: in, aliases: [D_o, OD, outside diameter]}
  d_f:    {label: root diameter, si: mm, us: in, aliases: [D_r]}
  alpha_n: {label: normal pressure angle, unit: deg, usual: 14.5..25, aliases: [phi_n]}
  alpha_t: {label: transverse pressure angle, unit: deg, aliases: [phi_t]}
  z_m:    {label: number of teeth on the mating gear, count: exact, usual: 40..100, aliases: [N_g, wheel]}
  u:      {label: gear ratio of the pair, aliases: [speed ratio]}
  C:      {label: centre distance of parallel shafts, si: mm, us: in, aliases: [a, center distance]}
laws:
  - use: helical-pitch-diameter
  - gives: m_t
    formula: m_n / cos(beta)
    why: The cutter fixes the pitch square to the teeth. Round the gear that pitch is crossed at a slant, and so is longer.
  - {use: gear-pitch-diameter, with: {m: m_t}}
  - {use: gear-module-from-pitch, gives: m_n, with: {P: P_n}}
  - {use: gear-module-from-pitch, gives: m_t, with: {P: P_t}}
  - gives: P_t
    formula: P_n * cos(beta)
    why: Round the gear the teeth are crossed at a slant, so fewer of them fit than square to the teeth.
  - gives: d
    formula: z / (P_n * cos(beta))
    why: Every inch of the pitch diameter brings `P_n * cos(beta)` teeth.
  - {use: gear-circular-pitch, gives: p_n, with: {m: m_n}}
  - {use: gear-circular-pitch, gives: p_t, with: {m: m_t}}
  - gives: p_n
    formula: p_t * cos(beta)
    why: The normal pitch is the part of the transverse pitch that lies square to the teeth.
  - gives: p_x
    formula: p_t / tan(beta)
    why: Unrolled, a tooth goes one transverse pitch round while it goes one axial pitch along.
  - gives: L
    formula: z * p_x
    why: A line along the axis crosses every tooth once in one lead.
  - {use: helix-angle-from-lead, with: {D: d}}
  - gives: L
    formula: pi * m_n * z / sin(beta)
    why: One lead crosses all the teeth, and along the axis each takes its normal pitch over `sin(beta)`.
  - gives: lambda
    formula: 90 deg - beta
    why: The helix angle is measured from the axis and the lead angle from the end face, which is square to it.
  - gives: p_s
    formula: 1 / n_s
    why: The pitch is the length that one thread takes.
  - gives: L_m
    formula: R * p_s
    why: With equal gears the table screw keeps pace with the worm, so it makes `R` turns while the work makes one.
  - use: helix-gear-ratio
  - gives: i
    formula: L_m / L
    why: Equal gears would cut the lead of the machine. For a longer lead the work must turn slower in just that ratio.
  - {use: crank-turns, with: {N: z}}
  - use: virtual-teeth
  - gives: d_a
    formula: d + 2 * h_a
    why: The teeth stand one addendum above the pitch circle, on both sides of the gear.
  - gives: d_f
    formula: d_a - 2 * h
    why: The cutter takes the whole depth off both sides of the blank.
  - gives: alpha_t
    formula: atan(tan(alpha_n) / cos(beta))
    why: In the end face a tooth is as high as it is square to the helix, but wider by `1 / cos(beta)`.
  - gives: u
    formula: z_m / z
    why: The teeth pass the mesh one for one, so the slower gear has more of them in just that ratio.
  - gives: C
    formula: m_n * (z + z_m) / (2 * cos(beta))
    why: The shafts are the two pitch radii apart, and both gears have the same normal module and helix angle.
  - gives: C
    formula: d * (1 + u) / 2
    why: The shafts are the two pitch radii apart, and the mating gear's is `u` times the first gear's.
choices:
  - question: Which tooth system does your book use?
    options:
      full-depth:
        label: Full-depth teeth, with an addendum of 1 normal module and a whole depth of 2.25
        laws:
          - {gives: h_a, formula: m_n, also: [1 / P_n], why: "The cutter shapes the tooth, so the addendum is one normal module."}
          - {use: gear-tooth-depth, with: {m: m_n}}
      brown-sharpe:
        label: Brown & Sharpe teeth, with an addendum of 1 normal module and a whole depth of 2.157
        laws:
          - {gives: h_a, formula: m_n, also: [1 / P_n], why: "The cutter shapes the tooth, so the addendum is one normal module."}
          - {gives: h, formula: 2.157 * m_n, also: [2.157 / P_n], why: The cutter goes down through the addendum and the dedendum.}
      stub:
        label: Stub teeth, with an addendum of 0.8 normal module and a whole depth of 1.8
        laws:
          - {gives: h_a, formula: 0.8 * m_n, also: [0.8 / P_n], why: A stub tooth stands only four fifths of a normal module above the pitch circle.}
          - {gives: h, formula: 1.8 * m_n, also: [1.8 / P_n], why: The cutter goes down through the addendum and the dedendum.}
  - question: What is the worm ratio?
    options:
      standard-head:
        label: The head has the usual worm ratio of 40
        laws: [{gives: R, formula: 40, why: A standard head has a single-start worm and a wheel of 40 teeth.}]
  - question: What gears join the table screw to the head?
    options:
      simple-train:
        label: The train is simple, with one driver and one driven gear
        laws: [{gives: i, formula: z_1 / z_2, why: "The teeth pass one for one, and idlers change only the hand of the helix."}]
      compound-train:
        label: The train is compound, with two drivers and two driven gears
        laws: [{gives: i, formula: z_1 * z_3 / (z_2 * z_4), why: "The ratios of the two pairs multiply, and idlers change only the hand of the helix."}]
physical:
  - {rule: 0 deg < beta < 90 deg, else: The helix angle must lie between 0° and 90°.}
  - {rule: 0 deg < alpha_n < 90 deg, else: The pressure angle must be less than 90°.}
require: [beta < 50 deg]
examples:
  - givens: {z: 30, m_n: 3 mm, beta: 20 deg}
    assume: [full-depth, standard-head]
    expect: {d: 95.78 mm, d_a: 101.8 mm, L: 826.7 mm, z_v: 36.15, n: 1.333}
  - givens: {d: 60 mm, L: 600 mm, p_s: 6 mm, z_2: 100}
    assume: [standard-head, simple-train]
    expect: {beta: 17.44 deg, L_m: 240.0 mm, z_1: 40}
  - givens: {d: 3 in, n_s: 4 1/in, R: 40, z_1: 40, z_2: 72, z_3: 32, z_4: 64}
    units: us
    assume: [compound-train]
    expect: {L: 36.00 in, beta: 14.67 deg}
  - givens: {z: 24, z_m: 48, m_n: 2.5 mm, C: 100 mm, alpha_n: 20 deg}
    expect: {beta: 25.84 deg, alpha_t: 22.02 deg}
  - givens: {z: 20, P_n: 8 tooth/in, beta: 30 deg}
    units: us
    assume: [brown-sharpe]
    expect: {d_a: 3.137 in, h: 0.2696 in}
  - givens: {z: 36, m_n: 2 mm, d_a: 83.2 mm}
    assume: [stub]
    expect: {beta: 25.84 deg}
