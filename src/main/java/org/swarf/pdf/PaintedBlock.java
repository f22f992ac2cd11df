package org.swarf.pdf;

/**
 * Where a block with a label was painted, in points from the top left corner of its page.
 *
 * @param scale less than 1 if the block was scaled down to fit. {@code height} allows for it.
 */
public record PaintedBlock(Object label, double left, double top, double height, double scale) {}
