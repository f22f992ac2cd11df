package org.swarf.problem;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.swarf.drawing.Picture;
import org.swarf.yaml.NameSuggester;

/** An exercise that is written in one file of the bank. It produces instances from a seed or from typed givens. */
public abstract sealed class Problem
        permits CalculationProblem, ModelProblem, SetupProblem, ProgramProblem, ConceptQuestion, WrittenQuestion {
    private static final int MAX_DRAWS = 20_000;

    private final ProblemSource source;
    private final List<UnitSystem> unitSystems;
    private final boolean unitsMatter;
    private final List<Example> examples;

    /** The outcome of drawing the givens once: an instance, or the reason why the values cannot be used. */
    sealed interface Draw {
        record Usable(Instance instance) implements Draw {}

        /** The values are ruled out on purpose, for example by a rule or a requirement in the file. */
        record Rejected(String reason) implements Draw {}

        /**
         * A value is physically impossible, but no rule or requirement in the file rules it out. {@code swarf check}
         * reports this.
         */
        record Unforeseen(String reason) implements Draw {}
    }

    Problem(ProblemSource source, List<Example> examples, List<UnitSystem> unitSystems, boolean unitsMatter) {
        this.source = source;
        this.unitSystems = unitSystems;
        this.unitsMatter = unitsMatter;
        this.examples = examples;
    }

    /** Rebuilds a problem from its {@link #text}. This does not depend on the current bank. */
    public static Problem read(String text) {
        return ProblemSource.read(text);
    }

    /**
     * The problem's file, with the relations, tables and pictures that it uses, as one text. Problems with equal texts are the
     * same.
     */
    public String text() {
        readInFull();
        return source.text();
    }

    /** The relations that the problem's steps use. */
    public List<Relation> relations() {
        readInFull();
        return List.copyOf(source.relations().used().values());
    }

    /** The pictures that the problem shows, by the names that its file gives them. A name need not tell the format. */
    public Map<String, Picture> pictures() {
        return source.pictures();
    }

    public Heading heading() {
        return source.heading();
    }

    public String id() {
        return heading().id();
    }

    /**
     * The kind of problem: {@code calculation}, {@code concept}, {@code program}, {@code setup} or {@code written}. A set-up problem has
     * many right answers, or a code to read.
     */
    public String kind() {
        return problemKind().id();
    }

    public abstract ProblemKind problemKind();

    public boolean isConcept() {
        return problemKind() == ProblemKind.CONCEPT;
    }

    /** Whether this is a written question, which a person marks. Its instances are {@link WrittenInstance}s. */
    public boolean isWritten() {
        return problemKind() == ProblemKind.WRITTEN;
    }

    /** The unit systems that the problem can be set in. The list is never empty. */
    public List<UnitSystem> unitSystems() {
        return unitSystems;
    }

    /** False if every unit system gives the same instance, as in a problem about angles or money. */
    public boolean unitsMatter() {
        return unitsMatter;
    }

    public List<Example> examples() {
        return examples;
    }

    /**
     * The endless sequence of instances for a seed, which is the same on every computer. Each instance is physically
     * possible and meets the problem's requirements. The supplier throws {@link NoValidInstanceException} if it cannot
     * find one.
     */
    public Supplier<Instance> instances(long seed, UnitSystem units) {
        return instances(seed, units, reason -> {});
    }

    /**
     * Like {@link #instances(long, UnitSystem)}, but passes to {@code onUnforeseenDraw} the reason for each impossible
     * draw that the problem's file does not rule out.
     */
    public Supplier<Instance> instances(long seed, UnitSystem units, Consumer<String> onUnforeseenDraw) {
        requireUnitSystem(units);
        SeededRandom random = new SeededRandom(seed, id() + (unitsMatter() ? " " + units.id() : ""));
        return () -> {
            Map<String, Integer> reasons = new HashMap<>();
            for (int i = 0; i < MAX_DRAWS; i++) {
                Draw draw = draw(random, units);
                if (draw instanceof Draw.Usable usable) {
                    return usable.instance();
                }
                if (draw instanceof Draw.Unforeseen impossible) {
                    onUnforeseenDraw.accept(impossible.reason());
                    reasons.merge(impossible.reason(), 1, Integer::sum);
                } else {
                    reasons.merge(((Draw.Rejected) draw).reason(), 1, Integer::sum);
                }
            }
            String commonest = Collections.max(new TreeMap<>(reasons).entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            throw new NoValidInstanceException("No instance of " + id() + " was found in " + MAX_DRAWS + " draws in "
                    + units + " units. The commonest obstacle: " + commonest);
        };
    }

    /**
     * Builds the instance with these givens. They may be typed in any units, and need not lie in the ranges that
     * instances are drawn from.
     *
     * @throws InvalidInputException if a given is unknown, missing or unreadable, or the givens are physically
     *     impossible
     */
    public Instance with(Map<String, String> givens, UnitSystem units) {
        requireUnitSystem(units);
        List<String> known = givenNames();
        if (FixedNumbers.in(this) && !givens.isEmpty()) {
            throw new InvalidInputException("This problem has fixed numbers, and takes no givens.", List.of("givens"));
        }
        for (String name : givens.keySet()) {
            if (!known.isEmpty() && !known.contains(name)) {
                throw new InvalidInputException(
                        "'" + name + "' is no given of this problem." + NameSuggester.hint(name, known)
                                + " Its givens are " + String.join(", ", known) + ".",
                        List.of(name));
            }
        }
        return readGivens(givens, units);
    }

    /**
     * Rebuilds an instance from its {@link Instance#drawn} values, which may come from another version of the problem.
     *
     * @throws InvalidInputException if the values do not fit this version
     */
    public Instance restore(Map<String, String> drawn, UnitSystem units) {
        requireUnitSystem(units);
        return restoreInstance(drawn, units);
    }

    /**
     * Reads any part of the file that is loaded lazily. Until then it is not known which relations the problem uses.
     */
    void readInFull() {}

    ProblemSource source() {
        return source;
    }

    /** Implements {@link #restore}, after the unit system has been checked. */
    abstract Instance restoreInstance(Map<String, String> drawn, UnitSystem units);

    abstract List<String> givenNames();

    abstract Draw draw(SeededRandom random, UnitSystem units);

    /** Implements {@link #with}, after the unit system and the names of the givens have been checked. */
    abstract Instance readGivens(Map<String, String> givens, UnitSystem units);

    private void requireUnitSystem(UnitSystem units) {
        if (!unitSystems().contains(units)) {
            throw new InvalidInputException(id() + " is not set in " + units + " units.", List.of("units"));
        }
    }
}
