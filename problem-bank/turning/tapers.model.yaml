title: Tapers
summary: The diameters, length, conicity and angle of a taper, and the setting of the compound rest, the attachment or the tailstock.
keywords: [taper turning, cone, conicity, taper per foot, compound rest, tailstock offset, set-over, taper attachment]
figures: [cone, taper]
quantities:
  D:   {label: large diameter, si: mm, us: in, usual: 40..90, aliases: [D_1, major diameter]}
  l:   {label: length of the taper, si: mm, us: in, usual: 60..160, aliases: [L, L_t], note: This is measured along the axis.}
  K:
    label: conicity
    usual: 0.03..0.24
    aliases: [k, T, TPI, taper, taper per inch]
    note: This is the change of diameter in a unit of length. A taper of 1 in 20 has a conicity of 0.05.
  d:   {label: small diameter, si: mm, us: in, sign: not-negative, aliases: [D_2, minor diameter]}
  X:   {label: length for a unit change of diameter, aliases: [taper ratio, 1 in x], note: This is 20 for a taper of 1 in 20.}
  TPF: {label: taper per metre or foot, si: mm/m, us: in/ft, aliases: [T_f, taper per foot, taper per metre]}
  theta:
    label: half angle of the taper
    unit: deg
    aliases: [alpha, compound rest angle, swivel angle, guide bar angle, semi-cone angle]
    note: The compound rest or the guide bar of the attachment is set to this angle.
  beta: {label: included angle of the taper, unit: deg, aliases: [full taper angle, cone angle, apex angle]}
  s:   {label: slant length, si: mm, us: in, aliases: [travel of the compound rest]}
  L:   {label: length between centres, si: mm, us: in, usual: 180..500, aliases: [L_w, total length, length of the work]}
  S:   {label: set-over of the tailstock, si: mm, us: in, usual: 3..20, aliases: [h, x, offset, setover]}
  x:   {label: distance from the small end, si: mm, us: in, usual: 10..55}
  D_x: {label: diameter at that distance, si: mm, us: in}
  f:   {label: longitudinal feed, si: mm/rev, us: in/rev, usual: 0.1..0.4, note: This is for a taper that is turned by combining two feeds.}
  f_c: {label: cross feed, si: mm/rev, us: in/rev}
  l_t: {label: distance between two measurements of a trial cut, si: mm, us: in, usual: 40..60}
  e:   {label: difference of the two measured diameters, si: mm, us: in, usual: 2..10}
  S_t: {label: set-over that the trial cut shows, si: mm, us: in}
  dS:  {label: correction of the set-over, si: mm, us: in, sign: any, note: It is positive if the set-over must grow.}
laws:
  - use: conicity
  - use: taper-half-angle
  - {gives: K, formula: 2 * tan(theta), why: "The radius changes by `tan(theta)` in a unit of length, and the diameter by twice that."}
  - {gives: X, formula: 1 / K, why: A taper of 1 in `X` changes its diameter by one unit in `X` units of length.}
  - {gives: TPF, formula: K, why: "This is the conicity, stated for a metre or a foot of length."}
  - {gives: beta, formula: 2 * theta, why: Each side of the cone leans from the axis by the half angle.}
  - {gives: s, formula: l / cos(theta), why: "The side of the cone is the hypotenuse, and its length along the axis is the side next to the half angle."}
  - {gives: s, formula: sqrt(l^2 + ((D - d) / 2)^2), why: The side of the cone is the hypotenuse over its length and its change of radius.}
  - {gives: D_x, formula: d + K * x, why: The diameter grows by the conicity in each unit of length.}
  - {gives: f_c, formula: f * tan(theta), why: The two feeds together must move the tool along the side of the cone.}
  - {gives: S_t, formula: L * e / (2 * l_t), why: "The trial cut has the conicity `e / l_t`. For a small angle, the set-over is half the conicity times the length between centres."}
  - {gives: dS, formula: S - S_t, why: The tailstock must move from where it is to where it should be.}
choices:
  - question: How does your book find the set-over?
    options:
      small-angle:
        label: The angle is small, so the set-over is L (D − d) / 2l
        laws:
          - use: tailstock-setover
          - {gives: S, formula: L * K / 2, why: "The whole shaft swings about the headstock centre, so its far end moves by `L` times the slope of the side, which is half the conicity."}
      exact-angle:
        label: The set-over is L sin θ
        laws:
          - {gives: S, formula: L * sin(theta), why: "The whole shaft swings about the headstock centre by the half angle, with its length as the hypotenuse."}
  - question: Is the work tapered from end to end?
    options:
      whole-length:
        label: The taper runs the whole length of the work
        laws: [{gives: L, formula: l, why: The taper reaches from one centre to the other.}]
physical:
  - rule: d < D
    else: The small diameter must be less than the large one.
  - rule: l <= L
    else: The taper cannot be longer than the work between the centres.
  - rule: x <= l
    else: The distance from the small end cannot be more than the length of the taper.
  - rule: theta < 90 deg
    else: The half angle of a taper must be less than 90°.
  - rule: 0 deg < beta < 180 deg
    else: The included angle of a taper must be less than 180°.
examples:
  - {givens: {D: 60 mm, d: 36 mm, l: 40 mm}, expect: {K: 0.6000, theta: 16.70 deg, s: 41.76 mm}}
  - {givens: {D: 60 mm, d: 48 mm, l: 150 mm, L: 320 mm}, assume: [small-angle], expect: {S: 12.80 mm}}
  - {givens: {X: 20, D: 50 mm, l: 120 mm}, expect: {d: 44.00 mm, beta: 2.864 deg}}
  - {givens: {beta: 8 deg, L: 300 mm}, assume: [exact-angle], expect: {S: 20.93 mm}}
  - {givens: {D: 80 mm, S: 5 mm, L: 400 mm}, assume: [small-angle, whole-length], expect: {d: 70.00 mm}}
  - {units: us, givens: {TPF: 0.6 in/ft, L: 10 in}, assume: [small-angle], expect: {S: 0.2500 in}}
  - givens: {L: 300 mm, D: 50 mm, d: 41 mm, l: 150 mm, l_t: 80 mm, e: 4.4 mm}
    assume: [small-angle]
    expect: {dS: 0.7500 mm}
