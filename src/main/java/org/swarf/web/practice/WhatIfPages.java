package org.swarf.web.practice;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarf.answer.formula.FormulaAnswer;
import org.swarf.grading.Dealer;
import org.swarf.problem.Ask;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Given;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Variable;
import org.swarf.quantity.Quantity;
import org.swarf.tutor.SliderRange;
import org.swarf.web.format.LetterCase;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.PracticeCatalog;
import org.swarf.web.problem.ProblemSummary;
import org.swarf.web.problem.SolutionView;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.HttpException;
import org.swarf.web.study.PracticeRecorder;

/** The what-if page, on which a slider changes one given while the figure and a plot of one result follow it. */
record WhatIfPages(PracticeCatalog catalog, TableOfContents contents, Dealer dealer, PracticeRecorder recorder) {
    /** {@code solution} is null if the slider's value is impossible, and {@code notes} then says why. */
    record WhatIfPage(
            ProblemSummary summary,
            InstanceRef ref,
            List<Variable> givens,
            List<Variable> results,
            SliderRange range,
            Variable result,
            BigDecimal value,
            String plot,
            List<String> notes,
            String resultText,
            @Nullable SolutionView solution) {
        public String reading() {
            Quantity quantity = new Quantity(value.doubleValue(), range.given().unit());
            return quantity.text(quantity.withCents(value.toPlainString()));
        }

        /** The answers that the slider can change, which formulas are not. */
        public List<SolutionView.Result> answers() {
            List<SolutionView.Result> all = solution == null ? List.of() : solution.results();
            List<Ask> asks = range.instance().asks();
            return IntStream.range(0, all.size())
                    .filter(box -> !(asks.get(box).type() instanceof FormulaAnswer))
                    .mapToObj(all::get)
                    .toList();
        }

        public List<Given> others() {
            return range.instance().givens().stream()
                    .filter(given -> !given.name().equals(range.given().name())
                            && named(givens, given.name()).isPresent())
                    .toList();
        }
    }

    /** Goes from the practice page to the slider. That page shows the answers, so this counts as help. */
    void open(RequestContext request) {
        InstanceRef ref = address(request.ctx());
        recorder.recordHelp(request, ref, calculation(ref));
        request.redirect(ref.link("/what-if"));
    }

    void page(RequestContext request) {
        Context ctx = request.ctx();
        InstanceRef ref = address(ctx);
        CalculationInstance instance = calculation(ref);
        List<Variable> givens = instance.shownGivens();
        List<Variable> results = SliderRange.resultsOf(instance);
        Variable result = named(results, ctx.queryParam("plot")).orElse(results.get(results.size() - 1));
        Predicate<Variable> matters = given -> instance.derivation().dependsOn(result.slot(), given.slot());
        Variable given = named(givens, ctx.queryParam("vary"))
                .or(() -> givens.stream().filter(matters).findFirst())
                .orElse(givens.get(0));
        SliderRange range = SliderRange.of(instance, given);
        String asked = String.valueOf(ctx.queryParam("at-" + given.name()));
        BigDecimal value = asked.matches("-?[0-9]{1,15}(\\.[0-9]{1,20})?([eE][-+]?[0-9]{1,2})?")
                ? range.nearest(Double.parseDouble(asked))
                : range.start();
        List<String> notes = new ArrayList<>(
                matters.test(given)
                        ? List.of()
                        : List.of("The " + result.label() + " does not depend on the " + given.label() + "."));
        SolutionView solution = null;
        String resultText = "";
        try {
            CalculationInstance changed = instance.with(given, value);
            notes.addAll(changed.warnings());
            solution = SolutionView.of(changed, contents);
            resultText = LetterCase.capitalised(result.label()) + ": "
                    + new Quantity(changed.values()[result.slot()], result.unit()).text(4);
        } catch (InvalidInputException impossible) {
            notes.add(String.valueOf(impossible.getMessage()));
        }
        request.render(
                "practice/what-if",
                new WhatIfPage(
                        contents.of(ref.problem()),
                        ref,
                        givens,
                        results,
                        range,
                        result,
                        value,
                        range.plot(result).svg(range.sample(value, result)),
                        notes,
                        resultText,
                        solution));
    }

    /** The slider chooses a number, even if the instance was drawn. */
    private InstanceRef address(Context ctx) {
        catalog.getForChosenNumbers(ctx.pathParam("id"));
        return catalog.address(ctx);
    }

    private CalculationInstance calculation(InstanceRef ref) {
        return ref.deal(dealer)
                .calculation()
                .filter(instance -> !ref.hasFixedNumbers() && !ref.runsBackwards())
                .filter(instance -> !SliderRange.resultsOf(instance).isEmpty()
                        && !instance.shownGivens().isEmpty())
                .orElseThrow(() -> new HttpException(HttpStatus.NOT_FOUND, "This problem has no formula to plot."));
    }

    private static Optional<Variable> named(List<Variable> variables, @Nullable String name) {
        return variables.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }
}
