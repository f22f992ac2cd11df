package org.swarf.web.paper;

import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.assessment.paper.PaperSelection;
import org.swarf.assessment.paper.PaperService;
import org.swarf.assessment.paper.PrintableExamFactory;
import org.swarf.assessment.paper.ProgressListener;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.EnrolmentService;
import org.swarf.paper.Blueprint;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PrintableExam;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.repository.ProblemOwner;
import org.swarf.repository.ProblemRepository;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.assessment.SettingsForm;
import org.swarf.web.server.JobRunner;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.SectionFilter;
import org.swarf.web.server.http.Form;
import org.swarf.web.server.http.Uploads;
import org.swarf.yaml.FileFormatException;
import org.swarf.yaml.TextFiles;

/** The pages that create an exam on paper from a blueprint, make its versions and print them. */
record PrintingPages(
        AssessmentLookup lookup,
        ProblemRepository problems,
        PaperService papers,
        PrintableExamFactory printableExams,
        AssessmentService assessments,
        EnrolmentService enrolments,

        PracticeLock practiceLock,
        Clock clock,
        JobRunner jobs) {
    record BlueprintPage(Instant examTime) {}

    record PapersPage(
            Assessment assessment,
            String path,
            PaperHeading heading,
            int made,
            long named,
            int studentsWithoutPaper,
            String seed,
            boolean marked,
            List<String> warnings,
            boolean anyMade,
            List<Schedule> extraTime) {}

    void blueprintPage(RequestContext request) {
        request.render(
                "paper/blueprint",
                new BlueprintPage(SettingsForm.nextWeek(
                                clock.instant().atZone(request.member().course().zone()))
                        .toInstant()));
    }

    void create(RequestContext request) {
        Optional<byte[]> file = Uploads.find(request.ctx(), "file");
        String pasted = request.form().text("pasted");
        if (file.isPresent() == !pasted.isBlank()) {
            throw UserException.invalid(
                    "Choose a file or paste the blueprint" + (file.isPresent() ? ", but not both." : "."));
        }
        Blueprint blueprint;
        try {
            String text =
                    file.map(bytes -> TextFiles.decode("blueprint", bytes)).orElse(pasted);
            blueprint = Blueprint.read(
                    "blueprint",
                    text,
                    problems.bankOf(
                            ProblemOwner.course(request.member().course().id())));
        } catch (FileFormatException fault) {
            throw UserException.invalid(
                    String.valueOf(fault.getMessage()).replaceFirst("^blueprint:(\\d+):", "Line $1:"));
        }
        Instant examTime = request.timeFormat().parse(request.form().text("opens"), "time of the exam");
        request.redirect(pathOf(request, papers.create(request.member(), blueprint, examTime)));
    }

    void page(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        Course course = request.member().course();
        CourseMember viewer = request.sectionFilter().viewer();
        PrintableExam outline = printableExams.outline(
                course, assessment, PaperSelection.seenBy(viewer).toHandOut(assessment));
        List<String> warnings;
        try {
            warnings = outline.missingGlyphs(jobs.typesetter());
        } catch (UserException cannotPrint) {
            warnings = List.of(String.valueOf(cannotPrint.getMessage()));
        }
        request.render(
                "paper/printing",
                new PapersPage(
                        assessment,
                        request.pathOf(assessment),
                        papers.heading(course, assessment),
                        outline.versions().size(),
                        outline.versions().stream()
                                .filter(version -> version.student().isPresent())
                                .count(),
                        papers.studentsWithoutPaper(course, assessment).size(),
                        papers.findSeed(assessment).map(String::valueOf).orElse(""),
                        assessments.isStarted(assessment),
                        warnings,
                        assessments.isFixed(assessment),
                        enrolments.students(viewer).stream()
                                .filter(student -> student.timeFactor() > 1 && assessment.isSetFor(student))
                                .map(student -> new Schedule(assessment, student, TimeExtension.NONE))
                                .toList()));
    }

    void setHeading(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        saveHeading(assessment, request.form());
        request.redirectWithNotice(
                pathOf(request, assessment), "Saved. It holds for whatever is downloaded from now on.");
    }

    private void saveHeading(Assessment assessment, Form form) {
        papers.setHeading(
                assessment,
                new PaperHeading(
                        form.text("institution"),
                        form.text("course"),
                        form.text("date"),
                        form.choice("size", "size of the paper", PdfDocument.Size.class),
                        form.has("formula-sheet")));
    }

    void make(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        Form form = request.form();
        String seed = form.text("seed").strip();
        if (!seed.matches("[0-9]{0,18}")) {
            throw UserException.invalid("The seed must be a whole number of at most 18 digits.");
        }
        if (form.has("size")) {
            saveHeading(assessment, form);
        }
        PaperService.Request wanted = new PaperService.Request(
                form.has("named"),
                form.wholeNumber("unnamed", "number of papers without a name"),
                Optional.of(seed).filter(text -> !text.isEmpty()).map(Long::valueOf));
        jobs.run(request, (file, reporter) -> {
            papers.make(request.member(), assessment, wanted, reporter.forStage("Drawing numbers"));
            return JobRunner.Result.page(pathOf(request, assessment));
        });
    }

    void discard(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        if (!request.form().has("unsat")) {
            throw UserException.invalid("Discarded papers cannot be marked. Tick the box if no one has sat them.");
        }
        papers.discard(request.member(), assessment);
        request.redirectWithNotice(
                request.pathOf(assessment), "The papers are discarded, and the questions can be changed.");
    }

    void download(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        String name = request.ctx().pathParam("file");
        boolean sample = name.equals("sample.pdf");
        ExamOutputFile examFile = Arrays.stream(ExamOutputFile.values())
                .filter(each ->
                        sample ? each == ExamOutputFile.PAPERS : each.fileName().equals(name))
                .findFirst()
                .orElseThrow(() -> UserException.noSuch("file of an exam"));
        SectionFilter filter = request.sectionFilter();
        PaperSelection seen = PaperSelection.seenBy(filter.viewer());
        PaperSelection selection = examFile == ExamOutputFile.PAPERS ? seen.toHandOut(assessment) : seen;
        String section =
                filter.chosen() == null || sample ? "" : (filter.is("") ? "no section" : filter.chosen()) + " ";
        jobs.run(request, (file, reporter) -> {
            PrintableExam exam = sample
                    ? printableExams.sample(request.member().course(), assessment)
                    : printableExams.exam(
                            request.member().course(), assessment, selection, reporter.forStage("Reading"));
            if (exam.versions().isEmpty()) {
                throw UserException.conflict(
                        assessments.isFixed(assessment)
                                ? "No papers are made for these students."
                                : "The papers are not made yet.");
            }
            if (examFile == ExamOutputFile.SOLUTIONS) {
                requireOpen(assessment, exam);
            }
            Typesetter typesetter = jobs.typesetter();
            ProgressListener progress = reporter.forStage("Printing");
            exam.print(
                    examFile,
                    typesetter,
                    printableExams.rules(assessment),
                    file,
                    done -> progress.report(done, exam.versions().size()));
            return JobRunner.Result.file(
                    assessment.title() + " " + section + name, examFile.mediaType(), exam.warnings(typesetter));
        });
    }

    private void requireOpen(Assessment assessment, PrintableExam exam) {
        if (exam.versions().stream()
                .flatMap(version -> version.questions().stream())
                .anyMatch(question -> practiceLock.coversOutside(
                        question.instance().problem().id(), Set.of(assessment.courseId())))) {
            throw UserException.conflict(
                    "An exam or a homework of another course has closed one of these problems, so the solutions can be printed only after it. The papers and the key can be printed now.");
        }
    }

    private static String pathOf(RequestContext request, Assessment assessment) {
        return request.pathOf(assessment) + "/papers";
    }
}
