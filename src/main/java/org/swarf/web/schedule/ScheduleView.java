package org.swarf.web.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.swarf.assessment.Assessment;
import org.swarf.course.Term;
import org.swarf.problem.Topic;
import org.swarf.schedule.CourseWeeks;
import org.swarf.schedule.DateLine;
import org.swarf.schedule.ScheduleRefusal;

/**
 * The schedule as its page shows it. After a refusal its inputs hold what was typed, over the dates as they are stored now.
 *
 * @param menu the weeks that a reading can be put in
 * @param topics those that can be added as a reading
 */
record ScheduleView(
        List<WeekRows> weeks,
        CourseWeeks.Week thisWeek,
        List<CourseWeeks.Week> menu,
        List<Topic> topics,
        Optional<Term> term,
        ShortTimes times,
        List<ScheduleRefusal.Objection> objections,
        boolean editable) {

    record WeekRows(CourseWeeks.Week week, List<ReadingRow> readings, List<AssessmentRow> assessments) {
        public boolean isEmpty() {
            return readings.isEmpty() && assessments.isEmpty();
        }
    }

    /** {@code week} and {@code note} are for its inputs. */
    record ReadingRow(
            ReadingView view, CourseWeeks.Week week, String note, boolean ticked, boolean removed, boolean touched) {}

    /** {@code warning} says who would be cut short, or is empty. */
    record AssessmentRow(
            StaffEntry entry,
            String stamp,
            List<LineRow> lines,
            String warning,
            boolean ticked,
            Set<ScheduleRefusal.Kind> agreed,
            boolean touched) {}

    /** {@code number} tells its inputs from those of other lines. */
    record LineRow(DateLine line, int number, DateFields fields, String remembered) {}

    record Agreement(String value, String label, boolean ticked) {}

    private List<AssessmentRow> rows() {
        return weeks.stream().flatMap(week -> week.assessments.stream()).toList();
    }

    public boolean isEmpty() {
        return weeks.stream().allMatch(WeekRows::isEmpty);
    }

    public long drafts() {
        return rows().stream()
                .map(row -> row.entry.assessment())
                .filter(each -> !each.published() && !each.isOnPaper())
                .count();
    }

    /** This week, or the first of a term that has not begun. */
    public CourseWeeks.Week weekToAddTo() {
        return menu.stream()
                .filter(week -> week.number() > 0 && week.compareTo(thisWeek) >= 0)
                .findFirst()
                .orElse(thisWeek);
    }

    /** The stamp for a row's next save. A form that was refused before its stamps were compared must keep those that it had. */
    public String stamp(String posted, String stored) {
        return objections.isEmpty() ? posted : stored;
    }

    public boolean hasBreaks() {
        return term.filter(known -> !known.breaks().isEmpty()).isPresent();
    }

    public List<ScheduleRefusal.Objection> objectionsTo(long id) {
        return objections.stream().filter(each -> each.id() == id).toList();
    }

    /** A box for each warning that the instructor has been given, or has agreed to already. */
    public List<Agreement> agreements() {
        List<Agreement> boxes = new ArrayList<>();
        for (AssessmentRow row : rows()) {
            Assessment assessment = row.entry.assessment();
            for (ScheduleRefusal.Kind kind : List.of(ScheduleRefusal.Kind.REOPENS, ScheduleRefusal.Kind.CLOSES)) {
                if (row.agreed.contains(kind)
                        || objectionsTo(assessment.id()).stream().anyMatch(each -> each.kind() == kind)) {
                    boxes.add(new Agreement(
                            kind + "." + assessment.id(),
                            kind == ScheduleRefusal.Kind.REOPENS
                                    ? "Let students write on in " + assessment.title()
                                            + ", although they may have seen the solutions"
                                    : "Let " + assessment.title() + " have a closing time in the past",
                            row.agreed.contains(kind)));
                }
            }
        }
        return boxes;
    }
}
