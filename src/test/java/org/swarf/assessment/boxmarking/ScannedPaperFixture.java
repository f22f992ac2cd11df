package org.swarf.assessment.boxmarking;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperItem;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.paper.PaperService;
import org.swarf.course.Enrolment;
import org.swarf.paper.PageId;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PageRegion;
import org.swarf.paper.PaperVersion;
import org.swarf.pdf.PdfDocument;
import org.swarf.quantity.NumberStyle;
import org.swarf.scan.BubbleReading;

/**
 * An exam whose questions are {@code chain} and {@code three-boxes}, each with three boxes of 2 points. Question n stands
 * on page n, and page 3 is an answer sheet for question 1.
 */
final class ScannedPaperFixture implements AutoCloseable {
    final AssessmentFixture course = new AssessmentFixture();
    final Services services = course.services;
    final Enrolment student = course.student("one");
    final Enrolment other = course.student("two");
    final BoxMarkingService marking = new BoxMarkingService(services.paperMarking);
    final BoxQueueService queues =
            new BoxQueueService(services.database, course.clock, services.enrolments, services.paperMarking.loader());
    final Assessment exam;

    ScannedPaperFixture(int methodMarks) {
        Assessment made = course.create(
                Assessment.Kind.PAPER,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0).toBuilder()
                        .methodMarks(methodMarks)
                        .build(),
                "chain",
                "three-boxes");
        services.papers.make(
                course.instructor, made, new PaperService.Request(true, 0, Optional.of(7L)), (done, all) -> {});
        exam = course.reload(made);
    }

    StoredPaper paperOf(Enrolment owner) {
        return services.papers.storedPapers(exam).stream()
                .filter(paper -> Objects.equals(paper.enrolmentId(), owner.id()))
                .findFirst()
                .orElseThrow();
    }

    /** The given length of a question on the first student's paper. */
    int x(int place) {
        PaperItem printed = services.database
                .read(handle -> new PaperDao(handle).items(paperOf(student).id()))
                .get(place - 1);
        return AssessmentFixture.lengthIn(services.paperMarking.loader().restore(printed.drawn()));
    }

    static AnswerPage page(long scan, int place) {
        return pageOf(
                scan,
                place,
                Stream.concat(
                                Stream.of(region(PageRegion.Kind.QUESTION, "" + place)),
                                Stream.of("a", "b", "c").map(box -> region(PageRegion.Kind.BOX, place + box)))
                        .toList(),
                List.of());
    }

    /** The page after a question's own, on which its working goes on. */
    static AnswerPage continuation(long scan, int place) {
        return pageOf(scan, place + 1, List.of(region(PageRegion.Kind.QUESTION, "" + place)), List.of());
    }

    /** An answer that starts with a question mark is doubtful. */
    static AnswerPage sheet(long scan, Object... answers) {
        List<BubbleReading> readings = IntStream.range(0, 3)
                .mapToObj(box -> {
                    String text = answers[box].toString();
                    boolean doubtful = text.startsWith("?");
                    return new BubbleReading(
                            "1" + PaperVersion.part(box),
                            doubtful
                                    ? BubbleReading.Status.CHECK
                                    : text.isEmpty() ? BubbleReading.Status.BLANK : BubbleReading.Status.READ,
                            text.replace("?", ""),
                            doubtful ? "One mark is faint." : "");
                })
                .toList();
        return pageOf(
                scan,
                3,
                readings.stream()
                        .map(reading -> region(PageRegion.Kind.BUBBLES, reading.part()))
                        .toList(),
                readings);
    }

    private static PageRegion region(PageRegion.Kind kind, String part) {
        return new PageRegion(kind, part, 20, 20, 40, 10);
    }

    private static AnswerPage pageOf(long scan, int number, List<PageRegion> regions, List<BubbleReading> readings) {
        return new AnswerPage(
                scan,
                new PageLayout(new PageId("E", "V", number, PdfDocument.Size.A4, "L"), 4, regions, List.of()),
                readings);
    }

    void scan(AnswerPage... pages) {
        scan(student, pages);
    }

    void scan(Enrolment owner, AnswerPage... pages) {
        new ScannedAnswerService(services.paperMarking)
                .update(course.instructor.enrolment(), exam, owner, paperOf(owner), List.of(pages));
    }

    void type(Map<String, String> texts) {
        services.paperMarking.enter(
                course.instructor,
                exam,
                new PaperMarkingService.Answers(paperOf(student), student, NumberStyle.POINT, texts, Map.of()));
    }

    GradebookEntry entry() {
        return services.gradebook.of(course.reload(exam), student);
    }

    ScannedAnswer answer(int place) {
        long attempt = services.database
                .read(handle -> new AttemptDao(handle).find(exam.id(), student.id()))
                .orElseThrow()
                .id();
        return marking.find(course.instructor, exam, attempt + place).orElseThrow();
    }

    double points(int place) {
        return answer(place).item().earned(true);
    }

    void mark(int place, Set<String> asTheKey, Map<String, String> texts) {
        mark(answer(place), asTheKey, texts);
    }

    void mark(ScannedAnswer seen, Set<String> asTheKey, Map<String, String> texts) {
        marking.mark(
                course.instructor,
                exam,
                seen.item().id(),
                new BoxDecision(seen.revision(), asTheKey, texts, Map.of(), Optional.empty()));
    }

    @Override
    public void close() {
        course.close();
    }
}
