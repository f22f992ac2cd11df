package org.swarf.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;

class QuestionSlotBalancerTest {
    private static final String BLUEPRINT = """
            title: Long
            minutes: 120
            questions:
              - {topic: chip-formation, points: 5}
              - {topic: cutting-forces, pick: 2, points: 5}
              - {topic: tool-life, pick: 2, points: 5}
              - {topic: tool-life, points: 5}
              - {problem: simple-indexing, points: 3}
              - {topic: turning, kind: concept, pick: 3, points: 2}
            """;

    private static List<PaperVersion> papers(int count) {
        Blueprint blueprint = Blueprint.read("exam.yaml", BLUEPRINT, Fixtures.BANK);
        VersionGenerator generator = new VersionGenerator(blueprint.slots(), blueprint.units(), 7, Fixtures.DEALER);
        return Stream.generate(generator::next).limit(count).toList();
    }

    private static List<String> problems(PaperVersion paper) {
        return paper.questions().stream()
                .map(question -> question.instance().problem().id())
                .toList();
    }

    @Test
    void papersDifferByAtMostOneBoxWhileTheirProblemsVary() {
        List<PaperVersion> papers = papers(40);
        IntSummaryStatistics boxes = papers.stream()
                .mapToInt(paper -> paper.questions().stream()
                        .mapToInt(question -> question.instance().asks().size())
                        .sum())
                .summaryStatistics();
        assertThat(boxes.getMax() - boxes.getMin()).isLessThanOrEqualTo(1);
        assertThat(papers.stream().map(QuestionSlotBalancerTest::problems))
                .doesNotHaveDuplicates()
                .allSatisfy(ids -> assertThat(ids).doesNotHaveDuplicates());
        assertThat(papers.stream().map(paper -> problems(paper).get(0)).distinct())
                .hasSizeGreaterThan(1);
    }

    @Test
    void askingForMorePapersLeavesTheFirstAsTheyWere() {
        Function<PaperVersion, String> described = paper -> paper.code() + problems(paper);
        assertThat(papers(6).stream().limit(3).map(described).toList())
                .isEqualTo(papers(3).stream().map(described).toList());
    }

    @ParameterizedTest
    @CsvSource({"2 2 6, 2", "2 6, 2 6", "1 3 3 3 8, 3", "1 4 5 9, 4 5", "3, 3"})
    void aSinglePickLeavesOutProblemsOnlyWhileTwoRemain(String pool, String used) {
        List<String> counts = List.of(pool.split(" "));
        List<QuestionSlotBalancer.Candidate> candidates = IntStream.range(0, counts.size())
                .mapToObj(i -> new QuestionSlotBalancer.Candidate("p" + i, Integer.parseInt(counts.get(i))))
                .toList();
        QuestionSlotBalancer balancer = new QuestionSlotBalancer(
                List.of(new QuestionSlotBalancer.Place(0, candidates)), Set.of(), new Random(1));
        assertThat(Stream.generate(balancer::next)
                        .limit(100)
                        .map(plan -> plan.get(0).toString())
                        .distinct())
                .containsExactlyInAnyOrder(used.split(" "));
    }
}
