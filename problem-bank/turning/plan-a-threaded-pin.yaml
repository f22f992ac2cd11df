title: Plan the turning of a threaded pin
keywords: [process plan, operation sequence, lathe]
statement: |
  A steel pin is to be made on a centre lathe from a long bar of 32 mm diameter. It has a head of 30 mm diameter and
  10 mm length, then a shank of 20 mm diameter and 25 mm length, and at the end an M16 thread of 20 mm length. There
  is an undercut where the thread meets the shank, and a chamfer at the start of the thread. All diameters must be
  concentric.

  List the operations in order, and say how the work is held. Give a reason wherever the order matters.
lines: 16
model-answer: |
  Hold the bar in a three-jaw chuck, with about 70 mm standing out. Make every diameter in this one setting, which
  keeps them concentric. Face the end first, so that the lengths can be measured from it.

  Rough the head, the shank and the thread's diameter, and leave about 0.5 mm on each. Then finish them and their
  shoulders at a higher speed and a finer feed. All roughing comes first, because its forces and heat would spoil a
  finished size.

  Cut the undercut and the chamfer. The undercut gives the threading tool room to run out, and the chamfer gives the
  thread a clean start. Then cut the thread in several passes at a low speed, and try it with a gauge.

  Part off last, a little over length, because the bar is what holds the pin. Turn the pin round, hold it by the
  shank in a collet or soft jaws, and face the head to length.
rubric:
  - marks: 1
    text: Holds the bar in a chuck or collet, and turns all diameters in one setting.
  - marks: 1
    text: Faces the end first, as the datum for lengths.
  - marks: 1
    text: Roughs before finishing, with a reason.
  - marks: 1
    text: Cuts the undercut before the thread, so that the tool can run out.
  - marks: 1
    text: Chamfers, and cuts the thread in several passes.
  - marks: 1
    text: Parts off after all the turning and threading.
  - marks: -1
    text: Grips the pin by its finished thread.
