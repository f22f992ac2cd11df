title: Derive the travel of a face mill
level: 2
keywords: [derivation, prove, show that, approach, overtravel, roughing and finishing, Pythagoras]
statement: |
  A face mill of diameter `D` passes centrally over a block of length `L` and width `W`, at the table feed `f_m`. The cutter is
  wider than the block.

  Find the approach `L_A`, from first touch until the axis is over the near end, in terms of `D`. A little after first touch the
  rim reaches the two near corners. Find how far the axis is then from the near end, `c`, in terms of `D` and `W`.

  A roughing pass may stop as soon as the front of the rim has cut the whole face. A finishing pass goes on until the cutter has
  left the block altogether. Find their times from first touch, `T_r` in terms of `L`, `D`, `W` and `f_m`, and `T_f` in terms of
  `L`, `D` and `f_m`.
figure: face-milling
givens:
  D:   {label: cutter diameter, si: 100..160 mm by 10, us: 4.0..6.5 in by 0.5}
  W:   {label: width of the work, si: 60..120 mm by 5, us: 2.50..5.00 in by 0.25}
  L:   {label: length of the work, si: 150..400 mm by 25, us: 6..16 in by 1}
  f_m: {label: table feed, si: 200..600 mm/min by 50, us: 8..24 in/min by 2}
require: [0.55 < W / D < 0.88]
steps:
  - ask: L_A
    in: [D]
    label: approach
    si: mm
    us: in
    formula: D / 2
    why: The foremost point of the rim touches the middle of the near end, and it is one radius ahead of the axis.
  - ask: c
    in: [D, W]
    label: distance of the axis from the end
    si: mm
    us: in
    formula: sqrt((D / 2)^2 - (W / 2)^2)
    why: Each corner lies on the rim, half the width to the side of the axis. Pythagoras gives how far ahead of the axis it is.
    mistakes:
      - id: whole-width
        formula: sqrt(D^2 - W^2)
        say: The triangle has a radius as its hypotenuse, and half the width as a side.
  - ask: T_r
    in: [L, D, W, f_m]
    label: time of a roughing pass
    unit: min
    formula: (L + L_A - c) / f_m
    also: (L + (D - sqrt(D^2 - W^2)) / 2) / f_m
    why: The far corners are the last to be cut. The axis starts `L_A` short of the near end, and stops `c` short of the far end.
    mistakes:
      - id: corners-left
        formula: L / f_m
        say: By then the rim has reached only the middle of the far end. Its corners are still uncut.
  - ask: T_f
    in: [L, D, f_m]
    label: time of a finishing pass
    unit: min
    formula: (L + 2 * L_A) / f_m
    also: (L + D) / f_m
    why: The back of the rim leaves the block when the axis is one radius beyond the far end.
    mistakes:
      - id: no-overtravel
        formula: (L + L_A) / f_m
        say: The axis is then over the far end, and half the cutter is still over the block.
examples:
  - givens: {D: 125 mm, W: 90 mm, L: 300 mm, f_m: 400 mm/min}
    expect: {L_A: 62.50 mm, c: 43.37 mm, T_r: 0.7978 min, T_f: 1.062 min}
