package org.swarf.scan;

import java.util.Optional;
import org.swarf.paper.PageId;

/**
 * One page of a scanned file.
 *
 * @param number its place in the file, from 1
 * @param id an unreadable page may have one too, if its code could be read although it could not be straightened
 * @param reason why it is not identified, as a sentence for the person who scanned it, or empty
 * @param image of an identified page, exactly the paper, upright and evenly lit, at {@link GreyImage#PIXELS_PER_MM}.
 *     Of any other, the picture as it came, but turned upright if its code was read in its place
 * @param jpeg the picture to store and to show. It is empty if the page could not be decoded
 */
@SuppressWarnings("ArrayRecordComponent")
public record ScannedPage(int number, Status status, Optional<PageId> id, String reason, GreyImage image, byte[] jpeg) {
    public enum Status {
        IDENTIFIED,
        /** It has someone else's QR code, or none. */
        FOREIGN,
        BLANK,
        UNREADABLE
    }

    static ScannedPage undecoded(int number, String reason) {
        GreyImage white = new GreyImage(1, 1, new byte[] {(byte) 255});
        return new ScannedPage(number, Status.UNREADABLE, Optional.empty(), reason, white, new byte[0]);
    }

    public boolean hasPicture() {
        return jpeg.length > 0;
    }
}
