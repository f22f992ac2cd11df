package org.swarf.term;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.course.Term;

/** Checks a term that a person has typed. */
final class TermLimits {
    static final int MAX_BREAKS = 30;
    private static final int MAX_NAME_LENGTH = 60;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

    private TermLimits() {}

    /** Returns the term with its names tidied. */
    static Term validated(Term term) {
        requireLikelyYear(term.firstDay(), "first day");
        Validate.within("number of breaks", term.breaks().size(), 0, MAX_BREAKS);
        List<Term.Break> breaks = new ArrayList<>();
        for (Term.Break typed : term.breaks()) {
            Term.Break pause = new Term.Break(
                    Validate.optional("name of a break", typed.name(), MAX_NAME_LENGTH), typed.first(), typed.last());
            requireInTerm(pause, term.firstDay());
            if (!breaks.isEmpty() && breaks.get(breaks.size() - 1).contains(pause.first())) {
                throw UserException.invalid("Two breaks both include " + text(pause.first())
                        + ". Make them one break, or correct their days.");
            }
            breaks.add(pause);
        }
        return new Term(term.firstDay(), breaks);
    }

    static void requireLikelyYear(LocalDate day, String what) {
        if (day.getYear() < 2000 || day.getYear() > 2190) {
            throw UserException.invalid("The " + what + " is in the year " + day.getYear() + ". Check it.");
        }
    }

    private static void requireInTerm(Term.Break pause, LocalDate firstDay) {
        String subject = "The break that begins on " + text(pause.first());
        if (pause.last().isBefore(pause.first())) {
            throw UserException.invalid(subject + " ends before that, on " + text(pause.last()) + ".");
        }
        if (!pause.first().isAfter(firstDay)) {
            throw UserException.invalid(subject + " must begin after the term's first day, " + text(firstDay) + ".");
        }
        if (pause.last().isAfter(firstDay.plusYears(1))) {
            throw UserException.invalid(subject + " ends more than a year after the term's first day. Check its year.");
        }
    }

    static String text(LocalDate day) {
        return DAY.format(day);
    }
}
