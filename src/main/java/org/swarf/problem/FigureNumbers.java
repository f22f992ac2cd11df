package org.swarf.problem;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The numbers that a figure is drawn from.
 *
 * @param value NaN for a variable that the figure must leave out
 * @param text the value with its unit, or empty while the student still has to find it
 * @param solved whether the figure is for the worked solution
 */
record FigureNumbers(ToDoubleFunction<Variable> value, Function<Variable, Optional<String>> text, boolean solved) {}
