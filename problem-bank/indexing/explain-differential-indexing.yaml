title: How differential indexing works
keywords: [dividing head, change gears, explain]
statement: |
  A gear of 127 teeth is to be cut on a dividing head with a ratio of 40 to 1. Its largest hole circle has 49 holes.

  Explain why simple indexing cannot do it, and how differential indexing does. Say how the head is set up, and
  which way the plate must turn if the crank is moved as for 120 divisions.
lines: 12
model-answer: |
  Each tooth needs `40 / 127` of a turn of the crank. Since 127 is prime the fraction does not reduce, so it would
  need a circle of 127 holes.

  In differential indexing the crank is moved as for a nearby number that the plates can give, here 120, or a third
  of a turn. The plate is unlocked, and change gears drive it from the spindle. So the plate creeps round while the
  crank is turned, and the crank's true movement is its movement over the plate plus that of the plate itself.

  A third of a turn is more than `40 / 127`, so the plate must turn against the crank. In 127 moves the crank would
  make `127 / 3` turns instead of 40, so the plate has to go back `7 / 3` turns for one turn of the spindle. That is
  the ratio of the gears, and idlers set the direction.
rubric:
  - marks: 1
    text: Says that the move is `40 / 127` of a turn, which no circle can give.
  - marks: 1
    text: Says that the crank is moved as for a nearby number.
  - marks: 1
    text: Says that the plate is unlocked and is geared to the spindle.
  - marks: 1
    text: Says that the movement of the plate makes up the difference.
  - marks: 1
    text: Has the plate turn against the crank, with a reason.
