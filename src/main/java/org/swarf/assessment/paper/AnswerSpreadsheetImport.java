package org.swarf.assessment.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.account.SecretTokens;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.StoredPaper;
import org.swarf.course.CourseMember;
import org.swarf.quantity.NumberStyle;

/** Marks the papers of an {@link AnswerSpreadsheet}. A row with an error is left out, and so is one without any answer. */
public record AnswerSpreadsheetImport(
        PaperMarkingService marking, Assessment assessment, PaperLookup lookup, NumberStyle style) {
    /** One row of the sheet. If the row is left out it has no paper, and the remark says why. */
    public record Line(AnswerSpreadsheet.Row row, @Nullable MarkedPaper markedPaper, String remark) {
        public boolean isError() {
            return markedPaper == null && !row.texts().isEmpty();
        }
    }

    public List<Line> preview(AnswerSpreadsheet sheet) {
        Map<Long, Integer> rowOfEnrolment = new HashMap<>();
        List<Line> lines = new ArrayList<>();
        for (AnswerSpreadsheet.Row row : sheet.rows()) {
            try {
                lines.add(row.texts().isEmpty() ? new Line(row, null, "No answers.") : line(row, rowOfEnrolment));
            } catch (UserException refused) {
                lines.add(new Line(row, null, String.valueOf(refused.getMessage())));
            }
        }
        return lines;
    }

    /**
     * A digest that is equal for previews that would replace the same stored answers, or empty if they would replace
     * none.
     */
    public static String fingerprint(List<Line> lines) {
        List<String> replaced = lines.stream()
                .map(Line::markedPaper)
                .filter(Objects::nonNull)
                .flatMap(markedPaper -> markedPaper.parts().stream()
                        .filter(MarkedPaper.Part::overwrites)
                        .map(part -> markedPaper.enrolment().id() + " " + part.name() + " " + part.stored()))
                .toList();
        return replaced.isEmpty() ? "" : SecretTokens.digest(replaced.toString());
    }

    /** Stores the lines of a preview. Each paper is stored by itself, so the same sheet can be sent again after a failure. */
    public List<Line> apply(CourseMember actor, List<Line> preview) {
        return preview.stream().map(line -> enter(actor, line)).toList();
    }

    private Line enter(CourseMember actor, Line line) {
        if (line.markedPaper == null) {
            return line;
        }
        Map<String, String> seen = line.markedPaper.parts().stream()
                .collect(Collectors.toMap(MarkedPaper.Part::name, MarkedPaper.Part::stored));
        try {
            marking.enter(actor, assessment, answersOf(line.row, seen));
            return line;
        } catch (UserException refused) {
            return new Line(line.row, null, String.valueOf(refused.getMessage()));
        }
    }

    private Line line(AnswerSpreadsheet.Row row, Map<Long, Integer> rowOfEnrolment) {
        PaperMarkingService.Answers answers = answersOf(row, Map.of());
        Integer earlier = rowOfEnrolment.putIfAbsent(answers.enrolment().id(), row.number());
        if (earlier != null) {
            throw UserException.invalid(
                    "Row " + earlier + " is also for " + answers.enrolment().nameAndId() + ".");
        }
        MarkedPaper markedPaper = marking.preview(assessment, answers);
        List<String> remarks = new ArrayList<>();
        for (MarkedPaper.Part part : markedPaper.parts()) {
            if (row.texts().containsKey(part.name()) && AnswerSpreadsheet.becameADate(part)) {
                throw UserException.invalid(
                        part.name() + " is “" + part.text()
                                + "”, which looks like a fraction that the spreadsheet made a date of. Format the cell as text, and type it again.");
            }
            if (!part.doubt().isEmpty()) {
                remarks.add(part.name() + ": " + part.doubt());
            }
        }
        lookup.describeOtherOwner(answers.paper(), answers.enrolment())
                .ifPresent(owner -> remarks.add("This version was printed for " + owner + "."));
        if (!assessment.isSetFor(answers.enrolment())) {
            remarks.add("This exam is not set for their section. It will count for them once this is stored.");
        }
        if (markedPaper.entered()) {
            remarks.add(effectOnStored(markedPaper));
        }
        markedPaper.parts().stream()
                .filter(part -> part.tick().stored() && !part.tick().ticked())
                .forEach(part -> remarks.add("It takes back the method marks of " + part.name() + "."));
        remarks.add(markedPaper.adjustments());
        return new Line(row, markedPaper, String.join(" ", remarks).strip());
    }

    private static String effectOnStored(MarkedPaper markedPaper) {
        String replaced = markedPaper.parts().stream()
                .filter(MarkedPaper.Part::overwrites)
                .map(part -> part.name()
                        + (part.ask().type().isMultiline()
                                ? ""
                                : " (“" + part.stored() + "” by “" + part.text() + "”)"))
                .collect(Collectors.joining(", "));
        if (!replaced.isEmpty()) {
            return "It replaces what is entered for " + replaced + ".";
        }
        return markedPaper.parts().stream()
                        .allMatch(part -> part.text().equals(part.stored())
                                && !part.tick().isChanged())
                ? "These answers are entered already."
                : "It adds to what is entered already.";
    }

    private PaperMarkingService.Answers answersOf(AnswerSpreadsheet.Row row, Map<String, String> seen) {
        StoredPaper paper = lookup.paper(row.code());
        return new PaperMarkingService.Answers(
                paper, lookup.writer(paper, row.id().isEmpty() ? row.name() : row.id()), style, row.texts(), seen);
    }
}
