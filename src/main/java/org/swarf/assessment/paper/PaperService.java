package org.swarf.assessment.paper;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.PaperItem;
import org.swarf.assessment.PrintingDao;
import org.swarf.assessment.Question;
import org.swarf.assessment.RulesAndKey;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.VersionPins;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.course.ChangeLog;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.grading.Dealer;
import org.swarf.grading.Rules;
import org.swarf.paper.Blueprint;
import org.swarf.paper.CoverSettings;
import org.swarf.paper.PaperVersion;
import org.swarf.paper.QuestionSlot;
import org.swarf.paper.VersionGenerator;
import org.swarf.pdf.PdfDocument;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.storage.Database;

/** Makes, stores and discards the versions of an exam on paper. */
public record PaperService(
        Database database,
        ChangeLog log,
        EnrolmentService enrolments,
        AssessmentService assessments,
        QuestionService questions,
        VersionPins pins,
        ItemLoader loader,
        Dealer dealer) {
    private static final int MAX_LINE_LENGTH = 120;

    /**
     * A request for papers: one for each student without one, some without a name, or both. The seed applies only to
     * the first request, and is secret if it is left out.
     */
    public record Request(boolean named, int unnamed, Optional<Long> seed) {}

    public Assessment create(CourseMember actor, Blueprint blueprint, Instant examTime) {
        CoverSettings cover = blueprint.cover();
        Instant end = examTime.plus(Duration.ofMinutes(cover.minutes()));
        AssessmentSettings settings = AssessmentSettings.builder()
                .title(cover.title())
                .instructions(cover.instructions())
                .units(blueprint.units())
                .opensAt(examTime)
                .dueAt(end)
                .closesAt(end)
                .minutes(cover.minutes())
                .methodMarks(cover.methodMarks())
                .solutions(AssessmentSettings.Solutions.BY_HAND)
                .locksPractice(true)
                .build();
        blueprint
                .entries()
                .forEach(line -> pins.problems().storeAhead(line.slot().pool()));
        return database.write(handle -> {
            Assessment assessment = assessments.create(actor, Assessment.Kind.PAPER, settings);
            for (Blueprint.Entry line : blueprint.entries()) {
                questions.add(
                        assessment,
                        line.label(),
                        line.slot().pool(),
                        line.slot().picks(),
                        line.slot().points());
            }
            setHeading(
                    assessment,
                    new PaperHeading(
                            cover.institution(), cover.course(), cover.date(), cover.size(), cover.formulaSheet()));
            return assessment;
        });
    }

    public PaperHeading heading(Course course, Assessment assessment) {
        if (!assessment.isOnPaper()) {
            throw UserException.noSuch("exam on paper");
        }
        return database.read(handle -> new PaperDao(handle).findHeading(assessment.id()))
                .orElse(new PaperHeading("", course.title(), "", PdfDocument.Size.A4, false));
    }

    public void setHeading(Assessment assessment, PaperHeading wanted) {
        PaperHeading heading = new PaperHeading(
                Validate.optional("institution", wanted.institution(), MAX_LINE_LENGTH),
                Validate.optional("course", wanted.course(), MAX_LINE_LENGTH),
                Validate.optional("date", wanted.date(), MAX_LINE_LENGTH),
                wanted.size(),
                wanted.formulaSheet(),
                wanted.answerSheet());
        AttemptStartLock.changing(database, assessment, handle -> {
            PaperDao dao = new PaperDao(handle);
            dao.setHeading(assessment.id(), heading, dao.findSeed(assessment.id()));
        });
    }

    public List<StoredPaper> storedPapers(Assessment assessment) {
        return database.read(handle -> new PaperDao(handle).versions(assessment.id()));
    }

    public Set<String> discardedCodes(Assessment assessment) {
        return database.read(handle -> new PaperDao(handle).discardedCodes(assessment));
    }

    public Optional<Long> findSeed(Assessment assessment) {
        return database.read(handle -> new PaperDao(handle).findSeed(assessment.id()));
    }

    /** The students in its audience whose name is on no paper. */
    public List<Enrolment> studentsWithoutPaper(Course course, Assessment assessment) {
        Set<Long> served = storedPapers(assessment).stream()
                .map(StoredPaper::enrolmentId)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return enrolments.students(course).stream()
                .filter(enrolment -> assessment.isSetFor(enrolment) && !served.contains(enrolment.id()))
                .toList();
    }

    /** Adds versions and publishes the exam. They are drawn before the transaction, to keep it short. */
    public int make(CourseMember actor, Assessment assessment, Request request, ProgressListener progress) {
        PaperHeading heading = heading(actor.course(), assessment);
        List<Question> questionList = questions.of(assessment);
        List<StoredPaper> old = storedPapers(assessment);
        List<Enrolment> named = request.named ? studentsWithoutPaper(actor.course(), assessment) : List.of();
        int count = named.size() + request.unnamed;

        if (count < 1 || old.size() + count > VersionGenerator.MAX_VERSIONS) {
            throw UserException.invalid(
                    count < 1
                            ? "That makes no paper. Ask for at least one."
                            : "An exam may have " + VersionGenerator.MAX_VERSIONS + " versions.");
        }
        long seed = findSeed(assessment).or(request::seed).orElseGet(VersionGenerator::secretSeed);
        VersionGenerator generator = generator(assessment, questionList, seed);
        List<PaperVersion> drawn = new ArrayList<>();
        // The old versions are drawn again first, so that the generator gives the new ones different answers.
        for (int seen = 1; seen <= old.size() + count; seen++) {
            PaperVersion version = generator.next();
            if (seen > old.size()) {
                drawn.add(version);
            }
            progress.report(seen, old.size() + count);
        }
        pins.storeEditsAhead(assessment);
        List<Problem> printed = problemsOn(drawn);
        pins.problems().storeAhead(printed);
        Rules rules = rules(assessment);
        List<List<PaperItem>> papers = drawn.stream()
                .map(version -> itemsOf(Database.newId(), version, questionList, rules))
                .toList();
        AttemptStartLock.changing(database, assessment, handle -> {
            if (!questions.of(assessment).equals(questionList)
                    || !storedPapers(assessment).equals(old)
                    || hasOtherSettings(actor, assessment)) {
                throw UserException.conflict(
                        "Someone changed the exam meanwhile. Look at it, and make the papers again.");
            }
            PaperDao dao = new PaperDao(handle);
            dao.setHeading(assessment.id(), heading, Optional.of(seed));
            PaperCodeIssuer codes = new PaperCodeIssuer(dao.issuedCodes(assessment.courseId()), assessment.id());
            for (int i = 0; i < count; i++) {
                List<PaperItem> items = papers.get(i);
                long id = items.get(0).paperVersionId();
                Long owner = i < named.size() ? Long.valueOf(named.get(i).id()) : null;

                String code = codes.issue(
                        drawn.get(i).code(),
                        PaperCodeIssuer.fingerprint(owner, assessment.settings(), items, questionList));
                dao.insert(
                        assessment.id(),
                        old.size() + i + 1,
                        new StoredPaper(id, code, owner, new PrintingDao(handle).presentNumber(assessment.id())));
                items.forEach(dao::insert);
            }
            if (old.isEmpty()) {
                pins.pin(handle, assessment, printed);
            }
            new AssessmentDao(handle).setPublished(assessment.id(), true);
            log.add(
                    actor.enrolment(),
                    null,
                    assessment.title() + ": " + count + (count == 1 ? " paper" : " papers") + " made",
                    "");
        });
        questions.lock().refresh();
        return count;
    }

    private static List<Problem> problemsOn(List<PaperVersion> versions) {
        return versions.stream()
                .flatMap(version -> version.questions().stream())
                .map(question -> question.instance().problem())
                .distinct()
                .toList();
    }

    private boolean hasOtherSettings(CourseMember actor, Assessment seen) {
        AssessmentSettings present = assessments.get(actor, seen.id()).settings();
        return !present.marksPapersLike(seen.settings())
                || !present.sections().equals(seen.settings().sections());
    }

    /** The rules that the exam's papers are marked by. Papers that are added later get those of the first. */
    public Rules rules(Assessment assessment) {
        return loader.rulesOf(database.read(handle -> new PaperDao(handle).findRules(assessment.id()))
                .orElse(loader.currentRules()));
    }

    VersionGenerator generator(Assessment assessment, List<Question> questionList, long seed) {
        if (questionList.isEmpty()) {
            throw UserException.conflict("Add a question first.");
        }
        return new VersionGenerator(
                questionList.stream()
                        .map(question -> new QuestionSlot(
                                question.pool().stream()
                                        .map(candidate -> problemToSet(assessment, candidate))
                                        .toList(),
                                question.picks(),
                                question.points()))
                        .toList(),
                assessment.settings().units(),
                seed,
                dealer);
    }

    private Problem problemToSet(Assessment assessment, Question.Candidate candidate) {
        try {
            return pins.problemToSet(assessment, candidate);
        } catch (RuntimeException failure) {
            throw cannotPrint(loader.broken(candidate, failure));
        }
    }

    /** A paper with a question missing would do harm, so a broken item stops the printing. */
    static UserException cannotPrint(LoadedItem.Broken item) {
        return UserException.conflict("“" + item.title()
                + "” cannot be opened as it was set, so nothing was printed. A regrade may repair it. The cause: "
                + item.reason());
    }

    private List<PaperItem> itemsOf(long copy, PaperVersion version, List<Question> questionList, Rules rules) {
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
        return items;
    }

    /**
     * Discards the papers, so that the questions can be changed. Printed copies can then not be marked, and their codes
     * are not reused.
     */
    public void discard(CourseMember actor, Assessment assessment) {
        AttemptStartLock.changing(database, assessment, handle -> {
            if (assessments.isStarted(assessment)) {
                throw UserException.conflict("Some papers are marked, so they all stay.");
            }
            if (storedPapers(assessment).isEmpty()) {
                throw UserException.conflict("There are no papers to discard.");
            }
            log.add(actor.enrolment(), null, assessment.title() + ": papers discarded", "");
            PaperDao dao = new PaperDao(handle);
            List<Question> questionList = questions.of(assessment);
            for (StoredPaper paper : dao.versions(assessment.id())) {
                dao.recordDiscarded(
                        assessment,
                        paper.code(),
                        PaperCodeIssuer.fingerprint(
                                paper.enrolmentId(), assessment.settings(), dao.items(paper.id()), questionList));
            }
            dao.deleteVersions(assessment.id());
            new AssessmentDao(handle).unpin(assessment.id());
            new AssessmentDao(handle).setPublished(assessment.id(), false);
        });
        questions.lock().refresh();
    }
}
