title: Sketch the cost of a piece against speed
keywords: [economic cutting speed, cost curve, sketch]
statement: |
  Sketch the cost of a turned piece against the cutting speed, at a fixed feed and depth. Show the handling cost,
  the machining cost, the cost of tools and their changing, and the total.

  Mark the speed for the least cost and the speed for the most output. Explain why the second is the higher.
paper: blank
lines: 16
model-answer: |
  The handling cost does not depend on the speed, so it is a level line. The machining cost falls as `1 / V`,
  because the cut takes less time. The cost of tools and their changing rises ever more steeply, because tool life
  falls much faster than the cutting time does.

  The total is the sum of the three. It falls, passes through a minimum at the speed for the least cost, and rises
  again.

  The speed for the most output lies to the right of that minimum. For output, a worn edge costs only the time to
  change it. For cost, its price counts too. So using up edges weighs less against output than against cost, and the
  balance is struck at a shorter life and a higher speed.
model-diagram: cost-curves
rubric:
  - marks: 1
    text: The handling cost is level.
  - marks: 1
    text: The machining cost falls, and flattens as the speed rises.
  - marks: 1
    text: The tool cost rises ever more steeply.
  - marks: 1
    text: The total has a minimum, which is marked as the speed for the least cost.
  - marks: 1
    text: The speed for the most output is marked above that speed.
  - marks: 1
    text: Explains that the price of an edge counts in the cost but not in the time.
