title: Why an edge builds up, and how to stop it
keywords: [built-up edge, BUE, explain]
statement: |
  A mild steel bar is turned dry and slowly with a high-speed steel tool. The surface comes out torn, and a lump of
  metal is found stuck to the tool's tip.

  Explain how the lump forms and why it spoils the surface. Then give two changes that would prevent it.
lines: 12
model-answer: |
  The lump is a built-up edge. The underside of the chip is clean, ductile metal that is pressed hard on to the rake
  face, so it welds there. The chip then shears just above the welded layer, and layer upon layer is left behind.
  The heavy strain makes this metal harder than the bar, so it does the cutting in place of the tool's edge.

  The lump grows until it is unstable, breaks off, and starts again. Some fragments stay on the machined surface,
  and the depth of cut changes with the size of the lump, so the surface is rough.

  Cut faster, so that the layer is too hot and soft to stand. A larger rake angle, a lubricating fluid, a smaller
  feed, or a polished or coated rake face also helps, because each lowers the pressure or the adhesion.
rubric:
  - marks: 1
    text: Says that metal from the chip welds to the rake face under high pressure.
  - marks: 1
    text: Says that it builds up in layers, which are work-hardened.
  - marks: 1
    text: Says that the lump grows and breaks off again and again.
  - marks: 1
    text: Links the poor surface to the fragments left on it, or to the changing depth of cut.
  - marks: 1
    text: Gives a higher cutting speed as a remedy.
  - marks: 1
    text: Gives another sound remedy, such as more rake, a lubricant, a smaller feed or a coated tool.
