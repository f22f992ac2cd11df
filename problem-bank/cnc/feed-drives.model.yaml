title: Feed drives
summary: A stepping or servo motor, its gearing, screw and encoder. Resolution, pulses, speeds, accuracy and torque.
keywords: [stepper motor, lead screw, ball screw, open loop, closed loop, BLU, positioning]
figures: [feed-drive]
quantities:
  p:       {label: lead of the screw, si: mm, us: in, usual: 4..12, aliases: [pitch, L]}
  n_t:     {label: number of turns of the screw in unit length, unit: 1/in, aliases: [TPI, threads per inch]}
  G:       {label: reduction, usual: 1.5..5, aliases: [r_g, gear ratio], note: "This is the turns of the motor for one turn of the screw. If your book's ratio is the other way up, enter it as `U`."}
  U:       {label: number of turns of the screw for one of the motor, aliases: [gear ratio]}
  n_s:     {label: number of steps in a turn of the motor, usual: 48..400, aliases: [step angles, steps per revolution]}
  alpha:   {label: step angle, unit: deg}
  BLU:     {label: travel for one pulse, si: mm, us: in, aliases: [CR, CR_1, basic length unit, control resolution]}
  s:       {label: travel of the table, si: mm, us: in, usual: 20..300, aliases: [x, distance]}
  n_p:     {label: number of pulses to the motor, count: rounded, aliases: [steps]}
  theta_s: {label: angle turned by the screw, unit: deg, aliases: [A, A_ls]}
  theta_m: {label: angle turned by the motor, unit: deg, aliases: [A_m]}
  F:       {label: feed of the table, si: mm/min, us: in/min, usual: 150..1500, aliases: [f_r, v_t, v, table speed, feed rate, rapid rate]}
  f_p:     {label: pulse rate to the motor, unit: Hz, aliases: [f, pulse train frequency]}
  N_s:     {label: speed of the screw, unit: rpm, aliases: [N, N_ls]}
  N_m:     {label: speed of the motor, unit: rpm}
  t:       {label: time of the move, unit: s}
  n_e:     {label: number of lines on the encoder, count: exact, usual: 100..2500, aliases: [slots, pulses per revolution, PPR]}
  n_r:     {label: number of counts in a turn of the encoder, usual: 400..5000}
  BLU_e:   {label: travel for one count, symbol: '\mathrm{BLU}_e', si: mm, us: in, usual: 0.001..0.02, aliases: [basic length unit, encoder resolution]}
  n_c:     {label: number of counts for the whole travel, count: rounded, aliases: [encoder pulses]}
  f_e:     {label: count rate of the encoder, unit: Hz, aliases: [f_p, encoder frequency]}
  n_d:     {label: number of counts received so far, sign: not-negative, usual: 1000..50000}
  e:       {label: distance still to go, si: mm, us: in, sign: any, aliases: [position error]}
  L:       {label: range of the axis, si: mm, us: in, usual: 300..1200}
  B:       {label: number of bits in the register, usual: 12..18}
  CR_2:    {label: resolution of the register, symbol: '\mathrm{CR}_2', si: mm, us: in}
  CR:      {label: control resolution, si: mm, us: in, usual: 0.002..0.05}
  sigma:   {label: standard deviation of the mechanical errors, si: mm, us: in, usual: 0.001..0.008}
  a:       {label: accuracy, si: mm, us: in, note: This is half the control resolution and three standard deviations.}
  r:       {label: repeatability, si: mm, us: in, note: This is the whole band of six standard deviations. Half of it is the value after a ± sign.}
  F_a:     {label: thrust on the table, si: N, us: lbf, usual: 500..6000, aliases: [axial force, load]}
  eta:     {label: efficiency of the drive, usual: 0.7..0.95}
  M:       {label: torque of the motor, si: N*m, us: lbf*in, aliases: [T]}
  P_m:     {label: power of the motor, si: W, us: hp, aliases: [P]}
laws:
  - gives: p
    formula: 1 / n_t
    why: The lead is the travel for one turn of the screw.
  - gives: U
    formula: 1 / G
    why: The two ratios compare the same two shafts, in opposite order.
  - gives: n_s
    formula: 360 deg / alpha
    why: The motor moves by one fixed angle for each pulse.
  - use: nc-resolution
  - gives: n_p
    formula: s / BLU
    why: Every pulse moves the table by the same small step.
  - gives: theta_s
    formula: 360 deg * s / p
    why: The screw makes one turn for each lead that the table travels.
  - gives: theta_m
    formula: G * theta_s
    why: The motor turns `G` times as far as the screw.
  - gives: theta_m
    formula: n_p * alpha
    why: The motor turns by the step angle for each pulse.
  - use: nc-pulse-rate
  - gives: F
    formula: p * N_s
    why: The table advances by the lead in each turn of the screw.
  - gives: N_m
    formula: G * N_s
    why: The motor makes `G` turns for each turn of the screw.
  - gives: f_p
    formula: n_s * N_m
    why: Each turn of the motor takes `n_s` pulses.
  - gives: t
    formula: s / F
    why: The table covers its travel at a steady feed. Acceleration is not counted.
  - gives: n_p
    formula: f_p * t
    why: The pulses come at a steady rate for the whole move.
  - gives: n_c
    formula: s / BLU_e
    why: Every count stands for the same small travel.
  - gives: F
    formula: f_e * BLU_e
    why: Each count is one unit of length, so their rate is a speed.
  - gives: e
    formula: s - n_d * BLU_e
    why: The counts tell how far the table has really gone. The control drives on until the difference is nothing.
  - gives: CR_2
    formula: L / (2^B - 1)
    why: The register tells `2^B` points apart, and there is one space fewer between them.
  - gives: a
    formula: CR / 2 + 3 * sigma
    why: At worst the target lies half way between two points that can be addressed, and the mechanical error adds three standard deviations.
  - gives: r
    formula: 6 * sigma
    why: The table comes back to within three standard deviations on either side of a point.
  - gives: M
    formula: F_a * p / (2 * pi * G * eta)
    why: In one turn of the screw the thrust does the work `F_a * p`. The motor supplies that and the losses in `G` turns.
  - gives: P_m
    formula: F_a * F / eta
    why: The thrust works at the feed of the table, and the motor also covers the losses.
  - {use: spindle-torque, with: {P_c: P_m, N: N_m}}
choices:
  - question: Is there gearing between the motor and the screw?
    options:
      direct-drive:
        label: The motor drives the screw directly
        laws: [{gives: G, formula: 1, why: The motor and the screw turn together.}]
  - question: How many counts does a line of the encoder give?
    options:
      one-count:
        label: Each line of the encoder gives one count
        laws: [{gives: n_r, formula: n_e, why: The control counts one pulse for each line.}]
      four-counts:
        label: Each line of the encoder gives four counts
        laws: [{gives: n_r, formula: 4 * n_e, why: The control counts both edges of each of the encoder's two signals.}]
  - question: Where is the encoder?
    options:
      encoder-on-screw:
        label: The encoder turns with the screw
        laws:
          - {gives: BLU_e, formula: p / n_r, why: One lead brings all the counts of a turn. The gearing lies before the encoder and plays no part.}
          - {gives: f_e, formula: n_r * N_s, why: Each turn of the screw brings all the counts of the encoder.}
      encoder-on-motor:
        label: The encoder turns with the motor
        laws:
          - {gives: BLU_e, formula: p / (G * n_r), why: The encoder makes `G` turns while the table travels one lead.}
          - {gives: f_e, formula: n_r * N_m, why: Each turn of the motor brings all the counts of the encoder.}
  - question: What sets the control resolution?
    options:
      motor-resolution:
        label: The motor's step sets the control resolution
        laws: [{gives: CR, formula: BLU, why: No move can be finer than one step of the motor.}]
      encoder-resolution:
        label: The encoder's count sets the control resolution
        laws: [{gives: CR, formula: BLU_e, why: The control can't tell two positions apart within one count.}]
      register-resolution:
        label: The register sets the control resolution
        laws: [{gives: CR, formula: CR_2, why: The control can address only the points that its register tells apart.}]
      coarser-resolution:
        label: The coarser of the motor's step and the register sets the control resolution
        laws: [{gives: CR, formula: "max(BLU, CR_2)", why: A point must be one that the register can hold and the motor can reach.}]
physical:
  - {rule: eta <= 1, else: An efficiency can't exceed 1. Write 90% or 0.9.}
examples:
  - givens: {n_s: 48, p: 6 mm, G: 5, s: 250 mm, F: 500 mm/min}
    expect: {n_p: 10000, N_m: 416.7 rpm, f_p: 333.3 Hz}
  - givens: {alpha: 1.8 deg, p: 5 mm, BLU: 0.005 mm}
    expect: {G: 5.000}
  - givens: {n_e: 100, p: 6 mm, G: 5, s: 250 mm, F: 500 mm/min}
    assume: [one-count, encoder-on-screw]
    expect: {BLU_e: 0.06000 mm, f_e: 138.9 Hz, N_m: 416.7 rpm}
  - givens: {n_e: 1000, p: 10 mm, U: 0.5, f_e: 8000 Hz, s: 100 mm, n_d: 60000}
    assume: [four-counts, encoder-on-motor]
    expect: {F: 600.0 mm/min, e: 25.00 mm}
  - givens: {p: 6 mm, G: 5, n_s: 48, L: 1000 mm, B: 16, sigma: 0.005 mm}
    assume: [coarser-resolution]
    expect: {CR_2: 0.01526 mm, a: 0.02750 mm, r: 0.03000 mm}
  - givens: {n_t: 5 1/in, n_s: 200, a: 0.0011 in}
    units: us
    assume: [direct-drive, motor-resolution]
    expect: {sigma: 0.0002000 in}
  - givens: {BLU_e: 0.002 mm, sigma: 0.001 mm}
    assume: [encoder-resolution]
    expect: {a: 0.004000 mm}
  - givens: {L: 500 mm, a: 0.02 mm, sigma: 0.004 mm}
    assume: [register-resolution]
    expect: {B: 14.93}
  - givens: {F_a: 3000 N, p: 10 mm, G: 2, eta: 0.9, F: 1200 mm/min}
    expect: {M: 2.653 N*m, P_m: 66.67 W}
