package org.swarf.web.course;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.Course;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.course.SectionService;
import org.swarf.web.server.RequestContext;

/** The page on which an instructor adds, renames and deletes sections. */
record SectionPages(SectionService sections, EnrolmentService enrolments, ExtensionService extensions) {
    /** One section, with the names of the assistants who are limited to it. */
    record SectionRow(String name, long students, String assistants) {}

    record SectionsPage(List<SectionRow> rows, long unplaced) {}

    void page(RequestContext request) {
        Course course = request.member().course();
        List<Enrolment> people =
                enrolments.in(course).stream().filter(Enrolment::active).toList();
        Map<String, Long> sizes = people.stream()
                .filter(Enrolment::isStudent)
                .collect(Collectors.groupingBy(Enrolment::section, Collectors.counting()));
        Map<Long, List<String>> limits = sections.limitsIn(course);
        List<SectionRow> rows = request.member().sections().stream()
                .map(name -> new SectionRow(
                        name,
                        sizes.getOrDefault(name, 0L),
                        people.stream()
                                .filter(person -> limits.getOrDefault(person.id(), List.of())
                                        .contains(name))
                                .map(Enrolment::name)
                                .collect(Collectors.joining(", "))))
                .toList();
        request.render("course/sections", new SectionsPage(rows, sizes.getOrDefault("", 0L)));
    }

    void add(RequestContext request) {
        done(request, "Section " + sections.add(request.member(), request.form().text("name")) + " is added.");
    }

    void rename(RequestContext request) {
        String before = request.form().text("which");
        String after = sections.rename(request.member(), before, request.form().text("new-name"));
        done(
                request,
                after.equals(before)
                        ? "The name is the same as before."
                        : "Section " + before + " is now called " + after + ".");
    }

    void delete(RequestContext request) {
        String section = request.form().text("which");
        // Only removed students can still be in it, and they cannot write on.
        extensions.changeEnrolments(
                request.member().course().id(), true, () -> sections.delete(request.member(), section));
        done(request, "Section " + section + " is deleted.");
    }

    private static void done(RequestContext request, String notice) {
        request.redirectWithNotice(request.coursePath() + "/sections", notice);
    }
}
