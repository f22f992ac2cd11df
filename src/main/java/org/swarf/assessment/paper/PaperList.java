package org.swarf.assessment.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.StoredPaper;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.FamilyNames;
import org.swarf.problem.UnitSystem;
import org.swarf.spreadsheet.ExportTable;

/** An exam's version codes against the names of their students, as one member of staff may see them. */
public record PaperList(List<Row> rows) {
    /**
     * One paper version.
     *
     * @param owner the student whose name is printed on it, who may have been removed from the course since
     * @param writers the students for whom it is entered
     * @param remark why it is not among the papers to hand out, or empty
     */
    public record Row(
            StoredPaper paper, @Nullable Enrolment owner, boolean usUnits, List<Enrolment> writers, String remark) {
        public String enteredFor() {
            return writers.stream().map(Enrolment::nameAndId).collect(Collectors.joining(", "));
        }
    }

    /** The latest printing comes first. Within one, the named papers are in the order of the class list, before the others. */
    public static PaperList of(PaperService papers, CourseMember viewer, Assessment exam) {
        Map<Long, Enrolment> people = papers.enrolments().in(viewer.course()).stream()
                .collect(Collectors.toMap(Enrolment::id, Function.identity()));
        return papers.database().read(handle -> {
            PaperDao dao = new PaperDao(handle);
            Set<Long> us = dao.inUsUnits(exam.id());
            Map<Long, List<Long>> writers = dao.writers(exam.id());
            List<Row> rows = new ArrayList<>();
            for (StoredPaper paper : dao.versions(exam.id())) {
                Enrolment owner = people.get(paper.enrolmentId());
                if (owner == null || viewer.sees(owner)) {
                    List<Enrolment> seen = writers.getOrDefault(paper.id(), List.of()).stream()
                            .map(people::get)
                            .filter(Objects::nonNull)
                            .filter(viewer::sees)
                            .sorted(FamilyNames.ORDER)
                            .toList();
                    rows.add(new Row(
                            paper,
                            owner,
                            us.contains(paper.id()),
                            seen,
                            paper.isOfAnErasedStudent()
                                    ? "Made for a student who has been erased"
                                    : remarkOn(owner, exam)));
                }
            }
            rows.sort(Comparator.comparingInt((Row row) -> -row.paper.printing())
                    .thenComparing(Row::owner, Comparator.nullsLast(FamilyNames.ORDER)));
            return new PaperList(rows);
        });
    }

    private static String remarkOn(@Nullable Enrolment owner, Assessment exam) {
        if (owner == null) {
            return "";
        }
        return !owner.active()
                ? "Removed from the course"
                : exam.isSetFor(owner) ? "" : "No longer in the exam’s audience";
    }

    public boolean hasSeveralPrintings() {
        return rows.stream().anyMatch(row -> row.paper.printing() > 1);
    }

    public ExportTable table() {
        return new ExportTable(
                List.of("version", "student_id", "student", "section", "printing", "units", "entered_for", "remark"),
                rows.stream()
                        .map(row -> {
                            Optional<Enrolment> owner = Optional.ofNullable(row.owner);
                            return List.<Object>of(
                                    row.paper.code(),
                                    owner.map(Enrolment::studentId).orElse(""),
                                    owner.map(Enrolment::name).orElse(""),
                                    owner.map(Enrolment::section).orElse(""),
                                    row.paper.printing(),
                                    (row.usUnits ? UnitSystem.US : UnitSystem.SI).id(),
                                    row.enteredFor(),
                                    row.remark);
                        })
                        .toList());
    }
}
