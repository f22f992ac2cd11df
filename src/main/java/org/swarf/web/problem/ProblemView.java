package org.swarf.web.problem;

import java.util.List;
import java.util.stream.Stream;
import org.swarf.problem.Instance;

/**
 * The statement and the figure of an instance, as a page shows them.
 * @param figure SVG, or empty
 * @param warnings what a learner should know about their own numbers
 */
public record ProblemView(
        ProblemSummary summary, InstanceRef ref, List<List<TextSpan>> statement, String figure, List<String> warnings) {
    public static ProblemView of(ProblemSummary summary, InstanceRef ref, Instance instance) {
        return new ProblemView(
                summary,
                ref,
                instance.statement().stream().map(TextSpan::of).toList(),
                instance.figure(false).orElse(""),
                ref.hasOwnNumbers()
                        ? Stream.concat(
                                        instance.warnings().stream(),
                                        ref.backward().flatMap(backward -> backward.leftOpenBy(instance)).stream())
                                .toList()
                        : List.of());
    }
}
