title: Derive the time of a slab milling pass
level: 2
keywords: [derivation, prove, show that, approach, table feed, peripheral milling, Pythagoras]
statement: |
  A slab mill of diameter `D` with `z` teeth takes the depth `d` off a block of length `L`. The cutting speed is `V` and the feed
  per tooth is `f_z`. The pass begins when the cutter first touches the block, and ends when its axis is over the far end.

  Find the height `y` of the axis above the uncut surface, and hence the approach `L_A` from first touch until the axis is over
  the near end, both in terms of `D` and `d`. Find the table feed `f_m` in terms of `f_z`, `z`, `V` and `D`. Lastly, find the time
  `T_m` of the pass in terms of `L`, `D`, `d`, `f_z`, `z` and `V`.
figure: slab-milling
givens:
  D:   {label: cutter diameter, si: 60..120 mm by 10, us: 2.5..5.0 in by 0.5}
  d:   {label: depth of cut, si: 3..10 mm by 1, us: 0.10..0.40 in by 0.05}
  L:   {label: length of the work, si: 150..400 mm by 25, us: 6..16 in by 1}
  z:   {label: number of teeth, range: 8..14 by 2, count: exact}
  f_z: {label: feed per tooth, si: 0.08..0.24 mm/tooth by 0.02, us: 0.003..0.009 in/tooth by 0.001}
  V:   {label: cutting speed, si: 20..40 m/min by 2, us: 70..130 ft/min by 10}
steps:
  - ask: y
    in: [D, d]
    label: height of the axis
    si: mm
    us: in
    formula: D / 2 - d
    why: The axis is one radius above the finished surface, and the uncut surface is `d` above that surface too.
  - ask: L_A
    in: [D, d]
    label: approach
    si: mm
    us: in
    formula: sqrt(d * (D - d))
    also: sqrt((D / 2)^2 - y^2)
    why: At first touch the top corner of the block lies on the cutter, so a radius is the hypotenuse of a triangle with the sides `y` and `L_A`.
    derivation: |
      for: L_A = 1..60 mm
      The radius to the corner is the hypotenuse.
      fix L_A: L_A^2 + y^2 = (D / 2)^2
      Put in the height, and expand its square.
      so: L_A^2 + D^2 / 4 - D * d + d^2 = D^2 / 4
      The square of the radius cancels.
      so: L_A^2 = D * d - d^2 = d * (D - d)
      Take the positive root.
      so: L_A = sqrt(d * (D - d))
    mistakes:
      - id: shallow-cut
        formula: sqrt(d * D)
        say: That is close only for a shallow cut. The square of the depth seems to be dropped.
  - ask: f_m
    in: [f_z, z, V, D]
    label: table feed
    si: mm/min
    us: in/min
    formula: f_z * z * V / (pi * D)
    why: The cutter turns at `V / (pi * D)`, and in each revolution the table advances by `f_z` for every tooth.
    mistakes:
      - id: teeth-ignored
        formula: f_z * V / (pi * D)
        say: The feed is given for one tooth. How many teeth cut in a revolution?
  - ask: T_m
    in: [L, D, d, f_z, z, V]
    label: machining time
    unit: min
    formula: (L + L_A) / f_m
    also: pi * D * (L + sqrt(d * (D - d))) / (f_z * z * V)
    why: The table covers the approach and then the length of the block.
    mistakes:
      - id: approach-twice
        formula: (L + 2 * L_A) / f_m
        say: The pass ends when the axis is over the far end, so there is no overtravel.
examples:
  - givens: {D: 80 mm, d: 6 mm, L: 250 mm, z: 10, f_z: 0.12 mm/tooth, V: 30 m/min}
    expect: {y: 34.00 mm, L_A: 21.07 mm, f_m: 143.2 mm/min, T_m: 1.892 min}
