package org.swarf.assessment.scansort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.UserException;
import org.swarf.assessment.AnswerSource;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanPicture;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.assessment.scanupload.ScanFixture;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.quantity.NumberStyle;
import org.swarf.roster.ListedStudent;
import org.swarf.storage.Database;

@Tag("storage")
class ScanSortingTest {
    private final AssessmentFixture course = new AssessmentFixture();
    private final CourseMember instructor = course.instructor;
    private final Enrolment ann = student("1001", "Ann");
    private final Enrolment ben = student("1002", "Ben");
    private final ScanFixture pile = new ScanFixture(
            course.services,
            instructor,
            course.create(
                    Assessment.Kind.PAPER,
                    AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0),
                    "three-boxes"),
            true,
            2);
    private final Enrolment late = student("1003", "Late");
    private final Enrolment later = student("1004", "Later");
    private final HandSortingService byHand = pile.scans.handSorting;
    private final StoredPaper anns = pile.paperOf(ann);
    private final StoredPaper spare = pile.papers().get(2);
    private final StoredPaper otherSpare = pile.papers().get(3);

    @AfterEach
    void close() {
        course.close();
    }

    @Test
    void namedPaperIsMarkedAcrossBatchesAndItsMissingPagesAreListed() {
        pile.scan(anns, pile.rightAnswers(anns), sheetOf(anns));
        assertThat(course.points(pile.exam, ann)).isEqualTo(6);
        assertThat(rowOf(ann).missing()).contains(1).doesNotContain(sheetOf(anns));
        assertThat(rowOf(ben).pages()).isEmpty();

        pile.scan(anns, Map.of(), rowOf(ann).missing().toArray(Integer[]::new));
        assertThat(rowOf(ann).missing()).isEmpty();
        assertThat(course.points(pile.exam, ann)).isEqualTo(6);
    }

    @Test
    void bubbledIdMatchesOnlyAStudentWhoHasNoOtherPaper() {
        assertThat(pile.scan(spare, withId(spare, "1003"))).allMatch(page -> page.countsFor(late.id()));
        assertThat(course.points(pile.exam, late)).isEqualTo(6);

        List<StoredScan> second = pile.scan(otherSpare, withId(otherSpare, "1003"));
        assertThat(pile.pages()).allMatch(page -> page.state() == StoredScan.State.SECOND_PAPER);
        assertThat(hasAnswers(late)).isFalse();

        byHand.give(instructor, pile.exam, seen(second), later, 0);
        assertThat(List.of(course.points(pile.exam, late), course.points(pile.exam, later)))
                .containsExactly(6.0, 6.0);
    }

    @Test
    void idOfNobodyOrOfAStudentWithANamedPaperWaitsForAPerson() {
        pile.scan(spare, withId(spare, "9999"));
        pile.scan(otherSpare, withId(otherSpare, "1002"));
        assertThat(pile.pages())
                .allMatch(page -> page.state() == StoredScan.State.NO_NAME && page.enrolmentId() == null);
    }

    @Test
    void namingAPaperMarksItAndCanBeUndone() {
        List<StoredScan> pages = pile.scan(spare, pile.rightAnswers(spare));
        byHand.name(instructor, pile.exam, seen(pages).get(0), late);
        assertThat(course.points(pile.exam, late)).isEqualTo(6);
        assertThatThrownBy(() -> byHand.name(instructor, pile.exam, SeenPage.of(pages.get(0)), later))
                .hasMessageContaining("meanwhile");

        byHand.undo(instructor, pile.exam, seen(pages).subList(0, 1));
        assertThat(pile.pages()).allMatch(page -> page.state() == StoredScan.State.NO_NAME);
        assertThat(hasAnswers(late)).isFalse();
    }

    @Test
    void studentsWhoSwappedNamedPapersEachGetTheirOwn() {
        StoredPaper bens = pile.paperOf(ben);
        List<StoredScan> byBen = pile.scan(anns, pile.rightAnswers(anns));
        List<StoredScan> byAnn = pile.scan(bens, Map.of("1a", "1"));
        assertThatThrownBy(() -> byHand.give(instructor, pile.exam, seen(byBen), ben, 0))
                .hasMessageContaining("Only one paper can count");

        byHand.takeBack(instructor, pile.exam, seen(byAnn));
        byHand.give(instructor, pile.exam, seen(byBen), ben, 0);
        byHand.give(instructor, pile.exam, seen(byAnn), ann, 0);
        assertThat(List.of(course.points(pile.exam, ann), course.points(pile.exam, ben)))
                .containsExactly(0.0, 6.0);
    }

    @Test
    void photocopiedPaperIsNeverMixedIntoOneStudentsMark() {
        List<StoredScan> original = pile.scan(anns, Map.of(), 1);
        List<StoredScan> copy = pile.scan(anns, pile.rightAnswers(anns));
        assertThat(pile.pages()).allMatch(page -> page.state() == StoredScan.State.REPEATED);
        assertThat(hasAnswers(ann)).isFalse();

        byHand.give(instructor, pile.exam, seen(original), ann, 0);
        assertThat(rowOf(ann).pages()).hasSize(1);
        assertThatThrownBy(() -> byHand.give(instructor, pile.exam, seen(copy), ann, 0))
                .hasMessageContaining("two scans of page 1");

        byHand.give(instructor, pile.exam, seen(copy), late, 0);
        assertThat(course.points(pile.exam, late)).isEqualTo(6);
        assertThat(pile.scan(anns, Map.of("1a", "1"), sheetOf(anns)))
                .allMatch(page -> page.state() == StoredScan.State.REPEATED);
    }

    @Test
    void personChoosesBetweenTwoScansOfAPage() {
        pile.scan(anns, Map.of("1a", "1"));
        List<StoredScan> rescan = pile.scan(anns, pile.rightAnswers(anns), sheetOf(anns));
        byHand.choose(instructor, pile.exam, seen(rescan).get(0));
        assertThat(course.points(pile.exam, ann)).isEqualTo(6);
        assertThat(pile.pages())
                .filteredOn(page -> !page.counts())
                .singleElement()
                .matches(page -> page.state() == StoredScan.State.SET_ASIDE);
    }

    @Test
    void rescanDoesNotTakeAwayWhatAPersonHasMarked() {
        pile.scan(anns, pile.rightAnswers(anns));
        markOnScreen(ann);
        List<StoredScan> rescan = pile.scan(anns, Map.of("1a", "1"), sheetOf(anns));
        assertThat(rescan).allMatch(page -> page.state() == StoredScan.State.REPEATED);
        assertThat(rowOf(ann).missing()).isEmpty();
        assertThat(course.points(pile.exam, ann)).isEqualTo(6);
    }

    @Test
    void sortingSparesAPaperThatIsMarkedWhileItRuns() {
        List<StoredPaper> papers = List.of(anns, pile.paperOf(ben));
        List<StoredScan> sheets = papers.stream()
                .map(paper -> pile.scan(paper, pile.rightAnswers(paper), sheetOf(paper))
                        .get(0))
                .toList();
        sheets.forEach(sheet -> storeBeside(sheet, StoredScan.Kind.IDENTIFIED, StoredScan.State.NEW));

        pile.scans.sorter.sort(
                instructor.enrolment(),
                pile.exam,
                () -> Stream.of(ann, ben).filter(this::hasAnswers).forEach(this::markOnScreen));

        assertThat(Stream.of(ann, ben).filter(this::hasAnswers))
                .as("the one that was marked before its turn")
                .hasSize(1);
    }

    @Test
    void pageThatWasNumberedForTheWrongStudentDoesNotTakeTheirPaperAlong() {
        StoredScan sheet =
                pile.scan(anns, pile.rightAnswers(anns), sheetOf(anns)).get(0);
        StoredScan stray = storeBeside(
                sheet.identifiedAs("", "", 0).placed(sheet.state(), null, false),
                StoredScan.Kind.FOREIGN,
                StoredScan.State.FOREIGN);
        byHand.give(instructor, pile.exam, List.of(SeenPage.of(stray)), ann, 1);
        byHand.give(
                instructor, pile.exam, List.of(SeenPage.of(rowOf(ann).pages().get(0))), ben, 0);

        assertThat(hasAnswers(ben)).isFalse();
        assertThat(rowOf(ben).pages()).singleElement().matches(page -> !page.isOfPaper());
        assertThat(course.points(pile.exam, ann)).isEqualTo(6);
    }

    @Test
    void undoingABatchTakesBackItsAnswersAndFreesWhatItHeldBack() {
        List<StoredScan> first = pile.scan(anns, pile.rightAnswers(anns));
        undoBatchOf(pile.scan(anns, Map.of("1a", "1")));
        assertThat(course.points(pile.exam, ann)).isEqualTo(6);

        undoBatchOf(first);
        assertThat(pile.pages()).isEmpty();
        assertThat(hasAnswers(ann)).isFalse();
    }

    @Test
    void removedStudentsPaperWaitsUntilTheyAreRestored() {
        course.services.enrolments.setActive(instructor, ann, false);
        assertThat(pile.scan(anns, pile.rightAnswers(anns)))
                .allMatch(page -> page.state() == StoredScan.State.REMOVED_STUDENT);

        course.services.enrolments.setActive(
                instructor, course.services.enrolments.get(instructor.course(), ann.id()), true);
        byHand.sortAgain(instructor, pile.exam);
        assertThat(course.points(pile.exam, ann)).isEqualTo(6);
    }

    @Test
    void paperThatWasTypedInForSomeoneElseWaits() {
        course.services.paperMarking.enter(
                instructor,
                pile.exam,
                new PaperMarkingService.Answers(anns, late, NumberStyle.POINT, Map.of("1a", "1"), Map.of()));
        assertThat(pile.scan(anns, pile.rightAnswers(anns)))
                .allMatch(page -> page.state() == StoredScan.State.OTHER_WRITER);
        assertThat(hasAnswers(ann)).isFalse();
    }

    @Test
    void erasingAStudentKeepsWhatSomeoneElseWroteOnTheirPaper() {
        course.services.enrolments.setActive(instructor, ann, false);
        course.services.paperMarking.enter(
                instructor, pile.exam, PaperMarkingService.Answers.none(anns, late, NumberStyle.POINT));
        List<StoredScan> pages = pile.scan(anns, pile.rightAnswers(anns));

        course.services.erasure.byInstructor(instructor, ann);
        assertThat(pile.pages()).hasSameSizeAs(pages);
        byHand.give(instructor, pile.exam, seen(pages), late, 0);
        assertThat(course.points(pile.exam, late)).isEqualTo(6);
    }

    @Test
    void limitedAssistantCannotMoveAnotherSectionsPages() {
        course.services.sections.add(instructor, "A");
        course.services.sections.place(instructor, ben, "A");
        Enrolment helper = course.services.enrolments.add(
                instructor, CourseRole.ASSISTANT, new ListedStudent("", "Sample assistant", ""));
        CourseMember assistant = new CourseMember(instructor.course(), helper, List.of("A"), true);
        List<StoredScan> others = pile.scan(anns, pile.rightAnswers(anns));
        pile.scan(spare, Map.of());
        List<StoredScan> own = pile.scan(pile.paperOf(ben), Map.of());

        ExamScans all = pile.scans.sorter.load(pile.exam);
        assertThat(all.visibleTo(assistant)).containsExactlyInAnyOrderElementsOf(own);
        assertThat(ScanCounts.of(assistant, all).uploaded()).isEqualTo(own.size());
        assertThatThrownBy(() -> byHand.setAside(assistant, pile.exam, seen(others)))
                .isInstanceOf(UserException.class);
        assertThatThrownBy(() -> byHand.give(assistant, pile.exam, seen(own), late, 0))
                .hasMessageContaining("your sections");
        assertThatThrownBy(() -> pile.scans.uploads.undoBatch(
                        assistant, pile.exam, all.fileOf(others.get(0)).batch()))
                .isInstanceOf(UserException.class);
        assertThat(pile.pages()).isEqualTo(all.pages());
    }

    /** Stores another page like this one in its file, without sorting it. */
    private StoredScan storeBeside(StoredScan like, StoredScan.Kind kind, StoredScan.State state) {
        StoredScan page = new StoredScan(
                Database.newId(),
                like.assessmentId(),
                like.fileId(),
                like.place() + 100,
                kind,
                like.code(),
                like.version(),
                like.number(),
                "",
                "",
                state,
                like.enrolmentId(),
                false);
        course.services.database.change(
                handle -> new ScanPageDao(handle).insert(page, List.of(), new ScanPicture("image/jpeg", new byte[1])));
        return page;
    }

    /** Stores the first answer again, as a marker on screen would. */
    private void markOnScreen(Enrolment student) {
        course.services.database.change(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            AttemptItem item = dao.items(
                            dao.find(pile.exam.id(), student.id()).orElseThrow().id())
                    .get(0);
            Map<String, FieldValue> values = new LinkedHashMap<>(item.draft().values());
            values.put(
                    "a",
                    new AnswerSource(
                                    AnswerSource.Kind.SCREEN,
                                    AnswerSource.of(item, "a").scans(),
                                    "",
                                    "")
                            .valueOf(item.textOf("a")));
            dao.update(item.with(
                    item.drawn(),
                    new AttemptItem.Draft(
                            values,
                            item.draft().marks(),
                            item.draft().savedAt(),
                            item.draft().lastSerial()),
                    item.score()));
        });
    }

    private void undoBatchOf(List<StoredScan> pages) {
        pile.scans.uploads.undoBatch(
                instructor,
                pile.exam,
                pile.scans.sorter.load(pile.exam).fileOf(pages.get(0)).batch());
        pile.scans.queue.runWaiting();
    }

    private Enrolment student(String id, String name) {
        return course.services.enrolments.add(
                instructor, CourseRole.STUDENT, new ListedStudent(id, "Sample " + name, ""));
    }

    private Map<String, String> withId(StoredPaper paper, String id) {
        Map<String, String> answers = pile.rightAnswers(paper);
        answers.put("id", id);
        return answers;
    }

    private int sheetOf(StoredPaper paper) {
        return pile.layoutsOf(paper).stream()
                .filter(layout -> !layout.fields().isEmpty())
                .findFirst()
                .orElseThrow()
                .id()
                .page();
    }

    /** The pages of that file, as a freshly loaded list would show them. */
    private List<SeenPage> seen(List<StoredScan> pages) {
        return pile.now(pages.get(0).fileId()).stream().map(SeenPage::of).toList();
    }

    private boolean hasAnswers(Enrolment student) {
        return course.services.paperMarking.findCode(pile.exam, student).isPresent();
    }

    private StudentScans rowOf(Enrolment student) {
        return pile.scans.sorter.byStudent(instructor, pile.exam, pile.scans.sorter.load(pile.exam)).stream()
                .filter(row -> row.student().id() == student.id())
                .findFirst()
                .orElseThrow();
    }
}
