package org.swarf.web.upload;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.swarf.account.UserException;
import org.swarf.answer.written.WrittenAnswer;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.WrittenValues;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.attempt.AttemptService;
import org.swarf.assessment.upload.UploadService;
import org.swarf.drawing.UploadedPages;
import org.swarf.problem.WrittenInstance;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.JsonReplies;
import org.swarf.web.server.limits.LoadShedder;

/**
 * Adds pages to the caller's own answer and removes them. The script of an attempt gets JSON. A browser without JavaScript
 * gets a page for the one question, because the form of an attempt cannot carry files.
 */
record UploadPages(AssessmentLookup lookup, AttemptService attempts, UploadService uploads, Clock clock) {
    private static final String LATE =
            "That came too late to count. It is kept in the history of the question, where your instructor can see it.";

    /** {@code path} is that of the attempt. */
    record UploadPage(Assessment assessment, long attemptId, int place, String path, List<Long> files, boolean over) {
        public int maxPages() {
            return WrittenAnswer.MAX_PAGES;
        }

        public int maxMegabytes() {
            return UploadedPages.MAX_FILE_BYTES >> 20;
        }
    }

    void page(RequestContext request) {
        Assessment assessment = lookup.get(request);
        AttemptService.requireOnline(assessment);
        int place = placeIn(request);
        AttemptDetail detail = attempts.findForStudent(
                        assessment, request.member().enrolment())
                .orElseThrow(() -> UserException.conflict("You have not started this."));
        AttemptItem item = detail.items().stream()
                .filter(each -> each.item().place() == place)
                .filter(each -> each.findInstance().orElse(null) instanceof WrittenInstance written
                        && written.answerType().takesFiles())
                .findFirst()
                .orElseThrow(() -> UserException.noSuch("question that takes files"))
                .item();
        request.render(
                "upload/pages",
                new UploadPage(
                        assessment,
                        detail.attempt().id(),
                        place,
                        request.coursePath() + "/work/" + assessment.id(),
                        WrittenValues.responseIn(item).files(),
                        detail.isOver()));
    }

    void pageAfterRefusal(RequestContext request) {
        if (JsonReplies.isAskedFor(request.ctx())) {
            JsonReplies.send(
                    request.ctx(), JsonNodeFactory.instance.objectNode().put("detail", request.errorMessage()));
        } else {
            page(request);
        }
    }

    /** Each file is taken or refused by itself, so one bad file does not cost the others. */
    void add(RequestContext request) {
        UploadService.Target target = targetOf(request);
        List<UploadedFile> files = !request.ctx().isMultipart()
                ? List.of()
                : request.ctx().uploadedFiles("file").stream()
                        .filter(file -> !file.filename().isEmpty())
                        .toList();
        if (files.isEmpty() || files.size() > WrittenAnswer.MAX_PAGES) {
            throw UserException.invalid("Choose 1 to " + WrittenAnswer.MAX_PAGES + " photographs, or a PDF.");
        }
        List<UploadService.Change> changes = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (UploadedFile file : files) {
            try {
                changes.add(uploads.add(target, () -> contentOf(file)));
            } catch (UserException refused) {
                if (files.size() == 1) {
                    throw refused;
                }
                refusals.add("“" + file.filename() + "” was not added. " + refused.getMessage());
            }
        }
        boolean late = changes.stream().anyMatch(UploadService.Change::late);
        if (!refusals.isEmpty()) {
            String others = changes.isEmpty()
                    ? ""
                    : late ? " The rest came too late to count, and is kept in the history." : " The rest was added.";
            throw UserException.invalid(String.join(" ", refusals) + others);
        }
        reply(request, target, changes.get(changes.size() - 1).files(), late ? LATE : "Uploaded and saved.", late);
    }

    void remove(RequestContext request) {
        UploadService.Target target = targetOf(request);
        reply(
                request,
                target,
                uploads.remove(target, request.form().id("file")).files(),
                "The page was removed.",
                false);
    }

    /** The ids are sent as text, because JavaScript's numbers may not hold them. */
    private static void reply(
            RequestContext request, UploadService.Target target, List<Long> files, String message, boolean late) {
        if (JsonReplies.isAskedFor(request.ctx())) {
            ObjectNode reply =
                    JsonNodeFactory.instance.objectNode().put("detail", message).put("late", late);
            files.stream().map(String::valueOf).forEach(reply.putArray("files")::add);
            JsonReplies.send(request.ctx(), reply);
        } else {
            request.redirectWithNotice(
                    request.coursePath() + "/work/" + target.assessment().id() + "/pages/" + target.place(), message);
        }
    }

    private UploadService.Target targetOf(RequestContext request) {
        Instant arrived =
                clock.instant().minus(LoadShedder.admitted(request.ctx()).waited());
        return new UploadService.Target(
                lookup.get(request),
                request.member().enrolment(),
                request.form().id("sitting"),
                placeIn(request),
                arrived);
    }

    private static int placeIn(RequestContext request) {
        return (int) Math.min(request.pathId("place"), Integer.MAX_VALUE);
    }

    /** One byte more than the limit is enough to refuse a file for its size. */
    private static byte[] contentOf(UploadedFile file) {
        try (InputStream in = file.content()) {
            return in.readNBytes(UploadedPages.MAX_FILE_BYTES + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
