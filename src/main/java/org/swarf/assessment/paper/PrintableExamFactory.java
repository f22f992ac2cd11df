package org.swarf.assessment.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.PageLayoutDao;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.PaperItem;
import org.swarf.assessment.Printing;
import org.swarf.assessment.Question;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.course.Course;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.course.SectionNames;
import org.swarf.grading.Rules;
import org.swarf.paper.CoverSettings;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PageId;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PaperVersion;
import org.swarf.paper.PrintableExam;
import org.swarf.paper.VersionGenerator;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.Instance;
import org.swarf.roster.ListedStudent;
import org.swarf.storage.Database;

/** Turns an exam on paper, as it is stored, into one that can be printed. */
public record PrintableExamFactory(
        Database database,
        EnrolmentService enrolments,
        QuestionService questions,
        ItemLoader loader,
        PaperService papers) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);

    /** Short transactions do not hold up the saves of an exam that is running. */
    private static final int PAPERS_IN_A_TRANSACTION = 50;

    /** Makes one sample version that is not stored, so the questions can still be changed. It cannot be marked. */
    public PrintableExam sample(Course course, Assessment assessment) {
        PaperVersion version = papers.paperDealer()
                .generator(
                        assessment,
                        questions.of(assessment),
                        assessment.settings().units(),
                        VersionGenerator.secretSeed())
                .next();
        List<Question> questionList = questions.of(assessment);
        List<PaperVersion.Question> onIt = version.questions().stream()
                .map(each -> new PaperVersion.Question(
                        each.instance(),
                        each.points(),
                        each.slot(),
                        questionList
                                .get(each.slot())
                                .drops(each.instance().problem().id())))
                .toList();
        return new PrintableExam(
                cover(course, assessment, papers.heading(course, assessment), List.of()),
                List.of(new PaperVersion("SAMPLE", Optional.empty(), onIt)),
                Map.of(),
                PageId.SAMPLE);
    }

    /** Makes the exam with its cover, codes and names but no questions, which is quick. */
    public PrintableExam outline(Course course, Assessment assessment) {
        return outline(course, assessment, PaperSelection.ALL);
    }

    public PrintableExam outline(Course course, Assessment assessment, PaperSelection selection) {
        return build(course, assessment, selection, (paper, all) -> List.of());
    }

    public PrintableExam exam(Course course, Assessment assessment, ProgressListener progress) {
        return exam(course, assessment, PaperSelection.ALL, progress);
    }

    public PrintableExam exam(
            Course course, Assessment assessment, PaperSelection selection, ProgressListener progress) {
        List<Question> questionList = questions.withRetired(assessment);
        List<Long> ids = questionList.stream().map(Question::id).toList();
        AtomicInteger done = new AtomicInteger();
        return build(course, assessment, selection, (paper, all) -> {
            progress.report(done.incrementAndGet(), all);
            List<PaperItem> items = database.read(handle -> new PaperDao(handle).items(paper.id()));
            if (items.isEmpty() || !items.stream().map(PaperItem::questionId).allMatch(ids::contains)) {
                throw changedMeanwhile();
            }
            return items.stream()
                    .map(printed -> {
                        int slot = ids.indexOf(printed.questionId());
                        Question question = questionList.get(slot);
                        return new PaperVersion.Question(
                                instanceOf(printed), question.points(), slot, printed.isDropped(question));
                    })
                    .toList();
        });
    }

    /** The rules by which the exam's key is to be printed. */
    public Rules rules(Assessment assessment) {
        return papers.rules(assessment);
    }

    /**
     * Writes one of the exam's files. For the papers, it also stores the layout of each page, so hand the file on only
     * after this has returned.
     */
    public void print(
            Assessment assessment,
            PrintableExam exam,
            ExamOutputFile file,
            Typesetter typesetter,
            OutputStream out,
            IntConsumer progress)
            throws IOException {
        List<PageLayout> pages = exam.print(file, typesetter, rules(assessment), out, progress);
        if (pages.isEmpty() || exam.key().equals(PageId.SAMPLE)) {
            return;
        }
        Map<String, List<PageLayout>> byCode =
                pages.stream().collect(Collectors.groupingBy(page -> page.id().version()));
        for (int from = 0; from < exam.versions().size(); from += PAPERS_IN_A_TRANSACTION) {
            List<PaperVersion> some = exam.versions()
                    .subList(
                            from,
                            Math.min(
                                    from + PAPERS_IN_A_TRANSACTION,
                                    exam.versions().size()));
            store(
                    assessment,
                    some,
                    some.stream()
                            .map(version ->
                                    new PageLayoutDao.Packed(Objects.requireNonNull(byCode.get(version.code()))))
                            .toList());
        }
    }

    private void store(Assessment assessment, List<PaperVersion> versions, List<PageLayoutDao.Packed> layouts) {
        database.change(handle -> {
            new AssessmentDao(handle).lock(assessment.id());
            PaperDao dao = new PaperDao(handle);
            for (int i = 0; i < versions.size(); i++) {
                PaperVersion version = versions.get(i);
                long paper = dao.findVersion(assessment.id(), version.code())
                        .orElseThrow(PrintableExamFactory::changedMeanwhile)
                        .id();
                new PageLayoutDao(handle).store(assessment.id(), paper, layouts.get(i));
                IntStream.range(0, version.questions().size())
                        .filter(index -> version.questions().get(index).dropped())
                        .forEach(index -> dao.setLeftOut(paper, index + 1));
            }
        });
    }

    private static UserException changedMeanwhile() {
        return UserException.conflict("The papers were discarded or made anew meanwhile, so nothing was printed.");
    }

    private Instance instanceOf(PaperItem item) {
        LoadedItem loaded = loader.load(item.drawn(), item.rulesAndKey());
        if (loaded instanceof LoadedItem.Ready ready) {
            return ready.instance();
        }
        throw PaperDealer.cannotPrint((LoadedItem.Broken) loaded);
    }

    /**
     * Named papers come section by section, each with its own date.
     *
     * @param questionsOf is given a paper, and how many there are
     */
    private PrintableExam build(
            Course course,
            Assessment assessment,
            PaperSelection selection,
            BiFunction<StoredPaper, Integer, List<PaperVersion.Question>> questionsOf) {
        PaperHeading present = papers.heading(course, assessment);
        Map<Long, Enrolment> people =
                enrolments.in(course).stream().collect(Collectors.toMap(Enrolment::id, Function.identity()));
        Function<StoredPaper, Optional<Enrolment>> ownerOf =
                paper -> Optional.ofNullable(paper.enrolmentId()).map(people::get);
        List<StoredPaper> wanted = papers.storedPapers(assessment).stream()
                .filter(selection.wanted())
                .toList();
        int latest = wanted.stream().mapToInt(StoredPaper::printing).max().orElse(0);
        Optional<Printing> printing = papers.printings(assessment).stream()
                .filter(each -> each.number() == latest)
                .findFirst();
        PaperHeading heading = printing.flatMap(Printing::heading).orElse(present);
        List<StoredPaper> chosen = wanted.stream()
                .filter(paper -> paper.printing() == latest
                        && ownerOf.apply(paper).map(selection.owners()::test).orElse(true))
                .sorted(Comparator.comparing(
                        paper -> ownerOf.apply(paper)
                                .map(Enrolment::section)
                                .filter(name -> !name.isEmpty())
                                .orElse(null),
                        Comparator.nullsLast(SectionNames.ORDER)))
                .toList();
        Map<String, String> dates = new HashMap<>();
        chosen.forEach(paper -> ownerOf.apply(paper)
                .ifPresent(owner -> dates.put(
                        paper.code(),
                        dateOf(course, heading, new Schedule(assessment, owner, TimeExtension.NONE).classDates()))));
        return new PrintableExam(
                cover(course, printing.map(Printing::exam).orElse(assessment), heading, selection.sections()),
                chosen.stream()
                        .map(paper -> new PaperVersion(
                                paper.code(),
                                ownerOf.apply(paper)
                                        .map(owner -> new ListedStudent(owner.studentId(), owner.name(), "")),
                                questionsOf.apply(paper, chosen.size())))
                        .toList(),
                dates,
                PageLayoutDao.keyOf(assessment));
    }

    /** The cover's date is for the papers without a name, which have one if their sections share a day. */
    private static CoverSettings cover(Course course, Assessment exam, PaperHeading heading, List<String> sections) {
        AssessmentSettings settings = exam.settings();
        List<String> days = (sections.isEmpty()
                        ? settings.datesInUse().stream()
                        : sections.stream()
                                .filter(settings.sections()::includes)
                                .map(name -> settings.forSection(name).dates()))
                .map(dates -> dateOf(course, heading, dates))
                .distinct()
                .toList();
        String instructions = settings.instructions()
                + (settings.unitsRequired() ? "\nGive each answer with its unit." : "")
                + (settings.figures() > 0
                        ? "\nGive " + settings.figures()
                                + " significant figures, unless a question asks for an exact value or sets a tolerance."
                        : "");
        return new CoverSettings(
                        heading.institution(),
                        heading.course(),
                        settings.title(),
                        days.size() == 1 ? days.get(0) : "",
                        settings.minutes(),
                        instructions.strip(),
                        heading.size(),
                        heading.formulaSheet(),
                        settings.unitsRequired(),
                        settings.methodMarks())
                .withAnswerSheet(heading.answerSheet())
                .withFigures(settings.figures());
    }

    private static String dateOf(Course course, PaperHeading heading, AssessmentDates dates) {
        return heading.date().isEmpty() ? DAY.withZone(course.zone()).format(dates.opensAt()) : heading.date();
    }
}
