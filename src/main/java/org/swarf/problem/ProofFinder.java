package org.swarf.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.FormulaText;
import org.swarf.formula.TexPrinter;
import org.swarf.formula.TexSymbols;

/** Finds the derivations behind the steps of one instance, which the solver may have rearranged and put together. */
final class ProofFinder {
    private final ProofCatalog catalog;
    private final CalculationInstance instance;
    private final List<ProofSite> sites;
    private final Map<String, String> symbols = new HashMap<>();

    ProofFinder(ProofCatalog catalog, CalculationInstance instance) {
        this.catalog = catalog;
        this.instance = instance;
        sites = ProofSite.in(instance.problem());
        instance.derivation().variables().stream()
                .filter(variable -> !variable.symbol().isEmpty())
                .forEach(variable -> symbols.put(variable.name(), variable.symbol()));
    }

    List<ShownProof> of(Step step) {
        return sitesOf(step).stream()
                .flatMap(site -> show(site).stream())
                .distinct()
                .toList();
    }

    private List<ProofSite> sitesOf(Step step) {
        Step.Case used = step.caseFor(instance.values());
        String name = step.result().name();
        if (!instance.hasChosenUnknowns() || step.kind() instanceof DecisionStepKind) {
            int index = step.cases().indexOf(used);
            return matching(site -> site.result().equals(name) && site.index() == index);
        }
        List<String> laws = used.source()
                .map(source -> source.laws().isEmpty() ? List.of(equation(name, source.formula())) : source.laws())
                .orElse(List.of());
        List<ProofSite> found = matching(site -> site.formula()
                .filter(formula -> laws.contains(equation(site.result(), formula)))
                .isPresent());
        if (!found.isEmpty() || used.relation().isEmpty()) {
            return found;
        }
        // A law that is restated or solved numerically is known only by its relation, which may be used more than once.
        List<ProofSite> users =
                matching(site -> site.relation().map(Relation::id).equals(used.relation()));
        return users.size() <= 1
                ? users
                : List.of(new ProofSite(
                        name,
                        users.get(0).node(),
                        0,
                        Optional.empty(),
                        Optional.empty(),
                        users.get(0).relation(),
                        Map.of()));
    }

    private static String equation(String result, Expr formula) {
        return result + " = " + FormulaText.of(formula);
    }

    private List<ProofSite> matching(Predicate<ProofSite> test) {
        return sites.stream().filter(test).toList();
    }

    private Optional<ShownProof> show(ProofSite site) {
        return catalog.find(instance.problem(), site)
                .map(proof -> ShownProof.of(proof, "", this::symbol, List.of()))
                .or(() -> site.relation()
                        .flatMap(relation -> catalog.find(relation)
                                .map(proof -> ShownProof.of(proof, relation, renamings(site, relation)))));
    }

    /** A derivation keeps the relation's own symbols, since the problem's could clash with those that it introduces. */
    private List<ShownProof.Renaming> renamings(ProofSite site, Relation relation) {
        List<ShownProof.Renaming> renamings = new ArrayList<>();
        Stream.concat(Stream.of(relation.definition().get("gives").text()), relation.names().stream())
                .forEach(name -> {
                    Expr own = site.renamed().getOrDefault(name, FormulaParser.formula(name));
                    String here = TexPrinter.inText(new ComparisonChain(List.of(own), List.of()), this::symbol);
                    if (!here.equals(relation.symbol(name))) {
                        renamings.add(new ShownProof.Renaming(relation.symbol(name), here));
                    }
                });
        return renamings;
    }

    private String symbol(String name) {
        return symbols.getOrDefault(name, TexSymbols.tex(name));
    }
}
