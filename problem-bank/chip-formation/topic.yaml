title: Chip formation
summary: How a chip forms, and what its thickness tells about the shear angle, the strain and the speeds in the cut.
position: 1
order:
  - chip-ratio
  - chip-thickness-from-shear-angle
  - derive-shear-angle
  - chip-ratio-from-length
  - chip-ratio-from-velocity
  - chip-ratio-from-weight
  - chip-length-a-minute
  - shear-strain
  - derive-shear-strain
  - derive-strain-without-rake
  - least-shear-strain
  - derive-least-shear-strain
  - which-tool-strains-less
  - chip-velocities
  - derive-chip-velocities
  - chip-section-in-turning
  - feed-for-a-chip-breaker
  - slotted-tube-test
  - chip-in-bar-turning
