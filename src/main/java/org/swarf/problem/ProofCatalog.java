package org.swarf.problem;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.proof.Proof;
import org.swarf.yaml.FileFormatException;
import org.swarf.yaml.YamlNode;

/**
 * The {@code derivations.yaml} files of a bank. They lie beside the problems and relations, and are no part of either,
 * so a derivation can be added or reworded without making a new version of any problem.
 */
public final class ProofCatalog {
    /** The key under which a step, a case or a relation has a derivation of its own. */
    public static final String KEY = "derivation";

    /** What a relation that cannot be derived has in place of a derivation. */
    private static final Set<String> MARKS = Set.of("definition", "empirical");

    static final ProofCatalog EMPTY = new ProofCatalog(List.of(), List.of());

    /** The files, with those of the folder that was added last in front. */
    private final List<Lazy<Map<String, YamlNode>>> files;

    private final List<Lazy<Map<String, YamlNode>>> added;
    private final Map<String, List<Proof>> byKey = new ConcurrentHashMap<>();

    private final Cache<Relation, Optional<ShownProof>> byRelation =
            Caffeine.newBuilder().weakKeys().softValues().build();

    private ProofCatalog(List<Lazy<Map<String, YamlNode>>> files, List<Lazy<Map<String, YamlNode>>> added) {
        this.files = files;
        this.added = added;
    }

    ProofCatalog plus(List<Lazy<Map<String, YamlNode>>> more) {
        return new ProofCatalog(Stream.concat(more.stream(), files.stream()).toList(), List.copyOf(more));
    }

    /** Whether the folder that was added last has a file of derivations. */
    public boolean hasAdded() {
        return !added.isEmpty();
    }

    /** The entries of the folder that was added last, each under a relation's id or under {@code problem/step}. */
    List<Map.Entry<String, YamlNode>> addedEntries() {
        return added.stream().flatMap(file -> file.get().entrySet().stream()).toList();
    }

    /** The derivations of an entry. There are none if it is only a mark. */
    static List<Proof> read(YamlNode entry) {
        return entry.items().stream()
                .filter(item -> !MARKS.contains(item.text()))
                .map(Proof::read)
                .toList();
    }

    /** The relation's derivation. One that ends in another formula belongs to another relation of that id. */
    Optional<Proof> find(Relation relation) {
        String result = relation.definition().get("gives").text();
        Expr formula = relation.definition().get("formula").as(FormulaParser::formula);
        return find(relation.definition(), relation.id(), proof -> proof.concludes(result, formula));
    }

    /** The derivation that a step has for itself, and not from a relation. */
    Optional<Proof> find(Problem problem, ProofSite site) {
        return find(site.node(), problem.id() + "/" + site.result(), site::isDerivedBy);
    }

    private Optional<Proof> find(YamlNode owner, String key, Predicate<Proof> fits) {
        List<Proof> listed = byKey.computeIfAbsent(
                key,
                absent -> files.stream()
                        .flatMap(file -> Stream.ofNullable(file.get().get(key)))
                        .flatMap(ProofCatalog::readable)
                        .toList());
        return Stream.concat(owner.find(KEY).stream().flatMap(ProofCatalog::readable), listed.stream())
                .filter(fits)
                .findFirst();
    }

    /** The check reports a faulty derivation. A solution is shown without it. */
    private static Stream<Proof> readable(YamlNode entry) {
        try {
            return read(entry).stream();
        } catch (FileFormatException fault) {
            return Stream.empty();
        }
    }

    /** The relation's derivation, in its own names. */
    public Optional<ShownProof> of(Relation relation) {
        return byRelation.get(relation, key -> find(key).map(proof -> ShownProof.of(proof, key, List.of())));
    }

    /** Whether a step of the problem is answered with a formula, which a derivation could give away. */
    public static boolean asksForFormula(Problem problem) {
        return problem instanceof CalculationProblem
                && problem.source().file().items("steps").stream()
                        .anyMatch(step -> step.find("in").isPresent());
    }

    /** For each line of the instance's solution, the derivations of the formulas that it uses. */
    public List<List<ShownProof>> byLine(Instance instance, int lineCount) {
        List<List<ShownProof>> lines = new ArrayList<>(Collections.nCopies(lineCount, List.of()));
        instance.calculation().ifPresent(calculation -> {
            ProofFinder proofs = new ProofFinder(this, calculation);
            List<Step> steps = calculation.derivation().steps();
            for (int i = 0; i < steps.size() && calculation.openingLines() + i < lineCount; i++) {
                lines.set(calculation.openingLines() + i, proofs.of(steps.get(i)));
            }
        });
        return lines;
    }
}
