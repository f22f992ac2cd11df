package org.swarf.problem;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.FormulaText;
import org.swarf.formula.proof.Proof;
import org.swarf.formula.proof.ProofBudget;
import org.swarf.formula.proof.ProofContext;
import org.swarf.formula.proof.ProofVerifier;
import org.swarf.yaml.FileFormatException;
import org.swarf.yaml.NameSuggester;
import org.swarf.yaml.YamlNode;

/** Verifies the derivations of a folder or of one problem, each against the formula that it belongs to. */
public final class ProofAudit {
    private ProofAudit() {}

    /**
     * The check of the derivations of one relation or step. They are sound if there are no faults.
     *
     * @param id the id of the relation, or {@code problem/step}
     * @param verified the lines that follow from the premises
     * @param premises the lines that state what a figure or a law says, which no check can verify
     */
    public record Report(String id, int verified, int premises, List<FileFormatException> faults) {}

    /** Checks all that came with the folder that was added last. */
    public static List<Report> ofAdded(Bank bank) {
        Map<String, Relation> relations =
                bank.relations().stream().collect(Collectors.toMap(Relation::id, relation -> relation));
        List<Report> reports = new ArrayList<>();
        for (Map.Entry<String, YamlNode> entry : bank.proofs().addedEntries()) {
            String[] key = entry.getKey().split("/", 2);
            report(
                            entry.getKey(),
                            () -> key.length == 1
                                    ? verifyListed(entry.getValue(), relationOf(key[0], relations, entry.getValue()))
                                    : verifyListed(entry.getValue(), bank, key[0], key[1]))
                    .ifPresent(reports::add);
        }
        bank.addedRelations().forEach(relation -> reports.addAll(of(List.of(relation))));
        bank.added().forEach(problem -> reports.addAll(of(problem)));
        return reports;
    }

    /** Checks the derivations that are written in these relations. */
    public static List<Report> of(List<Relation> relations) {
        ProofBudget budget = new ProofBudget();
        return relations.stream()
                .takeWhile(relation -> !budget.isSpent())
                .flatMap(relation -> relation
                        .definition()
                        .find(ProofCatalog.KEY)
                        .flatMap(own -> report(relation.id(), () -> List.of(verify(Proof.read(own), relation, budget))))
                        .stream())
                .toList();
    }

    /** Checks the derivations that are written in the steps of the problem's own file. */
    public static List<Report> of(Problem problem) {
        problem.readInFull();
        ProofBudget budget = new ProofBudget();
        List<Report> reports = new ArrayList<>();
        for (ProofSite site : ProofSite.in(problem)) {
            site.node()
                    .find(ProofCatalog.KEY)
                    .flatMap(own -> report(
                            problem.id() + "/" + site.result(),
                            () -> List.of(verify(Proof.read(own), problem, site, budget))))
                    .ifPresent(reports::add);
        }
        return reports;
    }

    private static Optional<Report> report(String id, Supplier<List<ProofVerifier.Outcome>> check) {
        try {
            return check.get().stream()
                    .map(outcome -> new Report(id, outcome.verified(), outcome.premises(), outcome.faults()))
                    .reduce((one, other) -> new Report(
                            id,
                            one.verified + other.verified,
                            one.premises + other.premises,
                            Stream.concat(one.faults.stream(), other.faults.stream())
                                    .toList()));
        } catch (FileFormatException fault) {
            return Optional.of(new Report(id, 0, 0, List.of(fault)));
        }
    }

    private static Relation relationOf(String id, Map<String, Relation> relations, YamlNode entry) {
        return Optional.ofNullable(relations.get(id))
                .orElseThrow(() -> entry.fault("There is no relation '" + id + "'."
                        + NameSuggester.hint(id, relations.keySet()) + " A step is named as problem/step."));
    }

    private static List<ProofVerifier.Outcome> verifyListed(YamlNode entry, Relation relation) {
        return ProofCatalog.read(entry).stream()
                .map(proof -> verify(proof, relation, new ProofBudget()))
                .toList();
    }

    private static ProofVerifier.Outcome verify(Proof proof, Relation relation, ProofBudget budget) {
        String result = relation.definition().get("gives").text();
        Expr formula = relation.definition().get("formula").as(FormulaParser::formula);
        return ProofVerifier.verify(proof, ProofContext.NONE, budget, result, formula);
    }

    private static List<ProofVerifier.Outcome> verifyListed(YamlNode entry, Bank bank, String id, String step) {
        Problem problem = bank.find(id)
                .or(() -> bank.findModel(id).map(Model::problem))
                .orElseThrow(() -> entry.fault("There is no problem or model '" + id + "'."));
        problem.readInFull();
        List<ProofSite> sites = ProofSite.in(problem).stream()
                .filter(site -> site.result().equals(step))
                .toList();
        if (sites.isEmpty()) {
            throw entry.fault("'" + id + "' has no step '" + step + "'.");
        }
        return ProofCatalog.read(entry).stream()
                .map(proof -> verify(
                        proof,
                        problem,
                        sites.stream()
                                .filter(site -> site.isDerivedBy(proof))
                                .findFirst()
                                .orElse(sites.get(0)),
                        new ProofBudget()))
                .toList();
    }

    private static ProofVerifier.Outcome verify(Proof proof, Problem problem, ProofSite site, ProofBudget budget) {
        ProofContext context = contextOf(problem, site);
        if (site.formula().isPresent()) {
            return ProofVerifier.verify(
                    proof, context, budget, site.result(), site.formula().get());
        }
        if (!site.isDerivedBy(proof)) {
            throw proof.source()
                    .fault(site.condition()
                            .map(when -> "The argument for this answer needs the line 'assume: " + FormulaText.of(when)
                                    + "'.")
                            .orElse("An answer that has no 'when' has its derivation in the problem's own file."));
        }
        return ProofVerifier.verify(proof, context, budget);
    }

    /** The givens over their ranges, and each earlier step that has a single formula. */
    private static ProofContext contextOf(Problem problem, ProofSite site) {
        if (!(problem instanceof CalculationProblem owner)) {
            return ProofContext.NONE;
        }
        Calculation calculation = owner.calculation(owner.unitSystems().get(0));
        Map<String, Proof.Range> givens = new HashMap<>();
        for (Variable given : calculation.derivation().givens()) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            calculation.usualRanges().apply(given).forEach(range::combine);
            givens.put(
                    given.name(),
                    new Proof.Range(
                            range.getMin(),
                            range.getMax(),
                            given.count() == Variable.Count.EXACT ? 1 : 0,
                            given.unit()));
        }
        Map<String, Expr> results = new HashMap<>();
        calculation.derivation().steps().stream()
                .takeWhile(step -> !step.result().name().equals(site.result()))
                .filter(step -> step.cases().size() == 1)
                .forEach(step -> step.cases()
                        .get(0)
                        .source()
                        .ifPresent(source -> results.put(step.result().name(), source.formula())));
        return new ProofContext(givens, results);
    }
}
