title: Derive the time to hob a gear
level: 2
keywords: [derivation, prove, show that, hob, starts, approach, axial feed]
statement: |
  A hob of diameter `D_h` with `k` starts cuts a spur gear with `z` teeth and the face width `B`, to the whole depth `h` in one
  pass. The cutting speed is `V`, and the hob advances along the axis of the blank by `f` for each turn of the blank. The cut runs
  from first touch until the hob's axis is `A` beyond the far face.

  Find the speed `N_w` of the blank in terms of `V`, `D_h`, `k` and `z`. Find the approach `L_A`, from first touch until the hob's
  axis is level with the near face, in terms of `D_h` and `h`. Hence find the time `T_m` in terms of `L_A`, `B`, `A`, `f`, `V`,
  `D_h`, `k` and `z`.
figure: hob-travel
givens:
  D_h: {label: diameter of the hob, si: 70..110 mm by 10, us: 2.75..4.25 in by 0.25}
  k:   {label: number of starts, range: 2..4 by 1, count: exact}
  z:   {label: number of teeth, range: 31..79 by 2, count: exact}
  B:   {label: face width, si: 25..60 mm by 5, us: 1.00..2.50 in by 0.25}
  h:   {label: whole depth, si: 4.5..11.0 mm by 0.5, us: 0.18..0.44 in by 0.02}
  A:   {label: overrun, si: 2..5 mm by 1, us: 0.08..0.20 in by 0.04}
  V:   {label: cutting speed, si: 24..44 m/min by 2, us: 80..140 ft/min by 10}
  f:   {label: feed for each turn of the blank, si: 1.0..2.5 mm/rev by 0.25, us: 0.04..0.10 in/rev by 0.01}
steps:
  - ask: N_w
    in: [V, D_h, k, z]
    label: speed of the blank
    unit: rpm
    formula: V / (pi * D_h) * k / z
    why: The hob turns at `V / (pi * D_h)`. As a worm does, it moves the blank on by `k` of its `z` teeth in each turn.
    mistakes:
      - id: single-start
        formula: V / (pi * D_h * z)
        say: Each start of the hob moves the blank on by a tooth.
  - ask: L_A
    in: [D_h, h]
    label: approach
    si: mm
    us: in
    formula: sqrt(h * (D_h - h))
    why: >-
      The hob's axis lies `D_h / 2 - h` from the rim of the blank, and at first touch it is a radius from the corner. Pythagoras
      gives the third side.
    mistakes:
      - id: whole-radius
        formula: D_h / 2
        say: The hob is sunk only to the depth of the teeth, so it touches later than that.
  - ask: T_m
    in: [L_A, B, A, f, V, D_h, k, z]
    label: hobbing time
    unit: min
    formula: (L_A + B + A) / (f * N_w)
    also: pi * D_h * z * (L_A + B + A) / (f * k * V)
    why: All the teeth are cut together, so the hob makes its journey only once, at the speed `f * N_w`.
    mistakes:
      - id: feed-for-each-hob-turn
        formula: (L_A + B + A) * pi * D_h / (f * V)
        say: The feed is given for a turn of the blank, and not of the hob.
examples:
  - givens: {D_h: 90 mm, k: 2, z: 45, B: 40 mm, h: 9 mm, A: 3 mm, V: 30 m/min, f: 1.5 mm/rev}
    expect: {N_w: 4.716 rpm, L_A: 27.00 mm, T_m: 9.896 min}
