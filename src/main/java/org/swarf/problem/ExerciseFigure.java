package org.swarf.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/**
 * The figure of an exercise. It is drawn from all that the givens fix, because it may need a value that the route does
 * not. Where it needs a length, an angle or a force that they leave open, it takes an ordinary value and shows only the symbol.
 *
 * @param values by the slots of the {@link LawSet}, and NaN for what the figure leaves out
 * @param labelled the exercise's own variables whose values the figure may show, by name
 */
@SuppressWarnings("ArrayRecordComponent")
record ExerciseFigure(CalculationFigure figure, double[] values, Map<String, Variable> labelled)
        implements CalculationFigure {
    /** A figure that shows fewer of the exercise's quantities than this is about something else. */
    private static final int LEAST_SHOWN = 2;

    /** Only these may be invented, because they shape a drawing. Any other would put false numbers on the axes of a chart. */
    private static final Set<Dimension> SHAPES = Stream.of("mm", "deg", "N")
            .map(unit -> Unit.parse(unit).dimension())
            .collect(Collectors.toSet());

    /** Picks the figure that shows the most of the exercise. */
    static Optional<CalculationFigure> of(Route route, Map<String, Variable> placed) {
        Map<String, Variable> labelled = new HashMap<>(placed);
        route.arbitrary().forEach(any -> labelled.remove(any.name()));
        ExerciseFigure best = null;
        double bestScore = 0;
        for (CalculationFigure figure : route.laws().figures()) {
            if (!(figure instanceof FigureBinding drawn)) {
                return Optional.of(new ExerciseFigure(figure, route.pictured(), labelled));
            }
            List<Variable> shown = drawn.shown().stream()
                    .filter(variable -> route.laws().model().isProblem()
                            || drawn.required().contains(variable)
                            || labelled.containsKey(variable.name()))
                    .toList();
            long own = shown.stream()
                    .filter(variable -> labelled.containsKey(variable.name()))
                    .count();
            long asked = shown.stream().filter(route.unknowns()::contains).count();
            long invented = shown.stream()
                    .filter(variable -> Double.isNaN(route.values()[variable.slot()]))
                    .count();
            double score = route.laws().model().isProblem() ? 1 : own + asked - invented / 2.0;
            if (own >= LEAST_SHOWN
                    && score > bestScore
                    && shown.stream().allMatch(variable -> canBeDrawn(route, variable))) {
                double[] values = new double[route.values().length];
                Arrays.fill(values, Double.NaN);
                shown.forEach(variable -> values[variable.slot()] = route.pictured()[variable.slot()]);
                best = new ExerciseFigure(figure, values, labelled);
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean canBeDrawn(Route route, Variable variable) {
        double value = route.pictured()[variable.slot()];
        // A chart scales to any number of pieces, while a drawing of a million teeth would take too long.
        boolean isPlainAmount = variable.unit().dimension().equals(Dimension.NONE)
                && variable.count() != Variable.Count.EXACT
                && variable.sign() == Variable.Sign.ANY
                && value > 0;
        boolean isInvented = Double.isNaN(route.values()[variable.slot()]);
        return !Double.isNaN(value)
                && (!isInvented || SHAPES.contains(variable.unit().dimension()))
                && (isPlainAmount || !route.usualRanges().get(variable.slot()).isFarFrom(variable, value));
    }

    @Override
    public boolean isToScale() {
        return figure.isToScale();
    }

    @Override
    public String draw(FigureNumbers numbers) {
        return figure.draw(inLawSlots(numbers));
    }

    @Override
    public List<String> flaws(FigureNumbers numbers) {
        return figure.flaws(inLawSlots(numbers));
    }

    private FigureNumbers inLawSlots(FigureNumbers numbers) {
        return new FigureNumbers(
                variable -> values[variable.slot()],
                variable -> Optional.ofNullable(labelled.get(variable.name())).flatMap(numbers.text()),
                numbers.solved());
    }
}
