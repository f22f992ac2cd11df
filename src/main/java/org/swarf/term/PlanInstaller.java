package org.swarf.term;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.grades.GradeCategory;
import org.swarf.assessment.grades.GradingSchemeService;
import org.swarf.assessment.grades.WorkPlacement;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.ProblemFilter;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.course.CourseMember;
import org.swarf.course.Term;
import org.swarf.problem.Bank;
import org.swarf.problem.Problem;
import org.swarf.problem.Topic;
import org.swarf.repository.ProblemOwner;
import org.swarf.repository.ProblemRepository;
import org.swarf.schedule.ReadingDao;
import org.swarf.schedule.TopicOrder;
import org.swarf.schedule.TopicOrderDao;
import org.swarf.schedule.WeekReading;
import org.swarf.storage.Database;

/** Puts a plan into a new course, as drafts. What the course's bank lacks is left out, and noted. */
record PlanInstaller(
        Database database,
        ProblemRepository problems,
        AssessmentService assessments,
        QuestionService questions,
        GradingSchemeService grading) {

    /** Stores the plan's problems in a short transaction, so that the long one does not conflict with another's. */
    void storeAhead(CoursePlan plan) {
        Bank bank = problems.bankOf(ProblemOwner.SITE);
        List<Problem> used = plan.assessments().stream()
                .flatMap(work -> work.questions().stream())
                .flatMap(entry -> poolOf(entry, bank).stream())
                .distinct()
                .toList();
        database.change(handle -> problems.storeAhead(used));
    }

    void install(Handle handle, CoursePlan plan, CourseMember owner, Term term, List<String> notes) {
        Bank bank = problems.bankOf(ProblemOwner.course(owner.course().id()));
        DateMover mover = DateMover.between(
                CoursePlan.CALENDAR, ZoneOffset.UTC, term, owner.course().zone());
        addReadings(handle, plan, owner.course().id(), term, bank, notes);
        Map<Long, String> categoryNames = new HashMap<>();
        for (CoursePlan.Work work : plan.assessments()) {
            if (work.questions().stream().allMatch(entry -> poolOf(entry, bank).isEmpty())) {
                notes.add(
                        "“" + work.settings().title() + "” is left out, because this server has none of its problems.");
                continue;
            }
            Assessment assessment = assessments.create(owner, work.kind(), mover.move(work.kind(), work.settings()));
            mover.findDisplacement(work.kind(), work.settings()).ifPresent(notes::add);
            addQuestions(assessment, work, bank, notes);
            categoryNames.put(assessment.id(), work.category());
        }
        setGrading(plan, owner, categoryNames);
    }

    private static void addReadings(
            Handle handle, CoursePlan plan, long course, Term term, Bank bank, List<String> notes) {
        List<String> known = plan.topics().stream()
                .filter(topic -> findTopic(bank, topic).isPresent())
                .toList();
        new TopicOrderDao(handle).save(course, new TopicOrder(known, Set.of()));
        for (CoursePlan.Reading reading : plan.readings()) {
            if (known.contains(reading.topic())) {
                new ReadingDao(handle)
                        .insert(
                                course,
                                WeekReading.of(term.week(reading.week()).first(), reading.topic(), reading.note()));
            } else {
                notes.add("Week " + reading.week() + " lacks a reading, because this server does not have the topic "
                        + reading.topic() + ".");
            }
        }
    }

    private void addQuestions(Assessment assessment, CoursePlan.Work work, Bank bank, List<String> notes) {
        List<String> missing = new ArrayList<>();
        int lost = 0;
        for (CoursePlan.Entry entry : work.questions()) {
            List<Problem> pool = poolOf(entry, bank);
            int picks = Math.min(entry.picks(), pool.size());
            lost += entry.picks() - picks;
            if (entry.conceptsOf().isEmpty()) {
                entry.problems().stream().filter(id -> bank.find(id).isEmpty()).forEach(missing::add);
            } else if (picks < entry.picks()) {
                missing.add("enough concept questions on " + entry.conceptsOf());
            }
            if (picks > 0) {
                questions.add(assessment, labelOf(entry, pool, bank), pool, picks, entry.points());
            }
        }
        if (!missing.isEmpty()) {
            notes.add("“" + assessment.title() + "” has "
                    + (lost == 0 ? "a smaller pool" : lost + (lost == 1 ? " question" : " questions") + " fewer")
                    + " than planned, because this server does not have " + String.join(", ", missing) + ".");
        }
    }

    private void setGrading(CoursePlan plan, CourseMember owner, Map<Long, String> categoryNames) {
        List<GradeCategory> categories = plan.categories().stream()
                .map(group -> GradeCategory.of(group.name(), group.weight())
                        .dropping(group.drops())
                        .equallyWeighted()
                        .takingNew(
                                group.takes().equals(Optional.of(Assessment.Kind.HOMEWORK)),
                                group.takes().equals(Optional.of(Assessment.Kind.EXAM))))
                .toList();
        Map<Long, WorkPlacement> placements = new HashMap<>();
        categoryNames.forEach((id, name) -> categories.stream()
                .filter(category -> category.name().equals(name))
                .forEach(category -> placements.put(id, WorkPlacement.in(category))));
        grading.setCategories(owner, categories);
        grading.place(owner, placements);
    }

    private static List<Problem> poolOf(CoursePlan.Entry entry, Bank bank) {
        if (entry.conceptsOf().isEmpty()) {
            return entry.problems().stream()
                    .flatMap(id -> bank.find(id).stream())
                    .toList();
        }
        return findTopic(bank, entry.conceptsOf()).stream()
                .flatMap(topic -> ProblemFilter.CONCEPTS.in(topic).stream())
                .filter(problem -> !entry.problems().contains(problem.id()))
                .toList();
    }

    private static String labelOf(CoursePlan.Entry entry, List<Problem> pool, Bank bank) {
        return pool.size() == 1
                ? pool.get(0).heading().title()
                : findTopic(bank, entry.conceptsOf())
                        .map(ProblemFilter.CONCEPTS::labelIn)
                        .orElse(entry.label());
    }

    private static Optional<Topic> findTopic(Bank bank, String id) {
        return bank.topics().stream().filter(topic -> topic.id().equals(id)).findFirst();
    }
}
