package org.swarf.assessment.paper;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.PaperItem;
import org.swarf.assessment.Question;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.course.Course;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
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
        return exam(course, assessment, paper -> List.of());
    }

    public PrintableExam exam(Course course, Assessment assessment, ProgressListener progress) {
        Map<Long, List<PaperItem>> items =
                database.read(handle -> new PaperDao(handle).allItems(assessment.id())).stream()
                        .collect(Collectors.groupingBy(PaperItem::paperVersionId));
        List<Question> questionList = questions.of(assessment);
        List<Long> ids = questionList.stream().map(Question::id).toList();
        int all = items.size();
        return exam(course, assessment, paper -> {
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

    private PrintableExam exam(
            Course course, Assessment assessment, Function<StoredPaper, List<PaperVersion.Question>> questionsOf) {
        PaperHeading heading = papers.heading(course, assessment);
        AssessmentSettings settings = assessment.settings();
        String date = heading.date().isEmpty()
                ? DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH)
                        .withZone(course.zone())
                        .format(settings.opensAt())
                : heading.date();
        String instructions = settings.instructions()
                + (settings.unitsRequired() ? "\nGive each answer with its unit." : "")
                + (settings.figures() > 0
                        ? "\nGive " + settings.figures()
                                + " significant figures, unless a question asks for an exact value or sets a tolerance."
                        : "");
        Map<Long, ListedStudent> students = enrolments.in(course).stream()
                .collect(Collectors.toMap(
                        Enrolment::id, enrolment -> new ListedStudent(enrolment.studentId(), enrolment.name(), "")));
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
                papers.storedPapers(assessment).stream()
                        .map(paper -> new PaperVersion(
                                paper.code(),
                                Optional.ofNullable(paper.enrolmentId()).map(students::get),
                                questionsOf.apply(paper)))
                        .toList());
    }
}
