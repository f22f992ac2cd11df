package org.swarf.web.practice;

import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.grading.Dealer;
import org.swarf.problem.Ask;
import org.swarf.problem.FormulaProblems;
import org.swarf.problem.Given;
import org.swarf.problem.Instance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;
import org.swarf.problem.ModelQuantity;
import org.swarf.problem.Problem;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.format.LetterCase;
import org.swarf.web.problem.GivenTexts;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.PracticeCatalog;
import org.swarf.web.problem.ProblemSummary;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.problem.TextSpan;
import org.swarf.web.server.Preferences;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.HttpException;

/**
 * The form in which a learner types the values of their own exercise. It leads to the practice page with those numbers.
 * In a calculation, any given may be left blank and any result may be filled in.
 */
record OwnNumbersPages(PracticeCatalog catalog, TableOfContents contents, Dealer dealer) {
    /** The input for one value. A number that is typed without a unit is taken to be in {@code unit}. */
    record Field(String name, String label, String symbol, String unit, String text, boolean faulty) {
        public TextSpan math() {
            return TextSpan.math(symbol);
        }
    }

    /** {@code answers} are the results that the problem asks for, and {@code steps} those on the way to them. */
    record OwnNumbersPage(
            ProblemSummary summary, InstanceRef ref, List<Field> givens, List<Field> answers, List<Field> steps) {
        public boolean takesResults() {
            return !answers.isEmpty() || !steps.isEmpty();
        }

        /** The results stay folded away until one of them is in use, or a blank given calls for one. */
        public boolean showsResults() {
            return givens.stream().anyMatch(field -> field.text.isBlank())
                    || Stream.concat(answers.stream(), steps.stream()).anyMatch(field -> !field.text.isBlank());
        }
    }

    void page(RequestContext request) {
        show(request, instanceRef(request), List.of());
    }

    void submit(RequestContext request) {
        InstanceRef from = instanceRef(request);
        Map<String, String> typed = InstanceRef.givensIn(request.ctx().formParamMap());
        Map<String, String> givens =
                GivenTexts.spelledOut(typed, quantitiesFor(from, typed), new Preferences(request.ctx()).numberStyle());
        InstanceRef own = new InstanceRef(from.problem(), 0, from.units(), givens, from.base());
        try {
            if (own.hasOwnNumbers()) {
                own.deal(dealer);
            } else {
                // Without any value the address would be that of a seed, so the problem is made to name what is
                // missing.
                from.problem().with(givens, from.units());
            }
            request.redirect(own.link());
        } catch (InvalidInputException bad) {
            request.refuse(UserException.invalid(String.valueOf(bad.getMessage())));
            show(request, from, bad.fields());
        }
    }

    /** A calculation's givens and results, in the units in which these texts are read. A set-up problem has none. */
    private static List<Variable> quantitiesFor(InstanceRef ref, Map<String, String> texts) {
        if (FormulaProblems.asksForFormulas(ref.problem())) {
            // Such a problem does not run backwards, so only the givens that it shows have fields.
            return ref.problem()
                    .instances(0, ref.units())
                    .get()
                    .calculation()
                    .orElseThrow()
                    .shownGivens();
        }
        boolean backwards = new InstanceRef(ref.problem(), 0, ref.units(), texts, "").runsBackwards();
        return Model.of(ref.problem()).stream()
                .map(model -> backwards ? GivenTexts.lawsFor(model, texts, ref.units()) : model.laws(ref.units()))
                .flatMap(laws -> laws.quantities().stream())
                .map(ModelQuantity::variable)
                .toList();
    }

    private InstanceRef instanceRef(RequestContext request) {
        Problem problem = catalog.getForChosenNumbers(request.ctx().pathParam("id"));
        boolean bare = request.ctx().queryParamMap().isEmpty();
        InstanceRef ref = bare
                ? new InstanceRef(problem, 1, new Preferences(request.ctx()).unitsFor(problem))
                : InstanceRef.of(problem, request.ctx());
        if (!ref.takesOwnNumbers()) {
            throw new HttpException(HttpStatus.NOT_FOUND, "This problem has no numbers to change.");
        }
        return ref.under(contents.base());
    }

    private void show(RequestContext request, InstanceRef ref, List<String> faulty) {
        boolean backwards = ref.runsBackwards();
        Instance forwards = (backwards ? new InstanceRef(ref.problem(), 1, ref.units()) : ref).deal(dealer);
        Map<String, String> texts = new HashMap<>(ref.givens());
        if (!backwards) {
            forwards.givens().forEach(given -> texts.putIfAbsent(given.name(), given.shown()));
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Given given : shownGivens(forwards)) {
            fields.put(
                    given.name(),
                    field(request, given.name(), given.label(), texts.getOrDefault(given.name(), ""), null, faulty));
        }
        NumberStyle style = new Preferences(request.ctx()).numberStyle();
        for (Variable quantity : quantitiesFor(ref, texts)) {
            String text =
                    GivenTexts.restyled(texts.getOrDefault(quantity.name(), ""), quantity, NumberStyle.POINT, style);
            fields.put(quantity.name(), field(request, quantity.name(), quantity.label(), text, quantity, faulty));
        }
        List<Field> givens = take(fields, forwards.givens().stream().map(Given::name));
        List<Field> answers = take(fields, forwards.asks().stream().map(Ask::name));
        request.render(
                "practice/own-numbers",
                new OwnNumbersPage(contents.of(ref.problem()), ref, givens, answers, List.copyOf(fields.values())));
    }

    private static List<Given> shownGivens(Instance instance) {
        return instance.calculation()
                .map(calculation -> calculation.shownGivens().stream()
                        .map(given -> calculation.givens().get(given.slot()))
                        .toList())
                .orElseGet(instance::givens);
    }

    /** Removes and returns the fields that have these names. A decision has no field. */
    private static List<Field> take(Map<String, Field> fields, Stream<String> names) {
        return names.map(fields::remove).filter(Objects::nonNull).toList();
    }

    private static Field field(
            RequestContext request,
            String name,
            String label,
            String text,
            @Nullable Variable quantity,
            List<String> faulty) {
        return new Field(
                InstanceRef.GIVEN + name,
                LetterCase.capitalised(label),
                quantity == null ? "" : quantity.symbol(),
                quantity == null ? "" : quantity.unit().text(),
                request.form().postedOr(InstanceRef.GIVEN + name, text),
                faulty.contains(name));
    }
}
