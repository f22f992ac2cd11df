title: Derive the time to drill a hole
level: 2
keywords: [derivation, prove, show that, drill point allowance, point angle, through hole, removal rate]
statement: |
  A drill of diameter `D` with the point angle `theta` goes through a plate of thickness `L`. The cutting speed at its rim is `V`,
  and it advances by `f` in each revolution. The feed starts with the tip at the height `A` above the plate, and stops as soon as
  the hole has its full diameter all the way through.

  Find the length `L_p` of the conical point in terms of `D` and `theta`, and the speed `f_m` of the feed in terms of `f`, `V` and
  `D`. Hence find the time `T_m` in terms of `L`, `A`, `D`, `theta`, `f` and `V`. Lastly, find the removal rate `MRR` at the full
  diameter in terms of `D`, `f` and `V`.
figure: drilling
givens:
  D:     {label: drill diameter, si: 8..24 mm by 1, us: 3/8..1 in by 1/16}
  theta: {label: point angle, range: 100..140 deg by 2}
  L:     {label: thickness of the plate, si: 20..60 mm by 5, us: 0.75..2.50 in by 0.25}
  A:     {label: clearance above the plate, si: 2..5 mm by 1, us: 0.08..0.20 in by 0.04}
  f:     {label: feed, si: 0.10..0.35 mm/rev by 0.05, us: 0.004..0.014 in/rev by 0.002}
  V:     {label: cutting speed, si: 18..36 m/min by 2, us: 60..120 ft/min by 10}
steps:
  - ask: L_p
    in: [D, theta]
    label: length of the point
    si: mm
    us: in
    formula: D / (2 * tan(theta / 2))
    why: Half of the point is a right triangle, in which the radius lies opposite half the point angle.
    mistakes:
      - id: half-angle
        formula: D / (2 * tan(theta))
        say: The point angle spans both lips. Only half of it lies in the right triangle.
      - id: inverted
        formula: D * tan(theta / 2) / 2
        say: Is the drill's radius opposite the half angle, or next to it?
  - ask: f_m
    in: [f, V, D]
    label: speed of the feed
    si: mm/min
    us: in/min
    formula: f * V / (pi * D)
    why: The drill turns at `V / (pi * D)`, and advances by the feed in each revolution.
  - ask: T_m
    in: [L, A, D, theta, f, V]
    label: drilling time
    unit: min
    formula: (A + L + L_p) / f_m
    also: pi * D * (A + L + D / (2 * tan(theta / 2))) / (f * V)
    why: The tip covers the clearance and the plate, and then goes on until the whole point has come out.
    mistakes:
      - id: point-ignored
        formula: (A + L) / f_m
        say: Only the tip is through by then. The hole is not yet at its full diameter.
  - ask: MRR
    in: [D, f, V]
    label: removal rate
    si: mm^3/min
    us: in^3/min
    formula: pi * D^2 / 4 * f_m
    also: D * f * V / 4
    why: The drill clears the whole section of the hole as fast as it advances.
examples:
  - givens: {D: 16 mm, theta: 118 deg, L: 40 mm, A: 3 mm, f: 0.2 mm/rev, V: 24 m/min}
    expect: {L_p: 4.807 mm, f_m: 95.49 mm/min, T_m: 0.5006 min, MRR: 19200 mm^3/min}
