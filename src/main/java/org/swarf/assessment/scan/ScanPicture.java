package org.swarf.assessment.scan;

/** The stored picture of a page. It has no bytes if the page could not be decoded. */
@SuppressWarnings("ArrayRecordComponent")
public record ScanPicture(String mediaType, byte[] bytes) {
    public static final ScanPicture NONE = new ScanPicture("", new byte[0]);

    public boolean isEmpty() {
        return bytes.length == 0;
    }
}
