title: Working angles of a tool off centre or under feed
summary: The rake and the clearance that a tool really has when its edge is above or below the centre of the work, or when the feed is coarse.
keywords: [centre height, tool above centre, tool below centre, effective rake, effective clearance, parting, boring, feed angle]
quantities:
  D:       {label: diameter at the edge, si: mm, us: in, usual: 20..80, aliases: [d, work diameter, bore diameter]}
  h:       {label: height of the edge above centre, si: mm, us: in, sign: any, usual: 0.3..1.5, aliases: [e, offset], note: This is negative for an edge below centre.}
  alpha:   {label: ground rake, unit: deg, sign: any, usual: 4..15, aliases: [gamma, alpha_b, rake angle]}
  theta:   {label: ground clearance, unit: deg, sign: any, usual: 6..12, aliases: [alpha, theta_e, clearance angle, relief angle]}
  delta:   {label: wedge angle, unit: deg, aliases: [beta, lip angle]}
  epsilon: {label: tilt due to the height, unit: deg, sign: any, aliases: [tau, phi]}
  f:       {label: feed, si: mm/rev, us: in/rev, usual: 0.1..3, aliases: [s, lead, pitch]}
  eta:     {label: feed angle, unit: deg, aliases: [mu, helix angle, resultant cutting speed angle]}
  alpha_w: {label: working rake, unit: deg, sign: any, usual: 4..18, aliases: [gamma_e, effective rake]}
  theta_w: {label: working clearance, unit: deg, sign: any, aliases: [alpha_e, effective clearance]}
  D_r:
    label: diameter at which the tool rubs
    si: mm
    us: in
    sign: any
    usual: 4..25
    note: Here the height alone has taken all the clearance. A negative value means that it never does.
laws:
  - {use: centre-height-tilt, why: "The angles count from the radius through the edge, and the height tilts that radius."}
  - use: wedge-angle
  - {use: wedge-angle, with: {alpha: alpha_w, theta: theta_w}, why: "The tool's wedge is the same however it is set, so what the rake gains the clearance loses."}
  - gives: eta
    formula: atan(f / (pi * D))
    why: The edge advances by the feed while one circumference passes it, so its path slopes.
choices:
  - question: What changes the angles?
    options:
      height-outside:
        label: The tool cuts the outside, and only its height counts
        figures: [tool-off-centre]
        laws:
          - {gives: alpha_w, formula: alpha + epsilon, why: "On the outside of the work, an edge above centre gains the tilt as rake."}
          - {gives: theta_w, formula: theta - epsilon, why: "On the outside of the work, an edge above centre loses the tilt from its clearance."}
          - {gives: D_r, formula: 2 * h / sin(theta), why: The tool rubs where the tilt has grown as large as the ground clearance.}
      height-in-bore:
        label: The tool cuts in a bore, and only its height counts
        laws:
          - {gives: alpha_w, formula: alpha - epsilon, why: "In a bore, an edge above centre loses the tilt from its rake."}
          - {gives: theta_w, formula: theta + epsilon, why: "In a bore, an edge above centre gains the tilt as clearance."}
          - {gives: D_r, formula: -2 * h / sin(theta), why: An edge below centre rubs where the tilt has grown as large as the ground clearance.}
      feed-only:
        label: The edge is on centre, and the angles are measured along the feed
        laws:
          - {gives: alpha_w, formula: alpha + eta, why: The sloping path adds the feed angle to the rake.}
          - {gives: theta_w, formula: theta - eta, why: The sloping path takes the feed angle from the clearance.}
      height-and-feed:
        label: The tool is fed towards the centre, and both its height and the feed count
        laws:
          - {gives: alpha_w, formula: alpha + epsilon + eta, why: "The height and the feed tilt the path in the same plane, and both add to the rake."}
          - {gives: theta_w, formula: theta - epsilon - eta, why: "The height and the feed tilt the path in the same plane, and both take from the clearance."}
physical:
  - rule: -2 * h < D
    else: The edge would stand below the bottom of the work.
  - rule: -90 deg < epsilon < 90 deg
    else: The tilt lies between −90° and 90°.
  - rule: eta < 90 deg
    else: A feed angle is below 90°.
  - rule: -90 deg < alpha < 90 deg
    else: A rake angle lies between −90° and 90°.
  - rule: -90 deg < theta < 90 deg
    else: A clearance lies between −90° and 90°.
valid:
  - rule: theta_w >= 0
    else: No clearance is left, so the flank rubs and the edge can't cut.
require: [theta_w > 0.5 deg]
examples:
  - givens: {alpha: 8 deg, theta: 7 deg, h: 0.8 mm, D: 30 mm}
    assume: [height-outside]
    expect: {alpha_w: 11.06 deg, theta_w: 3.943 deg, D_r: 13.13 mm}
  - givens: {alpha: 10 deg, alpha_w: 0 deg, D: 50 mm}
    assume: [height-outside]
    expect: {h: -4.341 mm}
  - givens: {alpha: 10 deg, theta: 6 deg, h: 1 mm, D: 40 mm}
    assume: [height-in-bore]
    expect: {alpha_w: 7.134 deg, theta_w: 8.866 deg}
  - givens: {theta_w: 4 deg, f: 6 mm/rev, D: 36 mm}
    assume: [feed-only]
    expect: {eta: 3.037 deg, theta: 7.037 deg}
  - givens: {alpha: 5 deg, theta: 8 deg, h: 0.3 mm, f: 0.2 mm/rev, D: 10 mm}
    assume: [height-and-feed]
    expect: {alpha_w: 8.805 deg, theta_w: 4.195 deg}
