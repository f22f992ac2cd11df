title: Sketch a closed-loop axis
keywords: [servo, feedback, open loop, block diagram, sketch]
statement: |
  Draw a block diagram of one closed-loop axis of an NC machine, and explain how it brings the table to the
  commanded position.

  What can go wrong unnoticed in an open-loop drive with a stepper motor? Why is a scale on the table more accurate
  than an encoder on the motor?
paper: blank
lines: 15
model-answer: |
  A comparator subtracts the measured position from the commanded one. The difference is amplified and drives the
  servomotor, which moves the table through a ball screw. A scale or an encoder feeds the position back, so the
  motor runs until the difference is zero. An inner loop feeds back the motor's speed, which keeps the motion
  steady.

  An open-loop drive only counts the pulses that it sends. If the load is too great the motor misses steps, and
  every later position is wrong without the control knowing.

  An encoder on the motor measures only how far the screw has turned. A scale measures the table itself, so the loop
  also corrects the screw's backlash, its errors of pitch and its growth with heat.
model-diagram: servo-drive
rubric:
  - marks: 1
    text: The forward path has a comparator, an amplifier, a motor and the table, in that order.
  - marks: 1
    text: The position is fed back from a sensor to the comparator.
  - marks: 1
    text: Explains that the difference drives the motor until it is zero.
  - marks: 1
    text: Says that a stepper motor can miss steps without the control knowing.
  - marks: 1
    text: Says that a scale brings the errors of the screw inside the loop.
