package org.swarf.app;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.swarf.assessment.grades.TypedColumnService;
import org.swarf.assessment.report.Report;
import org.swarf.assessment.report.ReportMessage;
import org.swarf.assessment.report.ReportService;
import org.swarf.course.Course;
import org.swarf.course.Enrolment;

/** The part of a person's data that belongs to no assessment: their details, typed marks, reports and replies. */
public record EnrolmentDataExport(TypedColumnService columns, ReportService reports) {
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
