package org.swarf.pdf;

/** Where a block with a label was painted, in points from the top left corner of its page. */
public record PaintedBlock(Object label, double left, double top, double height) {}
