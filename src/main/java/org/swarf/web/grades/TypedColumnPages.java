package org.swarf.web.grades;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swarf.account.UserException;
import org.swarf.assessment.grades.GradeCategory;
import org.swarf.assessment.grades.GradingScheme;
import org.swarf.assessment.grades.GradingSchemeService;
import org.swarf.assessment.grades.MarkEdit;
import org.swarf.assessment.grades.TypedColumn;
import org.swarf.assessment.grades.TypedColumnService;
import org.swarf.assessment.grades.TypedMark;
import org.swarf.assessment.grades.WorkPlacement;
import org.swarf.course.Enrolment;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The pages that add a typed column and take its marks. */
record TypedColumnPages(TypedColumnService columns, GradingSchemeService schemes) {
    private static final String MARK = "mark-";
    private static final String SEEN = "was-";

    record NewColumnPage(List<GradeCategory> categories) {}

    /** {@code category} is empty in a course that has none. */
    record ColumnPage(TypedColumn column, String path, String category, boolean extraCredit, List<MarkRow> rows) {
        public List<MarkRow> faulty() {
            return rows.stream().filter(row -> !row.fault.isEmpty()).toList();
        }

        public long empty() {
            return rows.stream().filter(row -> row.stored.isEmpty()).count();
        }
    }

    /** {@code typed} differs from {@code stored} only where a mark was refused, and then {@code fault} says why. */
    record MarkRow(Enrolment student, String stored, String typed, String fault) {}

    static String pathOf(RequestContext request, TypedColumn column) {
        return request.coursePath() + "/gradebook/columns/" + column.id();
    }

    void newPage(RequestContext request) {
        request.render(
                "grades/new-column",
                new NewColumnPage(schemes.of(request.member().course()).categories()));
    }

    void add(RequestContext request) {
        Form form = request.form();
        List<GradeCategory> categories = schemes.of(request.member().course()).categories();
        Long category = categories.stream()
                .map(GradeCategory::id)
                .filter(id -> id == form.id("category"))
                .findFirst()
                .orElse(null);
        if (category == null && !categories.isEmpty()) {
            throw UserException.invalid("Choose the category in which it counts.");
        }
        TypedColumn column = columns.add(
                request.member(),
                form.text("title"),
                form.number("out-of", "maximum"),
                new WorkPlacement(category, form.has("extra")));
        request.redirectWithNotice(pathOf(request, column), "The column is added. Type its marks, or import them.");
    }

    void page(RequestContext request) {
        show(request, column(request), Map.of());
    }

    /** Saves the marks that can be saved. The others are shown again as they were typed, each with the reason. */
    void saveMarks(RequestContext request) {
        TypedColumn column = column(request);
        Form form = request.form();
        Map<Long, String> faults = new HashMap<>();
        List<MarkEdit> edits = new ArrayList<>();
        Map<String, List<String>> fields = form.fields();
        for (String name : fields.keySet()) {
            if (name.matches(MARK + "[0-9]{1,18}")) {
                long student = Long.parseLong(name.substring(MARK.length()));
                String seen = form.text(SEEN + student);
                try {
                    if (!form.text(name).equals(seen)) {
                        edits.add(new MarkEdit(
                                student, seen, TypedMark.parse(form.text(name), column, form.has("above"))));
                    }
                } catch (UserException refused) {
                    faults.put(student, String.valueOf(refused.getMessage()));
                }
            }
        }
        TypedColumnService.Outcome outcome = columns.save(request.member(), column.id(), edits, "");
        Map<Long, TypedMark> marks = columns.marksIn(column);
        outcome.overtaken()
                .forEach(student -> faults.put(student, overtakenBy(marks.getOrDefault(student, TypedMark.EMPTY))));
        String said = (outcome.saved() == 0
                        ? "No mark was changed."
                        : ViewFormat.INSTANCE.count(outcome.saved(), "mark") + " saved.")
                + (outcome.outOfReach() == 0
                        ? ""
                        : " " + outcome.outOfReach() + " not saved, for someone who is no longer among your students.");
        if (faults.isEmpty() && outcome.outOfReach() == 0) {
            request.redirectWithNotice(request.sectionFilter().keep(pathOf(request, column)), said);
        } else {
            request.refuse(UserException.invalid(
                    said + (faults.isEmpty() ? "" : " " + faults.size() + " not saved: see below.")));
            show(request, column, faults);
        }
    }

    private static String overtakenBy(TypedMark mark) {
        return "Meanwhile this was " + (mark.equals(TypedMark.EMPTY) ? "cleared" : "changed to " + mark.text())
                + " elsewhere. Save again to replace that with yours.";
    }

    void change(RequestContext request) {
        TypedColumn old = column(request);
        columns.change(
                request.member(),
                old.id(),
                request.form().text("title"),
                request.form().number("out-of", "maximum"));
        TypedColumn column = column(request);
        long above = columns.marksIn(column).values().stream()
                .filter(mark -> mark.points().orElse(0) > column.outOf())
                .count();
        request.redirectWithNotice(
                request.sectionFilter().keep(pathOf(request, column)),
                "The column is saved."
                        + (column.outOf() == old.outOf()
                                ? ""
                                : " Its marks keep their points"
                                        + (above == 0 ? "." : ", and " + above + " of them now exceed the maximum.")));
    }

    void setReleased(RequestContext request) {
        TypedColumn column = column(request);
        boolean released = request.form().text("released").equals("true");
        columns.setReleased(request.member(), column.id(), released);
        request.redirectWithNotice(
                request.sectionFilter().keep(pathOf(request, column)),
                released
                        ? "Each student now sees their mark, and will see any change to it."
                        : "Students no longer see the column.");
    }

    void delete(RequestContext request) {
        TypedColumn column = column(request);
        columns.delete(request.member(), column.id(), request.form().has("with-marks"));
        request.redirectWithNotice(request.coursePath() + "/gradebook", "“" + column.title() + "” is deleted.");
    }

    private void show(RequestContext request, TypedColumn column, Map<Long, String> faults) {
        Map<Long, TypedMark> marks = columns.marksIn(column);
        List<MarkRow> rows = columns
                .enrolments()
                .students(request.sectionFilter().viewer())
                .stream()
                .map(student -> {
                    String stored =
                            marks.getOrDefault(student.id(), TypedMark.EMPTY).text();
                    String fault = faults.getOrDefault(student.id(), "");
                    return new MarkRow(
                            student,
                            stored,
                            fault.isEmpty() ? stored : request.form().text(MARK + student.id()),
                            fault);
                })
                .toList();
        GradingScheme scheme = schemes.of(request.member().course());
        request.render(
                "grades/column",
                new ColumnPage(
                        column,
                        pathOf(request, column),
                        scheme.isWeighted() ? scheme.categoryOf(column).name() : "",
                        scheme.placementOf(column.id()).extraCredit(),
                        rows));
    }

    private TypedColumn column(RequestContext request) {
        return columns.get(request.member().course(), request.pathId("column"));
    }
}
