package org.swarf.web.grades;

import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Access.MEMBER;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.ASSESSMENT;
import static org.swarf.web.server.Router.COURSE;

import org.swarf.app.Services;
import org.swarf.assessment.grades.GradingSchemeService;
import org.swarf.assessment.grades.TypedColumnService;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.Router;

/** The routes of the grading scheme, the typed columns, excusals and standings. */
public final class GradeRoutes {
    private GradeRoutes() {}

    public static void addTo(Router router, Services services) {
        GradingSchemeService schemes = services.gradingSchemes;
        TypedColumnService typedColumns = services.typedColumns;

        SchemePages scheme = new SchemePages(schemes, services.assessments);
        router.get(COURSE + "/gradebook/setup", INSTRUCTOR, scheme::page);
        router.form(COURSE + "/gradebook/setup", INSTRUCTOR, scheme::save, scheme::page);

        TypedColumnPages columns = new TypedColumnPages(typedColumns, schemes);
        router.get(COURSE + "/gradebook/columns", INSTRUCTOR, columns::newPage);
        router.form(COURSE + "/gradebook/columns", INSTRUCTOR, columns::add, columns::newPage);
        String column = COURSE + "/gradebook/columns/{column}";
        router.get(column, STAFF, columns::page);
        router.form(column, STAFF, columns::saveMarks, columns::page);
        router.form(column + "/settings", INSTRUCTOR, columns::change, columns::page);
        router.form(column + "/release", INSTRUCTOR, columns::setReleased, columns::page);
        router.form(column + "/delete", INSTRUCTOR, columns::delete, columns::page);
        MarkImportPages imports = new MarkImportPages(typedColumns);
        router.upload(column + "/import", STAFF, imports::previewOrStore, columns::page);

        ExcusalPages excusals =
                new ExcusalPages(new AssessmentLookup(services.assessments), services.gradebook, services.corrections);
        router.get(ASSESSMENT + "/students/{seat}/excuse", STAFF, excusals::page);
        router.form(ASSESSMENT + "/students/{seat}/excuse", STAFF, excusals::setExcused, excusals::page);

        StandingPages standings = new StandingPages(services.standings, services.enrolments);
        router.get(COURSE + "/grades", MEMBER, standings::own);
        router.get(COURSE + "/gradebook/students/{seat}", STAFF, standings::ofStudent);
    }
}
