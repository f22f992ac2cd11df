package org.swarf.web.gradebook;

import org.swarf.assessment.grades.Standings;
import org.swarf.spreadsheet.ExportTable;
import org.swarf.web.server.RequestContext;

/** The gradebook of a course, as a page and as files to download. */
record GradebookPages(Standings standings) {
    void page(RequestContext request) {
        request.render(
                "gradebook/gradebook",
                GradebookView.of(
                        standings.of(request.sectionFilter().viewer()), request.coursePath(), request.sectionFilter()));
    }

    void csv(RequestContext request) {
        request.download(fileName(request) + ".csv", "text/csv; charset=utf-8")
                .result(grades(request).csv());
    }

    void xlsx(RequestContext request) {
        request.download(fileName(request) + ".xlsx", RequestContext.XLSX)
                .result(grades(request).xlsx("Grades"));
    }

    private static String fileName(RequestContext request) {
        String section = request.sectionFilter().chosen();
        return request.member().course().title()
                + (section == null ? "" : section.isEmpty() ? " no section" : " " + section) + " grades";
    }

    private ExportTable grades(RequestContext request) {
        return standings.of(request.sectionFilter().viewer()).forExport();
    }
}
