package org.swarf.web.solve;

import io.javalin.http.Context;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.grading.Dealer;
import org.swarf.problem.Instance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;
import org.swarf.problem.Topic;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;
import org.swarf.schedule.TopicOrder;
import org.swarf.web.format.NumberStyleIds;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.PracticeCatalog;
import org.swarf.web.problem.ProblemView;
import org.swarf.web.problem.SolutionView;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.Preferences;
import org.swarf.web.server.RequestContext;

/** The list of models, the form of one model, and the solution of an exercise. */
record SolvePages(PracticeCatalog catalog, Dealer dealer) {
    /**
     * @param topic the id of the topic whose models come first, or empty
     * @param found the models that the query finds, best first
     */
    record ModelsPage(String base, String topic, String query, List<ModelEntry> found, List<TopicModels> topics) {}

    record TopicModels(Topic topic, List<ModelEntry> models) {}

    record SolutionPage(ProblemView problem, SolutionView solution) {}

    void models(RequestContext request) {
        String first = Objects.requireNonNullElse(request.ctx().queryParam("topic"), "");
        String query = QuantitySearch.bounded(request.ctx().queryParam("q"));
        ModelList models = new ModelList(catalog);
        TopicOrder order = catalog.contents().order();
        Map<String, List<ModelEntry>> byTopic = models.all().stream()
                .filter(entry -> entry.topic().id().equals(first)
                        || !order.hides(entry.topic().id()))
                .sorted(Comparator.<ModelEntry, Boolean>comparing(
                                entry -> !entry.topic().id().equals(first))
                        .thenComparingInt(entry -> order.placeOf(entry.topic().id())))
                .collect(Collectors.groupingBy(entry -> entry.topic().id(), LinkedHashMap::new, Collectors.toList()));
        request.render(
                "solve/models",
                new ModelsPage(
                        catalog.contents().base(),
                        byTopic.containsKey(first) ? first : "",
                        query,
                        models.find(query),
                        byTopic.values().stream()
                                .map(entries -> new TopicModels(entries.get(0).topic(), entries))
                                .toList()));
    }

    /** Shows the form. If one of its buttons was pressed, it redirects to the address that the button leads to. */
    void form(RequestContext request) {
        Context ctx = request.ctx();
        Model model = catalog.getModel(ctx.pathParam("model"));
        Preferences preferences = new Preferences(ctx);
        ExerciseForm form = ExerciseForm.read(
                model,
                catalog.contents().of(model.problem()),
                ctx.queryParamMap(),
                preferences.unitsFor(model.problem()));
        Optional<String> edited = afterEdit(form, ctx, preferences);
        if (edited.isPresent()) {
            request.redirect(edited.get());
            return;
        }
        ExerciseFormPage page = ExerciseFormPage.of(form.writtenIn(preferences.numberStyle()));
        String go = ctx.queryParam("go");
        if (go != null && page.obstacle().isEmpty()) {
            request.redirect(go.equals("try") ? form.ref().link() : form.ref().linkToSolution());
            return;
        }
        if (go != null) {
            request.refuse(UserException.invalid(page.obstacle()));
        }
        request.render("solve/form", page);
    }

    private static Optional<String> afterEdit(ExerciseForm form, Context ctx, Preferences preferences) {
        Function<String, Optional<String>> pressed = button -> Optional.ofNullable(ctx.queryParam(button));
        Optional<UnitSystem> units =
                pressed.apply("switch").flatMap(UnitSystem::find).filter(form.unitSystems()::contains);
        Optional<NumberStyle> mark = pressed.apply("mark").flatMap(NumberStyleIds::find);
        units.ifPresent(preferences::remember);
        mark.ifPresent(preferences::remember);
        return units.map(chosen -> form.answeredIn(chosen).link())
                .or(() -> mark.map(chosen -> form.readWith(chosen).link()))
                .or(() -> pressed.apply("add")
                        .filter(form::has)
                        .map(name -> form.knowing(name).link() + "#given-" + name))
                .or(() -> pressed.apply("want")
                        .filter(form::has)
                        .map(name -> form.wanting(name).link() + "#find-" + name))
                .or(() -> pressed.apply("remove").map(name -> form.without(name).link() + "#q"));
    }

    /** Shows the solution. If the solver refuses the exercise, its form says why beside the values that are at fault. */
    void solution(RequestContext request) {
        TableOfContents contents = catalog.contents();
        InstanceRef ref = InstanceRef.of(catalog.getModel(request.ctx().pathParam("model")), request.ctx())
                .under(contents.base());
        try {
            Instance instance = ref.deal(dealer);
            request.render(
                    "solve/solution",
                    new SolutionPage(
                            ProblemView.of(contents.of(ref.problem()), ref, instance),
                            SolutionView.of(instance, contents)));
        } catch (InvalidInputException refused) {
            request.redirect(ref.linkToForm());
        }
    }
}
