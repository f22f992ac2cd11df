package org.swarf.web.term;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.swarf.account.UserException;
import org.swarf.course.Term;
import org.swarf.term.TermService;
import org.swarf.web.server.http.Form;

/**
 * The fields for a term's first day and breaks.
 *
 * @param shown the rows for breaks that are in sight
 * @param folded further empty rows
 */
public record TermForm(String firstDay, List<Row> shown, List<Row> folded) {
    private static final int BLANK_ROWS = 2;
    private static final int FOLDED_ROWS = 6;

    /** One break as it is typed. Rows are numbered from 1. */
    public record Row(int number, String name, String first, String last) {
        boolean isBlank() {
            return name.isBlank() && first.isBlank() && last.isBlank();
        }
    }

    /** Shows what was just posted, or else the stored term. */
    public static TermForm of(Form form, Optional<Term> stored) {
        List<Row> rows = new ArrayList<>();
        if (form.has("first-day")) {
            rows.addAll(posted(form));
            while (!rows.isEmpty() && rows.get(rows.size() - 1).isBlank()) {
                rows.remove(rows.size() - 1);
            }
        } else {
            for (Term.Break pause : stored.map(Term::breaks).orElse(List.of())) {
                String last =
                        pause.last().equals(pause.first()) ? "" : pause.last().toString();
                rows.add(new Row(rows.size() + 1, pause.name(), pause.first().toString(), last));
            }
        }
        int shown = Math.min(rows.size() + BLANK_ROWS, TermService.MAX_BREAKS);
        while (rows.size() < Math.min(shown + FOLDED_ROWS, TermService.MAX_BREAKS)) {
            rows.add(new Row(rows.size() + 1, "", "", ""));
        }
        return new TermForm(
                form.postedOr(
                        "first-day",
                        stored.map(term -> term.firstDay().toString()).orElse("")),
                rows.subList(0, shown),
                rows.subList(shown, rows.size()));
    }

    static Term read(Form form) {
        LocalDate firstDay = day(form.text("first-day"), "first day of the term");
        List<Term.Break> breaks = new ArrayList<>();
        for (Row row : posted(form)) {
            if (!row.isBlank()) {
                LocalDate first = day(row.first(), "first day of break " + row.number());
                LocalDate last = row.last().isBlank() ? first : day(row.last(), "last day of break " + row.number());
                breaks.add(new Term.Break(row.name(), first, last));
            }
        }
        return new Term(firstDay, breaks);
    }

    static LocalDate day(String text, String what) {
        if (text.isBlank()) {
            throw UserException.invalid("The " + what + " is missing.");
        }
        try {
            return LocalDate.parse(text.strip());
        } catch (DateTimeParseException e) {
            throw UserException.invalid("The " + what + " must be a day of the calendar, written as 2027-03-01.");
        }
    }

    private static List<Row> posted(Form form) {
        return IntStream.rangeClosed(1, TermService.MAX_BREAKS)
                .mapToObj(number -> new Row(
                        number,
                        form.text("break-name-" + number),
                        form.text("break-first-" + number),
                        form.text("break-last-" + number)))
                .toList();
    }
}
