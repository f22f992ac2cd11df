title: Sketch Merchant's circle
keywords: [Merchant, force circle, sketch]
statement: |
  Sketch the tool and the chip in an orthogonal cut with a positive rake angle. On it draw Merchant's circle, with
  the resultant force and its three pairs of components. Mark the rake angle `alpha`, the shear angle `phi` and the
  friction angle `beta`.

  Say why all the forces fit on one circle.
paper: blank
lines: 16
model-answer: |
  The resultant `R` starts at the cutting edge and is a diameter of the circle. The cutting force `F_c` lies along
  the cutting velocity, with the thrust force `F_t` at right angles to it. The shear force `F_s` lies along the
  shear plane, with `F_n` normal to that plane. The friction force `F` lies along the rake face, with `N` normal to
  that face.

  The rake angle `alpha` is between the rake face and the normal to the cutting velocity. The shear angle `phi` is
  between the shear plane and the cutting velocity. The friction angle `beta` is between `R` and `N`, so `R` makes
  the angle `beta - alpha` with `F_c`.

  The chip is in equilibrium, so the force on the rake face is equal and opposite to that on the shear plane. Each
  pair of components is therefore the two legs of a right triangle on the same hypotenuse, and every such corner
  lies on the circle that has the hypotenuse as its diameter.
model-diagram: force-circle
rubric:
  - marks: 1
    text: The resultant is drawn as a diameter.
  - marks: 1
    text: The cutting force is along the cutting velocity, and the thrust force at right angles to it.
  - marks: 1
    text: The shear force is along the shear plane, with its normal force.
  - marks: 1
    text: The friction force is along the rake face, with its normal force.
  - marks: 1
    text: All three angles are in their right places.
  - marks: 1
    text: Explains the circle by right triangles on one resultant.
