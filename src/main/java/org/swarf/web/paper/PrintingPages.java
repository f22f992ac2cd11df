package org.swarf.web.paper;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.Printing;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.assessment.paper.PaperList;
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
import org.swarf.paper.VersionCodes;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.UnitSystem;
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

    /**
     * The papers of one printing that the viewer may hand out.
     *
     * @param used whether one of its papers is marked or scanned
     */
    record PrintingView(Printing printing, int made, long named, boolean used) {
        /** The address of one of its files. */
        public String file(String path, String name) {
            return path + "/files/" + name + (printing.present() ? "" : "?printing=" + printing.number());
        }
    }

    /** {@code anyMade} is about the present printing, and {@code earlier} has those that still have papers, the latest first. */
    record PapersPage(
            Assessment assessment,
            String path,
            PaperHeading heading,
            PrintingView present,
            List<PrintingView> earlier,
            int studentsWithoutPaper,
            List<String> warnings,
            boolean anyMade,
            List<Schedule> extraTime,
            List<PaperList.Row> justMade) {}

    record ListPage(Assessment assessment, String path, PaperList list) {}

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
        PaperSelection toHandOut = PaperSelection.seenBy(viewer).toHandOut(assessment);
        Set<Integer> withPapers = papers.storedPapers(assessment).stream()
                .map(StoredPaper::printing)
                .collect(Collectors.toSet());
        Set<Integer> used = papers.usedPrintings(assessment);
        List<PrintingView> views = new ArrayList<>();
        List<String> warnings = List.of();
        for (Printing printing : papers.printings(assessment)) {
            if (printing.present() || withPapers.contains(printing.number())) {
                PrintableExam outline =
                        printableExams.outline(course, assessment, toHandOut.ofPrinting(printing.number()));
                long named = outline.versions().stream()
                        .filter(version -> version.student().isPresent())
                        .count();
                views.add(
                        0,
                        new PrintingView(printing, outline.versions().size(), named, used.contains(printing.number())));
                warnings = printing.present() ? warningsOn(outline) : warnings;
            }
        }
        request.render(
                "paper/printing",
                new PapersPage(
                        assessment,
                        request.pathOf(assessment),
                        papers.heading(course, assessment),
                        views.get(0),
                        views.subList(1, views.size()),
                        papers.studentsWithoutPaper(course, assessment).size(),
                        warnings,
                        assessments.isFixed(assessment),
                        enrolments.students(viewer).stream()
                                .filter(student -> student.timeFactor() > 1 && assessment.isSetFor(student))
                                .map(student -> new Schedule(assessment, student, TimeExtension.NONE))
                                .toList(),
                        justMade(request, assessment)));
    }

    /** The papers that were added last, for the page that follows their making, so that they can be printed alone. */
    private List<PaperList.Row> justMade(RequestContext request, Assessment assessment) {
        String count = Objects.requireNonNullElse(request.ctx().queryParam("new"), "");
        if (!count.matches("[0-9]{1,4}")) {
            return List.of();
        }
        List<StoredPaper> all = papers.storedPapers(assessment);
        Set<StoredPaper> last = Set.copyOf(all.subList(Math.max(0, all.size() - Integer.parseInt(count)), all.size()));
        return PaperList.of(papers, request.member(), assessment).rows().stream()
                .filter(row -> last.contains(row.paper()))
                .toList();
    }

    private List<String> warningsOn(PrintableExam outline) {
        try {
            return outline.missingGlyphs(jobs.typesetter());
        } catch (UserException cannotPrint) {
            return List.of(String.valueOf(cannotPrint.getMessage()));
        }
    }

    void listPage(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        request.render(
                "paper/list",
                new ListPage(
                        assessment,
                        request.pathOf(assessment),
                        PaperList.of(papers, request.sectionFilter().viewer(), assessment)));
    }

    void listFile(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        request.download(assessment.title() + " versions.csv", ExamOutputFile.KEY_TABLE.mediaType())
                .result(PaperList.of(papers, request.sectionFilter().viewer(), assessment)
                        .table()
                        .csv());
    }

    void beginPrinting(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        papers.beginPrinting(request.member(), assessment);
        request.redirectWithNotice(
                request.pathOf(assessment),
                "Change the questions or the settings, and then make the new papers. The earlier ones can still be marked.");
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
                        form.has("formula-sheet"),
                        form.has("answer-sheet")));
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
                Optional.of(seed).filter(text -> !text.isEmpty()).map(Long::valueOf),
                form.has("units") ? Optional.of(form.choice("units", "units", UnitSystem.class)) : Optional.empty());
        jobs.run(request, (file, reporter) -> {
            boolean more = assessments.isFixed(assessment);
            int made = papers.make(request.member(), assessment, wanted, reporter.forStage("Drawing numbers"));
            return JobRunner.Result.page(pathOf(request, assessment) + (more ? "?new=" + made : ""));
        });
    }

    void discard(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        Form form = request.form();
        if (!form.has("unsat")) {
            throw UserException.invalid("Discarded papers cannot be marked. Tick the box if no one has sat them.");
        }
        if (form.has("printing")) {
            papers.discard(request.member(), assessment, form.wholeNumber("printing", "number of the printing"));
        } else {
            papers.discard(request.member(), assessment);
        }
        if (assessments.isFixed(assessment)) {
            request.redirectWithNotice(pathOf(request, assessment), "The papers of that printing are discarded.");
        } else {
            request.redirectWithNotice(
                    request.pathOf(assessment), "The papers are discarded, and the questions can be changed.");
        }
    }

    /** Sends one file of the latest printing, of the one that {@code printing} names, or of the one paper that {@code version} names. */
    void download(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        String name = request.ctx().pathParam("file");
        boolean sample = name.equals("sample.pdf");
        ExamOutputFile examFile = Arrays.stream(ExamOutputFile.values())
                .filter(each ->
                        sample ? each == ExamOutputFile.PAPERS : each.fileName().equals(name))
                .findFirst()
                .orElseThrow(() -> UserException.noSuch("file of an exam"));
        Wanted wanted = sample ? new Wanted(PaperSelection.ALL, "") : wantedBy(request, assessment, examFile);
        jobs.run(request, (file, reporter) -> {
            PrintableExam exam = sample
                    ? printableExams.sample(request.member().course(), assessment)
                    : printableExams.exam(
                            request.member().course(), assessment, wanted.selection, reporter.forStage("Reading"));
            if (exam.versions().isEmpty()) {
                throw UserException.conflict(
                        papers.storedPapers(assessment).isEmpty()
                                ? "The papers are not made yet."
                                : "No papers are made for these students.");
            }
            if (examFile == ExamOutputFile.SOLUTIONS) {
                requireOpen(assessment, exam);
            }
            Typesetter typesetter = jobs.typesetter();
            ProgressListener progress = reporter.forStage("Printing");
            printableExams.print(
                    assessment,
                    exam,
                    examFile,
                    typesetter,
                    file,
                    done -> progress.report(done, exam.versions().size()));
            return JobRunner.Result.file(
                    assessment.title() + " " + wanted.inFileName + name,
                    examFile.mediaType(),
                    exam.warnings(typesetter));
        });
    }

    private record Wanted(PaperSelection selection, String inFileName) {}

    private Wanted wantedBy(RequestContext request, Assessment assessment, ExamOutputFile examFile) {
        String version = request.ctx().queryParam("version");
        if (version != null) {
            String code = VersionCodes.read(version);
            PaperSelection one = PaperSelection.seenBy(request.member()).withCode(code);
            if (printableExams
                    .outline(request.member().course(), assessment, one)
                    .versions()
                    .isEmpty()) {
                throw UserException.noSuch("paper version in this exam");
            }
            return new Wanted(one, code + " ");
        }
        SectionFilter filter = request.sectionFilter();
        PaperSelection seen = PaperSelection.seenBy(filter.viewer());
        String asked = request.ctx().queryParam("printing");
        int number = papers.storedPapers(assessment).stream()
                .mapToInt(StoredPaper::printing)
                .filter(each -> asked == null || asked.equals(Integer.toString(each)))
                .max()
                .orElse(0);
        if (asked != null && number == 0) {
            throw UserException.noSuch("printing of this exam");
        }
        return new Wanted(
                (examFile == ExamOutputFile.PAPERS ? seen.toHandOut(assessment) : seen).ofPrinting(number),
                (papers.printings(assessment).size() > 1 ? "printing " + number + " " : "")
                        + (filter.chosen() == null ? "" : (filter.is("") ? "no section" : filter.chosen()) + " "));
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
