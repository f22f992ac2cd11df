package org.swarf.assessment.outcome;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Points;
import org.swarf.assessment.Question;
import org.swarf.spreadsheet.ExportTable;

/**
 * The attainment of a course's outcomes, with its evidence and method, as files for accreditation. It names no student.
 *
 * @param sections the sections to which it is limited, or none if it covers the whole class
 */
public record OutcomeReport(
        String course, List<String> sections, LocalDate date, int students, List<Attainment> attainments) {
    public static final List<String> METHOD = List.of(
            "This is direct assessment. Each outcome is tied to questions of the published assessments, singly or by their topic.",
            "A student’s score on an outcome is the points earned on those questions, as a share of the points possible on them.",
            "A student attains the outcome if that score is at or above the threshold.",
            "Attainment is the percentage of the assessed students who do so. The outcome is met if it is at or above the target.",
            "A student is assessed who has at least one marked question for the outcome, in work that has ended for them.",
            "Work that was missed is no evidence and is left out. A question left blank in work that was started counts as 0.",
            "Late penalties, category weights and the dropping of lowest scores do not apply. In homework the best try counts.",
            "An overridden question counts with its override. Work whose total was overridden is left out, because that total says nothing of single questions.",
            "Work that was excused or not set for a student, dropped questions, answers that wait for a marker, removed students and the previews of staff are left out.");

    private static final List<String> FIGURES =
            List.of("Students", "Assessed", "At or above threshold", "Attainment (%)", "Mean score (%)");

    /** A workbook with a sheet each for the summary, the sections if there are any, the evidence and the method. */
    public byte[] xlsx() {
        Map<String, ExportTable> sheets = new LinkedHashMap<>();
        sheets.put(
                "Summary",
                table(List.of("Outcome", "Statement", "Threshold (%)", "Target (%)"), List.of("Result"), attainment -> {
                    LearningOutcome outcome = attainment.outcome();
                    return Stream.of(row(
                            List.of(outcome.code(), outcome.sentence(), outcome.threshold(), outcome.target()),
                            attainment.all(),
                            attainment.all().verdict(outcome.target())));
                }));
        ExportTable bySection = table(
                List.of("Outcome", "Section"),
                List.of("Result"),
                attainment -> attainment.sections().entrySet().stream()
                        .map(section -> row(
                                List.of(attainment.outcome().code(), nameOf(section.getKey())),
                                section.getValue(),
                                section.getValue().verdict(attainment.outcome().target()))));
        if (!bySection.rows().isEmpty()) {
            sheets.put("Sections", bySection);
        }
        sheets.put(
                "Evidence",
                table(
                        List.of("Outcome", "Assessment", "Kind", "Question", "Problem", "Points"),
                        List.of(),
                        attainment -> attainment.evidence().stream()
                                .map(evidence -> row(
                                        join(List.of(attainment.outcome().code()), describe(evidence)),
                                        evidence.tally()))));
        sheets.put("Method", new ExportTable(List.of("Item", "Detail"), notes()));
        return ExportTable.workbook(sheets);
    }

    /** The same in one table, whose first column says what each row is. */
    public byte[] csv() {
        List<String> lead = List.of(
                "Row",
                "Outcome",
                "Statement",
                "Threshold (%)",
                "Target (%)",
                "Section",
                "Assessment",
                "Kind",
                "Question",
                "Problem",
                "Points");
        ExportTable figures = table(lead, List.of("Result"), OutcomeReport::csvRows);
        List<List<Object>> rows = new ArrayList<>(figures.rows());
        notes().forEach(note -> rows.add(join(
                List.of(note.get(0), "", note.get(1)),
                Collections.nCopies(figures.header().size() - 3, ""))));
        return new ExportTable(figures.header(), rows).csv();
    }

    private static Stream<List<Object>> csvRows(Attainment attainment) {
        LearningOutcome outcome = attainment.outcome();
        List<Object> named = List.of(outcome.code(), outcome.sentence(), outcome.threshold(), outcome.target());
        List<Object> noQuestion = Collections.nCopies(5, "");
        List<List<Object>> rows = new ArrayList<>();
        rows.add(row(
                join(List.of("Outcome"), named, List.of(""), noQuestion),
                attainment.all(),
                attainment.all().verdict(outcome.target())));
        attainment
                .sections()
                .forEach((section, tally) -> rows.add(row(
                        join(List.of("Section"), named, List.of(nameOf(section)), noQuestion),
                        tally,
                        tally.verdict(outcome.target()))));
        attainment
                .evidence()
                .forEach(evidence -> rows.add(
                        row(join(List.of("Evidence"), named, List.of(""), describe(evidence)), evidence.tally(), "")));
        return rows.stream();
    }

    private List<List<Object>> notes() {
        List<List<Object>> notes = new ArrayList<>();
        notes.add(List.of("Course", course));
        notes.add(List.of(
                "Covers",
                sections.isEmpty()
                        ? "The whole class"
                        : sections.stream()
                                .map(name -> name.isEmpty() ? nameOf(name) : "Section " + name)
                                .collect(Collectors.joining(", "))));
        notes.add(List.of("Students", Integer.toString(students)));
        notes.add(List.of("Date", date.toString()));
        for (Attainment attainment : attainments) {
            LearningOutcome outcome = attainment.outcome();
            if (!outcome.topics().isEmpty()) {
                notes.add(List.of(
                        "Topics",
                        outcome.code() + ": " + String.join(", ", new TreeSet<>(outcome.topics()))
                                + (outcome.examsOnly() ? " (exams only)" : "")));
            }
        }
        METHOD.forEach(sentence -> notes.add(List.of("Method", sentence)));
        return notes;
    }

    private ExportTable table(
            List<String> before, List<String> after, Function<Attainment, Stream<List<Object>>> rows) {
        return new ExportTable(
                Stream.of(before, FIGURES, after).flatMap(List::stream).toList(),
                attainments.stream().flatMap(rows).toList());
    }

    private static List<Object> describe(Attainment.Evidence evidence) {
        Assessment assessment = evidence.assessment();
        Question question = evidence.question();
        return List.of(
                assessment.title(),
                assessment.isOnPaper() ? "Exam on paper" : assessment.isExam() ? "Timed exam" : "Homework",
                evidence.number(),
                question.label(),
                Points.rounded(question.picks() * question.points()));
    }

    private static List<Object> row(List<Object> before, Attainment.Tally tally, String... after) {
        boolean assessed = tally.assessed() > 0;
        return join(
                before,
                List.of(
                        tally.students(),
                        tally.assessed(),
                        tally.attained(),
                        assessed ? tally.percent().orElseThrow() : "",
                        assessed ? Points.percent(tally.mean().orElseThrow(), 2) : ""),
                List.of(after));
    }

    private static List<Object> join(List<?>... pieces) {
        return Arrays.stream(pieces).<Object>flatMap(List::stream).toList();
    }

    private static String nameOf(String section) {
        return section.isEmpty() ? "No section" : section;
    }
}
