package org.swarf.pdf;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import org.swarf.drawing.BoundingBox;
import org.swarf.drawing.Picture;

/** Lays out a stored picture, whose bytes go into the PDF as they are. */
public final class PictureBlock {
    private PictureBlock() {}

    /** The picture with a thin frame, at this size in points. */
    public static PageBlock of(Picture picture, double width, double height) {
        return new PageBlock(height, 0, (writer, x, top, given) -> {
            writer.picture(picture, new BoundingBox(x, top, x + width, top + height));
            writer.stroke(new Rectangle2D.Double(x, top, width, height), Color.GRAY, 0.4);
        });
    }
}
