package org.swarf.web.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.account.UserException;
import org.swarf.assessment.Points;
import org.swarf.assessment.analysis.FallingBehind;
import org.swarf.assessment.analysis.ScoreDistribution;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.grades.GradedWork;
import org.swarf.assessment.grades.StandingTable;
import org.swarf.assessment.grades.Standings;
import org.swarf.assessment.grades.WorkScore;
import org.swarf.assessment.outcome.OutcomeService;
import org.swarf.course.Course;
import org.swarf.course.EnrolmentService;
import org.swarf.web.server.RequestContext;

/** The page of how a class stands, and of who is falling behind. */
record AnalysisPages(Standings standings, EnrolmentService enrolments, OutcomeService outcomes) {
    /** {@code pending} is how many students have work that waits for a marker. */
    record AnalysisPage(
            int students,
            long pending,
            ScoreHistogram histogram,
            Map<String, Long> letters,
            List<WorkSummary> work,
            FallingBehind rules,
            String typedLimit,
            List<FallingBehind.Student> behind,
            int outcomes) {
        public boolean hasSections() {
            return behind.stream()
                    .anyMatch(student -> !student.standing().student().section().isEmpty());
        }
    }

    /** The final scores in one column of the gradebook, without the students who missed it. */
    record WorkSummary(GradedWork work, ScoreDistribution scores, long missed) {
        static WorkSummary of(StandingTable table, int place) {
            Map<Boolean, List<WorkScore>> byMissed = table.rows().stream()
                    .map(row -> row.scores().get(place))
                    .filter(score -> score.isScored() && score.isExpected())
                    .collect(Collectors.partitioningBy(score -> score.entry() != null
                            && score.entry().state() == GradebookEntry.State.MISSED
                            && !score.entry().overridden()));
            return new WorkSummary(
                    table.columns().get(place),
                    new ScoreDistribution(byMissed.getOrDefault(false, List.of()).stream()
                            .map(score -> score.earned() / score.work().outOf())
                            .toList()),
                    byMissed.getOrDefault(true, List.of()).size());
        }
    }

    void page(RequestContext request) {
        Course course = request.member().course();
        StandingTable table = standings.soFar(request.sectionFilter().viewer());
        String typed = Objects.requireNonNullElse(request.ctx().queryParam("below"), "")
                .strip();
        FallingBehind rules = rules(request, typed);
        request.render(
                "analysis/analysis",
                new AnalysisPage(
                        table.rows().size(),
                        table.rows().stream()
                                .filter(row -> row.scores().stream()
                                        .anyMatch(score -> score.status() == WorkScore.Status.PENDING))
                                .count(),
                        ScoreHistogram.of(new ScoreDistribution(table.rows().stream()
                                .flatMapToDouble(row -> row.percent().stream())
                                .mapToObj(percent -> percent / 100)
                                .toList())),
                        letters(table),
                        IntStream.range(0, table.columns().size())
                                .mapToObj(place -> WorkSummary.of(table, place))
                                .filter(summary -> summary.scores.count() + summary.missed > 0)
                                .toList(),
                        rules,
                        typed,
                        rules.among(table.rows(), enrolments.vacated(course)),
                        outcomes.in(course).size()));
    }

    /** A limit that cannot be read is refused, and the page is shown with the usual one. */
    private static FallingBehind rules(RequestContext request, String typed) {
        String number = typed.replace(',', '.').replaceFirst(" ?%$", "");
        if (number.matches("100|[0-9]{1,2}(\\.[0-9]{1,2})?")) {
            return new FallingBehind(Double.parseDouble(number));
        }
        if (!typed.isEmpty()) {
            request.refuse(UserException.invalid("The low standing must be a percentage from 0 to 100. The list is for "
                    + Points.text(FallingBehind.USUAL_LOW_STANDING) + "%."));
        }
        return new FallingBehind(FallingBehind.USUAL_LOW_STANDING);
    }

    private static Map<String, Long> letters(StandingTable table) {
        Map<String, Long> counts = new LinkedHashMap<>();
        table.scheme().letters().steps().forEach(step -> counts.put(step.letter(), 0L));
        table.rows().forEach(row -> counts.computeIfPresent(row.letter(), (letter, count) -> count + 1));
        return counts;
    }
}
