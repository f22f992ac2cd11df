package org.swarf.assessment.boxmarking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarf.assessment.boxmarking.ScannedPaperFixture.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.Question;
import org.swarf.assessment.analysis.ScoredItemReader;
import org.swarf.assessment.gradebook.PointsService;
import org.swarf.assessment.gradebook.RegradeService;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.grading.Verdict;
import org.swarf.roster.ListedStudent;

@Tag("storage")
class BoxMarkingServiceTest {
    @AutoClose
    private final ScannedPaperFixture paper = new ScannedPaperFixture(0);

    private final CourseMember instructor = paper.course.instructor;

    @BeforeEach
    void scan() {
        paper.scan(page(10, 1), page(20, 2));
    }

    @Test
    void aTypedAnswerFollowsThroughBesideOneThatIsAsTheKey() {
        int a = 3 * paper.x(1);
        paper.mark(1, Set.of("1c"), Map.of("1a", a + 40 + " mm", "1b", "" + (a + 140)));
        assertThat(paper.answer(1).boxes())
                .extracting(box -> box.part().mark().verdict())
                .containsExactly(Verdict.WRONG, Verdict.CARRIED, Verdict.CORRECT);
        assertThat(paper.answer(1).item().textOf("c")).startsWith("(as the key: ");
        assertThat(paper.points(1)).isEqualTo(3);
    }

    @Test
    void aStaleTabOverwritesNothing() {
        ScannedAnswer stale = paper.answer(1);
        paper.mark(1, Set.of("1a"), Map.of());
        assertThatThrownBy(() -> paper.mark(stale, Set.of(), Map.of("1a", "")))
                .hasMessageContaining("has changed since");
        assertThat(paper.points(1)).isEqualTo(2);

        ScannedAnswer ofOldScan = paper.answer(2);
        paper.scan(page(10, 1), page(21, 2));
        assertThatThrownBy(() -> paper.mark(ofOldScan, Set.of("2a"), Map.of()))
                .hasMessageContaining("has changed since");
    }

    @Test
    void anUnreadableAnswerIsStoredOnlyOnceTheMarkerHasSeenWhy() {
        Map<String, String> typed = Map.of("1a", "12 kg");
        assertThatThrownBy(() -> paper.mark(1, Set.of(), typed)).hasMessageContaining("Correct 1a");
        ScannedAnswer seen = paper.answer(1);
        paper.marking.mark(
                instructor,
                paper.exam,
                seen.item().id(),
                new BoxDecision(seen.revision(), Set.of(), typed, typed, Optional.of("A length.")));
        assertThat(paper.answer(1).item().textOf("a")).isEqualTo("12 kg");
        assertThat(paper.queues.in(instructor, paper.exam).get(0).commentsOn("chain"))
                .containsExactly("A length.");
    }

    @Test
    void twoMarkersAreNeverHandedTheSameAnswer() {
        paper.scan(paper.other, page(11, 1));
        CourseMember assistant = new CourseMember(
                instructor.course(),
                paper.services.enrolments.add(
                        instructor, CourseRole.ASSISTANT, new ListedStudent("", "Sample assistant", "")));
        long question = paper.queues.in(instructor, paper.exam).get(0).questionId();
        long first = paper.queues
                .next(instructor, paper.exam, question, 0)
                .orElseThrow()
                .id();
        long second = paper.queues
                .next(assistant, paper.exam, question, 0)
                .orElseThrow()
                .id();
        assertThat(second).isNotEqualTo(first);
        assertThat(paper.queues
                        .next(instructor, paper.exam, question, 0)
                        .orElseThrow()
                        .id())
                .isEqualTo(first);
        assertThat(paper.queues.next(instructor, paper.exam, question, first)).isEmpty();
        assertThat(paper.queues
                        .next(assistant, paper.exam, question, second)
                        .orElseThrow()
                        .id())
                .isEqualTo(first);
    }

    @Test
    void ofTwoMarkersWhoSaveOneAnswerAtOnceOneIsRefusedAndOtherQuestionsKeepTheirMarks() throws InterruptedException {
        ScannedAnswer first = paper.answer(1);
        ScannedAnswer second = paper.answer(2);
        Map<String, String> blank = Map.of("1a", "", "1b", "", "1c", "");
        List<Callable<Object>> saves = List.of(
                Executors.callable(() -> paper.mark(first, Set.of("1a", "1b", "1c"), Map.of())),
                Executors.callable(() -> paper.mark(first, Set.of(), blank)),
                Executors.callable(() -> paper.mark(second, Set.of("2a", "2b", "2c"), Map.of())));
        ExecutorService markers = Executors.newFixedThreadPool(saves.size());
        List<Future<Object>> results = markers.invokeAll(saves);
        markers.shutdown();

        boolean keyWon = paper.points(1) == 6;
        assertThatThrownBy(results.get(keyWon ? 1 : 0)::get).hasMessageContaining("has changed since");
        assertThat(paper.entry().points()).hasValue(keyWon ? 12 : 6);
    }

    @Test
    void erasingAPersonMasksTheirNameInCommentsOnOthers() {
        ScannedAnswer seen = paper.answer(1);
        paper.marking.mark(
                instructor,
                paper.exam,
                seen.item().id(),
                new BoxDecision(
                        seen.revision(),
                        Set.of("1a"),
                        Map.of(),
                        Map.of(),
                        Optional.of("The same as " + paper.other.name() + ".")));
        paper.services.enrolments.setActive(instructor, paper.other, false);
        paper.services.erasure.byInstructor(instructor, paper.other);

        assertThat(paper.answer(1).item().markerComment()).isEqualTo("The same as [erased].");
        assertThat(paper.points(1)).isEqualTo(2);
        List<String> stored = paper.services.database.read(
                handle -> handle.select("SELECT draft FROM item UNION SELECT entries FROM answer")
                        .mapTo(String.class)
                        .list());
        assertThat(stored).noneMatch(json -> json.contains(paper.other.name()));
    }

    @Test
    void aLimitedAssistantGetsNoAnswerFromAnotherSection() {
        CourseMember limited = new CourseMember(instructor.course(), instructor.enrolment(), List.of("B"), true);
        ScannedAnswer seen = paper.answer(1);
        assertThat(paper.queues.in(limited, paper.exam)).isEmpty();
        assertThatThrownBy(() -> paper.marking.mark(
                        limited,
                        paper.exam,
                        seen.item().id(),
                        new BoxDecision(seen.revision(), Set.of("1a"), Map.of(), Map.of(), Optional.empty())))
                .hasMessageContaining("nothing was saved");
    }

    @Test
    void aCorrectedKeySendsBackOnlyTheBoxesThatWereMarkedAsTheOldOne() {
        paper.mark(1, Set.of("1a", "1b", "1c"), Map.of());
        paper.mark(2, Set.of("2a", "2b", "2c"), Map.of());
        paper.course.saveProblem("three-boxes", AssessmentFixture.problem("Three boxes", "4 * x"));
        assertThat(paper.services.regrade.preview(paper.exam).changes())
                .singleElement()
                .matches(RegradeService.Change::reopened);
        paper.services.regrade.apply(instructor, paper.exam, false, "", "Sample reason");
        assertThat(paper.entry().points()).hasValue(12);

        paper.course.regrade(paper.exam);
        assertThat(paper.entry().score()).isEqualTo("10 of 12 points so far, with 1 answer pending");
        assertThat(paper.queues.in(instructor, paper.exam).get(1).waiting()).isEqualTo(1);
        assertThat(paper.answer(2).boxes())
                .extracting(ScannedAnswer.Box::isOpen)
                .containsExactly(false, true, false);
        paper.mark(2, Set.of("2b"), Map.of());
        assertThat(paper.entry().points()).hasValue(12);
    }

    @Test
    void theTextsThatStandInOnPaperEarnNothingOnline() {
        Assessment online = paper.course.create(
                Assessment.Kind.EXAM,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0),
                "three-boxes");
        AssessmentFixture.StudentAtWork work = paper.course.start(online, paper.student);
        work.type("a", PaperAnswers.asTheKey(work.right("a")));
        work.type("b", PaperAnswers.WAITING);
        work.submit();

        assertThat(paper.services.gradebook.of(online, paper.student).points()).hasValue(0);
    }

    @Test
    void aMarkByHandIsNotTakenAsAShareOfPointsThatTheMarkerHasNotSeen() {
        paper.type(Map.of("2-mark", "2"));
        ScannedAnswer stale = paper.answer(1);
        new PointsService(
                        paper.services.database,
                        paper.services.clock,
                        paper.services.changeLog,
                        paper.services.gradebook)
                .apply(
                        instructor,
                        paper.exam,
                        paper.services.questions.of(paper.exam).stream()
                                .collect(Collectors.toMap(Question::id, question -> 10.0)),
                        "");

        assertThatThrownBy(() -> paper.mark(stale, Set.of(), Map.of("1-mark", "5")))
                .hasMessageContaining("has changed since");
        paper.mark(2, Set.of(), Map.of("2-mark", "3.33"));
        paper.scan(page(10, 1));
        assertThat(paper.answer(2).item().givenMark())
                .as("typed from the paper, and saved unchanged on screen")
                .isEqualTo("3.33");
    }

    @Test
    void theAnalysisHasNoCreditForABoxThatWaits() {
        paper.mark(1, Set.of("1a"), Map.of("1b", ""));
        List<OptionalDouble> credits = new ArrayList<>();
        new ScoredItemReader(paper.services.database, paper.services.paperMarking.loader())
                .forEach(
                        List.of(paper.entry()),
                        (entry, items) -> items.get(0).parts().forEach(part -> credits.add(part.credit())));
        assertThat(credits).containsExactly(OptionalDouble.of(1), OptionalDouble.of(0), OptionalDouble.empty());
    }
}
