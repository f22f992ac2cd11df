package org.swarf.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.proof.Proof;
import org.swarf.yaml.YamlNode;

/**
 * A place in a file that a derivation can belong to: a step, one of its cases, an answer of a decision, or a law.
 *
 * @param node the YAML of that place
 * @param index which case or answer of its step it is
 * @param formula the formula in the file's own names. A decision has none
 * @param condition the condition under which a decision has this answer
 * @param renamed what the file puts for each name of the relation that it uses
 */
record ProofSite(
        String result,
        YamlNode node,
        int index,
        Optional<Expr> formula,
        Optional<ComparisonChain> condition,
        Optional<Relation> relation,
        Map<String, Expr> renamed) {

    /** The places of a calculation or a model, in the order of its file. */
    static List<ProofSite> in(Problem problem) {
        YamlNode file = problem.source().file();
        List<YamlNode> steps = new ArrayList<>();
        if (problem instanceof CalculationProblem) {
            steps.addAll(file.items("steps"));
        } else if (problem instanceof ModelProblem) {
            steps.addAll(file.items("laws"));
            file.items("choices")
                    .forEach(choice ->
                            choice.entries("options").values().forEach(option -> steps.addAll(option.items("laws"))));
        }
        Map<String, Relation> relations = problem.source().relations().byId();
        List<ProofSite> sites = new ArrayList<>();
        for (YamlNode step : steps) {
            Optional<YamlNode> name =
                    step.find("ask").or(() -> step.find("let")).or(() -> step.find("gives"));
            List<YamlNode> parts = step.find("cases")
                    .or(() -> step.find("choose"))
                    .map(YamlNode::items)
                    .orElse(List.of(step));
            for (int i = 0; i < parts.size(); i++) {
                YamlNode part = parts.get(i);
                Optional<Relation> relation = part.find("use").map(use -> relations.get(use.text()));
                Optional<YamlNode> result =
                        name.or(() -> relation.map(used -> used.definition().get("gives")));
                if (result.isPresent()) {
                    sites.add(read(result.get().text(), part, i, relation));
                }
            }
        }
        return sites;
    }

    private static ProofSite read(String result, YamlNode node, int index, Optional<Relation> relation) {
        Map<String, Expr> renamed = new LinkedHashMap<>();
        relation.ifPresent(used -> renamed.put(used.definition().get("gives").text(), FormulaParser.formula(result)));
        node.entries("with").forEach((name, replacement) -> renamed.put(name, replacement.as(FormulaParser::formula)));
        Optional<Expr> formula = relation.map(Relation::definition)
                .orElse(node)
                .find("formula")
                .map(text -> text.as(FormulaParser::formula)
                        .rewrite(part ->
                                part instanceof Expr.Name name ? renamed.getOrDefault(name.name(), part) : part));
        Optional<ComparisonChain> condition =
                node.find("when").filter(when -> formula.isEmpty()).map(when -> when.as(FormulaParser::chain));
        return new ProofSite(result, node, index, formula, condition, relation, renamed);
    }

    /** An argument for an answer of a decision assumes that answer's condition, so it is not shown once that changes. */
    boolean isDerivedBy(Proof proof) {
        return formula.map(own -> proof.concludes(result, own))
                .orElseGet(() -> condition
                        .map(proof::assumes)
                        .orElse(node.find(ProofCatalog.KEY).isPresent()));
    }
}
