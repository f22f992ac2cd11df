package org.swarf.assessment.marking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.Points;
import org.swarf.assessment.RubricEntry;
import org.swarf.assessment.WorkingTicks;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.storage.Database;

/** Edits an assessment's rubric, and rescores every answer that has a changed line, in one transaction. */
public record RubricService(Database database, ChangeLog log) {
    private static final int MAX_LINES = 40;
    private static final int MAX_COMMENTS = 100;
    private static final int MAX_WORDING = 1000;

    /** An entry as a marker sees and types it. {@code points} is null for a comment. */
    public record Row(String wording, @Nullable Double points, boolean removed) {
        public static Row of(RubricEntry entry, double worth) {
            return new Row(
                    entry.wording(),
                    entry.isLine() ? Double.valueOf(Points.rounded(entry.pointsIn(worth))) : null,
                    entry.removed());
        }
    }

    /** A change to the entry with this serial, which the marker saw as {@code seen}. Without that, it adds an entry. */
    public record Edit(int serial, @Nullable Row seen, Row wanted) {
        public static Edit adding(String wording, @Nullable Double points) {
            return new Edit(0, null, new Row(wording, points, false));
        }
    }

    /** Applies all the edits or none, and returns how many answers have another score for it. */
    public int edit(CourseMember actor, QuestionToMark question, List<Edit> edits) {
        return edit(actor, question, new RubricUse.Written(question), edits);
    }

    /** Does the same to the rubric for the working of this item's problem, which all who have that problem share. */
    public int editForWorking(CourseMember actor, Assessment exam, AttemptItem item, List<Edit> edits) {
        long questionId = database.read(handle -> new MarkingDao(handle).questionOf(item));
        String problemId = item.drawn().problemId();
        return edit(
                actor,
                new QuestionToMark(
                        exam,
                        questionId,
                        WorkingTicks.rubricKey(problemId),
                        item.place(),
                        "",
                        item.points(),
                        item.dropped(),
                        Optional.empty()),
                new RubricUse.Working(questionId, problemId),
                edits);
    }

    private int edit(CourseMember actor, QuestionToMark question, RubricUse use, List<Edit> edits) {
        if (!actor.isStaff()) {
            throw UserException.forbidden("Only the course's staff can change a rubric.");
        }
        return database.write(handle -> {
            question.lock(handle);
            AssessmentRubric before = question.rubric(handle);
            AssessmentRubric after = before;
            for (Edit edit : edits) {
                after = after.with(edited(after, edit, question.points()));
            }
            if (after.equals(before)) {
                return 0;
            }
            requireUsable(after);
            requireOwnStudentsOnly(handle, actor, question, use, before, after);
            new MarkingDao(handle).store(question.questionId(), question.problemId(), after);
            int rescored = use.rescore(handle, after);
            String changes = after.entries().stream()
                    .filter(entry -> !before.entries().contains(entry))
                    .map(entry -> describe(before.find(entry.serial()).orElse(null), entry, question.points()))
                    .collect(Collectors.joining("; "));
            log.add(
                    actor.enrolment(),
                    null,
                    question.nameInLog() + ": rubric changed (" + changes + "), with " + rescored
                            + (rescored == 1 ? " answer" : " answers") + " rescored",
                    "");
            return rescored;
        });
    }

    /** The reusable comment with this wording, which is a new one unless the rubric has it already. */
    static RubricEntry reusable(AssessmentRubric rubric, String comment) {
        String wording = Validate.required("reusable comment", comment, MAX_WORDING);
        return rubric.comments().stream()
                .filter(entry -> entry.wording().equals(wording))
                .findFirst()
                .orElseGet(() -> {
                    RubricEntry entry = new RubricEntry(rubric.nextSerial(), wording, null, false);
                    requireRoom(rubric.with(entry));
                    return entry;
                });
    }

    private static RubricEntry edited(AssessmentRubric rubric, Edit edit, double worth) {
        Row wanted = edit.wanted();
        Double points = wanted.points();
        RubricEntry old =
                edit.seen() == null ? null : rubric.find(edit.serial()).orElse(null);
        Row current = old == null ? null : Row.of(old, worth);
        if (!Objects.equals(current, edit.seen()) && !wanted.equals(current)) {
            throw UserException.conflict(
                    "Someone else has changed “"
                            + Objects.requireNonNull(edit.seen()).wording()
                            + "” meanwhile, so the rubric was not saved. Look at it, and save again to put yours in its place.");
        }
        String wording = Validate.required("wording of a line or comment", wanted.wording(), MAX_WORDING);
        if (old != null && old.isLine() != (points != null)) {
            throw UserException.invalid(
                    old.isLine() ? "Give the points of “" + wording + "”." : "A comment has no points.");
        }
        if (points != null && !(Math.abs(points) <= Points.rounded(worth))) {
            throw UserException.invalid("The points of “" + wording + "” must be from −" + Points.text(worth) + " to "
                    + Points.text(worth) + ".");
        }
        // Points are shown rounded, so a line whose points were not retyped keeps its exact share.
        Double share = old != null && Objects.equals(Row.of(old, worth).points(), points)
                ? old.share()
                : points == null ? null : Double.valueOf(points / worth);
        return new RubricEntry(old == null ? rubric.nextSerial() : old.serial(), wording, share, wanted.removed());
    }

    /** A change to an entry reaches every answer that has it, so a limited assistant may not change every entry. */
    private static void requireOwnStudentsOnly(
            Handle handle,
            CourseMember actor,
            QuestionToMark question,
            RubricUse use,
            AssessmentRubric before,
            AssessmentRubric after) {
        if (!actor.limited()) {
            return;
        }
        Set<Long> own = new SectionAnswersDao(handle).itemsOf(question, actor.sections());
        List<MarkerDecision> others = use.decisions(handle).entrySet().stream()
                .filter(marking -> !own.contains(marking.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        for (RubricEntry entry : before.entries()) {
            if (!after.entries().contains(entry) && others.stream().anyMatch(decision -> decision.ticks(entry))) {
                throw UserException.forbidden("“" + entry.wording() + "” was given to students outside your sections,"
                        + " so the rubric was not saved. Ask an instructor to change it, or add a new line.");
            }
        }
    }

    private static void requireUsable(AssessmentRubric rubric) {
        requireRoom(rubric);
        Set<String> wordings = new HashSet<>();
        for (RubricEntry entry : rubric.entries()) {
            if (!entry.removed() && !wordings.add(entry.isLine() + entry.wording())) {
                throw UserException.invalid("The rubric would have “" + entry.wording() + "” twice.");
            }
        }
    }

    private static void requireRoom(AssessmentRubric rubric) {
        if (rubric.lines().size() > MAX_LINES || rubric.comments().size() > MAX_COMMENTS) {
            throw UserException.invalid("A rubric may have " + MAX_LINES + " lines and " + MAX_COMMENTS
                    + " reusable comments. Delete one first.");
        }
        if (rubric.entries().size() > 2 * (MAX_LINES + MAX_COMMENTS)) {
            throw UserException.invalid(
                    "This rubric has no room for more. Put back a deleted line or comment, and reword it.");
        }
    }

    private static String describe(@Nullable RubricEntry before, RubricEntry after, double worth) {
        String name = "“" + after.wording() + "”";
        String points = Points.text(after.pointsIn(worth));
        if (before == null) {
            return name + " added" + (after.isLine() ? " for " + points : " as a comment");
        }
        List<String> changes = new ArrayList<>();
        if (!before.wording().equals(after.wording())) {
            changes.add("reworded from “" + before.wording() + "”");
        }
        if (!Objects.equals(before.share(), after.share())) {
            changes.add("from " + Points.text(before.pointsIn(worth)) + " to " + points);
        }
        if (before.removed() != after.removed()) {
            changes.add(after.removed() ? "deleted" : "put back");
        }
        return name + " " + String.join(", ", changes);
    }
}
