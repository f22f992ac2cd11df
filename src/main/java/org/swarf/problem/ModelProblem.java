package org.swarf.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swarf.quantity.Currency;
import org.swarf.yaml.YamlNode;

/**
 * A model's file, in the role of the problem that the model's instances belong to. Only the solver makes those instances,
 * because they depend on what is known and what is asked for.
 */
final class ModelProblem extends Problem {
    private static final int MAX_ASSUMPTIONS = 16;

    private final Model model;

    private ModelProblem(ProblemSource source, List<UnitSystem> unitSystems) {
        super(source, List.of(), unitSystems, unitSystems.size() > 1);
        model = new Model(this, source.file().get("summary").text(), readChoices(source.file()));
    }

    /** Reads a model's file. Its laws are read when they are first needed, or by {@link #readInFull}. */
    static ModelProblem read(String id, String topic, YamlNode file, ProblemReader.Context context) {
        file.require(
                DerivationReader.ID.matcher(id).matches(),
                "A model's id is its file's name before .model.yaml: use lower-case letters and digits with hyphens between words.");
        file.only(
                "title",
                "summary",
                "keywords",
                "figures",
                "quantities",
                "laws",
                "choices",
                "require",
                "physical",
                "valid",
                "answers",
                "examples");
        Collection<YamlNode> quantities = file.get("quantities").entries().values();
        boolean inUs =
                quantities.stream().anyMatch(quantity -> quantity.find("us").isPresent());
        return new ModelProblem(
                ProblemReader.readSource(id, topic, file, context),
                inUs ? List.of(UnitSystem.values()) : List.of(UnitSystem.SI));
    }

    private static List<Model.Choice> readChoices(YamlNode file) {
        Set<String> ids = new HashSet<>();
        List<Model.Choice> choices = new ArrayList<>();
        for (YamlNode choice : file.items("choices")) {
            List<Model.Assumption> options = new ArrayList<>();
            choice.only("question", "options").get("options").entries().forEach((id, option) -> {
                option.require(
                        DerivationReader.ID.matcher(id).matches(),
                        "An assumption's id is lower-case words with hyphens between them, such as lee-shaffer.");
                option.require(ids.add(id), "The model already has an assumption '" + id + "'.");
                option.require(ids.size() <= MAX_ASSUMPTIONS, "A model may have " + MAX_ASSUMPTIONS + " assumptions.");
                options.add(new Model.Assumption(
                        id,
                        option.only("label", "laws", "physical", "valid", "figures")
                                .get("label")
                                .text()));
            });
            choice.require(!options.isEmpty(), "List at least one option.");
            choices.add(new Model.Choice(choice.get("question").text(), List.copyOf(options)));
        }
        return List.copyOf(choices);
    }

    Model model() {
        return model;
    }

    List<ModelExample> modelExamples() {
        return source().file().items("examples").stream()
                .map(example -> new ModelExample(
                        ProblemReader.readExample(
                                example.only("givens", "expect", "units", "assume")
                                        .without("assume"),
                                UnitSystem.SI),
                        example.items("assume").stream().map(YamlNode::text).toList()))
                .toList();
    }

    @Override
    void readInFull() {
        for (UnitSystem units : unitSystems()) {
            model.laws(units);
            model.assumptions().forEach(assumption -> model.laws(units, Currency.DOLLAR, List.of(assumption.id())));
        }
        modelExamples();
    }

    @Override
    public ProblemKind problemKind() {
        return ProblemKind.CALCULATION;
    }

    @Override
    List<String> givenNames() {
        return List.copyOf(source().file().get("quantities").entries().keySet());
    }

    @Override
    Draw draw(SeededRandom random, UnitSystem units) {
        throw needsUnknowns();
    }

    @Override
    Instance readGivens(Map<String, String> givens, UnitSystem units) {
        throw needsUnknowns();
    }

    @Override
    Instance restoreInstance(Map<String, String> drawn, UnitSystem units) {
        throw needsUnknowns();
    }

    private InvalidInputException needsUnknowns() {
        return new InvalidInputException(
                id() + " is a model, which has no question of its own. Say what is known and what to find.",
                List.of("find"));
    }
}
