package org.swarf.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexPrinter;
import org.swarf.problem.StepDefinition.Entry;
import org.swarf.quantity.Currency;
import org.swarf.quantity.Quantity;
import org.swarf.quantity.Unit;
import org.swarf.yaml.NameSuggester;
import org.swarf.yaml.YamlNode;

/** Reads the quantities, laws and rules of a model's file for one unit system, and checks every law's dimensions. */
final class LawReader {
    private static final int MAX_QUANTITIES = 60;
    private static final int MAX_LAWS = 120;
    private static final Pattern USUAL =
            Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:e-?\\d{1,2})?) ?\\.\\. ?(-?\\d+(?:\\.\\d+)?(?:e-?\\d{1,2})?)");

    private final ModelProblem owner;
    private final YamlNode file;
    private final UnitSystem units;
    private final Currency currency;
    private final DefinitionRegistry<Relation> relations;
    private final FormulaScope scope;
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    LawReader(ModelProblem owner, UnitSystem units, Currency currency) {
        this.owner = owner;
        this.units = units;
        this.currency = currency;
        file = owner.source().file();
        // Several threads may read one model, and a registry records what is looked up in it.
        relations = owner.source().relations().forOneProblem();
        scope = new FormulaScope(file, relations, units);
    }

    LawSet read(List<Model.Assumption> assumptions) {
        Map<String, YamlNode> entries = file.get("quantities").entries();
        file.get("quantities")
                .require(entries.size() <= MAX_QUANTITIES, "A model may have " + MAX_QUANTITIES + " quantities.");
        entries.forEach(this::declare);
        List<ModelQuantity> quantities = new ArrayList<>();
        entries.forEach(
                (name, entry) -> quantities.add(readQuantity(Objects.requireNonNull(variables.get(name)), entry)));

        List<Law> laws = new ArrayList<>();
        List<YamlNode> parts = new ArrayList<>(List.of(file));
        file.get("laws").items().forEach(law -> laws.addAll(readLaw(law, Optional.empty())));
        for (YamlNode choice : file.items("choices")) {
            choice.get("options").entries().forEach((id, option) -> {
                if (assumptions.stream().anyMatch(assumption -> assumption.id().equals(id))) {
                    parts.add(option);
                    option.get("laws").items().forEach(law -> laws.addAll(readLaw(law, Optional.of(id))));
                }
            });
        }
        file.get("laws").require(laws.size() <= MAX_LAWS, "A model may have " + MAX_LAWS + " laws.");

        List<Variable> bySlot = List.copyOf(variables.values());
        return new LawSet(
                owner.model(),
                units,
                scope,
                new LawSet.Contents(
                        bySlot,
                        List.copyOf(quantities),
                        List.copyOf(laws),
                        List.of(),
                        scope.physicalRules(parts),
                        scope.validityRules(parts),
                        InstanceRequirements.read(file, scope.compiler()).rules(),
                        scope.readRules(List.of(file), "answers", List.of()),
                        assumptions,
                        parts.stream()
                                .flatMap(part -> part.items("figures").stream())
                                .filter(figure -> suits(figure, assumptions))
                                .<CalculationFigure>map(figure ->
                                        FigureBinding.read(figure.isMap() ? figure.without("assume") : figure, bySlot))
                                .toList()));
    }

    /** Whether every assumption that a figure needs is made. */
    private boolean suits(YamlNode figure, List<Model.Assumption> made) {
        List<YamlNode> needed = figure.isMap() ? figure.items("assume") : List.of();
        needed.forEach(id -> id.require(
                owner.model().assumptions().stream().anyMatch(each -> each.id().equals(id.text())),
                "The model has no assumption '" + id.text() + "'."));
        return needed.stream()
                .allMatch(id -> made.stream().anyMatch(each -> each.id().equals(id.text())));
    }

    private void declare(String name, YamlNode entry) {
        ParameterSpace.requireName(name, entry);
        entry.only("label", "symbol", "unit", "si", "us", "sign", "count", "usual", "aliases", "note");
        StepDefinition definition = new StepDefinition(entry, name, relations);
        variables.put(
                name,
                scope.declare(scope.readVariable(
                        variables.size(), name, definition, unitOf(entry, units), Optional.empty())));
    }

    private Unit unitOf(YamlNode entry, UnitSystem system) {
        Optional<YamlNode> unit = entry.find(system.id()).or(() -> entry.find("unit"));
        if (unit.isEmpty() && (entry.find("si").isPresent() || entry.find("us").isPresent())) {
            throw entry.fault("This quantity has no unit in " + system + " units: give it '" + system.id() + "'.");
        }
        return unit.map(node -> node.as(text -> Unit.parse(text.replace(Currency.DOLLAR.sign(), currency.sign()))))
                .orElse(Unit.ONE);
    }

    private ModelQuantity readQuantity(Variable variable, YamlNode entry) {
        return new ModelQuantity(
                variable,
                entry.items("aliases").stream().map(YamlNode::text).toList(),
                entry.find("note")
                        .map(note -> scope.sentence(Entry.inProblem(note)))
                        .orElse(new Prose(List.of())),
                entry.find("usual").map(usual -> readUsual(usual, unitOf(entry, UnitSystem.SI), variable.unit())));
    }

    private static UsualRange readUsual(YamlNode usual, Unit written, Unit wanted) {
        Matcher range = USUAL.matcher(usual.text());
        if (!range.matches() || Double.parseDouble(range.group(1)) >= Double.parseDouble(range.group(2))) {
            throw usual.fault("Expected the least and the greatest usual value in the SI unit, such as 0.1..0.5, not '"
                    + usual.text() + "'.");
        }
        return usual.blame(() -> new UsualRange(
                new Quantity(Double.parseDouble(range.group(1)), written).in(wanted),
                new Quantity(Double.parseDouble(range.group(2)), written).in(wanted)));
    }

    private List<Law> readLaw(YamlNode law, Optional<String> assumption) {
        if (law.find("equation").isPresent()) {
            return List.of(readEquation(law.only("equation", "why"), assumption));
        }
        law.only("gives", "use", "with", "formula", "why", "also", "mistakes", "cases", "equation");
        if (law.find("gives").isEmpty() && law.find("use").isEmpty()) {
            throw law.fault("A law has 'use', or 'gives' with a 'formula' or 'cases', or an 'equation'.");
        }
        String name = law.find("gives")
                .orElseGet(() -> relations.resolve(law.get("use")).definition().get("gives"))
                .text();
        Variable result = variables.get(name);
        if (result == null) {
            throw law.fault("This law gives '" + name + "', which is no quantity of the model."
                    + NameSuggester.hint(name, variables.keySet()) + " Name the quantity under 'gives'.");
        }
        List<Step.Case> cases = law.find("cases").isPresent()
                ? scope.readCases(law, result)
                : List.of(scope.readCase(new StepDefinition(law, name, relations), Optional.empty(), result));
        law.require(
                cases.stream()
                        .flatMap(each -> each.expression().all(Expr.Name.class).stream())
                        .noneMatch(used -> used.slot() == result.slot()),
                "'" + name + "' stands on both sides of this law. Write it as an 'equation'.");
        return Law.giving(result, cases, OptionalDouble.empty(), assumption, scope);
    }

    private Law readEquation(YamlNode law, Optional<String> assumption) {
        YamlNode text = law.get("equation");
        ComparisonChain written = text.as(FormulaParser::chain).map(scope.compiler()::withBracketedUnits);
        if (!written.links().equals(List.of(ComparisonChain.Link.EQUAL))
                || written.names().isEmpty()) {
            throw text.fault("An equation has one =, and at least one quantity.");
        }
        Expr left = written.terms().get(0);
        Expr right = written.terms().get(1);
        if (left instanceof Expr.Name name && !right.all(Expr.Name.class).contains(name)) {
            throw text.fault("Write this law with 'gives: " + name.name() + "' and a 'formula'.");
        }
        List<Expr> values = text.blame(() -> scope.compiler().of(written)).terms();
        Step.Case only = new Step.Case(
                Optional.empty(),
                scope.sentence(Entry.inProblem(law.get("why"))),
                TexPrinter.inSymbols(right, scope::symbol),
                values.get(1),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.of(new Step.Source(right, List.of(), law.get("why").text())));
        return new Law(left, values.get(0), List.of(only), OptionalDouble.empty(), false, assumption);
    }
}
