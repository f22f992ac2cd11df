package org.swarf.web.bank;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.swarf.account.UserException;
import org.swarf.authoring.AuthoringServices;
import org.swarf.authoring.BankEntry;
import org.swarf.authoring.BankImport;
import org.swarf.authoring.BankZipReader;
import org.swarf.authoring.BankZipWriter;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseService;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Uploads;

/**
 * Takes a course's bank out as a zip file, and brings files in from a zip, from Moodle or from another course.
 *
 * @param turn lets one transfer run at a time, because each holds its file in memory
 */
record TransferPages(AuthoringServices authoring, CourseService courses, LiveContents contents, Semaphore turn) {
    private static final int MAX_WAIT_SECONDS = 60;

    record Source(Course course, List<BankEntry> entries) {}

    record ImportPage(Map<String, String> topics, List<Source> sources) {}

    void page(RequestContext request) {
        List<Source> sources = otherCourses(request)
                .map(course -> new Source(course, authoring.drafts.of(course)))
                .filter(source -> !source.entries.isEmpty())
                .toList();
        request.render(
                "bank/import",
                new ImportPage(
                        contents.seenBy(request)
                                .sorted(authoring.topics.titles(request.member().course())),
                        sources));
    }

    void download(RequestContext request) {
        inTurn(() -> {
            Course course = request.member().course();
            ByteArrayOutputStream zip = new ByteArrayOutputStream();
            try {
                BankZipWriter.write(authoring.exports.of(course, entry -> true), zip);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            request.download(course.title() + ".zip", "application/zip").result(zip.toByteArray());
        });
    }

    void importZip(RequestContext request) {
        inTurn(() -> {
            BankZipReader.Contents contents = BankZipReader.read(file(request));
            BankImport.Clash clash =
                    request.form().has("overwrite") ? BankImport.Clash.OVERWRITE : BankImport.Clash.UPDATE;
            request.render(
                    "bank/import-report",
                    authoring
                            .imports
                            .run(request.member(), contents.files(), clash)
                            .and(contents.leftOut()));
        });
    }

    void importMoodle(RequestContext request) {
        inTurn(() -> request.render(
                "bank/import-report",
                authoring.moodle.run(
                        request.member(), file(request), request.form().text("topic"))));
    }

    void copyFromCourse(RequestContext request) {
        Course source = otherCourses(request)
                .filter(course -> course.id() == request.form().id("course"))
                .findFirst()
                .orElseThrow(() -> UserException.invalid("Choose one of your other courses."));
        Set<String> ticked = Set.copyOf(request.form().all("entry"));
        if (ticked.isEmpty() && !request.form().has("all")) {
            throw UserException.invalid("Tick what you want to copy.");
        }
        inTurn(() -> request.render(
                "bank/import-report",
                authoring.imports.run(
                        request.member(),
                        authoring.exports.copiesOf(
                                source,
                                entry -> request.form().has("all") || ticked.contains(Long.toString(entry.id()))),
                        BankImport.Clash.KEEP_BOTH)));
    }

    private Stream<Course> otherCourses(RequestContext request) {
        return courses.of(request.account()).stream()
                .filter(member -> member.isInstructor() && member.enrolment().active())
                .map(CourseMember::course)
                .filter(course -> course.id() != request.member().course().id());
    }

    private static byte[] file(RequestContext request) {
        return Uploads.find(request.ctx(), "file").orElseThrow(() -> UserException.invalid("Choose a file."));
    }

    private void inTurn(Runnable work) {
        try {
            if (!turn.tryAcquire(MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw new UserException(
                        UserException.Reason.BUSY,
                        "The server is busy with someone else's bank. Try again in a moment.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserException(UserException.Reason.BUSY, "The server is stopping.");
        }
        try {
            work.run();
        } finally {
            turn.release();
        }
    }
}
