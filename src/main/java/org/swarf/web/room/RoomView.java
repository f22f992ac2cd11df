package org.swarf.web.room;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.room.ExamRoom;
import org.swarf.assessment.room.RoomStudent;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.RequestContext;

/**
 * The part of the room's page that refreshes itself.
 *
 * @param path the room's address, without a query
 * @param code the start code to show, or empty
 * @param forOthers whether the viewer is limited to sections that do not sit it
 * @param openReports how many reports on this exam wait for the staff
 * @param rows the students of the chosen group on the present page
 * @param number the present page, from 1
 */
record RoomView(
        String path,
        String code,
        boolean forOthers,
        long openReports,
        List<Count> counts,
        Group group,
        List<Row> rows,
        int number,
        int pages,
        Instant now) {
    /** A class of 240 fits on one page. */
    private static final int PAGE_SIZE = 250;

    /** A part of the class that is counted, and to which the list can be narrowed. */
    enum Group {
        ALL("Students", student -> true),
        NOT_STARTED("Not started", student -> !student.hasStarted() && student.state() != RoomStudent.State.EXCUSED),
        STARTED("Started", RoomStudent::hasStarted),
        SAVED("Have saved", RoomStudent::hasSaved),
        WRITING("Still writing", student -> student.state() == RoomStudent.State.WRITING),
        HANDED_IN("Handed in", student -> student.state() == RoomStudent.State.HANDED_IN),
        TIME_RAN_OUT("Time ran out", student -> student.state() == RoomStudent.State.TIME_RAN_OUT);

        private final String label;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Predicate<RoomStudent> test;

        Group(String label, Predicate<RoomStudent> test) {
            this.label = label;
            this.test = test;
        }

        static Group named(@Nullable String name) {
            return Arrays.stream(values())
                    .filter(group -> group.id().equals(name))
                    .findFirst()
                    .orElse(ALL);
        }

        String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    record Count(String id, String label, long count, boolean chosen) {}

    /** One student, in words. The name has the ID after it only if another has the same name. */
    record Row(Enrolment enrolment, String name, String state, String lastSave, String answered, String left) {}

    static RoomView of(RequestContext request, ExamRoom room, Assessment exam, String code, long openReports) {
        List<RoomStudent> all = room.students(request.sectionFilter().viewer(), exam);
        Group chosen = Group.named(request.ctx().queryParam("show"));
        List<RoomStudent> inGroup = all.stream().filter(chosen.test).toList();
        int pages = Math.max(1, (inGroup.size() + PAGE_SIZE - 1) / PAGE_SIZE);
        String asked = String.valueOf(request.ctx().queryParam("page"));
        int number = asked.matches("[1-9][0-9]{0,5}") ? Math.min(Integer.parseInt(asked), pages) : 1;
        List<RoomStudent> shown =
                inGroup.subList((number - 1) * PAGE_SIZE, Math.min(inGroup.size(), number * PAGE_SIZE));
        Map<Long, ExamRoom.Progress> progress = room.progressOf(shown);
        Map<String, Long> uses = all.stream()
                .collect(Collectors.groupingBy(student -> student.enrolment().name(), Collectors.counting()));
        int questions = room.questionCount(exam);
        Instant now = room.clock().instant();
        boolean forOthers = isForOthers(request.member(), exam, all);
        return new RoomView(
                request.pathOf(exam) + "/room",
                forOthers ? "" : code,
                forOthers,
                openReports,
                Arrays.stream(Group.values())
                        .map(group -> new Count(
                                group.id(),
                                group.label,
                                all.stream().filter(group.test).count(),
                                group == chosen))
                        .toList(),
                chosen,
                shown.stream()
                        .map(student -> row(
                                student,
                                uses.getOrDefault(student.enrolment().name(), 0L) > 1,
                                progress.get(student.attemptId()),
                                questions,
                                now))
                        .toList(),
                number,
                pages,
                now);
    }

    /** Whether only other sections sit it. The code for everybody is then theirs, and is kept from a limited assistant. */
    private static boolean isForOthers(CourseMember member, Assessment exam, List<RoomStudent> students) {
        return member.limited()
                && students.isEmpty()
                && member.sections().stream().noneMatch(exam.settings().sections()::includes);
    }

    /** The address of another page of this list. */
    public String pageLink(int other) {
        return path + "?show=" + group.id() + "&page=" + other;
    }

    private static Row row(
            RoomStudent student,
            boolean hasNamesake,
            ExamRoom.@Nullable Progress progress,
            int questions,
            Instant now) {
        Enrolment enrolment = student.enrolment();
        return new Row(
                enrolment,
                hasNamesake ? enrolment.nameAndId() : enrolment.name(),
                ViewFormat.INSTANCE.label(student.state()),
                progress != null
                        ? ago(Duration.between(progress.lastSave(), now))
                        : student.hasStarted() ? "Nothing yet" : "",
                student.hasStarted() ? (progress == null ? 0 : progress.answered()) + " of " + questions : "",
                student.state() != RoomStudent.State.WRITING
                        ? ""
                        : student.left().toMinutes() == 0
                                ? "Under 1 min"
                                : student.left().toMinutes() + " min");
    }

    private static String ago(Duration time) {
        if (time.toMinutes() < 1) {
            return "Just now";
        }
        return (time.toHours() < 2
                        ? time.toMinutes() + " min"
                        : time.toDays() < 2 ? time.toHours() + " hours" : time.toDays() + " days")
                + " ago";
    }
}
