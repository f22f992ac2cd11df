# What the built-in solvers and program parts work out, so that closing a problem can close whatever does the same work.
# The problems whose `solver` or `program` is listed in one method would solve each other. They also share a law with every
# calculation or model that uses one of the method's `relations`, or has one of its `laws`.

crank-movement:
  solver: [simple-indexing, angular-indexing, compound-indexing, differential-indexing, indexing-method]
  relations: [crank-turns, indexed-angle]
  quantities:
    n: {label: crank turns}
    R: {label: worm ratio}
    N: {label: number of divisions, aliases: [A, z]}
    theta: {label: angle turned by the work, unit: deg}
    T: {label: whole turns}
    h: {label: holes moved}
    c: {label: holes in the circle}
  laws: [n = R / N, theta = 360 deg * n / R, n = T + h / c, N = R * c / h]

direct-indexing:
  solver: [indexing-method]
  relations: [direct-indexing-holes]
  quantities:
    n: {label: holes to move}
    H: {label: holes in the plate}
    N: {label: number of divisions}
  laws: [n = H / N]

differential-ratio:
  solver: [differential-indexing]
  relations: [differential-gear-ratio]
  quantities:
    i: {label: gear ratio}
    A: {label: nearby number}
    N: {label: number of divisions}
    R: {label: worm ratio}
  laws: [i = (A - N) * R / A]

# Each of these finds a train for any ratio, from any set of gears.
gear-train:
  solver: [thread-change-gears, compound-thread-gears, helix-change-gears, hob-index-gears, differential-indexing]

thread-ratio:
  solver: [thread-change-gears, compound-thread-gears]
  quantities:
    i: {label: gear ratio, aliases: [ratio of drivers to driven]}
    p_work: {label: pitch of the thread, unit: mm, aliases: [p, p_w, P_h, lead of the thread, pitch of the work]}
    p_lead: {label: pitch of the lead screw, unit: mm, aliases: [p_s, p_L, leadscrew pitch]}
    z_1: {label: teeth of the driver}
    z_2: {label: teeth of the driven gear}
  laws: [i = p_work / p_lead, p_work = p_lead * z_1 / z_2]

helix-ratio:
  solver: [helix-change-gears]
  relations: [helix-gear-ratio]
  quantities:
    i: {label: gear ratio, aliases: [ratio of drivers to driven]}
    R: {label: worm ratio}
    p_s: {label: pitch of the table screw, unit: mm}
    L: {label: lead of the helix, unit: mm}
    L_m: {label: lead of the machine, unit: mm}
  laws: [i = R * p_s / L, L_m = R * p_s, i = L_m / L]

hob-index-ratio:
  solver: [hob-index-gears]
  relations: [hobbing-index-ratio]
  quantities:
    i_x: {label: index ratio}
    C_x: {label: index constant}
    k: {label: number of starts}
    z: {label: number of teeth}
  laws: [i_x = C_x * k / z]

asa-signature:
  solver: [asa-signature, write-asa-signature]

ors-signature:
  solver: [ors-signature, write-ors-signature]

contour:
  program: [contour, compensated-contour, faulty-contour]

bolt-circle:
  program: [hole-pattern]
  quantities:
    X: {label: X of the hole, unit: mm}
    Y: {label: Y of the hole, unit: mm}
    X_c: {label: X of the centre, unit: mm}
    Y_c: {label: Y of the centre, unit: mm}
    D: {label: diameter of the circle, unit: mm}
    theta: {label: angle of the hole, unit: deg}
  laws: [X = X_c + D / 2 * cos(theta), Y = Y_c + D / 2 * sin(theta)]

thread-depth:
  program: [groove-and-thread]
  relations: [nc-thread-depth]
  quantities:
    h: {label: thread depth, unit: mm}
    p: {label: pitch, unit: mm}
  laws: [h = 0.6134 * p]
