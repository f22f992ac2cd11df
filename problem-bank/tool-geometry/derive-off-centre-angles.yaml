title: Derive the working angles of a tool above centre
level: 2
keywords: [derivation, prove, show that, working rake, working clearance, centre height, parting]
statement: |
  A parting tool is ground with the rake `alpha` and the front clearance `theta`. Its shank is level, but its edge is set at the
  height `h` above the centre of a bar of diameter `D`. Neglect the small effect of the feed.

  Find the angle `epsilon` between the level and the radius through the edge, in terms of `h` and `D`. Hence find the working rake
  `alpha_w` in terms of `alpha`, `h` and `D`, and the working clearance `theta_w` in terms of `theta`, `h` and `D`. Lastly, find
  the height `h_max` at which the flank would begin to rub, in terms of `D` and `theta`.
figure: tool-off-centre
givens:
  alpha: {label: ground rake, range: 4..14 deg by 1, sign: any}
  theta: {label: ground clearance, range: 8..14 deg by 1}
  h:     {label: height above centre, si: 0.6..1.6 mm by 0.1, us: 0.025..0.060 in by 0.005}
  D:     {label: bar diameter, si: 16..40 mm by 2, us: 5/8..1.5 in by 1/8}
require: [theta_w > 2 deg]
steps:
  - ask: epsilon
    in: [h, D]
    label: tilt of the radius
    unit: deg
    formula: asin(2 * h / D)
    why: The edge lies on the surface of the bar, so the radius is the hypotenuse of a right triangle whose height is `h`.
    mistakes:
      - id: tangent-for-sine
        formula: atan(2 * h / D)
        say: The edge lies on the circle. Is the radius a short side of the triangle, or its hypotenuse?
  - ask: alpha_w
    in: [alpha, h, D]
    label: working rake
    unit: deg
    sign: any
    formula: alpha + epsilon
    also: alpha + asin(2 * h / D)
    why: Rake counts from the radius. Above centre the radius climbs outwards, away from the face, so the rake gains.
    mistakes:
      - id: wrong-way
        formula: alpha - epsilon
        say: That is the rake of a tool set below centre. Sketch the radius through the edge.
  - ask: theta_w
    in: [theta, h, D]
    label: working clearance
    unit: deg
    formula: theta - epsilon
    also: theta - asin(2 * h / D)
    why: Clearance counts from the tangent, which has turned as far as the radius, towards the flank.
  - ask: h_max
    in: [D, theta]
    label: height at which the flank rubs
    si: mm
    us: in
    formula: D / 2 * sin(theta)
    why: The flank touches the bar when the tilt has used up all the ground clearance.
examples:
  - givens: {alpha: 8 deg, theta: 10 deg, h: 1.2 mm, D: 24 mm}
    expect: {epsilon: 5.739 deg, alpha_w: 13.74 deg, theta_w: 4.261 deg, h_max: 2.084 mm}
