title: Compare up milling and down milling
keywords: [climb milling, conventional milling, backlash, sketch]
statement: |
  Sketch up milling and down milling with a slab cutter. In each, show the cutter's rotation, the table's feed and
  the shape of the chip.

  An old machine has backlash in its table screw, and is to mill a casting with a hard skin. Which method would you
  use? Give two reasons.
paper: blank
lines: 15
model-answer: |
  In up milling the teeth in the cut move against the feed of the work. The chip starts at no thickness and is
  thickest where the tooth leaves. In down milling the teeth move with the feed, and the chip starts thick and ends
  at nothing.

  Use up milling. Its force opposes the feed, so the table stays pressed against one side of the screw's thread. In
  down milling the cutter can pull the table forward through the backlash, and the sudden thick chip may break a
  tooth.

  In up milling each tooth also enters clean metal and lifts the skin from below. In down milling every tooth would
  strike the abrasive skin first, and soon be blunt.
model-diagram: up-down-milling
rubric:
  - marks: 1
    text: Both sketches have the right rotation for their feed.
  - marks: 1
    text: The chip goes from thin to thick in up milling, and from thick to thin in down milling.
  - marks: 1
    text: Chooses up milling.
  - marks: 1
    text: Explains that down milling pulls the table through the backlash.
  - marks: 1
    text: Explains that in up milling the teeth start beneath the hard skin.
