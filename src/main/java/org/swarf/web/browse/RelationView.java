package org.swarf.web.browse;

import java.util.List;
import java.util.Optional;
import org.swarf.problem.ProofCatalog;
import org.swarf.problem.Relation;
import org.swarf.web.problem.ProofView;
import org.swarf.web.problem.TextSpan;

/**
 * A relation, as a lesson and the formula sheet show it.
 *
 * @param link the link to the lesson that teaches it, or empty
 * @param proofs its derivation, if that is shown
 */
public record RelationView(
        String id,
        String name,
        TextSpan equation,
        List<Term> terms,
        String source,
        String link,
        List<ProofView> proofs) {
    public record Term(TextSpan symbol, String meaning) {}

    /** The relation without its derivation. */
    public static RelationView of(Relation relation, String link) {
        return of(relation, link, Optional.empty());
    }

    public static RelationView of(Relation relation, String link, ProofCatalog catalog) {
        return of(relation, link, Optional.of(catalog));
    }

    static RelationView of(Relation relation, String link, Optional<ProofCatalog> catalog) {
        return new RelationView(
                relation.id(),
                relation.name(),
                TextSpan.math(relation.equation()),
                relation.terms().stream()
                        .map(term -> new Term(TextSpan.math(term.symbol()), term.description()))
                        .toList(),
                relation.source(),
                link,
                catalog.flatMap(open -> open.of(relation)).map(ProofView::of).stream()
                        .toList());
    }
}
