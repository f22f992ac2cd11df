title: Derive the lead and gears for a helical gear
level: 3
keywords: [derivation, prove, show that, helical milling, normal module, transverse pitch, change gears]
statement: |
  A helical gear with `z` teeth is milled on a dividing head. Its teeth lie at the helix angle `beta` to the axis, and their pitch
  square to themselves is `pi * m_n`, where `m_n` is the normal module. Change gears take the motion from the table screw, of
  pitch `p_s`, to the worm of the head, which makes `R` turns for one of the work.

  Find the pitch `p_t` round the pitch circle in terms of `m_n` and `beta`. Find the pitch diameter `d`, and then the lead `L` in
  which a tooth would go once round the gear, both in terms of `m_n`, `z` and `beta`. Lastly, find the ratio `i` of the turns of
  the worm to those of the screw, in terms of `R`, `p_s`, `m_n`, `z` and `beta`.
figure: {use: helix, with: {D: d}}
givens:
  m_n:  {label: normal module, si: [2 mm, 2.5 mm, 3 mm, 4 mm]}
  z:    {label: number of teeth, range: 18..40 by 1, count: exact}
  beta: {label: helix angle, range: 14..38 deg by 1}
  R:    {label: worm ratio, range: [40, 60, 80, 90], count: exact}
  p_s:  {label: pitch of the table screw, si: [4 mm, 5 mm, 6 mm]}
steps:
  - ask: p_t
    in: [m_n, beta]
    label: pitch round the circle
    unit: mm
    formula: pi * m_n / cos(beta)
    why: Round the circle the teeth are crossed at a slant. That pitch is the hypotenuse of a triangle in which the normal pitch lies next to `beta`.
    mistakes:
      - id: times-cosine
        formula: pi * m_n * cos(beta)
        say: The pitch square to the teeth is the shortest way from one to the next.
  - ask: d
    in: [m_n, z, beta]
    label: diameter of the pitch circle
    unit: mm
    formula: z * p_t / pi
    also: m_n * z / cos(beta)
    why: The `z` pitches together make one circumference.
    mistakes:
      - id: as-spur-gear
        formula: m_n * z
        say: That is the size of a spur gear. Slanting teeth take more room round the circle.
  - ask: L
    in: [m_n, z, beta]
    label: lead of the helix
    unit: mm
    formula: pi * d / tan(beta)
    also: pi * m_n * z / sin(beta)
    why: Unrolled, a tooth is a straight line at `beta` to the axis, which goes one circumference round while it goes one lead along.
    mistakes:
      - id: lead-angle
        formula: pi * d * tan(beta)
        say: The helix angle is measured from the axis, and not from the end face.
  - ask: i
    in: [R, p_s, m_n, z, beta]
    label: ratio of the change gears
    formula: R * p_s / L
    also: R * p_s * sin(beta) / (pi * m_n * z)
    why: While the table travels one lead, its screw makes `L / p_s` turns and the worm must make `R`.
    mistakes:
      - id: worm-forgotten
        formula: p_s / L
        say: The gears drive the worm, not the work. How many turns of the worm bring the work round?
examples:
  - givens: {m_n: 3 mm, z: 30, beta: 22 deg, R: 40, p_s: 5 mm}
    expect: {p_t: 10.16 mm, d: 97.07 mm, L: 754.8 mm, i: 0.2650}
