package org.swarf.web.problem;

import java.util.List;
import org.swarf.problem.ShownProof;

/**
 * A derivation, as a page shows it.
 *
 * @param title the name of its relation, or empty
 * @param note says which symbols the step writes otherwise, or is empty
 */
public record ProofView(String title, List<Line> lines, List<TextSpan> note) {
    /** A reason, and the pieces of its equation. */
    public record Line(List<TextSpan> why, List<TextSpan> pieces) {}

    public static ProofView of(ShownProof proof) {
        return new ProofView(
                proof.title(),
                proof.lines().stream()
                        .map(line -> new Line(
                                TextSpan.of(line.why()),
                                line.pieces().stream().map(TextSpan::math).toList()))
                        .toList(),
                TextSpan.of(proof.note()));
    }
}
