package org.swarf.assessment.room;

import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Question;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.WorkingText;
import org.swarf.assessment.gradebook.GradebookDao;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.storage.Database;

/** Reads how far the students of an exam have come. The number of its queries does not depend on the size of the class. */
public record ExamRoom(Database database, Clock clock, EnrolmentService enrolments) {
    /** What a student has saved. {@code answered} counts the questions that have any box filled in, as their receipt does. */
    public record Progress(Instant lastSave, int answered) {}

    /** Returns those of the viewer's students for whom the exam is set, or who have started it, by family name. */
    public List<RoomStudent> students(CourseMember viewer, Assessment exam) {
        List<Enrolment> students = enrolments.students(viewer);
        return database.read(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            Map<Long, Attempt> attempts =
                    dao.all(exam.id()).stream().collect(Collectors.toMap(Attempt::enrolmentId, attempt -> attempt));
            Set<Long> withSaves = dao.withSaves(exam.id());
            Map<Long, TimeExtension> extensions = new AssessmentDao(handle).extensions(exam.id());
            Set<Long> excused = new GradebookDao(handle).excusedFrom(exam.id());
            Instant now = clock.instant();
            return students.stream()
                    .filter(student -> exam.isSetFor(student) || attempts.containsKey(student.id()))
                    .map(student -> excused.contains(student.id()) && !attempts.containsKey(student.id())
                            ? RoomStudent.excused(student)
                            : RoomStudent.of(
                                    new Schedule(
                                            exam, student, extensions.getOrDefault(student.id(), TimeExtension.NONE)),
                                    attempts.get(student.id()),
                                    withSaves,
                                    now))
                    .toList();
        });
    }

    /** Returns the progress of those who have saved anything, by the id of their attempt. It reads their answers, so ask for one page of them. */
    public Map<Long, Progress> progressOf(List<RoomStudent> students) {
        List<Long> attempts = students.stream()
                .filter(RoomStudent::hasSaved)
                .map(RoomStudent::attemptId)
                .toList();
        return database.read(handle -> new AttemptDao(handle).savedItems(attempts)).stream()
                .collect(Collectors.toMap(
                        AttemptItem::attemptId,
                        item -> new Progress(item.draft().savedAt(), isAnswered(item) ? 1 : 0),
                        (one, other) -> new Progress(
                                Collections.max(List.of(one.lastSave, other.lastSave)),
                                one.answered + other.answered)));
    }

    /** How many questions each student gets. */
    public int questionCount(Assessment exam) {
        return database.read(handle -> new AssessmentDao(handle).questions(exam.id())).stream()
                .mapToInt(Question::picks)
                .sum();
    }

    private static boolean isAnswered(AttemptItem item) {
        return item.draft().texts().entrySet().stream()
                .anyMatch(text -> !text.getKey().equals(WorkingText.NAME)
                        && !text.getValue().isBlank());
    }
}
