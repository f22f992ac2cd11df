package org.swarf.authoring;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file of a course's bank, with its draft.
 *
 * @param name a problem's id, or the path of any other file
 * @param editor the name of whoever saved the draft last, or null if they have been erased
 * @param published the number of the version that the course uses, or 0 if there is none yet
 * @param notes what its author should look over, such as what an import could not take, one remark to a line
 * @param unpublished whether the draft differs from the published version
 * @param open whether students may practise the published version
 * @param checkState null unless the file is waiting to be published, or has failed its checks
 */
public record BankEntry(
        long id,
        long courseId,
        EntryKind kind,
        String topic,
        String name,
        String title,
        String draft,
        int revision,
        Instant editedAt,
        @Nullable String editor,
        String editorToken,
        int published,
        String notes,
        boolean unpublished,
        boolean open,
        PublishRequest.@Nullable State checkState) {
    public boolean isProblem() {
        return kind == EntryKind.PROBLEM;
    }

    /** The notes, which no longer matter once the file has been published. */
    public List<String> noteLines() {
        return published == 0 ? notes.lines().toList() : List.of();
    }

    public boolean isBeingChecked() {
        return checkState != null && checkState != PublishRequest.State.FAILED;
    }

    /** Where the file stands, in a few words. */
    public String status() {
        if (isBeingChecked()) {
            return "Being checked";
        }
        if (published == 0) {
            return checkState == null ? "Draft" : "Draft, failed its checks";
        }
        return checkState != null
                ? "Published, but a change failed its checks"
                : unpublished ? "Published, with unpublished changes" : "Published";
    }
}
