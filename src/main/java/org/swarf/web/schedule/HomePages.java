package org.swarf.web.schedule;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.notice.Notice;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.problem.Bank;
import org.swarf.repository.ProblemOwner;
import org.swarf.schedule.CourseWeeks;
import org.swarf.schedule.DateLine;
import org.swarf.schedule.ScheduleService;
import org.swarf.schedule.TopicOrder;
import org.swarf.web.format.CourseTimeFormat;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.RequestContext;

/** A course's front page. */
record HomePages(Services services, ScheduleService schedule, LiveContents contents) {
    /** A course without a term or readings is a plain list until it has more assessments than this. */
    private static final int MAX_PLAIN = 5;

    /** {@code waiting} counts the answers that are ready for a marker, by the id of their assessment. */
    record StaffPage(
            List<StaffEntry> entries,
            int students,
            Map<Long, Integer> waiting,
            List<Notice> notices,
            CourseWeeks weeks,
            ShortTimes times) {

        /** How many drafts the schedule can publish, which it cannot do with an exam on paper. */
        public long drafts() {
            return entries.stream()
                    .map(StaffEntry::assessment)
                    .filter(each -> !each.published() && !each.isOnPaper())
                    .count();
        }

        /** The number of the week in which it is due, or empty if that has none. */
        public String weekOf(StaffEntry entry) {
            int number = weeks.of(entry.due()).number();
            return number == 0 ? "" : Integer.toString(number);
        }
    }

    /**
     * A student's page.
     *
     * @param weeks null in a small course
     * @param chapters the topics in which the course has a lesson or open problems of its own
     */
    record StudentPage(
            List<StudentEntry> entries,
            @Nullable StudentWeeks weeks,
            List<TableOfContents.Chapter> chapters,
            List<Notice> notices,
            ShortTimes times,
            boolean linksTopics,
            boolean linksGrades) {

        /** A page of weeks names its time zone once, and a plain list names it with each time. */
        public String time(Instant time) {
            return weeks == null ? new CourseTimeFormat(times.zone()).display(time) : times.of(time);
        }

        public String between(Instant from, Instant to) {
            return weeks == null ? time(from) + " to " + time(to) : times.between(from, to);
        }
    }

    void home(RequestContext request) {
        if (request.member().isStaff()) {
            request.render("course/staff-home", staffPage(request));
        } else {
            request.render("course/student-home", studentPage(request));
        }
    }

    private StaffPage staffPage(RequestContext request) {
        CourseMember member = request.member();
        CourseMember viewer = request.sectionFilter().viewer();
        Instant now = services.clock.instant();
        List<Assessment> all = services.assessments.seenBy(member);
        Map<Long, Integer> waiting = services.gradebook.waitingIn(viewer, all);
        List<StaffEntry> entries = new ArrayList<>(StaffEntry.of(all, viewer, now));
        // A student who has changed sections may have answers in an assessment that is not set for their new one.
        List<Assessment> others = all.stream()
                .filter(each -> waiting.containsKey(each.id())
                        && DateLine.of(each, viewer).isEmpty())
                .toList();
        entries.addAll(StaffEntry.of(others, new CourseMember(member.course(), member.enrolment()), now));
        return new StaffPage(
                entries,
                services.enrolments.students(member).size(),
                waiting,
                services.notices.onCoursePage(member),
                schedule.weeksOf(member.course()),
                new ShortTimes(member.course().zone(), now));
    }

    private StudentPage studentPage(RequestContext request) {
        CourseMember member = request.member();
        Course course = member.course();
        Instant now = services.clock.instant();
        TableOfContents table = contents.seenBy(request);
        CourseWeeks weeks = schedule.weeksOf(course);
        List<ReadingView> readings = ReadingView.of(schedule.readingsOf(course), table);
        Map<Long, List<String>> problems = schedule.problemsOfHomework(course);
        Bank whole = services.problems.bankOf(ProblemOwner.course(course.id()));
        List<StudentEntry> entries =
                services.gradebook.ownTable(course, member.enrolment()).rows().get(0).entries().stream()
                        .filter(entry -> entry.counts() || entry.schedule().isSet())
                        .map(entry -> new StudentEntry(
                                entry,
                                lessonsOf(
                                        problems.getOrDefault(entry.assessment().id(), List.of()), whole, table),
                                now,
                                course.archived(),
                                isFinished(entry, now)))
                        .sorted(Comparator.<StudentEntry, Boolean>comparing(
                                        each -> !each.entry().isOpen())
                                .thenComparing(StudentEntry::due))
                        .toList();
        boolean byWeek = !readings.isEmpty() || entries.size() > (weeks.term().isPresent() ? 0 : MAX_PLAIN);
        return new StudentPage(
                entries,
                byWeek ? StudentWeeks.of(entries, readings, weeks, now) : null,
                table.ownChapters(),
                services.notices.onCoursePage(member),
                new ShortTimes(course.zone(), now),
                byWeek || !table.order().equals(TopicOrder.OF_BANK),
                entries.stream().anyMatch(each -> each.entry().isFinal())
                        || services.gradingSchemes.of(course).isUsed());
    }

    /** Only homework that is in its late days is looked into, which is seldom more than one. */
    private boolean isFinished(GradebookEntry entry, Instant now) {
        return entry.state() == GradebookEntry.State.UNDER_WAY
                && !entry.assessment().isExam()
                && Schedule.hasPassed(entry.schedule().due(), now)
                && services.attempts
                        .find(entry.assessment(), entry.schedule().enrolment())
                        .filter(detail -> detail.items().stream()
                                .allMatch(each -> detail.isClosed(each)
                                        || each.item().dropped()
                                        || each.item().isPending()))
                        .isPresent();
    }

    /** A private problem is only in the whole bank, but the lesson of its topic is open. */
    private static List<TableOfContents.Chapter> lessonsOf(List<String> problems, Bank whole, TableOfContents table) {
        return problems.stream()
                .flatMap(id -> whole.find(id).stream())
                .map(problem -> problem.heading().topic())
                .distinct()
                .flatMap(topic -> table.findChapter(topic).stream())
                .filter(chapter -> chapter.topic().lesson().isPresent())
                .toList();
    }
}
