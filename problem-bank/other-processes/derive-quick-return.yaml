title: Derive a shaper's quick return
level: 3
keywords: [derivation, prove, show that, crank and slotted lever, time ratio, length of stroke, cutting speed]
statement: |
  In a shaper a crank of radius `r` turns steadily, and its pin rocks a slotted lever of length `l`. The lever's pivot lies at the
  distance `c` below the centre of the crank, and the top of the lever drives the ram. The slower of the two strokes is the one
  that cuts.

  Find the greatest angle `psi` by which the lever leans from the vertical, the angle `beta` through which the crank turns during
  the return, and the ratio `m` of the return time to the cutting time, all in terms of `r` and `c`. Find the length `L` of the
  stroke in terms of `l`, `r` and `c`.

  Lastly, find the mean speed `V` of the cutting stroke, as a number, for {r=}, {c=} and {l=}, when the crank turns at {N=}.
figure: slotted-lever
givens:
  r: {label: crank radius, si: 80..160 mm by 10, us: 3.0..6.5 in by 0.5}
  c: {label: distance from the crank to the pivot, si: 300..400 mm by 20, us: 12..16 in by 1}
  l: {label: length of the lever, si: 600..800 mm by 50, us: 24..32 in by 2}
  N: {label: speed of the crank, range: 20..50 rpm by 5}
steps:
  - ask: psi
    in: [r, c]
    label: greatest lean of the lever
    unit: deg
    formula: asin(r / c)
    why: The lever leans furthest when it just touches the crank circle. It is then square to the crank, so `c` is the hypotenuse.
    mistakes:
      - id: crank-level
        formula: atan(r / c)
        say: That is the lean when the crank is level. The lever leans further when it is tangent to the crank circle.
  - ask: beta
    in: [r, c]
    label: crank angle of the return
    unit: deg
    formula: 180 deg - 2 * psi
    also: 2 * acos(r / c)
    why: In the same triangle the angle at the centre of the crank is `90 deg - psi`. The return covers that angle on each side of the vertical.
    mistakes:
      - id: one-side
        formula: 90 deg - psi
        say: That takes the lever only from one end of its swing to the middle.
  - ask: m
    in: [r, c]
    label: ratio of return time to cutting time
    formula: beta / (360 deg - beta)
    also: acos(r / c) / (180 deg - acos(r / c))
    why: The crank turns steadily, so the times are in the ratio of its angles. The cutting stroke has the rest of the turn.
    mistakes:
      - id: whole-turn
        formula: beta / (360 deg)
        say: That compares the return with the whole double stroke.
  - ask: L
    in: [l, r, c]
    label: length of stroke
    si: mm
    us: in
    formula: 2 * l * sin(psi)
    also: 2 * l * r / c
    why: The top of the lever moves `l * sin(psi)` to each side of the vertical.
    mistakes:
      - id: one-side
        formula: l * r / c
        say: The lever leans as far to the other side.
  - ask: V
    label: mean cutting speed
    si: m/min
    us: ft/min
    formula: L * N * (1 + m)
    why: One turn of the crank lasts `1 / N`, and the cutting stroke takes the share `1 / (1 + m)` of it.
    mistakes:
      - id: equal-strokes
        formula: 2 * L * N
        say: The two strokes do not take equally long.
examples:
  - givens: {r: 120 mm, c: 340 mm, l: 700 mm, N: 30 rpm}
    expect: {psi: 20.67 deg, beta: 138.7 deg, m: 0.6265, L: 494.1 mm, V: 24.11 m/min}
