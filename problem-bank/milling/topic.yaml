title: Milling
summary: Milling machines and cutters. Table feed, time, removal rate and power in slab, face and end milling, and the thickness of the chip.
position: 7
after: [turning]
order:
  - milling-speed-and-feed
  - check-feed-per-tooth
  - slab-milling-time
  - derive-slab-milling-time
  - face-milling-time
  - derive-face-milling-time
  - end-milling-slot
  - gang-milling
  - milling-chip-thickness
  - derive-milling-chip-thickness
  - feed-for-chip-thickness
  - face-milling-passes-for-power
  - slab-or-face-milling
  - peripheral-milling
  - face-and-end-milling
  - two-cutters-on-an-arbor
