package org.swarf.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexPrinter;
import org.swarf.formula.TexSymbols;
import org.swarf.yaml.YamlNode;

/**
 * A named formula that several problems share, and that the formula sheet shows.
 *
 * @param equation the formula in TeX
 * @param terms the meaning of each symbol, starting with the result
 * @param definition the relation's YAML, whose entries a step inherits when it uses the relation
 */
public record Relation(
        String id,
        String topic,
        String name,
        String equation,
        List<Term> terms,
        Prose why,
        String source,
        YamlNode definition) {

    /** A symbol in TeX, with its meaning. {@code unit} is the unit that an empirical law requires for it, or empty. */
    public record Term(String symbol, String meaning, String unit) {
        /** The meaning followed by the unit, unless the meaning already names a unit. */
        public String description() {
            return unit.isEmpty() || meaning.matches(".* in (degrees|radians|mm|min).*")
                    ? meaning
                    : meaning + ", in " + unit;
        }
    }

    /**
     * Dimensions are not checked here but where the relation is used, because only a problem gives units to its names.
     */
    static Relation read(String id, String topic, YamlNode yaml) {
        yaml.only(StepDefinition.inheritableKeysAnd("name", "source", "gives", "where", "physical", "valid"));
        String gives = yaml.get("gives").text();
        ParameterSpace.requireName(gives, yaml.get("gives"));
        Expr formula = yaml.get("formula").as(FormulaParser::formula);
        String result = yaml.find("symbol").map(YamlNode::text).orElse(TexSymbols.tex(gives));
        Function<String, String> symbols = name -> name.equals(gives) ? result : TexSymbols.tex(name);
        List<String> names = namesIn(formula);
        yaml.find("where").ifPresent(where -> where.only(names.toArray(String[]::new)));
        List<Term> terms = new ArrayList<>();
        String unit = formula instanceof Expr.WithUnit with ? with.unit().text() : "";
        terms.add(new Term(result, yaml.find("label").orElse(yaml.get("name")).text(), unit));
        yaml.entries("where")
                .forEach((name, meaning) ->
                        terms.add(new Term(TexSymbols.tex(name), meaning.text(), unitOf(name, formula))));
        return new Relation(
                id,
                topic,
                yaml.get("name").text(),
                result + " = " + TexPrinter.inSymbols(formula, symbols),
                List.copyOf(terms),
                yaml.get("why")
                        .as(text -> TextTemplate.sentence(
                                text, math -> TexPrinter.inText(FormulaParser.chain(math), symbols))),
                yaml.get("source").text(),
                yaml);
    }

    /** The symbol of one of the relation's names, in TeX. */
    String symbol(String name) {
        return name.equals(definition.get("gives").text()) ? terms.get(0).symbol() : TexSymbols.tex(name);
    }

    /** The names of the variables in the formula. */
    public List<String> names() {
        return namesIn(definition.get("formula").as(FormulaParser::formula));
    }

    private static List<String> namesIn(Expr formula) {
        return formula.all(Expr.Name.class).stream()
                .map(Expr.Name::name)
                .distinct()
                .toList();
    }

    private static String unitOf(String name, Expr formula) {
        return formula.all(Expr.NumberOf.class).stream()
                .filter(number -> number.operand() instanceof Expr.Name operand
                        && operand.name().equals(name))
                .map(number -> number.unit().text())
                .findFirst()
                .orElse("");
    }
}
