package org.swarf.assessment.paper;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.PaperItem;
import org.swarf.assessment.Printing;
import org.swarf.assessment.PrintingDao;
import org.swarf.assessment.Question;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.VersionPins;
import org.swarf.assessment.attempt.ItemLoader;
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
import org.swarf.paper.VersionGenerator;
import org.swarf.pdf.PdfDocument;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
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
     * the first request of a printing, and is secret if it is left out.
     *
     * @param units the units of these papers, if they are not to be the exam's
     */
    public record Request(boolean named, int unnamed, Optional<Long> seed, Optional<UnitSystem> units) {
        public Request(boolean named, int unnamed, Optional<Long> seed) {
            this(named, unnamed, seed, Optional.empty());
        }
    }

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
                            cover.institution(),
                            cover.course(),
                            cover.date(),
                            cover.size(),
                            cover.formulaSheet(),
                            cover.answerSheet()));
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

    /** The papers of all its printings. */
    public List<StoredPaper> storedPapers(Assessment assessment) {
        return database.read(handle -> new PaperDao(handle).versions(assessment.id()));
    }

    public Set<String> discardedCodes(Assessment assessment) {
        return database.read(handle -> new PaperDao(handle).discardedCodes(assessment));
    }

    public Optional<Long> findSeed(Assessment assessment) {
        return database.read(handle -> new PaperDao(handle).findSeed(assessment.id()));
    }

    /** The printings in order. The last is the present one, which may have no papers yet. */
    public List<Printing> printings(Assessment assessment) {
        return database.read(handle -> new PrintingDao(handle).of(assessment));
    }

    private int presentPrinting(Assessment assessment) {
        return database.read(handle -> new PrintingDao(handle).presentNumber(assessment.id()));
    }

    /** Finds the student whose name is printed on a paper, even if they have been removed from the course since. */
    public Optional<Enrolment> printedFor(Course course, StoredPaper paper) {
        return Optional.ofNullable(paper.enrolmentId()).map(id -> enrolments.get(course, id));
    }

    /** What finds the papers and the students that this marker types. */
    public PaperLookup lookup(CourseMember marker, Assessment assessment) {
        return new PaperLookup(
                storedPapers(assessment),
                discardedCodes(assessment),
                enrolments.students(marker),
                marker.limited(),
                enrolments.in(marker.course()).stream()
                        .filter(person -> person.isStudent() && !person.active() && marker.sees(person))
                        .toList());
    }

    /** The numbers of the printings that cannot be discarded, because a paper is marked or scanned. */
    public Set<Integer> usedPrintings(Assessment assessment) {
        return database.read(handle -> new PrintingDao(handle).used(assessment.id()));
    }

    /** The students in its audience whose name is on no paper of the present printing, and who have not sat an earlier one. */
    public List<Enrolment> studentsWithoutPaper(Course course, Assessment assessment) {
        int present = presentPrinting(assessment);
        Map<Long, List<Long>> writers = database.read(handle -> new PaperDao(handle).writers(assessment.id()));
        Set<Long> served = storedPapers(assessment).stream()
                .flatMap(paper -> paper.printing() == present
                        ? Stream.ofNullable(paper.enrolmentId())
                        : writers.getOrDefault(paper.id(), List.of()).stream())
                .collect(Collectors.toSet());
        return enrolments.students(course).stream()
                .filter(enrolment -> assessment.isSetFor(enrolment) && !served.contains(enrolment.id()))
                .toList();
    }

    /** Adds versions to the present printing and publishes the exam. They are drawn before the transaction, to keep it short. */
    public int make(CourseMember actor, Assessment assessment, Request request, ProgressListener progress) {
        List<Question> questionList = questions.of(assessment);
        List<StoredPaper> old = storedPapers(assessment);
        int printing = presentPrinting(assessment);
        int made =
                (int) old.stream().filter(paper -> paper.printing() == printing).count();
        List<Enrolment> named = request.named ? studentsWithoutPaper(actor.course(), assessment) : List.of();
        int count = named.size() + request.unnamed;
        if (count < 1 || made + count > VersionGenerator.MAX_VERSIONS) {
            throw UserException.invalid(
                    count < 1
                            ? "That makes no paper. Ask for at least one."
                            : "An exam may have " + VersionGenerator.MAX_VERSIONS + " versions.");
        }
        long seed = findSeed(assessment).or(request::seed).orElseGet(VersionGenerator::secretSeed);
        UnitSystem units = request.units.orElse(assessment.settings().units());
        List<PaperVersion> drawn =
                PaperDealer.draw(paperDealer().generator(assessment, questionList, units, seed), made, count, progress);
        pins.storeEditsAhead(assessment);
        List<Problem> printed = PaperDealer.problemsOn(drawn);
        pins.problems().storeAhead(printed);
        Rules rules = rules(assessment);
        List<List<PaperItem>> papers = drawn.stream()
                .map(version -> paperDealer().itemsOf(Database.newId(), version, questionList, rules))
                .toList();
        AttemptStartLock.changing(database, assessment, handle -> {
            if (!questions.of(assessment).equals(questionList)
                    || !storedPapers(assessment).equals(old)
                    || presentPrinting(assessment) != printing
                    || hasOtherSettings(actor, assessment)) {
                throw UserException.conflict(
                        "Someone changed the exam meanwhile. Look at it, and make the papers again.");
            }
            PaperDao dao = new PaperDao(handle);
            dao.setHeading(assessment.id(), heading(actor.course(), assessment), Optional.of(seed));
            PaperCodeIssuer codes = new PaperCodeIssuer(dao.issuedCodes(assessment.courseId()), assessment.id());
            for (int i = 0; i < count; i++) {
                List<PaperItem> items = papers.get(i);
                Long owner = i < named.size() ? Long.valueOf(named.get(i).id()) : null;
                String code = codes.issue(
                        drawn.get(i).code(),
                        PaperCodeIssuer.fingerprint(owner, assessment.settings(), items, questionList));
                dao.insert(
                        assessment.id(),
                        made + i + 1,
                        new StoredPaper(items.get(0).paperVersionId(), code, owner, printing, owner != null));
                items.forEach(dao::insert);
            }
            if (made == 0) {
                pins.pin(handle, assessment, printed);
            }
            new AssessmentDao(handle).setPublished(assessment.id(), true);
            log.add(
                    actor.enrolment(),
                    null,
                    assessment.title() + ": " + count + (count == 1 ? " paper" : " papers") + " made"
                            + (printing > 1 ? " in printing " + printing : "")
                            + (units == assessment.settings().units() ? "" : ", in " + units + " units"),
                    "");
        });
        questions.lock().refresh();
        return count;
    }

    PaperDealer paperDealer() {
        return new PaperDealer(assessments, pins, loader, dealer);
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

    /** Frees the questions and the printed rules. The papers made so far keep theirs, and can be marked as before. */
    public void beginPrinting(CourseMember actor, Assessment assessment) {
        AttemptStartLock.changing(database, assessment, handle -> {
            PrintingDao dao = new PrintingDao(handle);
            if (!dao.presentHasPapers(assessment.id())) {
                throw UserException.conflict(
                        "This printing has no papers yet, so its questions and rules can be changed already.");
            }
            dao.closePresent(assessment.id());
            log.add(
                    actor.enrolment(),
                    null,
                    assessment.title() + ": printing " + dao.presentNumber(assessment.id()) + " begun",
                    "");
        });
    }

    /** Discards the papers of the present printing. */
    public void discard(CourseMember actor, Assessment assessment) {
        discard(actor, assessment, presentPrinting(assessment));
    }

    /** Discards a printing of which no paper was used. Its copies can then not be marked, and their codes are not reused. */
    public void discard(CourseMember actor, Assessment assessment, int number) {
        AttemptStartLock.changing(database, assessment, handle -> {
            PrintingDao printings = new PrintingDao(handle);
            if (printings.used(assessment.id()).contains(number)) {
                throw UserException.conflict(
                        "Some papers are marked or scanned, so they all stay. To change the questions, begin a new printing.");
            }
            PaperDao dao = new PaperDao(handle);
            List<StoredPaper> papers = dao.versions(assessment.id()).stream()
                    .filter(paper -> paper.printing() == number)
                    .toList();
            if (papers.isEmpty()) {
                throw UserException.conflict("There are no papers to discard.");
            }
            log.add(
                    actor.enrolment(),
                    null,
                    assessment.title() + ": papers" + (presentPrinting(assessment) > 1 ? " of printing " + number : "")
                            + " discarded",
                    "");
            List<Question> questionList = questions.withRetired(assessment);
            AssessmentSettings rules =
                    printings.asPrinted(assessment, papers.get(0)).settings();
            for (StoredPaper paper : papers) {
                dao.recordDiscarded(
                        assessment,
                        paper.code(),
                        PaperCodeIssuer.fingerprint(paper.enrolmentId(), rules, dao.items(paper.id()), questionList));
            }
            printings.deletePapers(assessment.id(), number);
            if (!dao.hasVersions(assessment.id())) {
                new AssessmentDao(handle).unpin(assessment.id());
                new AssessmentDao(handle).setPublished(assessment.id(), false);
            }
        });
        questions.lock().refresh();
    }
}
