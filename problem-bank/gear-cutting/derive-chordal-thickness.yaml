title: Derive the blank and the chordal thickness
level: 3
keywords: [derivation, prove, show that, gear tooth vernier, chordal addendum, outside diameter, module]
statement: |
  A spur gear has `z` teeth of module `m`, which is the pitch diameter for each tooth. The teeth stand one module above the pitch
  circle, and along that circle a tooth is as wide as a space. A gear tooth vernier rests on the tip of a tooth, and measures
  straight across it between the two points where the pitch circle meets its flanks.

  Find the diameter `d_a` of the blank in terms of `m` and `z`. Find the angle `psi` at the centre of the gear between the middle
  of a tooth and one of those points, in terms of `z`. Hence find the chordal thickness `s_c` that the vernier should read, and
  the depth `h_c` of that chord below the tip, both in terms of `m` and `z`.
figure: spur-gear
givens:
  m: {label: module, si: [2 mm, 2.5 mm, 3 mm, 4 mm, 5 mm, 6 mm]}
  z: {label: number of teeth, range: 14..40 by 1, count: exact}
steps:
  - ask: d_a
    in: [m, z]
    label: diameter of the blank
    unit: mm
    formula: m * (z + 2)
    why: The pitch diameter is `m * z`, and the teeth add one module to it on each side.
    mistakes:
      - id: one-addendum
        formula: m * (z + 1)
        say: A diameter crosses the teeth twice.
  - ask: psi
    in: [z]
    label: half angle of a tooth
    unit: deg
    formula: 90 deg / z
    why: A tooth and a space take `360 deg / z` together. The tooth has half of that, and the angle from its middle is half again.
    mistakes:
      - id: whole-tooth
        formula: 180 deg / z
        say: That angle spans the whole tooth, from flank to flank.
  - ask: s_c
    in: [m, z]
    label: chordal thickness
    unit: mm
    formula: m * z * sin(psi)
    also: m * z * sin(90 deg / z)
    why: Half the chord lies opposite `psi` in a right triangle whose hypotenuse is the pitch radius, `m * z / 2`.
    mistakes:
      - id: arc-for-chord
        formula: pi * m / 2
        say: That is the thickness along the pitch circle. The vernier measures the straight chord.
  - ask: h_c
    in: [m, z]
    label: depth of the chord below the tip
    unit: mm
    formula: d_a / 2 - m * z / 2 * cos(psi)
    also: m + m * z / 2 * (1 - cos(90 deg / z))
    why: >-
      The tip lies half the blank's diameter from the centre. The chord lies at the third side of the same triangle, a little
      inside the pitch circle.
    mistakes:
      - id: addendum-only
        formula: m
        say: That reaches the pitch circle in the middle of the tooth. The chord lies a little deeper.
examples:
  - givens: {m: 4 mm, z: 20}
    expect: {d_a: 88.00 mm, psi: 4.500 deg, s_c: 6.277 mm, h_c: 4.123 mm}
