title: A soft wheel for hard steel
keywords: [grinding wheel, grade, glazing, dressing, explain]
statement: |
  While grinding hardened steel, a wheel becomes shiny and starts to burn the work.

  Explain what has happened, what the grade of a wheel means, and how the right grade lets a wheel sharpen itself.
  What would you do now, and what would you change for the next batch?
lines: 12
model-answer: |
  The wheel is glazed. Its grains have worn flat but are still held, so they rub instead of cutting, and the rubbing
  heats the work.

  The grade is the strength with which the bond holds the grains. It is not the hardness of the abrasive. The force
  on a grain rises as it gets blunt. With the right grade that force breaks the grain or pulls it out, and sharp
  edges take its place.

  Dress the wheel now, to expose sharp grains. For the next batch take a softer grade, because hard steel blunts the
  grains quickly and they must be shed sooner. A lower wheel speed or a higher work speed also makes a wheel act
  softer.
model-diagram: grinding-wheel
rubric:
  - marks: 1
    text: Identifies glazing, in which blunt grains stay in the wheel and rub.
  - marks: 1
    text: Defines the grade as the strength with which the bond holds the grains.
  - marks: 1
    text: Explains that the rising force breaks or releases a blunt grain.
  - marks: 1
    text: Dresses the wheel.
  - marks: 1
    text: Takes a softer grade, or changes a speed so that the wheel acts softer.
  - marks: -1
    text: Takes the grade for the hardness of the abrasive.
