package org.swarf.assessment.scan;

import java.util.Optional;
import org.jdbi.v3.core.mapper.reflect.ColumnName;
import org.jspecify.annotations.Nullable;
import org.swarf.paper.PageId;

/**
 * One page of an uploaded file, without its picture and its readings.
 *
 * @param place where it stands in its file, from 1
 * @param code the {@link PageId} of the printed page that it shows, or empty
 * @param version the version code of its paper, or empty if it is not known as a page of this exam
 * @param number its number within that paper, from 1, or 0
 * @param bubbledId the student ID in its bubbles, if that was read as sure, or else empty
 * @param note why it was not identified or not marked, or empty
 * @param enrolmentId the student whose page it is, or seems to be. It is theirs only if it {@link #counts()}
 * @param byHand whether a person decided its state, which sorting then leaves alone
 */
public record StoredScan(
        long id,
        long assessmentId,
        long fileId,
        int place,
        Kind kind,
        String code,
        String version,
        @ColumnName("page_number") int number,
        String bubbledId,
        String note,
        State state,
        @ColumnName("seat_id") @Nullable Long enrolmentId,
        boolean byHand) {

    /** What reading found. It never changes. */
    public enum Kind {
        /** A page of this exam. Its picture is upright and flat, so its layout says where to look. */
        IDENTIFIED,
        BLANK,
        /** It has no code of this exam. */
        FOREIGN,
        /** It could not be decoded or straightened. */
        UNREADABLE
    }

    /** Where a page stands. All but the first four wait for a person. */
    public enum State {
        /** It is part of its student's paper. A student's pages are of one version, with no number twice. */
        COUNTS,
        /** It has been read, and is about to be sorted. */
        NEW,
        BLANK,
        SET_ASIDE,
        /** Nothing says whose paper it is. */
        NO_NAME,
        /** The name on the paper, its bubbled ID and the typed answers do not point to the same student. */
        OTHER_WRITER,
        /** Its student has another paper. */
        SECOND_PAPER,
        REMOVED_STUDENT,
        /** There is another scan of this page, or several students wrote on copies of its paper. */
        REPEATED,
        FOREIGN,
        UNREADABLE;

        public boolean waitsForPerson() {
            return compareTo(SET_ASIDE) > 0;
        }
    }

    public boolean counts() {
        return state == State.COUNTS;
    }

    public boolean countsFor(long enrolment) {
        return counts() && enrolmentId != null && enrolmentId == enrolment;
    }

    /** Whether regions can be cut out of its picture. A page that a person identified must be shown whole. */
    public boolean isStraightened() {
        return kind == Kind.IDENTIFIED;
    }

    /** Whether it is known as a page of one of this exam's papers. Any other page that counts is an extra sheet. */
    public boolean isOfPaper() {
        return !version.isEmpty();
    }

    /** The key of its layout. It is empty for an extra sheet, and for a paper that was printed without codes. */
    public Optional<PageId> findPageId() {
        return isOfPaper() ? PageId.parse(code) : Optional.empty();
    }

    public StoredScan placed(State newState, @Nullable Long student, boolean decided) {
        return new StoredScan(
                id,
                assessmentId,
                fileId,
                place,
                kind,
                code,
                version,
                number,
                bubbledId,
                note,
                newState,
                student,
                decided);
    }

    public StoredScan withNote(String newNote) {
        return new StoredScan(
                id,
                assessmentId,
                fileId,
                place,
                kind,
                code,
                version,
                number,
                bubbledId,
                newNote,
                state,
                enrolmentId,
                byHand);
    }

    public StoredScan identifiedAs(String newCode, String newVersion, int newNumber) {
        return new StoredScan(
                id,
                assessmentId,
                fileId,
                place,
                kind,
                newCode,
                newVersion,
                newNumber,
                bubbledId,
                note,
                state,
                enrolmentId,
                byHand);
    }
}
