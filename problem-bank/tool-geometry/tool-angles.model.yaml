title: Tool angles in the ASA, ORS and normal systems
summary: The rakes, inclination, clearances and wedge angles of a turning tool, converted from any of the three systems to any other.
keywords: [tool signature, ASA, ORS, NRS, back rake, side rake, orthogonal rake, normal rake, inclination, clearance, relief, maximum rake]
figures:
  - {use: tool-angles, with: {end_relief: theta_e, side_relief: theta_s}}
  - edge-angles
quantities:
  psi:
    label: side cutting edge angle
    unit: deg
    sign: any
    usual: 10..45
    aliases: [C_s, phi_s, gamma_s, SCEA, lead angle, approach angle]
    note: This is the sixth entry of an ASA signature, and is 0 for an edge that is square to the feed.
  kappa:
    label: principal cutting edge angle
    unit: deg
    aliases: [phi, phi_p, gamma_p, kappa_r, entering angle, plan approach angle]
    note: This is the sixth entry of an ORS signature, and is 90° for an edge that is square to the feed.
  alpha_b: {label: back rake, unit: deg, sign: any, usual: 2..14, aliases: [gamma_y, gamma_p, alpha_y, BRA, top rake], note: This is the first entry of an ASA signature.}
  alpha_s: {label: side rake, unit: deg, sign: any, usual: 2..18, aliases: [gamma_x, gamma_f, alpha_x, SRA], note: This is the second entry of an ASA signature.}
  i:
    label: inclination
    unit: deg
    sign: any
    aliases: [lambda, lambda_s]
    note: This is the first entry of an ORS signature. It is positive when the edge falls away from the nose; if your book counts it the other way, change its sign.
  alpha_o: {label: orthogonal rake, unit: deg, sign: any, aliases: [gamma_o, gamma_0, alpha_0, alpha, true rake], note: This is the second entry of an ORS signature.}
  alpha_n: {label: normal rake, unit: deg, sign: any, aliases: [gamma_n]}
  alpha_m: {label: steepest rake, unit: deg, sign: not-negative, aliases: [gamma_m, gamma_g, maximum rake], note: "This is the slope of the face in the direction in which it falls fastest."}
  omega:
    label: direction of the steepest rake
    unit: deg
    sign: any
    aliases: [phi_gamma, setting angle, angle of swivel]
    note: This is seen from above, and measured from the axis of the shank towards the direction of the side rake.
  theta_s:
    label: side relief
    unit: deg
    usual: 5..12
    aliases: [alpha_x, alpha_f, SRF, side clearance]
    note: This is the fourth entry of an ASA signature. It belongs to the principal flank, and is measured along the feed.
  theta_b:
    label: back clearance of the principal flank
    unit: deg
    aliases: [alpha_y, alpha_p]
    note: This is measured along the shank, as the end relief is, but on the flank under the main edge.
  theta_o: {label: orthogonal clearance, unit: deg, aliases: [alpha_o, alpha_0, principal clearance], note: This is the third entry of an ORS signature.}
  theta_n: {label: normal clearance, unit: deg, aliases: [alpha_n]}
  delta_o: {label: orthogonal wedge angle, unit: deg, aliases: [beta_o, lip angle]}
  delta:   {label: normal wedge angle, unit: deg, aliases: [beta_n, lip angle]}
  psi_e:
    label: end cutting edge angle
    unit: deg
    usual: 6..25
    aliases: [C_e, phi_e, phi_1, gamma_e, ECEA, auxiliary cutting edge angle]
    note: This is the fifth entry of both signatures.
  epsilon: {label: nose angle, unit: deg, aliases: [epsilon_r, included angle, point angle]}
  i_a:     {label: inclination of the auxiliary edge, unit: deg, sign: any, aliases: ["lambda'"], note: This is positive when the end edge falls away from the nose.}
  theta_e:
    label: end relief
    unit: deg
    usual: 5..12
    aliases: ["alpha_y'", ERF, end clearance, front clearance]
    note: This is the third entry of an ASA signature. It belongs to the auxiliary flank, and is measured along the shank.
  theta_a: {label: orthogonal clearance of the auxiliary flank, unit: deg, aliases: ["alpha_o'", auxiliary clearance], note: This is the fourth entry of an ORS signature.}
laws:
  - use: cutting-edge-angle
  - use: orthogonal-rake
  - use: edge-inclination
  - use: back-rake
  - use: side-rake
  - use: normal-rake
  - gives: alpha_m
    formula: atan(sqrt(tan(alpha_b)^2 + tan(alpha_s)^2))
    why: The slopes along and across the shank are the two components of the steepest slope.
  - gives: alpha_m
    formula: atan(sqrt(tan(alpha_o)^2 + tan(i)^2))
    why: The slopes across and along the edge are the two components of the steepest slope.
  - gives: alpha_b
    formula: atan(tan(alpha_m) * cos(omega))
    why: The back rake is the component of the steepest slope along the shank.
  - gives: alpha_s
    formula: atan(tan(alpha_m) * sin(omega))
    why: The side rake is the component of the steepest slope across the shank.
  - gives: theta_o
    formula: atan(sin(kappa) / (cot(theta_s) + tan(i) * cos(kappa)))
    why: The principal flank is a plane that contains the main edge, so its side relief and the inclination of that edge fix its clearance.
  - equation: cot(theta_s) = cot(theta_o) * sin(kappa) - tan(i) * cos(kappa)
    why: The flank is a plane whose slopes are the cotangents of its clearances. Resolve those across and along the edge on the line of feed.
  - equation: cot(theta_b) = cot(theta_o) * cos(kappa) + tan(i) * sin(kappa)
    why: The flank is a plane whose slopes are the cotangents of its clearances. Resolve those across and along the edge in the direction of the shank.
  - equation: cot(theta_o) = cot(theta_s) * sin(kappa) + cot(theta_b) * cos(kappa)
    why: The flank is a plane whose slopes are the cotangents of its clearances. Resolve the side and back slopes at right angles to the edge.
  - gives: i
    formula: atan(cot(theta_b) * sin(kappa) - cot(theta_s) * cos(kappa))
    why: The main edge lies in the flank, so its inclination is the flank's slope along it.
  - gives: theta_n
    formula: atan(tan(theta_o) / cos(i))
    why: The normal clearance is measured square to the inclined edge itself, in a plane tilted by `i` from the orthogonal one.
  - {use: wedge-angle, gives: delta_o, with: {alpha: alpha_o, theta: theta_o}}
  - {use: wedge-angle, with: {alpha: alpha_n, theta: theta_n}}
  - gives: epsilon
    formula: 180 deg - kappa - psi_e
    why: Seen from above, the two edge angles and the nose between them fill a straight angle.
  - gives: i_a
    formula: atan(tan(alpha_s) * cos(psi_e) + tan(alpha_b) * sin(psi_e))
    why: The end edge lies in the rake face. Resolve the side and back slopes along it.
  - gives: theta_a
    formula: atan(cos(psi_e) / (cot(theta_e) - tan(i_a) * sin(psi_e)))
    why: The auxiliary flank is a plane that contains the end edge, so its end relief and the inclination of that edge fix its clearance.
choices:
  - question: Is the tool to cut orthogonally?
    options:
      orthogonal-cut:
        label: The cut is orthogonal, so the edge has no inclination
        laws:
          - {gives: i, formula: 0 deg, why: An orthogonal cut has its edge square to the cutting speed.}
          - equation: tan(alpha_s) * cos(kappa) = tan(alpha_b) * sin(kappa)
            why: The edge is level when the back rake lowers it just as fast as the side rake raises it.
physical:
  - rule: -90 deg < psi < 90 deg
    else: A side cutting edge angle lies between −90° and 90°.
  - rule: -90 deg < alpha_b < 90 deg
    else: A back rake lies between −90° and 90°.
  - rule: -90 deg < alpha_s < 90 deg
    else: A side rake lies between −90° and 90°.
  - rule: -90 deg < alpha_o < 90 deg
    else: An orthogonal rake lies between −90° and 90°.
  - rule: -90 deg < alpha_n < 90 deg
    else: A normal rake lies between −90° and 90°.
  - rule: alpha_m < 90 deg
    else: The steepest rake is below 90°.
  - rule: -90 deg < i < 90 deg
    else: An inclination lies between −90° and 90°.
  - rule: -90 deg < i_a < 90 deg
    else: An inclination lies between −90° and 90°.
  - rule: -180 deg < omega <= 180 deg
    else: Give the direction of the steepest rake between −180° and 180°.
  - rule: theta_s < 90 deg
    else: A side relief is below 90°.
  - rule: theta_b < 180 deg
    else: A back clearance is below 180°.
  - rule: theta_o < 90 deg
    else: An orthogonal clearance is below 90°.
  - rule: theta_n < 90 deg
    else: A normal clearance is below 90°.
  - rule: theta_e < 90 deg
    else: An end relief is below 90°.
  - rule: theta_a < 90 deg
    else: An orthogonal clearance is below 90°.
  - rule: psi_e < 90 deg
    else: An end cutting edge angle is below 90°.
examples:
  # A textbook exercise.
  - givens: {alpha_b: 10 deg, psi: 40 deg}
    assume: [orthogonal-cut]
    expect: {alpha_s: 11.87 deg}
  - givens: {alpha_b: -5 deg, alpha_s: 8 deg, psi: 15 deg}
    expect: {kappa: 75.00 deg, alpha_o: 6.453 deg, i: -6.893 deg, alpha_n: 6.407 deg}
  - givens: {alpha_b: 0 deg, alpha_s: 7 deg, theta_e: 6 deg, theta_s: 8 deg, psi_e: 15 deg, psi: 16 deg}
    expect: {alpha_o: 6.731 deg, i: -1.938 deg, epsilon: 91.00 deg, omega: 90.00 deg}
  - givens: {i: 3 deg, alpha_o: 12 deg, kappa: 60 deg}
    expect: {alpha_b: 8.624 deg, alpha_s: 8.972 deg}
  - givens: {alpha_b: 8 deg, alpha_s: 10 deg}
    assume: [orthogonal-cut]
    expect: {kappa: 51.44 deg}
  - givens: {alpha_b: 8 deg, alpha_s: 14 deg}
    expect: {alpha_m: 15.97 deg, omega: 60.59 deg}
  - givens: {i: 25 deg, alpha_o: 15 deg, theta_o: 7 deg}
    expect: {alpha_n: 13.65 deg, theta_n: 7.715 deg, delta: 68.63 deg}
  - givens: {alpha_b: 4 deg, alpha_s: 14 deg, theta_e: 7 deg, theta_s: 8 deg, psi_e: 20 deg, psi: 30 deg}
    expect: {theta_o: 6.971 deg, theta_a: 6.653 deg}
  - givens: {i: 0 deg, theta_o: 8 deg, kappa: 60 deg}
    expect: {theta_s: 9.218 deg, theta_b: 15.70 deg}
