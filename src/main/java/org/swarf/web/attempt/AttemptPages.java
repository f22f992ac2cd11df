package org.swarf.web.attempt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.PrintingDao;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.attempt.AttemptService;
import org.swarf.assessment.attempt.AttemptService.Outcome;
import org.swarf.assessment.attempt.PostedAnswers;
import org.swarf.assessment.attempt.WorkingText;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.assessment.hint.HintService;
import org.swarf.assessment.notice.Notice;
import org.swarf.course.Enrolment;
import org.swarf.problem.Instance;
import org.swarf.web.handback.ScanView;
import org.swarf.web.marking.MarkingView;
import org.swarf.web.marking.WrittenStatusLine;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.problem.WorkingLines;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;
import org.swarf.web.server.http.JsonReplies;
import org.swarf.working.WorkingMarker;

/**
 * The pages on which a student takes an assessment, and staff preview it. The routes name no student: the attempt is
 * always the caller's own.
 *
 * @param finder finds the assessment that a request is for
 * @param mock whether these are the pages of mock exams, which have other paths and are rate-limited
 */
public record AttemptPages(
        Services services, LiveContents contents, Function<RequestContext, Assessment> finder, boolean mock) {
    record ReceiptPage(AttemptDetail detail, String path) {
        public long answered() {
            return countWithText(name -> !name.equals(WorkingText.NAME));
        }

        public long worked() {
            return countWithText(WorkingText.NAME::equals);
        }

        private long countWithText(Predicate<String> named) {
            return detail.items().stream()
                    .filter(itemDetail -> itemDetail.item().draft().texts().entrySet().stream()
                            .anyMatch(text -> named.test(text.getKey())
                                    && !text.getValue().isBlank()))
                    .count();
        }
    }

    /**
     * {@code notice} says why a check used no try. It is shown beside the question whose place is {@code noticePlace}.
     */
    record AttemptPage(
            AttemptDetail detail,
            GradebookEntry entry,
            String path,
            List<QuestionView> questions,
            List<QuestionHelp> help,
            List<Notice> notices,
            AssessmentSettings settings,
            ScanView scans,
            int noticePlace,
            String notice,
            boolean mock) {
        public long deadline() {
            return detail.schedule().deadline(detail.attempt()).toEpochMilli();
        }

        public boolean takesWorking() {
            return questions.stream().anyMatch(question -> question.working() != null);
        }

        public boolean isWritten(int place) {
            return WrittenStatusLine.appliesTo(detail.items().get(place - 1));
        }

        public @Nullable MarkingView marking(int place) {
            return MarkingView.forStudent(detail, place, detail.markings().get(place));
        }

        public double lateFactor() {
            return detail.schedule().lateFactor(detail.now());
        }
    }

    public static String pathOfMock(Assessment exam) {
        return "/mock/" + exam.courseId();
    }

    public void page(RequestContext request) {
        Assessment assessment = finder.apply(request);
        Enrolment enrolment = request.member().enrolment();
        GradebookEntry entry = services.gradebook.ownEntry(assessment, enrolment);
        AttemptDetail detail = services.attempts
                .findForStudent(assessment, enrolment)
                .filter(found -> !assessment.isOnPaper() || found.showsMarks())
                .orElse(null);
        if (detail == null) {
            startPages().show(request, entry, pathOf(request, assessment));
            return;
        }
        // A whole class submits within seconds, so they get a short receipt instead of the full page.
        if (request.ctx().queryParam("submitted") != null
                && detail.attempt().submittedAt() != null
                && !detail.showsMarks()) {
            request.render("attempt/receipt", new ReceiptPage(detail, pathOf(request, assessment)));
            return;
        }
        String[] checked = String.valueOf(request.ctx().queryParam("checked")).split("-", 2);
        boolean hasNotice = checked.length == 2 && checked[0].matches("[0-9]{1,3}");
        request.render(
                "attempt/attempt",
                new AttemptPage(
                        detail,
                        entry,
                        pathOf(request, assessment),
                        detail.items().stream()
                                .map(itemDetail -> questionView(detail, itemDetail))
                                .toList(),
                        QuestionHelp.of(detail, services.hints, services.practiceLock, () -> contents.seenBy(request)),
                        notices(request, assessment),
                        settingsOf(detail),
                        ScanView.of(
                                request, new HandBackService(services.database, services.clock), assessment, enrolment),
                        hasNotice ? Integer.parseInt(checked[0]) : 0,
                        hasNotice ? noticeFor(checked[1], assessment) : "",
                        mock));
    }

    /** A paper of an earlier printing keeps the rules that were printed on it. */
    private AssessmentSettings settingsOf(AttemptDetail detail) {
        return detail.assessment().isOnPaper()
                ? services.database
                        .read(handle -> new PrintingDao(handle)
                                .asSat(detail.assessment(), detail.attempt().id()))
                        .settings()
                : detail.assessment().settings();
    }

    private QuestionView questionView(AttemptDetail detail, AttemptDetail.ItemDetail itemDetail) {
        QuestionView question = QuestionView.forStudent(detail, itemDetail, contents.get());
        // Anyone can set a mock exam for themselves, so it may check no more than practice does.
        if (mock
                && detail.showsMarks()
                && itemDetail
                        .findInstance()
                        .map(Instance::problem)
                        .filter(services.practiceLock::coversLawOf)
                        .isPresent()) {
            return question.withWorkingUpToFirstFalseLine();
        }
        return detail.schedule().isPreview()
                ? question.withoutLockedSolution(services.practiceLock, detail, itemDetail)
                : question;
    }

    void start(RequestContext request) {
        Assessment assessment = finder.apply(request);
        startPages().start(request, assessment, pathOf(request, assessment));
    }

    private StartPages startPages() {
        return new StartPages(services.startCodes, services.clock);
    }

    private List<Notice> notices(RequestContext request, Assessment assessment) {
        return services.notices.onExam(request.member(), assessment);
    }

    void restart(RequestContext request) {
        Assessment assessment = finder.apply(request);
        services.attempts.deletePreview(assessment, request.member().enrolment());
        request.redirect(pathOf(request, assessment));
    }

    /** Saves the answers, and checks or submits them if that button was pressed. It replies only after the commit. */
    public void save(RequestContext request) {
        Assessment assessment = finder.apply(request);
        Enrolment enrolment = request.member().enrolment();
        if (mock) {
            request.limits().admitWrite(request.origin());
        }
        Form form = request.form();
        PostedAnswers answers = AttemptFormMapper.edits(form, services.clock);
        String path = pathOf(request, assessment);
        if (form.has("check")) {
            int place = form.wholeNumber("check", "question");
            Outcome outcome = services.attempts.check(assessment, enrolment, answers, place);
            request.redirect(path + "?checked=" + place + "-" + outcome + "#" + AttemptFormMapper.scope(place));
        } else if (form.has("hint")) {
            Outcome outcome =
                    services.attempts.save(assessment, enrolment, answers).outcome();
            if (assessment.isExam() || HintService.areAllowedIn(assessment)) {
                redirectAfterSave(request, path + revealHint(form, assessment, enrolment), outcome, "");
            } else {
                // The hints may have been turned off since the page was opened.
                redirectAfterSave(
                        request, path, outcome, "This homework does not allow hints. Your answers are saved.");
            }
        } else if (form.has("submit")) {
            Outcome outcome = services.attempts.submit(assessment, enrolment, answers);
            if (JsonReplies.isAskedFor(request.ctx())) {
                request.ctx().status(HttpStatus.NO_CONTENT);
            } else {
                redirectAfterSave(request, path + "?submitted", outcome, "");
            }
        } else if (String.valueOf(request.ctx().queryParam("pages")).matches("[0-9]{1,3}")) {
            // Without JavaScript, a written answer's files are chosen on a page of their own.
            Outcome outcome =
                    services.attempts.save(assessment, enrolment, answers).outcome();
            redirectAfterSave(request, path + "/pages/" + request.ctx().queryParam("pages"), outcome, "");
        } else if (JsonReplies.isAskedFor(request.ctx())) {
            sendState(request, services.attempts.save(assessment, enrolment, answers));
        } else {
            redirectAfterSave(
                    request,
                    path,
                    services.attempts.save(assessment, enrolment, answers).outcome(),
                    "Saved.");
        }
    }

    /** Reveals the hint that the button names, such as 3-2 for the third question's second, and returns the end of its address. */
    private String revealHint(Form form, Assessment assessment, Enrolment enrolment) {
        if (!form.text("hint").matches("[0-9]{1,3}-[0-9]{1,3}")) {
            throw UserException.noSuch("hint");
        }
        String[] asked = form.text("hint").split("-", 2);
        int place = Integer.parseInt(asked[0]);
        services.hints.reveal(assessment, enrolment, place, Integer.parseInt(asked[1]));
        return "#" + AttemptFormMapper.scope(place) + "-hints";
    }

    /**
     * Tells the page's script the deadline and the saved answers, which another tab or an extension may have changed.
     */
    public void state(RequestContext request) {
        Assessment assessment = finder.apply(request);
        // What a marker enters for a paper can hold the key.
        if (assessment.isOnPaper()) {
            throw UserException.noSuch("online attempt");
        }
        sendState(request, services.attempts.state(assessment, request.member().enrolment()));
    }

    private static void redirectAfterSave(RequestContext request, String path, Outcome outcome, String usual) {
        String message = switch (outcome) {
            case TOO_LATE ->
                "Your last changes came too late to count. They are kept in the history of their questions.";
            case UNMARKED ->
                "One question cannot be opened, so your changes to it are kept in its history and are not marked.";
            default -> usual;
        };
        if (message.isEmpty()) {
            request.redirect(path);
        } else {
            request.redirectWithNotice(path, message);
        }
    }

    /**
     * Sends the time, the deadline and the content of every box as JSON. For the items that were just saved it adds
     * how each box is read. It never includes marks.
     */
    private void sendState(RequestContext request, AttemptService.Receipt receipt) {
        ObjectNode reply = JsonNodeFactory.instance
                .objectNode()
                .put("sitting", receipt.attempt().id())
                .put("now", services.clock.millis())
                .put("deadline", receipt.schedule().deadline(receipt.attempt()).toEpochMilli())
                .put("over", receipt.schedule().isOver(receipt.attempt(), receipt.now()))
                .put("late", receipt.outcome() == Outcome.TOO_LATE)
                .put("unmarked", receipt.outcome() == Outcome.UNMARKED)
                .put("csrf", request.csrfToken());
        // Most saves leave the notices out, which spares them a query.
        if (!request.form().has("sitting") || request.form().has("notices")) {
            ArrayNode notices = reply.putArray("notices");
            notices(request, receipt.schedule().assessment())
                    .forEach(notice -> notices.addObject()
                            .put("id", notice.id())
                            .put("text", notice.content())
                            .put("time", request.timeFormat().display(notice.postedAt())));
        }
        ObjectNode boxes = reply.putObject("boxes");
        for (AttemptItem item : receipt.items()) {
            String scope = AttemptFormMapper.scope(item.place()) + ".";
            item.draft().values().forEach((name, entry) -> {
                ObjectNode fields = boxes.putObject(scope + name)
                        .put("stamp", entry.stamp())
                        .putObject("fields");
                entry.fields().forEach((part, values) -> values.forEach(fields.putArray(scope + name + part)::add));
            });
            Instance edited = receipt.edited().get(item.place());
            if (edited != null) {
                QuestionView.readings(item, edited, receipt.attempt().numberStyle())
                        .forEach((name, reading) -> {
                            if (boxes.get(scope + name) instanceof ObjectNode box) {
                                box.putObject("echo")
                                        .put("understood", reading.understood())
                                        .put("text", reading.text())
                                        .put("tex", reading.tex());
                            }
                        });
                if (request.form().has("typed." + scope + WorkingText.NAME)
                        && boxes.get(scope + WorkingText.NAME) instanceof ObjectNode box
                        && WorkingMarker.takesWorking(edited)) {
                    WorkingLines lines = WorkingLines.asRead(
                            edited,
                            WorkingText.in(item.draft().texts()),
                            receipt.attempt().numberStyle());
                    box.put("lines", request.renderPart("working/lines", lines, false));
                }
            }
        }
        JsonReplies.send(request.ctx(), reply);
    }

    private static String noticeFor(String outcome, Assessment assessment) {
        return switch (outcome) {
            case "UNREADABLE" -> "Not checked, and no try was used: one box cannot be read yet.";
            case "BLANK" -> "Nothing to check yet. Fill in an answer first.";
            case "REPEATED" -> "These are the answers that you last checked, so no try was used.";
            case "IDLE_WORKING" ->
                "Not checked, and no try was used: only the working has changed, and "
                        + (assessment.settings().methodMarks() == 0
                                ? "it earns no marks here."
                                : "that change cannot earn more.")
                        + " It is saved, and is checked with your next answer.";
            case "TOO_LATE" -> "This question takes no more answers.";
            case "UNMARKED" -> "Not checked, and no try was used.";
            default -> "";
        };
    }

    private String pathOf(RequestContext request, Assessment assessment) {
        return mock ? pathOfMock(assessment) : request.coursePath() + "/work/" + assessment.id();
    }
}
