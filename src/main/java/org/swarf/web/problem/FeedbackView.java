package org.swarf.web.problem;

import java.util.Optional;
import java.util.function.Supplier;
import org.swarf.grading.Mark;
import org.swarf.grading.Verdict;

/** The feedback beside a checked box: the verdict, the grader's message, and any figure of the faults. */
public record FeedbackView(Verdict verdict, String message, String figure) {
    FeedbackView(Verdict verdict, String message) {
        this(verdict, message, "");
    }

    /** The feedback for a mark. {@code faults} draws the faults as SVG, and is called only for a wrong answer. */
    public static FeedbackView of(Mark mark, Supplier<Optional<String>> faults) {
        String figure = mark.verdict() == Verdict.WRONG ? faults.get().orElse("") : "";
        return new FeedbackView(mark.verdict(), mark.message(), figure);
    }

    public String headline() {
        return switch (verdict) {
            case CORRECT -> "Correct.";
            case CARRIED -> "Carried forward.";
            case WRONG -> "Not right.";
            case UNREADABLE -> "Not marked.";
            case BLANK -> "No answer yet.";
            default -> "Waiting to be marked.";
        };
    }

    /** The message without the headline. The API sends the message alone, so it may begin with the same words. */
    public String detail() {
        return message.startsWith(headline())
                ? message.substring(headline().length()).strip()
                : message;
    }
}
