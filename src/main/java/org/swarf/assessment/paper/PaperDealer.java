package org.swarf.assessment.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.PaperItem;
import org.swarf.assessment.Question;
import org.swarf.assessment.RulesAndKey;
import org.swarf.assessment.VersionPins;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.grading.Dealer;
import org.swarf.grading.Rules;
import org.swarf.paper.PaperVersion;
import org.swarf.paper.QuestionSlot;
import org.swarf.paper.VersionGenerator;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;

/** Draws the problems and numbers of new paper versions, and stores nothing. */
record PaperDealer(AssessmentService assessments, VersionPins pins, ItemLoader loader, Dealer dealer) {
    VersionGenerator generator(Assessment assessment, List<Question> questionList, UnitSystem units, long seed) {
        if (questionList.isEmpty()) {
            throw UserException.conflict("Add a question first.");
        }
        boolean fixed = assessments.isFixed(assessment);
        List<QuestionSlot> slots = questionList.stream()
                .map(question -> new QuestionSlot(
                        question.pool().stream()
                                .map(candidate -> problemToSet(assessment, candidate, fixed))
                                .toList(),
                        question.picks(),
                        question.points()))
                .toList();
        if (units != assessment.settings().units()
                && slots.stream()
                        .flatMap(slot -> slot.pool().stream())
                        .noneMatch(problem -> problem.unitSystems().contains(units))) {
            throw UserException.invalid(
                    "None of this exam's problems is available in " + units + " units, so no paper was made.");
        }
        return new VersionGenerator(slots, units, seed, dealer);
    }

    /** The first papers of a printing get the problems as they are now, and later ones get the same versions. */
    private Problem problemToSet(Assessment assessment, Question.Candidate candidate, boolean fixed) {
        try {
            Optional<Problem> current = candidate.pinned() && !fixed
                    ? pins.findCurrentLike(assessment, candidate.problemId(), candidate.versionId())
                    : Optional.empty();
            return current.orElseGet(() -> pins.problemToSet(assessment, candidate));
        } catch (RuntimeException failure) {
            throw cannotPrint(loader.broken(candidate, failure));
        }
    }

    /** The old versions are drawn again first, so that the generator gives the new ones different answers. */
    static List<PaperVersion> draw(VersionGenerator generator, int old, int count, ProgressListener progress) {
        List<PaperVersion> drawn = new ArrayList<>();
        for (int seen = 1; seen <= old + count; seen++) {
            PaperVersion version = generator.next();
            if (seen > old) {
                drawn.add(version);
            }
            progress.report(seen, old + count);
        }
        return drawn;
    }

    static List<Problem> problemsOn(List<PaperVersion> versions) {
        return versions.stream()
                .flatMap(version -> version.questions().stream())
                .map(question -> question.instance().problem())
                .distinct()
                .toList();
    }

    List<PaperItem> itemsOf(long copy, PaperVersion version, List<Question> questionList, Rules rules) {
        List<PaperItem> items = new ArrayList<>();
        for (int i = 0; i < version.questions().size(); i++) {
            PaperVersion.Question question = version.questions().get(i);
            Instance instance = question.instance();
            items.add(new PaperItem(
                    copy,
                    i + 1,
                    questionList.get(question.slot()).id(),
                    new AttemptItem.Drawn(
                            instance.problem().id(),
                            pins.problems().versionIdOf(instance.problem()),
                            instance.units(),
                            instance.drawn()),
                    RulesAndKey.of(instance, rules),
                    questionList.get(question.slot()).drops(instance.problem().id())));
        }
        if (items.stream().allMatch(PaperItem::omitted)) {
            throw UserException.conflict(
                    "A paper would have only dropped questions, so none was made. Put one back, or begin a new printing with other questions.");
        }
        return items;
    }

    /** A paper with a question missing would do harm, so a broken item stops the printing. */
    static UserException cannotPrint(LoadedItem.Broken item) {
        return UserException.conflict("“" + item.title()
                + "” cannot be opened as it was set, so nothing was printed. A regrade may repair it. The cause: "
                + item.reason());
    }
}
