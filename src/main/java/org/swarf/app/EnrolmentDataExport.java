package org.swarf.app;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.grades.TypedColumnService;
import org.swarf.assessment.hint.HintService;
import org.swarf.assessment.report.Report;
import org.swarf.assessment.report.ReportMessage;
import org.swarf.assessment.report.ReportService;
import org.swarf.assessment.room.StartCodeService;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.RoleService;
import org.swarf.course.RowMerge;
import org.swarf.lti.LmsSections;

/** The part of a person's data that is not their answers: their details, typed marks, hints, reports and replies. */
public record EnrolmentDataExport(
        RoleService roles,
        RowMerge merges,
        LmsSections lmsSections,
        StartCodeService startCodes,
        TypedColumnService columns,
        HintService hints,
        ReportService reports) {
    /** The membership with the person's other rows: from before a change between student and staff, or set aside by a merge. */
    Stream<CourseMember> withEarlier(CourseMember member) {
        Stream<Enrolment> others =
                Stream.concat(roles.findEarlier(member.enrolment()).stream(), setAsideFor(member.enrolment()).stream());
        return Stream.concat(Stream.of(member), others.map(other -> new CourseMember(member.course(), other)));
    }

    List<Enrolment> setAsideFor(Enrolment enrolment) {
        return merges.setAsideFor(enrolment);
    }

    /** Only an export for staff has the marks that are not released. */
    ObjectNode describe(ObjectNode node, Course course, Enrolment enrolment, boolean forStaff) {
        node.put("title", course.title())
                .put("role", PersonalDataExport.id(enrolment.role()))
                .put("name", enrolment.name())
                .put("familyName", enrolment.familyName())
                .put("studentId", enrolment.studentId())
                .put("email", enrolment.email())
                .put("section", enrolment.section())
                .put("timeFactor", enrolment.timeFactor())
                .put("pastClosing", enrolment.pastClosing())
                .put("active", enrolment.active());
        lmsSections
                .namesOf(enrolment)
                .forEach(name -> node.withArrayProperty("lmsSections").add(name));
        columns.marksOf(enrolment).forEach((column, mark) -> {
            if (forStaff || column.released()) {
                node.withArrayProperty("typedMarks")
                        .addObject()
                        .put("title", column.title())
                        .put("mark", mark.text())
                        .put("outOf", column.outOf());
            }
        });
        reports.madeBy(enrolment, forStaff)
                .forEach(conversation ->
                        describe(node.withArrayProperty("reports").addObject(), conversation));
        reports.repliesBy(enrolment)
                .forEach(reply -> describe(node.withArrayProperty("replies").addObject(), reply));
        return node;
    }

    /** Adds the wrong start codes that they typed, and the dates that apply to them. */
    void describeAccess(ObjectNode node, Schedule schedule) {
        int failures = startCodes.failuresOf(schedule.assessment(), schedule.enrolment());
        if (failures > 0) {
            node.put("wrongStartCodes", failures);
        }
        node.put("opens", schedule.opens().toString()).put("due", schedule.due().toString());
    }

    /** Adds the hints that they asked for, by the place of their question. */
    void describeHints(ObjectNode node, AttemptDetail detail) {
        hints.shownIn(detail.attempt())
                .forEach((place, count) -> node.withObjectProperty("hints").put(place.toString(), count));
    }

    private static void describe(ObjectNode node, ReportService.Conversation conversation) {
        Report report = conversation.report();
        node.put("about", report.subject().title())
                .put("kind", PersonalDataExport.id(report.kind()))
                .put("resolved", report.resolved())
                .set("work", new ObjectMapper().valueToTree(conversation.work()));
        conversation
                .messages()
                .forEach(message -> describe(node.withArrayProperty("messages").addObject(), message));
    }

    private static void describe(ObjectNode node, ReportMessage message) {
        node.put("time", message.madeAt().toString())
                .put("by", message.author())
                .put("text", message.content());
    }
}
