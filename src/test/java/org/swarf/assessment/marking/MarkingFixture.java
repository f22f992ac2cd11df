package org.swarf.assessment.marking;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.attempt.PostedAnswers;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.quantity.NumberStyle;
import org.swarf.roster.ListedStudent;

/** A course with the written problem {@code burr}. In a question of 6 points, its lines give 3, 1.5, 1.5 and −1.5. */
public final class MarkingFixture implements AutoCloseable {
    public static final String BURR = """
            title: Burrs
            statement: Explain why a burr forms, and how to remove it.
            model-answer: The last metal bends over before it shears. File it off.
            rubric:
              - {marks: 2, text: Says that the metal bends.}
              - {marks: 1, text: Says where it forms.}
              - {marks: 1, text: "Gives a\\nremedy. "}
              - {marks: -1, text: Calls it a chip.}
            """;

    /** A later version of {@code burr}, which Swarf marks. */
    static final String BURR_AS_A_CHOICE = """
            title: Burrs
            statement: Which tool removes a burr?
            pick: one
            options:
              - {right: A file, why: It cuts the burr off.}
              - {wrong: A rule, why: It only measures.}
              - {wrong: A punch, why: It only marks.}
            """;

    public final AssessmentFixture course = new AssessmentFixture();
    public final Services services = course.services;
    public final CourseMember instructor = course.instructor;

    public MarkingFixture() {
        course.saveProblem("burr", BURR);
    }

    /** An exam of an hour, whose marks are released by hand. */
    public Assessment exam(String... problems) {
        return course.create(
                Assessment.Kind.EXAM,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0),
                problems);
    }

    /** A homework that is due on 2 October at noon, and takes late work for two days at 10% a day. */
    public Assessment homework(String... problems) {
        return course.create(
                Assessment.Kind.HOMEWORK,
                AssessmentFixture.homework("2027-10-02T12:00", "2027-10-04T12:00", 10),
                problems);
    }

    public CourseMember assistant(String name) {
        return new CourseMember(
                instructor.course(),
                services.enrolments.add(instructor, CourseRole.ASSISTANT, new ListedStudent("", "Sample " + name, "")));
    }

    /** Saves an answer to the first question, and starts the attempt if need be. */
    public PostedAnswers write(Assessment assessment, Enrolment student, String text) {
        services.attempts.start(assessment, student, NumberStyle.POINT);
        FieldValue typed = new FieldValue(text, Map.of("", List.of(text)), false, course.clock.millis());
        PostedAnswers answers = new PostedAnswers(
                services.attempts.state(assessment, student).attempt().id(),
                course.clock.instant(),
                Map.of(1, PostedAnswers.Boxes.of(Map.of("answer", typed))));
        services.attempts.save(assessment, student, answers);
        return answers;
    }

    /** Enrols a student, who submits this answer. */
    public Enrolment submitted(Assessment exam, String name, String text) {
        Enrolment student = course.student(name);
        services.attempts.submit(exam, student, write(exam, student, text));
        return student;
    }

    public QuestionToMark question(Assessment assessment) {
        return services.writtenQuestions.in(course.reload(assessment)).get(0);
    }

    public AnswerQueue queue(Assessment assessment) {
        return services.markingQueue.of(instructor, question(assessment));
    }

    public QueuedAnswer answerOf(Assessment assessment, Enrolment student) {
        return queue(assessment).answers().stream()
                .filter(answer -> answer.student().id() == student.id())
                .findFirst()
                .orElseThrow();
    }

    /** What a marker would send who opened the answer now, and ticked these lines. */
    public MarkingRequest ticking(Assessment assessment, Enrolment student, Integer... lines) {
        return new MarkingRequest(
                new MarkerDecision(Set.of(lines), 0, ""),
                lines.length == 0,
                false,
                MarkingRequest.Seen.of(
                        answerOf(assessment, student), queue(assessment).rubric()));
    }

    public double send(CourseMember marker, Assessment assessment, Enrolment student, MarkingRequest request) {
        return services.handMarking.mark(
                marker, question(assessment), answerOf(assessment, student).id(), request);
    }

    public double mark(Assessment assessment, Enrolment student, Integer... lines) {
        return send(instructor, assessment, student, ticking(assessment, student, lines));
    }

    public GradebookEntry entry(Assessment assessment, Enrolment student) {
        return services.gradebook.of(course.reload(assessment), student);
    }

    public List<String> log() {
        return services.changeLog.of(instructor.course(), 0, 100).stream()
                .map(ChangeLog.Entry::what)
                .toList();
    }

    @Override
    public void close() {
        course.close();
    }
}
