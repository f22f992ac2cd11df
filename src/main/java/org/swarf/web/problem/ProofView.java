package org.swarf.web.problem;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.stream.Collectors;
import org.swarf.problem.Prose;
import org.swarf.problem.ShownProof;

/**
 * A derivation, as a page shows it. The formula sheet has thousands of pieces of mathematics in its derivations, which
 * a template would be slow to write, so their HTML is made here and kept.
 *
 * @param title the name of its relation, or empty
 * @param html its note and its lines, with every text escaped
 */
public record ProofView(String title, String html) {
    private static final Cache<ShownProof, ProofView> VIEWS =
            Caffeine.newBuilder().weakKeys().build();

    public static ProofView of(ShownProof proof) {
        return VIEWS.get(proof, ProofView::write);
    }

    private static ProofView write(ShownProof proof) {
        StringBuilder html = new StringBuilder();
        if (!proof.note().spans().isEmpty()) {
            html.append("<p class=\"proof-note\">")
                    .append(sentences(proof.note()))
                    .append("</p>\n");
        }
        for (ShownProof.Line line : proof.lines()) {
            html.append("<p>").append(sentences(line.why())).append("</p>\n");
            if (!line.pieces().isEmpty()) {
                html.append(line.pieces().stream()
                        .map(piece -> math(TextSpan.math(piece)))
                        .collect(Collectors.joining(" ", "<div class=\"equation\">", "</div>\n")));
            }
        }
        return new ProofView(proof.title(), html.toString());
    }

    private static String sentences(Prose prose) {
        return TextSpan.of(prose).stream()
                .map(span -> span.isPlain()
                        ? escaped(span.text())
                        : "<span class=\"whole\">" + math(span) + escaped(span.punctuation()) + "</span>")
                .collect(Collectors.joining());
    }

    /** {@code math.js} typesets this class only once it is unfolded. */
    private static String math(TextSpan span) {
        return "<span class=\"folded-math\" data-tex=\"" + escaped(span.tex()) + "\">" + escaped(span.text())
                + "</span>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
