package org.swarf.assessment.boxmarking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarf.assessment.boxmarking.ScannedPaperFixture.page;
import static org.swarf.assessment.boxmarking.ScannedPaperFixture.sheet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.grading.Verdict;

@Tag("storage")
class ScannedAnswerServiceTest {
    @AutoClose
    private final ScannedPaperFixture paper = new ScannedPaperFixture(0);

    private final int a = 3 * paper.x(1);

    @Test
    void readingsAreMarkedWithFollowThroughAndAMissingPageKeepsThePaperPending() {
        paper.scan(sheet(30, a + 40, a + 140, ""));
        assertThat(paper.points(1)).isEqualTo(1);
        assertThat(paper.entry().points()).isEmpty();
        assertThat(paper.entry().score()).isEqualTo("1 of 12 points so far, with 1 answer pending");
        assertThat(paper.queues.in(paper.course.instructor, paper.exam).get(1).withoutPicture())
                .isEqualTo(1);

        paper.scan(sheet(30, a + 40, a + 140, ""), page(20, 2));
        paper.mark(2, Set.of("2a", "2b", "2c"), Map.of());
        assertThat(paper.entry().points()).hasValue(7);
    }

    @Test
    void aDoubtfulReadingWaitsWithItsReasonAndSoDoesWhatMayFollowFromIt() {
        paper.scan(sheet(30, "?" + (a + 40), a + 140, a + 200));
        List<ScannedAnswer.Box> boxes = paper.answer(1).boxes();
        assertThat(boxes.get(0).source().doubt()).isEqualTo("One mark is faint.");
        assertThat(boxes.get(0).source().likeliest()).isEqualTo("" + (a + 40));
        assertThat(boxes)
                .extracting(box -> box.part().mark().verdict())
                .containsExactly(Verdict.PENDING, Verdict.PENDING, Verdict.CORRECT);
        assertThat(boxes).extracting(ScannedAnswer.Box::isOpen).containsExactly(true, false, false);

        paper.mark(1, Set.of(), Map.of("1a", "" + (a + 40)));
        assertThat(paper.answer(1).item().isPending()).isFalse();
        assertThat(paper.points(1)).isEqualTo(3);
    }

    @Test
    void aSheetWithNoAnswerOnItGoesToAPerson() {
        paper.scan(sheet(30, "", "", ""));
        assertThat(paper.answer(1).boxes()).allMatch(ScannedAnswer.Box::isOpen);
    }

    @Test
    void aReadingNeverReplacesWhatAPersonEntered() {
        paper.type(Map.of("1a", "" + a, "2a", "1"));
        paper.scan(sheet(30, 9, a + 100, 9), page(20, 2));
        assertThat(paper.answer(1).item().draft().texts())
                .containsExactly(Map.entry("a", "" + a), Map.entry("b", ""), Map.entry("c", ""));
        paper.scan();
        assertThat(paper.entry().points()).hasValue(2);
    }

    @Test
    void aCorrectedReadingStaysWhenMorePagesCome() {
        paper.scan(sheet(30, 9, 9, a + 200));
        paper.mark(1, Set.of("1a"), Map.of());
        paper.type(Map.of("1b", "" + (a + 100)));
        paper.scan(sheet(30, 9, 9, a + 200), page(10, 1));
        assertThat(paper.points(1)).isEqualTo(6);
    }

    @Test
    void whatCameFromAPageGoesWithIt() {
        paper.scan(sheet(30, a, a + 100, a + 200), page(20, 2));
        paper.mark(2, Set.of("2a"), Map.of("2b", "77", "2c", "", "2-mark", "5"));
        assertThat(paper.entry().points()).hasValue(11);

        paper.scan(sheet(31, a, 9, a + 200), page(21, 2));
        assertThat(paper.entry().score()).isEqualTo("4 of 12 points so far, with 1 answer pending");
        assertThat(paper.answer(2).boxes().get(1).source().doubt()).contains("withdrawn or replaced", "77");

        paper.scan(page(21, 2));
        assertThat(paper.entry().score()).isEqualTo("2 answers pending");
        paper.scan();
        assertThat(paper.entry().state()).isEqualTo(GradebookEntry.State.NOT_MARKED);
    }

    @Test
    void answersFromPurgedPagesStay() {
        paper.scan(sheet(30, a, a + 100, a + 200));
        paper.services.database.change(handle -> new CutoutDao(handle).purge(paper.exam.id()));
        paper.scan(page(20, 2), sheet(31, "?9", 9, 9));
        paper.scan();
        assertThat(paper.points(1)).isEqualTo(6);
    }

    @Test
    void pagesOfAnotherVersionAreRefused() {
        paper.type(Map.of("1a", "" + a));
        assertThatThrownBy(() -> new ScannedAnswerService(paper.services.paperMarking)
                        .update(
                                paper.course.instructor.enrolment(),
                                paper.exam,
                                paper.student,
                                paper.paperOf(paper.other),
                                List.of(page(10, 1))))
                .hasMessageContaining("is entered for");
    }

    @Test
    void withMethodMarksAWrongReadingWaitsForItsWorking() {
        try (ScannedPaperFixture method = new ScannedPaperFixture(50)) {
            int right = 3 * method.x(1);
            method.scan(page(10, 1), sheet(30, right, 9, right + 200));
            assertThat(method.answer(1).boxes())
                    .extracting(ScannedAnswer.Box::isOpen)
                    .containsExactly(false, true, false);
            method.mark(1, Set.of(), Map.of("1b", "9", "1b-method", "yes"));
            assertThat(method.points(1)).isEqualTo(5);
        }
    }

    @Test
    void aQuestionThatCannotBeOpenedIsPending() {
        paper.course.breakStoredVersions("three-boxes");
        paper.scan(sheet(30, a, a + 100, a + 200), page(20, 2));
        assertThat(paper.entry().score()).isEqualTo("6 of 12 points so far, with 1 answer pending");
    }

    @Test
    void justAMarkForOneQuestionLeavesTheOthersPending() {
        paper.type(Map.of("1-mark", "4,5"));
        assertThat(paper.entry().score()).isEqualTo("4.5 of 12 points so far, with 1 answer pending");
        assertThatThrownBy(() -> paper.type(Map.of("2-mark", "6.5"))).hasMessageContaining("from 0 to 6");
        paper.type(Map.of("2-mark", "0"));
        assertThat(paper.entry().points()).hasValue(4.5);
        assertThat(paper.services.regrade.preview(paper.exam).changes()).isEmpty();

        paper.scan(sheet(30, a, a + 100, a + 200), page(20, 2));
        assertThat(paper.entry().points()).hasValue(4.5);
        paper.type(Map.of("1-mark", "", "2-mark", ""));
        assertThat(paper.entry().score()).isEqualTo("6 of 12 points so far, with 1 answer pending");
    }
}
