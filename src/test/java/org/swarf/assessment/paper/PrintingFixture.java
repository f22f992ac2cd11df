package org.swarf.assessment.paper;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.gradebook.PointsService;
import org.swarf.assessment.marking.MarkingFixture;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PrintableExam;
import org.swarf.pdf.Typesetter;
import org.swarf.quantity.NumberStyle;

/** An exam on paper whose questions are worth 6 points each, and the steps that its staff take. */
final class PrintingFixture implements AutoCloseable {
    final MarkingFixture marking = new MarkingFixture();
    final AssessmentFixture course = marking.course;
    final Services services = course.services;
    final CourseMember instructor = course.instructor;
    final PointsService points =
            new PointsService(services.database, services.clock, services.changeLog, services.gradebook);
    private final long id;

    PrintingFixture(String... problems) {
        id = course.create(
                        Assessment.Kind.PAPER,
                        AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0),
                        problems)
                .id();
    }

    Assessment exam() {
        return services.assessments.get(instructor, id);
    }

    long question(int index) {
        return services.questions.of(exam()).get(index).id();
    }

    /** Makes one paper without a name. */
    StoredPaper make() {
        services.papers.make(
                instructor, exam(), new PaperService.Request(false, 1, Optional.empty()), (done, all) -> {});
        List<StoredPaper> all = services.papers.storedPapers(exam());
        return all.get(all.size() - 1);
    }

    PrintableExam printable(StoredPaper paper) {
        return services.printableExams.exam(
                instructor.course(), exam(), PaperSelection.ALL.withCode(paper.code()), (done, all) -> {});
    }

    byte[] download(StoredPaper paper, ExamOutputFile file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        services.printableExams.print(exam(), printable(paper), file, new Typesetter(List.of()), out, done -> {});
        return out.toByteArray();
    }

    /** So many times the length that this question of the paper gives. Its answers are 3, 5 and 7 times that. */
    String times(int factor, StoredPaper paper, int place) {
        return Integer.toString(factor
                * AssessmentFixture.lengthIn(printable(paper)
                        .versions()
                        .get(0)
                        .questions()
                        .get(place - 1)
                        .instance()));
    }

    void enter(StoredPaper paper, Enrolment student, Map<String, String> texts) {
        services.paperMarking.enter(
                instructor,
                exam(),
                new PaperMarkingService.Answers(paper, student, NumberStyle.POINT, texts, Map.of()));
    }

    String score(Enrolment student) {
        return services.gradebook.of(exam(), student).score();
    }

    void setDropped(String problem, boolean dropped) {
        services.corrections.setDropped(instructor, exam(), problem, dropped, false, "Sample reason");
    }

    @Override
    public void close() {
        marking.close();
    }
}
