title: Gear cutting
summary: The proportions of a gear, setting up to mill a helix or to hob, and how teeth are shaped and finished.
position: 10
after: [indexing]
order:
  - spur-gear-blank
  - derive-chordal-thickness
  - diametral-pitch-gear
  - gear-pair-from-centres
  - identify-worn-gear
  - helix-table-angle
  - helix-change-gears
  - helical-gear-milling
  - derive-helix-lead
  - hobbing-speeds
  - hob-swivel-angle
  - hob-index-gears
  - hobbing-time
  - derive-hobbing-time
  - hobber-ratios
  - mill-or-hob
  - spur-gears
  - helical-gears-and-helices
  - hobbing
  - gear-milling-and-shaping
