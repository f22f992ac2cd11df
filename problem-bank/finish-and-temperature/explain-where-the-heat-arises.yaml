title: Where the heat of a cut arises
keywords: [cutting temperature, heat zones, sketch]
statement: |
  Sketch an orthogonal cut, and mark the three zones in which heat arises. Say what makes the heat in each.

  Where is the tool hottest? Why does the chip take a larger share of the heat as the speed rises?
paper: blank
lines: 15
model-answer: |
  Most of the heat arises in the primary shear zone, where the metal is sheared into the chip. More arises in the
  secondary zone on the rake face, where the chip rubs and is sheared again. The third zone is on the flank, which
  rubs on the new surface. It matters little until the tool is worn.

  The tool is hottest on its rake face, some way behind the edge. The chip arrives there already hot from the shear
  zone, and gains heat from friction as it slides.

  At a higher speed the metal passes through the shear zone sooner. The heat has less time to be conducted into the
  work, so more of it leaves with the chip.
model-diagram: cutting-zones
rubric:
  - marks: 1
    text: Marks the primary shear zone, and gives plastic deformation as its source.
  - marks: 1
    text: Marks the zone between the chip and the rake face, and gives friction or shear as its source.
  - marks: 1
    text: Marks the zone where the flank rubs on the work.
  - marks: 1
    text: Puts the hottest point on the rake face, behind the edge.
  - marks: 1
    text: Explains the share of the chip by the shorter time for conduction.
