package org.swarf.web.export;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.swarf.account.UserException;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.grading.Dealer;
import org.swarf.paper.Worksheet;
import org.swarf.pdf.PdfDocument;
import org.swarf.problem.Bank;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.Topic;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.server.JobRunner;
import org.swarf.web.server.Preferences;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.HttpException;

/**
 * Prints a topic's worksheet as a PDF. Its written questions have a sheet of their own.
 * It has its own {@link JobRunner}, so that worksheets and the papers of an exam
 * never wait for each other.
 */
record WorksheetDownload(Supplier<Bank> bank, PracticeLock practiceLock, Dealer dealer, JobRunner jobs) {
    void print(RequestContext request) {
        Topic topic = bank.get().topics().stream()
                .filter(each -> each.id().equals(request.ctx().pathParam("id")))
                .findFirst()
                .orElseThrow(() -> UserException.noSuch("topic"));
        boolean written = "written".equals(request.ctx().queryParam("kind"))
                || topic.markedBySwarf().isEmpty();
        List<Problem> open = topic.problems().stream()
                .filter(problem -> problem.isWritten() == written)
                .filter(problem -> !practiceLock.covers(problem.id()))
                .toList();
        List<Problem> worked = open.stream()
                .filter(problem -> problem.problemKind().isWorked())
                .toList();
        if (open.isEmpty()) {
            throw new HttpException(HttpStatus.LOCKED, "This topic has no problem that is open to practice just now.");
        }
        String asked = request.ctx().queryParam("seed");
        long seed = asked == null
                ? ThreadLocalRandom.current().nextInt(InstanceRef.NEW_SEED_BOUND)
                : InstanceRef.seed(asked);
        PdfDocument.Size size =
                "letter".equals(request.ctx().queryParam("paper")) ? PdfDocument.Size.LETTER : PdfDocument.Size.A4;
        Preferences preferences = new Preferences(request.ctx());
        jobs.run(request, (file, reporter) -> {
            List<Instance> instances = Worksheet.choose(worked.isEmpty() ? open : worked, seed).stream()
                    .map(problem -> dealer.deal(problem, preferences.unitsFor(problem), seed))
                    .toList();
            new Worksheet(topic.title(), instances, size).print(jobs.typesetter(), file);
            return JobRunner.Result.file(topic.title() + " worksheet.pdf", "application/pdf", List.of());
        });
    }
}
