title: Drilling, shaping, broaching and grinding
summary: Machines and tools for holes, flat surfaces and fine finishes, with their speeds, times, forces and removal rates.
position: 8
after: [turning]
order:
  - drilling-time
  - derive-drilling-time
  - opening-out-a-hole
  - drill-and-tap
  - shaper-speed
  - quick-return-geometry
  - derive-quick-return
  - shaping-time
  - planing-time
  - keyway-broach
  - broaching-force
  - wheel-code
  - grinding-wheel-speed
  - cylindrical-grinding-time
  - surface-grinding-time
  - centreless-grinding-output
  - shape-or-mill
  - drilling-and-tapping
  - shaping-and-planing
  - broaching
  - surface-grinding
  - cylindrical-grinding
