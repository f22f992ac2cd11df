package org.swarf.assessment.paper;

import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.PaperItem;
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
import org.swarf.paper.PaperVersion;
import org.swarf.paper.PrintableExam;
import org.swarf.paper.VersionGenerator;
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
    /** Makes one sample version that is not stored, so the questions can still be changed. It cannot be marked. */
    public PrintableExam sample(Course course, Assessment assessment) {
        PaperVersion version = papers.generator(assessment, questions.of(assessment), VersionGenerator.secretSeed())
                .next();
        return new PrintableExam(
                outline(course, assessment).cover(),
                List.of(new PaperVersion("SAMPLE", Optional.empty(), version.questions())));
    }

    /** Makes the exam with its cover, codes and names but no questions, which is quick. */
    public PrintableExam outline(Course course, Assessment assessment) {
        return outline(course, assessment, PaperSelection.ALL);
    }

    public PrintableExam outline(Course course, Assessment assessment, PaperSelection selection) {
        return build(course, assessment, selection, paper -> List.of());
    }

    public PrintableExam exam(Course course, Assessment assessment, ProgressListener progress) {
        return exam(course, assessment, PaperSelection.ALL, progress);
    }

    public PrintableExam exam(
            Course course, Assessment assessment, PaperSelection selection, ProgressListener progress) {
        Map<Long, List<PaperItem>> items =
                database.read(handle -> new PaperDao(handle).allItems(assessment.id())).stream()
                        .collect(Collectors.groupingBy(PaperItem::paperVersionId));
        List<Question> questionList = questions.of(assessment);
        List<Long> ids = questionList.stream().map(Question::id).toList();
        int all = items.size();
        return build(course, assessment, selection, paper -> {
            List<PaperItem> own = Objects.requireNonNullElse(items.remove(paper.id()), List.of());
            progress.report(all - items.size(), all);
            return own.stream()
                    .map(printed -> {
                        int slot = ids.indexOf(printed.questionId());
                        return new PaperVersion.Question(
                                instanceOf(printed), questionList.get(slot).points(), slot);
                    })
                    .toList();
        });
    }

    /** The rules by which the exam's key is to be printed. */
    public Rules rules(Assessment assessment) {
        return papers.rules(assessment);
    }

    private Instance instanceOf(PaperItem item) {
        LoadedItem loaded = loader.load(item.drawn(), item.rulesAndKey());
        if (loaded instanceof LoadedItem.Ready ready) {
            return ready.instance();
        }
        throw PaperService.cannotPrint((LoadedItem.Broken) loaded);
    }

    /** Named papers come section by section, each with its own date. One without a name has a date if its sections share a day. */
    private PrintableExam build(
            Course course,
            Assessment assessment,
            PaperSelection selection,
            Function<StoredPaper, List<PaperVersion.Question>> questionsOf) {
        PaperHeading heading = papers.heading(course, assessment);
        AssessmentSettings settings = assessment.settings();
        DateTimeFormatter day =
                DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH).withZone(course.zone());
        Function<AssessmentDates, String> dateOf =
                own -> heading.date().isEmpty() ? day.format(own.opensAt()) : heading.date();
        List<String> days = (selection.sections().isEmpty()
                        ? settings.datesInUse().stream()
                        : selection.sections().stream()
                                .filter(settings.sections()::includes)
                                .map(name -> settings.forSection(name).dates()))
                .map(dateOf)
                .distinct()
                .toList();
        String date = days.size() == 1 ? days.get(0) : "";
        String instructions = settings.instructions()
                + (settings.unitsRequired() ? "\nGive each answer with its unit." : "")
                + (settings.figures() > 0
                        ? "\nGive " + settings.figures()
                                + " significant figures, unless a question asks for an exact value or sets a tolerance."
                        : "");
        Map<Long, Enrolment> people =
                enrolments.in(course).stream().collect(Collectors.toMap(Enrolment::id, Function.identity()));
        Function<StoredPaper, Optional<Enrolment>> ownerOf =
                paper -> Optional.ofNullable(paper.enrolmentId()).map(people::get);
        List<StoredPaper> chosen = papers.storedPapers(assessment).stream()
                .filter(paper ->
                        ownerOf.apply(paper).map(selection.owners()::test).orElse(true))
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
                        paper.code(), dateOf.apply(new Schedule(assessment, owner, TimeExtension.NONE).classDates()))));
        return new PrintableExam(
                new CoverSettings(
                        heading.institution(),
                        heading.course(),
                        settings.title(),
                        date,
                        settings.minutes(),
                        instructions.strip(),
                        heading.size(),
                        heading.formulaSheet(),
                        settings.unitsRequired(),
                        settings.methodMarks()),
                chosen.stream()
                        .map(paper -> new PaperVersion(
                                paper.code(),
                                ownerOf.apply(paper)
                                        .map(owner -> new ListedStudent(owner.studentId(), owner.name(), "")),
                                questionsOf.apply(paper)))
                        .toList(),
                dates);
    }
}
