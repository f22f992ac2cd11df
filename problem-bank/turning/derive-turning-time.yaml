title: Derive the time of a turning pass
level: 1
keywords: [derivation, prove, show that, formula, machining time]
statement: |
  A bar of diameter `D` is turned over a length `L` in one pass, at a cutting speed `V` and a feed `f` a revolution.
  Leave out the approach and the overtravel.

  Find the spindle speed, the speed at which the tool advances along the bar, and the time of the pass. You need no conversion factors.
figure: turning
givens:
  D: {label: work diameter, si: 40..120 mm by 5, us: 1.5..5.0 in by 0.5}
  L: {label: length of cut, si: 150..400 mm by 10, us: 6..16 in by 1}
  V: {label: cutting speed, si: 30..200 m/min by 10, us: 100..650 ft/min by 10}
  f: {label: feed, si: 0.10..0.50 mm/rev by 0.05, us: 0.004..0.020 in/rev by 0.002}
steps:
  - {ask: N, in: [V, D], use: spindle-speed}
  - ask: f_m
    in: [f, V, D]
    label: feed rate
    si: mm/min
    us: in/min
    formula: f * N
    why: The tool advances by the feed in each revolution.
  - ask: T_m
    in: [D, L, V, f]
    label: machining time
    unit: min
    formula: L / f_m
    also: pi * D * L / (f * V)
    why: The tool covers the length of the cut at that rate.
    mistakes:
      - id: speed-for-feed-rate
        formula: L / V
        say: The cutting speed runs around the bar. How fast does the tool move along it?
examples:
  - {givens: {}, expect: {T_m: pi * D * L / (1000 * f * V)}}
  - {units: us, givens: {}, expect: {T_m: pi * D * L / (12 * f * V)}}
  - {givens: {D: 100 mm, L: 300 mm, V: 80 m/min, f: 0.25 mm/rev}, expect: {N: 254.6 rpm, f_m: 63.66 mm/min, T_m: 4.712 min}}
