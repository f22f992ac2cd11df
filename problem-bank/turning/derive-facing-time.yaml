title: Derive the time of a facing cut
level: 2
keywords: [derivation, prove, show that, constant surface speed, G96, machining time, ring]
statement: |
  A ring of outer diameter `D` and inner diameter `D_i` is faced from its rim to its bore, with the feed `f` for each revolution.

  On one lathe the spindle speed `N` is fixed, and gives the cutting speed `V` at the rim. Find `N` in terms of `V` and `D`, and
  the time `T_1` of the cut in terms of `D`, `D_i`, `f` and `V`.

  Another lathe speeds up as the tool moves in, so that the cutting speed is `V` all the way. Find its time `T_2` in the same four
  symbols. Hence find the ratio `k` of `T_2` to `T_1` in terms of the two diameters.
figure: facing
givens:
  D:   {label: outer diameter, si: 120..300 mm by 10, us: 5..12 in by 1/2}
  D_i: {label: inner diameter, si: 30..90 mm by 5, us: 1.25..3.50 in by 0.25}
  f:   {label: feed, si: 0.10..0.35 mm/rev by 0.05, us: 0.004..0.014 in/rev by 0.002}
  V:   {label: cutting speed, si: 60..200 m/min by 10, us: 200..650 ft/min by 50}
steps:
  - ask: N
    in: [V, D]
    label: spindle speed
    unit: rpm
    formula: V / (pi * D)
    why: In one revolution the rim carries one circumference, `pi * D`, past the tool.
  - ask: T_1
    in: [D, D_i, f, V]
    label: time at a fixed spindle speed
    unit: min
    formula: (D - D_i) / (2 * f * N)
    also: pi * D * (D - D_i) / (2 * f * V)
    why: The tool crosses the ring on one side only, and it advances at `f * N`.
    mistakes:
      - id: both-sides
        formula: (D - D_i) / (f * N)
        say: The work brings the whole face round to the tool. How far does the tool itself travel?
  - ask: T_2
    in: [D, D_i, f, V]
    label: time at a constant cutting speed
    unit: min
    formula: pi * (D^2 - D_i^2) / (4 * f * V)
    why: The tool sweeps a strip of width `f` at the speed `V`, wherever it is, and it has the area of the ring to sweep.
    derivation: |
      for: r = 10..150 mm
      When the tool is at the radius `r`, the spindle turns at `V / (2 * pi * r)`. The tool moves in by the feed in each
      revolution.
      let: f_m = f * V / (2 * pi * r)
      Each short step of the radius takes its length over that speed. Add up the steps from the bore to the rim.
      let: T_2 = integral(1 / f_m, r, D_i / 2, D / 2) = integral(2 * pi * r / (f * V), r, D_i / 2, D / 2)
      The feed and the cutting speed are constant, and the integral of `2 * r` is `r^2`.
      so: T_2 = at(pi * r^2 / (f * V), r, D_i / 2, D / 2)
      Put in the limits.
      so: T_2 = pi * (D^2 - D_i^2) / (4 * f * V)
    mistakes:
      - id: square-of-difference
        formula: pi * (D - D_i)^2 / (4 * f * V)
        say: The area of a ring is the difference of two circles, and not the circle of the difference.
  - ask: k
    in: [D, D_i]
    label: ratio of the times
    formula: T_2 / T_1
    also: (D + D_i) / (2 * D)
    why: The difference of the squares has the factor `D - D_i`, which cancels. For a solid disc the time is just halved.
examples:
  - givens: {D: 200 mm, D_i: 60 mm, f: 0.2 mm/rev, V: 120 m/min}
    expect: {N: 191.0 rpm, T_1: 1.833 min, T_2: 1.191 min, k: 0.6500}
