title: Sketch a worn tool
keywords: [flank wear, crater wear, sketch]
statement: |
  Sketch the tip of a turning tool that has cut steel for a long time. Label the flank wear and the crater wear.

  For each, give its main cause and one way in which it ends the tool's life. Which is normally used to define tool
  life, and why?
paper: blank
lines: 15
model-answer: |
  Flank wear is a flat land on the flank, just below the cutting edge. Its main cause is abrasion by hard particles
  in the work as the new surface rubs past. As the land widens, the forces rise, the finish worsens, and the work
  comes out oversize.

  Crater wear is a hollow in the rake face, a little behind the edge, where the sliding chip is hottest. At high
  speeds its main cause is diffusion of the tool's material into the chip. As the crater grows it undermines the
  edge, which finally breaks away.

  Tool life is normally the time to a set width of the flank wear land, such as 0.3 mm. Flank wear occurs in every
  cut, is easy to measure, and bears directly on the size of the work.
model-diagram: tool-wear
rubric:
  - marks: 1
    text: The sketch has a wear land on the flank, next to the edge.
  - marks: 1
    text: The sketch has a crater on the rake face, behind the edge.
  - marks: 1
    text: Gives abrasion or rubbing for the flank, and a result such as loss of size or finish.
  - marks: 1
    text: Gives the hot chip or diffusion for the crater, and the weakened edge as its result.
  - marks: 1
    text: Chooses flank wear to define tool life, with a reason.
