package org.swarf.web.format;

import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Points;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.course.CourseRole;

/** Formats numbers, points and states for the pages. Templates see it as {@code format}. */
public final class ViewFormat {
    public static final ViewFormat INSTANCE = new ViewFormat();

    private ViewFormat() {}

    public String number(double points) {
        return Points.text(points);
    }

    public String points(double points) {
        return number(points) + (number(points).equals("1") ? " point" : " points");
    }

    public String count(long count, String one) {
        return count + " " + (count == 1 ? one : one.equals("try") ? "tries" : one + "s");
    }

    public String numberOrDash(OptionalDouble points) {
        return points.isPresent() ? number(points.getAsDouble()) : "–";
    }

    /** An entry's points, a dash if it has none, or the word for points that wait for a marker. */
    public String pointsOf(GradebookEntry entry) {
        if (entry.isExcused()) {
            return Gradebook.EXCUSED;
        }
        return entry.isPending() ? Gradebook.PENDING : numberOrDash(entry.points());
    }

    /** The text of a gradebook cell. A note under the gradebook explains the signs. */
    public String gradebookCell(GradebookEntry entry) {
        if (entry.isPending() || entry.isExcused()) {
            return pointsOf(entry);
        }
        if (entry.overridden()) {
            return numberOrDash(entry.points()) + "*";
        }
        return entry.state() == GradebookEntry.State.UNDER_WAY
                ? (entry.points().isPresent() ? numberOrDash(entry.points()) + "+" : "…")
                : numberOrDash(entry.points());
    }

    public String percent(OptionalDouble share) {
        return share.isPresent() ? number(Points.percent(share.getAsDouble(), 0)) + "%" : "–";
    }

    public String minutes(Duration time) {
        return number(time.toSeconds() / 60.0) + (time.toSeconds() == 60 ? " minute" : " minutes");
    }

    public String role(CourseRole role) {
        return role == CourseRole.ASSISTANT ? "Teaching assistant" : label(role);
    }

    public String state(GradebookEntry entry) {
        return switch (entry.state()) {
            case NOT_SET -> "Not set for them";
            case NOT_OPEN -> "Not open yet";
            case NOT_MARKED -> "Not marked yet";
            case MARKED -> entry.isPending() ? "Being marked" : "Marked";
            case ENDED -> entry.assessment().isExam() ? "Time ran out" : "Closed";
            default -> label(entry.state());
        };
    }

    public String kind(Assessment assessment) {
        return assessment.isOnPaper() ? "Exam on paper" : label(assessment.kind());
    }

    public String solutions(AssessmentSettings.Solutions when) {
        return switch (when) {
            case AFTER_CLOSING -> "After it closes";
            case WHEN_FINISHED -> "On finishing";
            case BY_HAND -> "When the instructor releases them";
        };
    }

    /** The name of a slip. The slips that a problem defines itself have ids that read as words. */
    public String slip(String id) {
        return switch (id) {
            case "inverted" -> "fraction upside down";
            case "radians" -> "radians for degrees";
            case "sign" -> "wrong sign";
            case "sin-cos" -> "sine and cosine swapped";
            case "radius-diameter" -> "radius and diameter mixed up";
            case "unit-factor" -> "units not converted";
            case "missing-pi" -> "factor π left out";
            case "missing-term" -> "term left out";
            default -> id.replace('-', ' ');
        };
    }

    public String label(Enum<?> constant) {
        return LetterCase.capitalised(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
}
