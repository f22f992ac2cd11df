package org.swarf.assessment.outcome;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Question;
import org.swarf.assessment.analysis.ScoredItem;
import org.swarf.assessment.analysis.ScoredItemReader;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.SectionNames;
import org.swarf.problem.Heading;
import org.swarf.storage.Database;

/** Works out the attainment of a course's outcomes, by the method that {@link OutcomeReport#METHOD} states. */
public record OutcomeAttainments(Database database, Gradebook gradebook, ItemLoader loader) {
    /** Returns the attainment of each outcome among the students whom a member of staff sees. */
    public OutcomeReport of(CourseMember viewer) {
        Course course = viewer.course();
        List<Enrolment> students = gradebook.enrolments().students(viewer);
        List<OutcomeSums> outcomes = database.read(handle -> new OutcomeDao(handle).in(course.id())).stream()
                .map(outcome -> new OutcomeSums(outcome, new HashMap<>(), new ArrayList<>()))
                .toList();
        if (!outcomes.isEmpty()) {
            database.read(handle -> new AssessmentDao(handle).inCourse(course.id())).stream()
                    .filter(Assessment::published)
                    .forEach(assessment -> add(assessment, students, outcomes));
        }
        return new OutcomeReport(
                course.title(),
                viewer.limited() ? viewer.sections() : List.of(),
                LocalDate.ofInstant(gradebook.clock().instant(), course.zone()),
                students.size(),
                outcomes.stream().map(sums -> sums.attainment(students)).toList());
    }

    private void add(Assessment assessment, List<Enrolment> students, List<OutcomeSums> outcomes) {
        List<Question> questions = database.read(handle -> new AssessmentDao(handle).questions(assessment.id()));
        List<Tie> ties = tiesIn(assessment, questions, outcomes);
        if (ties.isEmpty()) {
            return;
        }
        List<GradebookEntry> entries = gradebook.of(assessment, students).stream()
                .filter(GradebookEntry::counts)
                .toList();
        if (entries.isEmpty() && !students.isEmpty()) {
            return;
        }
        List<GradebookEntry> ended = entries.stream()
                .filter(entry -> entry.state() != GradebookEntry.State.UNDER_WAY && !entry.overridden())
                .toList();
        Map<Long, List<Tie>> byQuestion = ties.stream().collect(Collectors.groupingBy(tie -> tie.question.id()));
        new ScoredItemReader(database, loader).forEachWithoutParts(ended, (entry, items) -> {
            for (ScoredItem item : items) {
                if (!item.item().isPending()) {
                    byQuestion
                            .getOrDefault(item.questionId(), List.of())
                            .forEach(tie -> tie.add(entry.schedule().enrolment(), item));
                }
            }
        });
        for (Tie tie : ties) {
            tie.outcome.evidence.add(new Attainment.Evidence(
                    assessment,
                    questions.indexOf(tie.question) + 1,
                    tie.question,
                    tie.outcome.tally(entries.size(), tie.byStudent.values())));
        }
    }

    /** A pick may draw from several topics, so a tie holds only those problems of a question that count for its outcome. */
    private List<Tie> tiesIn(Assessment assessment, List<Question> questions, List<OutcomeSums> outcomes) {
        List<Tie> ties = new ArrayList<>();
        for (Question question : questions) {
            Map<String, String> topics = question.pool().stream()
                    .filter(candidate -> !candidate.dropped())
                    .collect(Collectors.toMap(
                            Question.Candidate::problemId,
                            candidate -> loader.findHeading(candidate)
                                    .map(Heading::topic)
                                    .orElse("")));
            for (OutcomeSums sums : outcomes) {
                Set<String> problems = topics.entrySet().stream()
                        .filter(topic -> sums.outcome.covers(assessment, question.id(), topic.getValue()))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet());
                if (!problems.isEmpty()) {
                    ties.add(new Tie(sums, question, problems, new HashMap<>()));
                }
            }
        }
        return ties;
    }

    private record Sum(double earned, double possible) {
        Sum plus(Sum other) {
            return new Sum(earned + other.earned, possible + other.possible);
        }

        double share() {
            return earned / possible;
        }
    }

    private record Tie(OutcomeSums outcome, Question question, Set<String> problems, Map<Long, Sum> byStudent) {
        void add(Enrolment student, ScoredItem item) {
            if (problems.contains(item.item().drawn().problemId())) {
                Sum sum = new Sum(item.pointsWithoutPenalty(), item.item().points());
                byStudent.merge(student.id(), sum, Sum::plus);
                outcome.byStudent.merge(student.id(), sum, Sum::plus);
            }
        }
    }

    private record OutcomeSums(LearningOutcome outcome, Map<Long, Sum> byStudent, List<Attainment.Evidence> evidence) {
        Attainment attainment(List<Enrolment> students) {
            Map<String, Attainment.Tally> sections = new TreeMap<>(SectionNames.ORDER);
            students.stream()
                    .collect(Collectors.groupingBy(Enrolment::section))
                    .forEach((name, members) -> sections.put(name, tally(members)));
            return new Attainment(outcome, tally(students), sections.size() > 1 ? sections : Map.of(), evidence);
        }

        private Attainment.Tally tally(List<Enrolment> students) {
            return tally(
                    students.size(),
                    students.stream()
                            .map(student -> byStudent.get(student.id()))
                            .filter(Objects::nonNull)
                            .toList());
        }

        /** The allowance is for floating-point error, so that a student who is exactly at the threshold reaches it. */
        Attainment.Tally tally(int students, Collection<Sum> sums) {
            return new Attainment.Tally(
                    students,
                    sums.size(),
                    (int) sums.stream()
                            .filter(sum -> 100 * sum.share() >= outcome.threshold() - 1e-7)
                            .count(),
                    sums.stream().mapToDouble(Sum::share).average());
        }
    }
}
