package org.swarf.web.schedule;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.ShortNameList;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.CutShort;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.problem.Topic;
import org.swarf.schedule.CourseWeeks;
import org.swarf.schedule.DateLine;
import org.swarf.schedule.ScheduleChange;
import org.swarf.schedule.ScheduleRefusal;
import org.swarf.schedule.ScheduleService;
import org.swarf.schedule.WeekReading;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.RequestContext;

/** The page of a course's whole schedule, and its one form. */
record SchedulePages(ScheduleService schedule, AssessmentService assessments, LiveContents contents, Clock clock) {
    private static final String OBJECTIONS = "schedule-objections";
    private static final int WEEKS_IN_MENU = 20;

    void show(RequestContext request) {
        Course course = request.member().course();
        CourseWeeks weeks = schedule.weeksOf(course);
        ScheduleForm form = new ScheduleForm(request.form(), weeks);
        Instant now = clock.instant();
        TableOfContents table = contents.seenByStudents(course);
        Map<CourseWeeks.Week, List<ScheduleView.ReadingRow>> readings =
                ReadingView.of(schedule.readingsOf(course), table).stream()
                        .collect(Collectors.groupingBy(
                                view -> weeks.of(view.reading().day()),
                                Collectors.mapping(view -> row(view, form, weeks), Collectors.toList())));
        Map<CourseWeeks.Week, List<ScheduleView.AssessmentRow>> rows = new HashMap<>();
        int lines = 0;
        for (StaffEntry entry : StaffEntry.of(
                assessments.seenBy(request.member()), request.sectionFilter().viewer(), now)) {
            rows.computeIfAbsent(weeks.of(entry.due()), week -> new ArrayList<>())
                    .add(row(entry, lines, form, request));
            lines += entry.lines().size();
        }
        Set<CourseWeeks.Week> used = new HashSet<>(rows.keySet());
        used.addAll(readings.keySet());
        SortedSet<CourseWeeks.Week> listed = weeks.filled(used);
        SortedSet<CourseWeeks.Week> menu = new TreeSet<>(listed);
        menu.addAll(weeks.runFrom(
                weeks.term().map(term -> weeks.of(term.firstDay())).orElse(weeks.of(now)), WEEKS_IN_MENU));
        menu.add(weeks.of(now));
        List<ScheduleRefusal.Objection> objections = request.ctx().attribute(OBJECTIONS);
        request.render(
                "schedule/schedule",
                new ScheduleView(
                        listed.stream()
                                .map(week -> new ScheduleView.WeekRows(
                                        week,
                                        readings.getOrDefault(week, List.of()),
                                        rows.getOrDefault(week, List.of())))
                                .toList(),
                        weeks.of(now),
                        List.copyOf(menu),
                        table.chapters().stream()
                                .map(TableOfContents.Chapter::topic)
                                .toList(),
                        weeks.term(),
                        new ShortTimes(course.zone(), now),
                        objections == null ? List.of() : objections,
                        request.member().isInstructor() && !course.archived()));
    }

    private static ScheduleView.ReadingRow row(ReadingView view, ScheduleForm form, CourseWeeks weeks) {
        WeekReading typed = form.typedOver(view.reading());
        boolean removed = form.has("remove", typed.id());
        return new ScheduleView.ReadingRow(
                view,
                weeks.of(typed.day()),
                typed.note(),
                form.has("tick", typed.id()),
                removed,
                removed || !typed.equals(view.reading()));
    }

    private ScheduleView.AssessmentRow row(StaffEntry entry, int firstLine, ScheduleForm form, RequestContext request) {
        Assessment assessment = entry.assessment();
        Map<String, DateFields.Typed> typed = form.typedFor(assessment.id());
        List<ScheduleView.LineRow> lines = new ArrayList<>();
        for (DateLine line : entry.lines()) {
            DateFields stored = DateFields.of(assessment.kind(), line.dates(), request.timeFormat());
            DateFields.Typed own = typed.get(line.section());
            lines.add(new ScheduleView.LineRow(
                    line,
                    firstLine + lines.size(),
                    own == null ? stored : own.over(stored),
                    ScheduleForm.remembered(assessment, line.section(), stored)));
        }
        String warning = "";
        if (assessment.kind() == Assessment.Kind.EXAM && !entry.hasClosed()) {
            CutShort cutShort = assessments.cutShort(request.sectionFilter().viewer(), assessment);
            warning = cutShort.isEmpty() ? "" : cutShort.sentence();
        }
        return new ScheduleView.AssessmentRow(
                entry,
                DateLine.stampOf(assessment),
                lines,
                warning,
                form.has("tick", assessment.id()),
                form.agreedFor(assessment.id()),
                !typed.isEmpty());
    }

    void save(RequestContext request) {
        CourseMember actor = request.member();
        // A section that is gone must be refused before anything is stored, since the page could not be shown
        // afterwards.
        request.sectionFilter().viewer();
        ScheduleForm form = new ScheduleForm(request.form(), schedule.weeksOf(actor.course()));
        Map<String, String> topics = contents.seenByStudents(actor.course()).topics().stream()
                .collect(Collectors.toMap(Topic::id, Topic::title));
        ScheduleChange change = form.change(assessments.seenBy(actor), topics, request.timeFormat());
        ScheduleService.Outcome outcome;
        try {
            outcome = schedule.apply(actor, change);
        } catch (ScheduleRefusal refusal) {
            List<ScheduleRefusal.Objection> objections = refusal.objections();
            request.ctx().attribute(OBJECTIONS, objections);
            String message = "Nothing was saved. " + objections.get(0).title() + ": "
                    + objections.get(0).text()
                    + (objections.size() == 1 ? "" : " The list below has the other reasons.");
            throw objections.stream().anyMatch(each -> each.kind() == ScheduleRefusal.Kind.STALE)
                    ? UserException.conflict(message)
                    : UserException.invalid(message);
        }
        request.redirectWithNotice(
                request.sectionFilter().keep(request.coursePath() + "/schedule"), report(actor, change, outcome));
    }

    private String report(CourseMember actor, ScheduleChange change, ScheduleService.Outcome outcome) {
        ViewFormat format = ViewFormat.INSTANCE;
        List<String> parts = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        if (outcome.changed() > 0) {
            changed.add(format.count(outcome.changed(), "assessment"));
        }
        if (outcome.readings() > 0) {
            changed.add(format.count(outcome.readings(), "reading"));
        }
        if (!changed.isEmpty()) {
            parts.add("Saved changes to " + String.join(" and ", changed) + ".");
        }
        change.shift()
                .ifPresent(
                        shift -> parts.add(
                                outcome.shifted() > 0
                                        ? outcome.shifted() + (outcome.shifted() == 1 ? " is" : " are") + " now "
                                                + shift.inWords() + "."
                                        : "Nothing was shifted. A shift for one section moves only what is set for it, and readings move only by whole weeks for the whole class."));
        if (!outcome.leftAlone().isEmpty()) {
            parts.add("Dates that have taken place were left alone in " + ShortNameList.of(outcome.leftAlone())
                    + ". Tick a row to shift those too.");
        }
        if (outcome.keptOpen() > 0) {
            parts.add("Homework that students have started keeps its opening time.");
        }
        if (outcome.raised() > 0) {
            parts.add(format.count(outcome.raised(), "score") + " rose.");
        }
        if (!outcome.published().isEmpty()) {
            parts.add("Published " + format.count(outcome.published().size(), "assessment") + ".");
        }
        List<Assessment> cutting = outcome.published().stream()
                .filter(each -> !assessments.cutShort(actor, each).isEmpty())
                .toList();
        if (!cutting.isEmpty()) {
            parts.add("In "
                    + ShortNameList.of(cutting.stream().map(Assessment::title).toList())
                    + " some students would be cut short by the closing time. They are named below.");
        }
        return parts.isEmpty() ? "Nothing was changed." : String.join(" ", parts);
    }
}
