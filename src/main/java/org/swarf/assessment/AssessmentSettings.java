package org.swarf.assessment;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.grading.Marking;
import org.swarf.paper.CoverSettings;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;

/** The title, dates, limits and marking options that an instructor sets for an assessment. It is immutable. */
public final class AssessmentSettings {
    public static final int MAX_MINUTES = 1440;
    /** A box with full marks counts as right, so its method alone must earn less. */
    public static final int MAX_METHOD_MARKS = CoverSettings.MAX_METHOD_MARKS;

    private final Builder values;

    /** When a student sees the solutions, and with them the marks of an exam. */
    public enum Solutions {
        AFTER_CLOSING,
        WHEN_FINISHED,
        BY_HAND
    }

    private AssessmentSettings(Builder values) {
        this.values = values;
    }

    /** Starts from SI units, no limits, no penalty, and solutions after closing. */
    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    public String title() {
        return values.title;
    }

    public String instructions() {
        return values.instructions;
    }

    public UnitSystem units() {
        return values.units;
    }

    public Instant opensAt() {
        return values.opensAt;
    }

    /** The time after which homework is late. For an exam it is the closing time. */
    public Instant dueAt() {
        return values.dueAt;
    }

    public Instant closesAt() {
        return values.closesAt;
    }

    /** The dates of everyone whose section has none of its own. A student's dates are in their {@link Schedule}. */
    public AssessmentDates dates() {
        return new AssessmentDates(opensAt(), dueAt(), closesAt());
    }

    public SectionSettings sections() {
        return values.sections;
    }

    /** These settings as one section has them: with its dates, and with nothing about other sections. */
    public AssessmentSettings forSection(String name) {
        return toBuilder().dates(datesOf(name)).sections(SectionSettings.NONE).build();
    }

    /** The different dates on which its audience has it. Its own count unless every section of a limited audience has others. */
    public List<AssessmentDates> datesInUse() {
        Stream<AssessmentDates> own =
                sections().everyone() || sections().audience().isEmpty() ? Stream.of(dates()) : Stream.empty();
        return Stream.concat(own, sections().named().stream().map(this::datesOf))
                .distinct()
                .toList();
    }

    /** Whether some of its audience have it on other dates than the rest. */
    public boolean isStaggered() {
        return datesInUse().size() > 1;
    }

    /** When it opens for the first section. */
    public Instant firstOpening() {
        return datesInUse().stream()
                .map(AssessmentDates::opensAt)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    AssessmentDates datesOf(String section) {
        return sections().dates().getOrDefault(section, dates());
    }

    /** These settings with every date changed, including those of the sections. */
    public AssessmentSettings withDatesMapped(UnaryOperator<Instant> change) {
        return toBuilder()
                .dates(dates().mapped(change))
                .sections(sections().mapped((section, own) -> own.mapped(change)))
                .build();
    }

    /** Whether students may ask for hints in a homework. */
    public boolean hints() {
        return values.hints;
    }

    /** An exam's time limit. */
    public int minutes() {
        return values.minutes;
    }

    /** The checks allowed on each question of a homework, or 0 for any number. */
    public int tries() {
        return values.tries;
    }

    /** The penalty in per cent, for each late day or part of one. */
    public int latePenalty() {
        return values.latePenalty;
    }

    public boolean unitsRequired() {
        return values.unitsRequired;
    }

    /** The significant figures that answers must have, or 0 for any number. */
    public int figures() {
        return values.figures;
    }

    /** The per cent of a box's marks that its method earns although its answer is not right, or 0 for none. */
    public int methodMarks() {
        return values.methodMarks;
    }

    public Solutions solutions() {
        return values.solutions;
    }

    /** Whether it closes its problems to practice from when it opens until it closes, which is after any late work. */
    public boolean locksPractice() {
        return values.locksPractice;
    }

    /**
     * Returns these settings with their text trimmed, and without what does not apply to this kind of assessment.
     *
     * @throws UserException if a value is out of range or the dates are out of order
     */
    public AssessmentSettings validated(Assessment.Kind kind) {
        boolean exam = kind != Assessment.Kind.HOMEWORK;
        Validate.within("time limit in minutes", minutes(), exam ? 1 : 0, MAX_MINUTES);
        AssessmentDates checked = dates().validated(exam, "");
        Validate.within("number of tries", tries(), 0, 99);
        Validate.within("late penalty", latePenalty(), 0, 100);
        Validate.within("percentage for method marks", methodMarks(), 0, MAX_METHOD_MARKS);
        if (figures() != 0) {
            Validate.within("number of significant figures", figures(), 2, 6);
        }
        return toBuilder()
                .title(Validate.required("title", title(), 120))
                .instructions(Validate.paragraphs("text of the instructions", instructions(), 4000))
                .dates(checked)
                .sections(sections().mapped((section, own) -> own.validated(exam, "For section " + section + ", ")))
                .hints(hints() && !exam)
                .build();
    }

    /** Whether it has closed for every section, leaving aside all extra time. */
    public boolean hasClosed(Instant now) {
        return datesInUse().stream().allMatch(each -> Schedule.hasPassed(each.closesAt(), now));
    }

    /** Whether a late penalty is set although no late work is taken. */
    public boolean hasIdlePenalty() {
        return latePenalty() > 0
                && datesInUse().stream().allMatch(each -> each.closesAt().equals(each.dueAt()));
    }

    /** Whether a paper would be printed and marked in the same way under the other settings. */
    public boolean marksPapersLike(AssessmentSettings other) {
        return units() == other.units()
                && unitsRequired() == other.unitsRequired()
                && figures() == other.figures()
                && methodMarks() == other.methodMarks();
    }

    /** Whether these settings may let a student continue who had finished under the old ones. */
    public boolean allowMoreThan(AssessmentSettings old) {
        return closesAt().isAfter(old.closesAt())
                || minutes() > old.minutes()
                || tries() != old.tries()
                || !sections().equals(old.sections());
    }

    public Marking marking(NumberStyle style) {
        return new Marking(style, unitsRequired(), figures() == 0 ? OptionalInt.empty() : OptionalInt.of(figures()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssessmentSettings settings && asList().equals(settings.asList());
    }

    @Override
    public int hashCode() {
        return asList().hashCode();
    }

    @Override
    public String toString() {
        return asList().toString();
    }

    private List<Object> asList() {
        return List.of(
                title(),
                instructions(),
                units(),
                opensAt(),
                dueAt(),
                closesAt(),
                minutes(),
                tries(),
                latePenalty(),
                unitsRequired(),
                figures(),
                methodMarks(),
                solutions(),
                locksPractice(),
                sections(),
                hints());
    }

    /** Collects the settings by name. */
    public static final class Builder {
        private String title = "";
        private String instructions = "";
        private UnitSystem units = UnitSystem.SI;
        private Instant opensAt = Instant.EPOCH;
        private Instant dueAt = Instant.EPOCH;
        private Instant closesAt = Instant.EPOCH;
        private int minutes;
        private int tries;
        private int latePenalty;
        private boolean unitsRequired;
        private int figures;
        private int methodMarks;
        private Solutions solutions = Solutions.AFTER_CLOSING;
        private boolean locksPractice;
        private SectionSettings sections = SectionSettings.NONE;
        private boolean hints;

        private Builder() {}

        public Builder title(String value) {
            title = value;
            return this;
        }

        public Builder instructions(String value) {
            instructions = value;
            return this;
        }

        public Builder units(UnitSystem value) {
            units = value;
            return this;
        }

        public Builder opensAt(Instant value) {
            opensAt = value;
            return this;
        }

        public Builder dueAt(Instant value) {
            dueAt = value;
            return this;
        }

        public Builder closesAt(Instant value) {
            closesAt = value;
            return this;
        }

        public Builder dates(AssessmentDates value) {
            return opensAt(value.opensAt()).dueAt(value.dueAt()).closesAt(value.closesAt());
        }

        public Builder sections(SectionSettings value) {
            sections = value;
            return this;
        }

        public Builder hints(boolean value) {
            hints = value;
            return this;
        }

        public Builder minutes(int value) {
            minutes = value;
            return this;
        }

        public Builder tries(int value) {
            tries = value;
            return this;
        }

        public Builder latePenalty(int value) {
            latePenalty = value;
            return this;
        }

        public Builder unitsRequired(boolean value) {
            unitsRequired = value;
            return this;
        }

        public Builder figures(int value) {
            figures = value;
            return this;
        }

        public Builder methodMarks(int value) {
            methodMarks = value;
            return this;
        }

        public Builder solutions(Solutions value) {
            solutions = value;
            return this;
        }

        public Builder locksPractice(boolean value) {
            locksPractice = value;
            return this;
        }

        public AssessmentSettings build() {
            return new AssessmentSettings(copy());
        }

        private Builder copy() {
            return new Builder()
                    .title(title)
                    .instructions(instructions)
                    .units(units)
                    .opensAt(opensAt)
                    .dueAt(dueAt)
                    .closesAt(closesAt)
                    .minutes(minutes)
                    .tries(tries)
                    .latePenalty(latePenalty)
                    .unitsRequired(unitsRequired)
                    .figures(figures)
                    .methodMarks(methodMarks)
                    .solutions(solutions)
                    .locksPractice(locksPractice)
                    .sections(sections)
                    .hints(hints);
        }
    }
}
