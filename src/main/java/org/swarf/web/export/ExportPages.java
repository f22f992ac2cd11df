package org.swarf.web.export;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.swarf.account.Account;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.paper.ProgressListener;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseService;
import org.swarf.export.QuestionExport;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.paper.VersionGenerator;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
import org.swarf.web.chooser.ChooserBank;
import org.swarf.web.chooser.ChooserView;
import org.swarf.web.chooser.ChooserViews;
import org.swarf.web.server.JobRunner;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The page that exports problems as questions for Moodle or Canvas, from the site's bank or from a course's. */
record ExportPages(
        Dealer dealer,
        Grader grader,
        CourseService courses,
        Function<RequestContext, ChooserBank> banks,
        JobRunner jobs) {
    /** The file is made in memory, at some 10 KB a question. */
    private static final int MAX_QUESTIONS = 2000;

    /** {@code courses} are those whose export pages the site's page points to. */
    record ExportPage(String path, ChooserView chooser, List<Course> courses) {}

    void page(RequestContext request) {
        ChooserBank bank = banks.apply(request);
        String path = bank.coursePath() + "/export";
        request.render(
                "export/export",
                new ExportPage(
                        path,
                        new ChooserViews(dealer).forExport(request, bank, path + "/choose"),
                        bank.coursePath().isEmpty() ? coursesLedBy(request.account()) : List.of()));
    }

    void export(RequestContext request) {
        Form form = request.form();
        ChooserBank bank = banks.apply(request);
        List<Problem> problems = bank.tickedIn(form);
        requireOpen(bank, problems);
        int variants = form.wholeNumber("variants", "number of variants");
        Validate.within("number of variants", variants, 1, QuestionExport.MAX_VARIANTS);
        if (problems.size() * variants > MAX_QUESTIONS) {
            throw UserException.invalid("That is " + problems.size() * variants
                    + " questions, and one file from here may have " + MAX_QUESTIONS + ". Export them in parts.");
        }
        QuestionExport.Format format = form.choice("format", "format", QuestionExport.Format.class);
        UnitSystem units = form.choice("units", "units", UnitSystem.class);
        jobs.run(request, (file, reporter) -> {
            ProgressListener progress = reporter.forStage("Exporting");
            QuestionExport export = QuestionExport.of(
                    problems,
                    format,
                    variants,
                    units,
                    VersionGenerator.secretSeed(),
                    dealer,
                    grader.rules(),
                    done -> progress.report(done, problems.size()));
            List<String> leftOut = export.leftOut().stream()
                    .map(left -> "“" + left.title() + "” is left out. " + left.why())
                    .toList();
            if (export.exported().isEmpty()) {
                throw UserException.invalid("Nothing could be exported. " + String.join(" ", leftOut));
            }
            if (!leftOut.isEmpty() && !reporter.isShown()) {
                throw UserException.invalid(String.join(" ", leftOut) + " Untick what is left out, and export again.");
            }
            file.write(export.file());
            return JobRunner.Result.file(
                    format.fileName(),
                    format.mediaType(),
                    Stream.concat(leftOut.stream(), export.notes().stream()).toList());
        });
    }

    private List<Course> coursesLedBy(Account account) {
        return courses.of(account).stream()
                .filter(member -> member.isInstructor() && member.enrolment().active())
                .map(CourseMember::course)
                .toList();
    }

    /** The file holds solutions, so a problem that an assessment has closed goes only to the staff of its course. */
    private static void requireOpen(ChooserBank bank, List<Problem> problems) {
        List<String> closed = problems.stream()
                .filter(bank::isClosed)
                .map(problem -> "“" + problem.heading().title() + "”")
                .toList();
        if (!closed.isEmpty()) {
            throw UserException.conflict("An exam or a homework of another course is running, and has closed "
                    + String.join(", ", closed) + ". Untick what is closed, or export afterwards.");
        }
    }
}
