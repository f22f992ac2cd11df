title: Spur gears
summary: Module or diametral pitch, the diameters and tooth sizes of a spur gear, and the ratio and centre distance of a pair.
keywords: [gear blank, tooth depth, addendum, dedendum, pinion, gear tooth vernier]
figures:
  - spur-gear
  - {use: gear-pair, with: {z_1: z, d_1: d}}
quantities:
  z:     {label: number of teeth, count: exact, usual: 18..60, aliases: [N, T, Z, z_1, N_p], note: "In a pair, this is the pinion or the driver."}
  m:     {label: module, unit: mm, usual: 2..4}
  P:     {label: diametral pitch, unit: tooth/in, aliases: [DP, P_d, p_d, p]}
  p:     {label: circular pitch, si: mm, us: in, aliases: [p_c, CP, t]}
  d:     {label: pitch diameter, si: mm, us: in, aliases: [D, D_p, d_p, d_1, PCD, pitch circle diameter]}
  h_a:   {label: addendum, si: mm, us: in, usual: 2..3.5, aliases: [a]}
  h_f:   {label: dedendum, si: mm, us: in, usual: 3.6..5, aliases: [b, h_d]}
  d_a:   {label: blank diameter, si: mm, us: in, aliases: [D_o, OD, outside diameter, tip diameter, addendum circle]}
  d_f:   {label: root diameter, si: mm, us: in, aliases: [D_r, d_r, dedendum circle]}
  h:     {label: whole depth, si: mm, us: in, aliases: [h_t, tooth depth, depth of cut]}
  h_w:   {label: working depth, si: mm, us: in, aliases: [h_k]}
  c:     {label: clearance, si: mm, us: in, sign: not-negative}
  s:     {label: tooth thickness along the pitch circle, si: mm, us: in, aliases: [t, circular thickness], note: This is the thickness before any is taken off for backlash.}
  s_c:   {label: chordal thickness, si: mm, us: in, aliases: [t_c, w]}
  h_c:   {label: chordal addendum, si: mm, us: in, aliases: [a_c, chordal height]}
  alpha: {label: pressure angle, unit: deg, usual: 14.5..25, aliases: [phi, psi]}
  d_b:   {label: base circle diameter, si: mm, us: in, aliases: [D_b]}
  p_b:   {label: base pitch, si: mm, us: in}
  z_2:   {label: number of teeth on the mating gear, count: exact, usual: 40..120, aliases: [N_g, T_2, wheel]}
  d_2:   {label: pitch diameter of the mating gear, si: mm, us: in, aliases: [D_g]}
  d_a2:  {label: blank diameter of the mating gear, si: mm, us: in}
  u:     {label: gear ratio, aliases: [i, G, m_G, speed ratio, reduction], note: This is the turns of the first gear for one turn of the mating gear.}
  VR:    {label: velocity ratio, aliases: [train value], note: This is the turns of the mating gear for one turn of the first gear.}
  C:     {label: centre distance, si: mm, us: in, aliases: [a, center distance]}
  N:     {label: speed of the first gear, unit: rpm, usual: 200..1500, aliases: [n_1, N_1]}
  N_2:   {label: speed of the mating gear, unit: rpm, aliases: [n_2]}
  V:     {label: pitch line speed, si: m/s, us: ft/min, aliases: [v, pitch line velocity]}
laws:
  - use: gear-pitch-diameter
  - use: gear-module-from-pitch
  - gives: d
    formula: z / P
    why: Every inch of the pitch diameter brings `P` teeth.
  - use: gear-circular-pitch
  - gives: p
    formula: pi / P
    why: An inch of diameter brings `P` teeth, and `pi` inches of circumference for them to share.
  - gives: p
    formula: pi * d / z
    why: The teeth share the pitch circle equally.
  - gives: d_a
    formula: d + 2 * h_a
    why: The teeth stand one addendum above the pitch circle, on both sides of the gear.
  - gives: d_f
    formula: d - 2 * h_f
    why: The spaces reach one dedendum below the pitch circle, on both sides of the gear.
  - gives: h
    formula: h_a + h_f
    why: The cutter goes down through the addendum and the dedendum.
  - gives: d_f
    formula: d_a - 2 * h
    why: The cutter takes the whole depth off both sides of the blank.
  - gives: h_w
    formula: 2 * h_a
    why: The teeth of two like gears overlap by both their addenda.
  - gives: c
    formula: h_f - h_a
    why: The mating tip reaches one addendum below the pitch circle, and the rest of the dedendum is clear.
  - gives: s
    formula: p / 2
    why: On the pitch circle a tooth is as wide as a space.
  - gives: s_c
    formula: d * sin(90 deg / z)
    why: Half a tooth spans a quarter of a pitch, which is `90 deg / z` at the centre.
  - gives: h_c
    formula: h_a + d / 2 * (1 - cos(90 deg / z))
    why: The chord lies below the pitch circle by the height of its arc, so the vernier is set that much deeper than the addendum.
  - gives: d_b
    formula: d * cos(alpha)
    why: The line of action touches the base circle, and crosses the pitch circle at the pressure angle.
  - gives: p_b
    formula: p * cos(alpha)
    why: The same teeth share the base circle, which is smaller than the pitch circle by `cos(alpha)`.
  - {use: gear-pitch-diameter, gives: d_2, with: {z: z_2}}
  - gives: d_a2
    formula: d_2 + 2 * h_a
    why: The mating gear has the same addendum, on both its sides.
  - gives: u
    formula: z_2 / z
    why: The teeth pass the mesh one for one, so the slower gear has more of them in just that ratio.
  - gives: u
    formula: d_2 / d
    why: The pitch circles roll on each other, so the slower gear is larger in just that ratio.
  - gives: u
    formula: N / N_2
    why: The gear ratio compares the speeds of the two shafts.
  - gives: VR
    formula: 1 / u
    why: The two ratios compare the same two speeds, in opposite order.
  - {use: gear-centre-distance, with: {z_1: z}}
  - gives: C
    formula: (d + d_2) / 2
    why: The pitch circles roll on each other, so the shafts are the two pitch radii apart.
  - gives: C
    formula: d * (1 + u) / 2
    why: The shafts are the two pitch radii apart, and the mating gear's is `u` times the first gear's.
  - {use: surface-speed, with: {D: d}, why: One pitch circle rolls past the mesh in every revolution.}
choices:
  - question: Which tooth system does your book use?
    options:
      full-depth:
        label: Full-depth teeth, with an addendum of 1 module and a dedendum of 1.25
        laws:
          - {gives: h_a, formula: m, also: [1 / P], why: A full-depth tooth stands one module above the pitch circle.}
          - {gives: h_f, formula: 1.25 * m, also: [1.25 / P], why: The extra quarter module keeps the mating tips off the root.}
          - use: gear-tooth-depth
          - gives: d_a
            formula: m * (z + 2)
            also: [(z + 2) / P]
            why: An addendum on each side adds as much to the diameter as two more teeth would.
      brown-sharpe:
        label: Brown & Sharpe teeth, with an addendum of 1 module and a dedendum of 1.157
        laws:
          - {gives: h_a, formula: m, also: [1 / P], why: A full-depth tooth stands one module above the pitch circle.}
          - {gives: h_f, formula: 1.157 * m, also: [1.157 / P], why: The clearance in this system is a twentieth of the circular pitch.}
          - {gives: h, formula: 2.157 * m, also: [2.157 / P], why: The cutter goes down through the addendum and the dedendum.}
          - gives: d_a
            formula: m * (z + 2)
            also: [(z + 2) / P]
            why: An addendum on each side adds as much to the diameter as two more teeth would.
      stub:
        label: Stub teeth, with an addendum of 0.8 module and a dedendum of 1
        laws:
          - {gives: h_a, formula: 0.8 * m, also: [0.8 / P], why: A stub tooth stands only four fifths of a module above the pitch circle.}
          - {gives: h_f, formula: m, also: [1 / P], why: A stub tooth's root lies one module below the pitch circle.}
          - {gives: h, formula: 1.8 * m, also: [1.8 / P], why: The cutter goes down through the addendum and the dedendum.}
          - gives: d_a
            formula: m * (z + 1.6)
            also: [(z + 1.6) / P]
            why: The pitch diameter is `z` modules, and the two addenda add 1.6 more.
      full-addendum:
        label: The addendum is 1 module, and the dedendum is as stated
        laws:
          - {gives: h_a, formula: m, also: [1 / P], why: A full-depth tooth stands one module above the pitch circle.}
          - gives: d_a
            formula: m * (z + 2)
            also: [(z + 2) / P]
            why: An addendum on each side adds as much to the diameter as two more teeth would.
physical:
  - {rule: 0 deg < alpha < 90 deg, else: The pressure angle must be less than 90°.}
  - {rule: z >= 3, else: A gear needs at least three teeth.}
examples:
  - givens: {z: 40, m: 3 mm}
    assume: [full-depth]
    expect: {d: 120.0 mm, d_a: 126.0 mm, h: 6.750 mm, p: 9.425 mm, d_f: 112.5 mm}
  - givens: {z: 30, d_a: 4 in}
    units: us
    assume: [brown-sharpe]
    expect: {P: 8.000 tooth/in, h: 0.2696 in}
  - givens: {z: 24, P: 6 tooth/in, alpha: 20 deg}
    units: us
    assume: [stub]
    expect: {d_a: 4.267 in, c: 0.03333 in, d_b: 3.759 in}
  - givens: {C: 150 mm, m: 2.5 mm, u: 3}
    expect: {z: 30, z_2: 90}
  - givens: {z: 32, m: 4 mm, h_f: 4.8 mm}
    assume: [full-addendum]
    expect: {s_c: 6.281 mm, h_c: 4.077 mm, h: 8.800 mm}
  - givens: {z: 20, m: 4 mm, N: 900 rpm, N_2: 300 rpm}
    expect: {C: 160.0 mm, V: 3.770 m/s, VR: 0.3333}
