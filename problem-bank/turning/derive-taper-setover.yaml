title: Derive the tailstock set-over
level: 2
keywords: [derivation, prove, show that, taper turning, offset tailstock, half angle, small angle]
statement: |
  A shaft of length `L` is held between centres. Over the length `l` it is to taper from the diameter `D` to the diameter `d`. The
  tailstock is set over sideways until the side of the taper lies parallel to the travel of the tool.

  Find the half angle `theta` of the taper in terms of `D`, `d` and `l`, and the exact set-over `S_e` in terms of `L` and `theta`.
  For a slender taper the sine and the tangent of `theta` are almost equal. Use this to find the workshop's value `S` of the
  set-over in terms of `L`, `D`, `d` and `l`.

  If the set-over is too large by `e`, the difference of the two diameters comes out too large by `E`. Find `E` in terms of `e`,
  `l` and `L`, with the same approximation.
figure: taper
givens:
  D: {label: large diameter, si: 44..60 mm by 2, us: 1.75..2.50 in by 0.125}
  d: {label: small diameter, si: 30..40 mm by 1, us: 1.125..1.500 in by 0.125}
  l: {label: length of the taper, si: 100..180 mm by 10, us: 4..7 in by 1/2}
  L: {label: length between centres, si: 220..400 mm by 20, us: 9..16 in by 1}
  e: {label: error of the set-over, si: 0.05..0.30 mm by 0.05, us: 0.002..0.012 in by 0.002}
steps:
  - ask: theta
    in: [D, d, l]
    label: half angle of the taper
    unit: deg
    formula: atan((D - d) / (2 * l))
    why: Over the length `l` the side of the taper comes closer to the axis by the difference of the radii.
    mistakes:
      - id: diameters-for-radii
        formula: atan((D - d) / l)
        say: The difference of the diameters is shared between the two sides of the taper.
  - ask: S_e
    in: [L, theta]
    label: exact set-over
    si: mm
    us: in
    formula: L * sin(theta)
    why: The shaft swings about the headstock centre through the half angle. It keeps its length, so it is the hypotenuse of the triangle.
    mistakes:
      - id: tangent-for-sine
        formula: L * tan(theta)
        say: That is the approximate value. Is the shaft a short side of the triangle, or its hypotenuse?
  - ask: S
    in: [L, D, d, l]
    label: workshop's set-over
    si: mm
    us: in
    formula: L * tan(theta)
    also: L * (D - d) / (2 * l)
    why: Put the tangent in place of the sine. The tangent is already known from the drawing, so no angle has to be worked out.
    mistakes:
      - id: taper-length
        formula: (D - d) / 2
        say: The length of the taper seems to stand in for the whole length. The tailstock holds the end of the shaft.
  - ask: E
    in: [e, l, L]
    label: error in the difference of the diameters
    si: mm
    us: in
    formula: 2 * e * l / L
    why: The error tilts the shaft by a further `e / L`. Over the length `l` that changes the radius, and the diameter changes twice as much.
    mistakes:
      - id: radius-only
        formula: e * l / L
        say: That is the change of the radius.
examples:
  - givens: {D: 50 mm, d: 36 mm, l: 120 mm, L: 300 mm, e: 0.1 mm}
    expect: {theta: 3.338 deg, S_e: 17.47 mm, S: 17.50 mm, E: 0.08000 mm}
