package org.swarf.assessment.scan;

import java.time.Instant;

/**
 * An uploaded file of scans.
 *
 * @param batch shared by the files that were sent together
 * @param uploadedBy the id of an enrolment
 * @param pages how many pages it has, or 0 while that is not known
 * @param claim a new number each time that a server starts to work on it
 * @param seenAt when that server last gave a sign of life
 * @param tries how often work on it has started since a page was last stored
 * @param problem why some or all of it could not be read, or empty
 */
public record ScanUpload(
        long id,
        long assessmentId,
        long batch,
        String name,
        String digest,
        long bytes,
        long uploadedBy,
        Instant uploadedAt,
        State state,
        int pages,
        int pagesRead,
        long claim,
        Instant seenAt,
        int tries,
        String problem) {

    public enum State {
        /** It is still being stored, and its sender has not been told that it is there. */
        RECEIVING,
        WAITING,
        READING,
        /** Its pages are stored. They are still to be sorted, and the file's own bytes to be deleted. */
        SORTING,
        DONE,
        /** Its batch was undone. The answers that were read from it are still to be taken back. */
        UNDOING,
        /** It is being deleted, with its pages. */
        REMOVING;

        /** Whether its sender has been told that it is stored, and nobody has removed it since. */
        public boolean isKept() {
            return this != RECEIVING && this != UNDOING && this != REMOVING;
        }
    }
}
