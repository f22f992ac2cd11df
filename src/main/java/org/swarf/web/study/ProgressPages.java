package org.swarf.web.study;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.problem.Bank;
import org.swarf.problem.Problem;
import org.swarf.problem.Step;
import org.swarf.problem.Topic;
import org.swarf.study.LearnerDirectory;
import org.swarf.study.PracticeHistory;
import org.swarf.study.PracticeScheduler;
import org.swarf.study.RecordedSlip;
import org.swarf.study.ReviewCard;
import org.swarf.web.format.LetterCase;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.ProblemSummary;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.Preferences;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.HttpException;

/**
 * The pages that show what a learner has mastered and which slips they repeat, and the choice of their next problem.
 */
record ProgressPages(
        PracticeLock practiceLock,
        LearnerDirectory learners,
        Clock clock,
        Bank bank,
        TableOfContents contents,
        PracticeRecorder recorder,
        RandomGenerator random) {
    /**
     * One problem on the progress page. {@code state} is new, missed, right, or kept if it was right again on a later
     * day.
     */
    record Square(ProblemSummary problem, String state) {}

    record TopicProgress(
            TableOfContents.Chapter chapter,
            List<Square> squares,
            long right,
            long kept,
            long due,
            List<String> prerequisites) {}

    record ProgressPage(List<TopicProgress> topics, boolean begun, long right, int all, long due, long repeatedSlips) {}

    record Slip(PracticeHistory.SlipSummary habit, String title, ProblemSummary problem, String lesson) {}

    record MistakesPage(List<Slip> repeated, List<Slip> once) {}

    void page(RequestContext request) {
        PracticeHistory history = recorder.history(request);
        Instant now = clock.instant();
        PracticeScheduler scheduler = new PracticeScheduler(bank.topics(), history.results(), now);
        List<TopicProgress> topics = new ArrayList<>();
        for (TableOfContents.Chapter chapter : contents.chapters()) {
            List<Problem> problems = chapter.topic().markedBySwarf();
            List<Optional<ReviewCard>> cards =
                    problems.stream().map(scheduler::findCard).toList();
            Function<Predicate<ReviewCard>, Long> count = test ->
                    cards.stream().flatMap(Optional::stream).filter(test).count();
            topics.add(new TopicProgress(
                    chapter,
                    IntStream.range(0, cards.size())
                            .mapToObj(i -> new Square(
                                    contents.of(problems.get(i)),
                                    cards.get(i)
                                            .map(card -> List.of("missed", "right", "kept")
                                                    .get(Math.min(2, card.box())))
                                            .orElse("new")))
                            .toList(),
                    count.apply(card -> card.box() > 0),
                    count.apply(card -> card.box() > 1),
                    count.apply(card -> card.isDue(now)),
                    scheduler.missingPrerequisites(chapter.topic()).stream()
                            .map(Topic::title)
                            .toList()));
        }
        request.render(
                "study/progress",
                new ProgressPage(
                        topics,
                        recorder.findLearner(request).isPresent(),
                        topics.stream().mapToLong(TopicProgress::right).sum(),
                        topics.stream()
                                .mapToInt(topic -> topic.squares().size())
                                .sum(),
                        topics.stream().mapToLong(TopicProgress::due).sum(),
                        history.slipSummaries().stream()
                                .filter(habit -> habit.times() > 1 && !habit.corrected())
                                .count()));
    }

    /**
     * Redirects to the problem to practise next. The query parameter {@code after} names the problem that the learner
     * is leaving, and {@code topic} limits the choice to one topic.
     */
    void next(RequestContext request) {
        String topic = request.ctx().queryParam("topic");
        List<Topic> topics = bank.topics().stream()
                .filter(each -> topic == null || each.id().equals(topic))
                .toList();
        PracticeScheduler scheduler =
                new PracticeScheduler(topics, recorder.history(request).results(), clock.instant());
        Predicate<Problem> open = problem -> !practiceLock.covers(problem.id());
        PracticeScheduler.Choice choice = scheduler
                .next(open.and(problem -> !problem.id().equals(request.ctx().queryParam("after"))), random)
                .or(() -> scheduler.next(open, random))
                .orElseThrow(() ->
                        new HttpException(HttpStatus.NOT_FOUND, "There is no problem to practise there just now."));
        Problem problem = choice.problem();
        request.redirectWithNotice(
                new InstanceRef(
                                problem,
                                random.nextInt(InstanceRef.NEW_SEED_BOUND),
                                new Preferences(request.ctx()).unitsFor(problem))
                        .link(),
                switch (choice.reason()) {
                    case NEW ->
                        "New for you, in " + contents.of(problem).topic().title() + ".";
                    case MISSED -> "You missed this one, or had help. Here it is afresh.";
                    case DUE -> "You had this right before. See whether it has stayed.";
                    case EARLY -> "Nothing is due, so here is the one that is due soonest.";
                });
    }

    void mistakes(RequestContext request) {
        Map<Boolean, List<Slip>> slips = recorder.history(request).slipSummaries().stream()
                .flatMap(habit -> summaryOf(habit.latest().problemId()).stream()
                        .map(summary -> new Slip(
                                habit,
                                LetterCase.capitalised(
                                        ViewFormat.INSTANCE.slip(habit.latest().slip())),
                                summary,
                                lessonFor(habit.latest(), summary))))
                .collect(Collectors.partitioningBy(slip -> slip.habit.times() > 1));
        request.render(
                "study/mistakes",
                new MistakesPage(slips.getOrDefault(true, List.of()), slips.getOrDefault(false, List.of())));
    }

    void forget(RequestContext request) {
        recorder.findLearner(request).ifPresent(learners::delete);
        request.redirectWithNotice("/progress", "Your progress is deleted.");
    }

    private Optional<ProblemSummary> summaryOf(String id) {
        return contents.find(id).or(() -> bank.findModel(id).map(model -> contents.of(model.problem())));
    }

    /** The link to where the relation of the mistaken step is derived, or else to the lesson of the problem's topic. */
    private String lessonFor(RecordedSlip mistake, ProblemSummary summary) {
        Stream<Step> steps = bank.find(mistake.problemId()).stream()
                .flatMap(problem -> problem.instances(0, problem.unitSystems().get(0)).get().calculation().stream())
                .flatMap(sample -> sample.derivation().steps().stream());
        return steps.filter(step -> step.result().name().equals(mistake.box()))
                .flatMap(step -> step.cases().stream())
                .flatMap(way -> way.relation().flatMap(contents::findDerivation).stream())
                .findFirst()
                .or(() -> contents.findChapter(summary.topic().id()).map(TableOfContents.Chapter::link))
                .orElseGet(summary::link);
    }
}
