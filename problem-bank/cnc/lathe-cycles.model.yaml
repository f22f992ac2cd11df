title: Threads, tapers and facing on an NC lathe
summary: The depth, passes and time of a threading cycle, the words of a taper, and facing at constant surface speed.
keywords: [G76, G92, G90, G73, G96, G97, G50, thread depth, minor diameter, CSS]
figures:
  - {use: cone, with: {D: D_2, d: D_1, l: L}}
quantities:
  D:     {label: major diameter of the thread, si: mm, us: in, usual: 12..48, aliases: [d, nominal diameter]}
  p:     {label: pitch, si: mm, us: in, usual: 1..3, aliases: [P, F word]}
  n_t:   {label: number of threads in unit length, unit: 1/in, aliases: [TPI, threads per inch]}
  h:     {label: thread depth, si: mm, us: in, usual: 0.7..1.9, aliases: [P word, thread height, h_3]}
  X:     {label: minor diameter, si: mm, us: in, aliases: [X word, root diameter, core diameter, d_3]}
  d_1:   {label: depth of the first pass, si: mm, us: in, usual: 0.2..0.4, aliases: [Q word]}
  d_2:   {label: further depth of the second pass, si: mm, us: in, usual: 0.08..0.16}
  k:     {label: number of a pass before the last, count: exact, usual: 2..4}
  d_k:   {label: depth after that pass, si: mm, us: in, usual: 0.3..0.7}
  n_p:   {label: number of passes, count: exact, usual: 6..20}
  n_s:   {label: number of starts, count: exact, usual: 1..3}
  l:     {label: lead of the thread, si: mm, us: in}
  N_t:   {label: spindle speed in threading, unit: rpm, usual: 300..1200, aliases: [S word]}
  F:     {label: feed rate in threading, si: mm/min, us: in/min}
  L_t:   {label: travel of a threading pass, si: mm, us: in, usual: 20..70}
  t_t:   {label: cutting time of all the threading passes, unit: s}
  D_1:   {label: diameter at the start of the taper, si: mm, us: in, sign: not-negative, usual: 20..40, aliases: [least diameter]}
  D_2:   {label: diameter at the end of the taper, si: mm, us: in, sign: not-negative, usual: 44..80, aliases: [greatest diameter]}
  L:     {label: length of the taper, si: mm, us: in, usual: 20..60, note: This is measured along the axis. The cut runs towards the chuck.}
  U:     {label: U word, si: mm, us: in, sign: any, note: This is the change of the diameter.}
  W:     {label: W word, si: mm, us: in, sign: any}
  a:     {label: growth of the radius, si: mm, us: in, sign: any, aliases: [radial stock, U word of G73], note: This is the radius at the end less that at the start. Some books give it as the R word.}
  R:     {label: R word of a taper, si: mm, us: in, sign: any, aliases: [I word], note: "This is the radius at the start less that at the end, as on Fanuc controls."}
  theta: {label: half angle of the taper, unit: deg, sign: any, aliases: [alpha]}
  s:     {label: length of the move along the taper, si: mm, us: in}
  D_o:   {label: diameter of the face, si: mm, us: in, usual: 120..280, aliases: [diameter of the disc]}
  V:     {label: cutting speed in facing, si: m/min, us: ft/min, usual: 100..250, aliases: [v, V_c, surface speed]}
  f:     {label: feed in facing, si: mm/rev, us: in/rev, usual: 0.1..0.3}
  N:     {label: spindle speed at the rim, unit: rpm}
  N_max: {label: spindle speed limit, unit: rpm, usual: 900..2500, aliases: [G50]}
  D_c:   {label: diameter at which the limit is reached, si: mm, us: in}
  t_1:   {label: time at constant surface speed, unit: s, sign: not-negative}
  t_2:   {label: time at the limit, unit: s}
  t:     {label: time to face to the centre under G96, unit: s}
  t_0:   {label: time to face to the centre under G96 with no limit, unit: s}
  t_fixed: {label: time to face to the centre under G97, unit: s, note: The spindle keeps the speed that it has at the rim.}
laws:
  - gives: p
    formula: 1 / n_t
    why: The pitch is the length that one thread takes.
  - gives: X
    formula: D - 2 * h
    why: The groove is cut into both sides of the diameter.
  - gives: l
    formula: n_s * p
    why: In one turn each start passes over the grooves of all the others.
  - gives: F
    formula: l * N_t
    why: The tool must advance by exactly one lead in each revolution.
  - gives: t_t
    formula: n_s * n_p * L_t / F
    why: Every pass of every start covers the same travel at the feed rate. The returns are not counted.
  - gives: U
    formula: D_2 - D_1
    why: The word is the change of diameter. The control halves it to move the cross slide.
  - gives: W
    formula: -L
    why: The positive direction leads away from the work, so a cut towards the chuck is negative.
  - gives: a
    formula: (D_2 - D_1) / 2
    also: [U / 2]
    why: The radius changes by half as much as the diameter.
  - gives: R
    formula: (D_1 - D_2) / 2
    also: [-a]
    why: A cycle is given its end point, and `R` leads back from there to the start. It is negative when the start is the smaller.
  - gives: theta
    formula: atan(a / L)
    why: The side of the taper rises by the growth of the radius in its length.
  - gives: s
    formula: sqrt(a^2 + L^2)
    why: The tool moves out by the growth of the radius while it moves along by the length.
  - {use: spindle-speed, with: {D: D_o}}
  - gives: D_c
    formula: V / (pi * N_max)
    why: As the circle shrinks the spindle must turn faster. Inside this diameter it may not, and the cutting speed falls.
  - {use: facing-time-at-constant-speed, gives: t_1, with: {D: D_o, D_i: D_c}}
  - gives: t_2
    formula: D_c / (2 * f * N_max)
    why: The remaining radius is fed at a fixed spindle speed.
  - gives: t
    formula: t_1 + t_2
    why: The two stretches follow each other.
  - gives: t
    formula: pi * (D_o^2 + D_c^2) / (4 * f * V)
    why: The whole face is swept by a strip of width `f` at the speed `V`, but the disc inside `D_c` takes twice as long as that.
  - gives: t_0
    formula: pi * D_o^2 / (4 * f * V)
    why: The tool sweeps a strip of width `f` at the speed `V`, and it has the whole face to sweep.
  - gives: t_fixed
    formula: D_o / (2 * f * N)
    why: The whole radius is fed at the rim's spindle speed.
  - gives: t_0
    formula: t_fixed / 2
    why: At a fixed spindle speed the cutting speed falls steadily to nothing, so its mean is half that at the rim.
  - gives: t
    formula: t_0 + t_2 / 2
    why: With no limit, the disc inside `D_c` would take only half the time that it takes at the limit.
choices:
  - question: How deep does your book take the thread to be?
    options:
      external-thread:
        label: An external 60° thread, 0.6134 pitches deep
        laws: [use: nc-thread-depth]
      internal-thread:
        label: An internal 60° thread, 0.5413 pitches deep
        laws: [{gives: h, formula: 0.5413 * p, why: "A sharp 60° V is `0.866 * p` deep. The flats take an eighth and a quarter of that away."}]
      national-thread:
        label: An American National thread, 0.6495 pitches deep
        laws: [{gives: h, formula: 0.6495 * p, why: "A sharp 60° V is `0.866 * p` deep. The flats at crest and root each take an eighth of that away."}]
      whitworth-thread:
        label: A Whitworth thread, 0.6403 pitches deep
        laws: [{gives: h, formula: 0.6403 * p, why: "A sharp 55° V is `0.9605 * p` deep. The rounded crest and root each take a sixth of that away."}]
  - question: How is the thread's depth shared among the passes?
    options:
      equal-areas:
        figures: [thread-passes]
        label: Every pass removes the same area, as in G76, with no finishing pass
        laws:
          - use: nc-thread-passes
          - gives: d_2
            formula: d_1 * (sqrt(2) - 1)
            why: Twice the area needs only `sqrt(2)` times the depth, and the first pass has already taken `d_1` of that.
          - gives: d_k
            formula: d_1 * sqrt(k)
            why: The groove's area grows with the square of its depth, and every pass adds as much area as the first.
      equal-depths:
        label: Every pass goes equally deep, and the last takes what is left
        laws:
          - {gives: n_p, formula: ceil(h / d_1), why: Any depth that is left over needs a pass of its own.}
          - {gives: d_2, formula: d_1, why: The second pass takes as much depth as the first.}
          - {gives: d_k, formula: k * d_1, why: Every pass adds the same depth.}
  - question: How many starts has the thread?
    options:
      single-start:
        label: The thread has one start
        laws: [{gives: n_s, formula: 1, why: An ordinary thread is a single groove.}]
physical:
  - {rule: d_1 <= h, else: The first pass can't be deeper than the thread.}
  - {rule: d_k <= h, else: The thread is at its full depth before that pass.}
  - {rule: -90 deg < theta < 90 deg, else: The half angle of a taper must be less than 90°.}
  - {rule: D_c <= D_o, else: "The spindle is at its limit even at the rim, so the cutting speed is never reached."}
examples:
  # A textbook exercise.
  - givens: {D: 40 mm, p: 2 mm}
    assume: [external-thread]
    expect: {h: 1.227 mm, X: 37.55 mm}
  # A textbook exercise.
  - givens: {D_1: 24 mm, D_2: 45 mm}
    expect: {a: 10.50 mm}
  # A textbook exercise.
  - givens: {D_1: 25 mm, D_2: 35 mm}
    expect: {a: 5.000 mm}
  # A textbook exercise.
  - givens: {D_1: 30 mm, D_2: 42 mm}
    expect: {R: -6.000 mm}
  # A textbook exercise.
  - givens: {D_1: 20 mm, D_2: 30 mm}
    expect: {R: -5.000 mm}
  # A textbook exercise.
  - givens: {D_1: 8 mm, D_2: 18 mm}
    expect: {R: -5.000 mm}
  # A textbook exercise.
  - givens: {D_1: 18 mm, D_2: 8 mm}
    expect: {R: 5.000 mm}
  - givens: {p: 2.5 mm, d_1: 0.4 mm, k: 4, L_t: 40 mm, N_t: 600 rpm}
    assume: [external-thread, equal-areas, single-start]
    expect: {n_p: 15, d_k: 0.8000 mm, t_t: 24.00 s}
  - givens: {D: 20 mm, X: 17.294 mm}
    assume: [internal-thread]
    expect: {p: 2.500 mm}
  - givens: {n_t: 10 1/in, d_1: 0.01 in}
    units: us
    assume: [national-thread, equal-depths]
    expect: {n_p: 7}
  - givens: {D: 1 in, n_t: 8 1/in}
    units: us
    assume: [whitworth-thread]
    expect: {X: 0.8399 in}
  - givens: {D_2: 50 mm, R: -6 mm, L: 30 mm}
    expect: {D_1: 38.00 mm, theta: 11.31 deg, s: 30.59 mm}
  - givens: {D_o: 200 mm, V: 180 m/min, f: 0.2 mm/rev, N_max: 1500 rpm}
    expect: {D_c: 38.20 mm, t: 54.27 s, t_fixed: 104.7 s}
