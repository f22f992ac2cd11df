title: Numerical control
summary: Coordinates, arcs, cutter offsets, cycles and drives of an NC machine.
position: 12
after: [turning, milling]
order:
  - absolute-to-incremental
  - where-the-moves-end
  - bolt-circle-coordinates
  - lathe-taper-words
  - arc-words
  - arc-centre-from-radius
  - derive-arc-centre
  - time-of-a-run-of-moves
  - cutter-path-at-a-corner
  - feed-in-a-milled-bore
  - derive-scallop-height
  - drilling-cycle-levels
  - peck-drilling-time
  - thread-depth-and-passes
  - facing-at-constant-surface-speed
  - program-incremental-slot
  - program-hole-pattern
  - program-contour
  - program-contour-with-compensation
  - program-find-the-fault
  - program-stepped-shaft
  - program-taper-and-radius
  - program-groove-and-thread
  - stepper-drive-pulses
  - derive-basic-length-unit
  - encoder-counts
  - stepper-drive-choice
  - moves-and-arcs
  - cutter-offsets
  - hole-patterns-and-cycles
  - lathe-cycles
  - feed-drives
