title: Positive or negative rake
keywords: [rake angle, carbide, explain]
statement: |
  One tool is of high-speed steel and finishes a slender aluminium shaft. Another is of carbide and roughs a steel
  forging, with an interrupted cut, on a rigid lathe.

  Say which should have a positive rake and which a negative one, and give your reasons. Why do both need a positive
  clearance angle?
answer-with: text
lines: 12
model-answer: |
  The high-speed steel tool should have a large positive rake. That raises the shear angle, so the chip is thinner
  and the forces are lower. The slender shaft then bends less, and the soft metal is less likely to build up on the
  edge. High-speed steel is tough enough for the thin wedge that results.

  The carbide tool should have a negative rake. Carbide is strong in compression but brittle. A negative rake gives
  a thick wedge and turns the force into the body of the tip, so the edge survives the blows. The price is more
  force and power, which a rigid lathe can supply.

  Without clearance the flank would rub on the surface that has just been cut, which makes heat and wears the tool.
  That is so whatever the rake.
rubric:
  - marks: 1
    text: Chooses a positive rake for the first tool and a negative one for the second.
  - marks: 1
    text: Says that a positive rake lowers the forces, and why that suits the slender shaft.
  - marks: 1
    text: Says that a negative rake strengthens the edge, and why carbide needs that in this cut.
  - marks: 1
    text: Names a drawback of either choice.
  - marks: 1
    text: Says that clearance keeps the flank from rubbing.
