package org.swarf.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaCompiler;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexPrinter;
import org.swarf.formula.TexSymbols;
import org.swarf.problem.StepDefinition.Entry;
import org.swarf.quantity.Unit;
import org.swarf.yaml.YamlNode;

/** The names that a calculation or a model has declared so far. It reads the formulas, sentences and rules that use them. */
final class FormulaScope {
    private final DefinitionRegistry<Relation> relations;
    private final UnitSystem units;
    private final Map<String, Expr.Name> scope = new LinkedHashMap<>();
    private final Map<String, String> symbols = new HashMap<>();
    private final FormulaCompiler compiler;
    private final boolean draft;

    /** The rules that come with the relations that have been used. */
    private final List<Entry> physicalRules = new ArrayList<>();

    private final List<Entry> validityRules = new ArrayList<>();

    FormulaScope(YamlNode file, DefinitionRegistry<Relation> relations, UnitSystem units) {
        this.relations = relations;
        this.units = units;
        draft = file.isDraft();
        compiler = draft ? FormulaCompiler.forDraft(scope) : new FormulaCompiler(scope);
    }

    FormulaCompiler compiler() {
        return compiler;
    }

    /** The symbol of a name, in TeX. */
    String symbol(String name) {
        return symbols.getOrDefault(name, TexSymbols.tex(name));
    }

    /** The physical rules of these parts of a file, and then those of the relations that have been used. */
    List<Derivation.Rule> physicalRules(List<YamlNode> parts) {
        return readRules(parts, "physical", physicalRules);
    }

    List<Derivation.Rule> validityRules(List<YamlNode> parts) {
        return readRules(parts, "valid", validityRules);
    }

    List<Derivation.Rule> readRules(List<YamlNode> parts, String key, List<Entry> ofRelations) {
        return Stream.concat(
                        parts.stream().flatMap(part -> part.items(key).stream()).map(Entry::inProblem),
                        ofRelations.stream())
                .map(this::readRule)
                .toList();
    }

    Unit unitOf(StepDefinition definition, YamlNode step) {
        Optional<Entry> unit = definition.find(units.id(), "unit");
        if (unit.isEmpty() && definition.find("si", "us").isPresent()) {
            throw step.fault("This step has no unit in " + units + " units: give it '" + units.id() + "'.");
        }
        return unit.map(entry -> entry.as(Unit::parse)).orElse(Unit.ONE);
    }

    List<Step.Case> readCases(YamlNode step, Variable result) {
        for (String key : List.of("use", "formula", "why", "also", "mistakes", ProofCatalog.KEY)) {
            if (step.find(key).isPresent()) {
                throw step.get(key).fault("A step with 'cases' has its '" + key + "' inside each case.");
            }
        }
        List<YamlNode> items = step.items("cases");
        if (items.isEmpty()) {
            throw step.get("cases").fault("List at least one case.");
        }
        List<Step.Case> cases = new ArrayList<>();
        for (YamlNode item : items) {
            item.only("when", "use", "with", "formula", "why", "also", "mistakes", ProofCatalog.KEY);
            if (item.find("when").isPresent() == (cases.size() == items.size() - 1)) {
                throw item.fault("Every case but the last has 'when'; the last covers all the rest.");
            }
            Optional<ComparisonChain> when =
                    item.find("when").map(Entry::inProblem).map(this::condition);
            cases.add(readCase(new StepDefinition(item, result.name(), relations), when, result));
        }
        return cases;
    }

    Step.Case readCase(StepDefinition definition, Optional<ComparisonChain> when, Variable result) {
        Entry formula = definition.get("formula");
        // An author writes the formula before its sentence, so its faults are reported first.
        Expr compiled = compile(formula, result);
        physicalRules.addAll(definition.all("physical"));
        validityRules.addAll(definition.all("valid"));
        return new Step.Case(
                when,
                sentence(definition.get("why")),
                formula.formula(expr -> TexPrinter.inSymbols(compiler.withBracketedUnits(expr), this::symbol)),
                compiled,
                definition.all("also").stream()
                        .map(alternative -> compile(alternative, result))
                        .toList(),
                definition.all("mistakes").stream()
                        .map(mistake -> readMistake(mistake, result))
                        .toList(),
                definition.relation(),
                Optional.of(new Step.Source(
                        written(formula),
                        definition.all("also").stream().map(this::written).toList(),
                        definition.get("why").sentenceText())));
    }

    private Expr written(Entry formula) {
        return formula.formula(compiler::withBracketedUnits);
    }

    private Step.Mistake readMistake(Entry mistake, Variable result) {
        YamlNode id = mistake.yaml().only("id", "formula", "say", "redraw").get("id");
        id.require(
                DerivationReader.ID.matcher(id.text()).matches(),
                "A mistake's id is lower-case words with hyphens between them, such as taper-length.");
        Optional<YamlNode> redraw = mistake.yaml().find("redraw");
        if (redraw.isPresent()
                && !List.of("true", "false").contains(redraw.get().text())) {
            throw redraw.get().fault("'redraw' is true or false.");
        }
        return new Step.Mistake(
                id.text(),
                sentence(mistake.get("say")),
                compile(mistake.get("formula"), result),
                redraw.isEmpty() || redraw.get().text().equals("true"));
    }

    private Derivation.Rule readRule(Entry rule) {
        rule.yaml().only("rule", "else");
        return new Derivation.Rule(
                condition(rule.get("rule")), sentence(rule.get("else")).plain());
    }

    ComparisonChain condition(Entry entry) {
        return entry.as(text -> compiler.of(entry.chain(text)));
    }

    private Expr compile(Entry formula, Variable result) {
        return formula.formula(expr -> compiler.of(expr, result.unit()));
    }

    /** Reads a sentence that is known to be sound. */
    Prose sentence(String text) {
        return TextTemplate.sentence(text, math -> TexPrinter.inText(FormulaParser.chain(math), this::symbol));
    }

    Prose sentence(Entry entry) {
        return entry.as(
                text -> TextTemplate.sentence(text, math -> TexPrinter.inText(entry.chain(math), this::symbol)));
    }

    Variable readVariable(int slot, String name, StepDefinition definition, Unit unit, Optional<FixedTolerance> fixed) {
        definition
                .find("symbol")
                .ifPresent(symbol -> symbols.put(
                        name,
                        draft
                                ? symbol.as(TexSymbols::requireSymbol)
                                : symbol.yaml().text()));
        Variable.Count count = definition
                .find("count")
                .map(entry -> entry.yaml().oneOf(Variable.Count.class))
                .orElse(Variable.Count.NO);
        return new Variable(
                slot,
                name,
                definition.get("label").yaml().text(),
                symbol(name),
                unit,
                definition
                        .find("sign")
                        .map(sign -> sign.yaml().oneOf(Variable.Sign.class))
                        .orElse(Variable.Sign.POSITIVE),
                count,
                count == Variable.Count.EXACT ? fixed.filter(FixedTolerance::isExact) : fixed);
    }

    Variable declare(Variable variable) {
        scope.put(variable.name(), new Expr.Name(variable.name(), variable.slot(), variable.unit()));
        return variable;
    }
}
