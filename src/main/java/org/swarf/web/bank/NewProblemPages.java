package org.swarf.web.bank;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.authoring.AuthoringServices;
import org.swarf.authoring.BankEntry;
import org.swarf.authoring.BlankProblem;
import org.swarf.authoring.DraftFile;
import org.swarf.authoring.sandbox.Sandbox;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseService;
import org.swarf.drawing.Picture;
import org.swarf.problem.Bank;
import org.swarf.problem.Problem;
import org.swarf.problem.ProblemCurrency;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.problem.ProblemSummary;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.RequestContext;

/** The page on which a problem is started: from a pasted question, from nothing, or as a copy. */
record NewProblemPages(AuthoringServices authoring, CourseService courses, LiveContents contents, PracticeLock lock) {
    private static final int MAX_TITLE_LENGTH = 200;

    /** {@code original} is the problem that is to be copied, if there is one. */
    record NewPage(
            Map<String, String> topics,
            String topic,
            List<BlankProblem> kinds,
            @Nullable ProblemSummary original) {}

    record ChooseCoursePage(ProblemSummary original, List<CourseMember> courses) {}

    /** Asks which course is to get the copy of a site's problem, unless there is only one. */
    void chooseCourse(RequestContext request) {
        TableOfContents site = contents.get();
        ProblemSummary original =
                site.of(site.bank().get(Objects.requireNonNullElse(request.ctx().queryParam("problem"), "")));
        List<CourseMember> own = courses.taughtBy(request.account());
        if (own.size() == 1) {
            request.redirect("/courses/" + own.get(0).course().id() + "/bank/new?copy="
                    + original.heading().id());
        } else {
            request.render("bank/choose-course", new ChooseCoursePage(original, own));
        }
    }

    void page(RequestContext request) {
        Sandbox.FOR_PREVIEWS.warmUp();
        TableOfContents bank = contents.seenBy(request);
        String id = request.form()
                .postedOr("copy", Objects.requireNonNullElse(request.ctx().queryParam("copy"), ""));
        ProblemSummary original = id.isEmpty() ? null : bank.of(bank.bank().get(id));
        String topic = original != null
                ? original.topic().id()
                : authoring.drafts.of(request.member().course()).stream()
                        .max(Comparator.comparing(BankEntry::editedAt))
                        .map(BankEntry::topic)
                        .orElse("");
        request.render(
                "bank/new",
                new NewPage(
                        bank.sorted(authoring.topics.titles(request.member().course())),
                        request.form().postedOr("topic", topic),
                        List.of(BlankProblem.values()),
                        original));
    }

    void startBlank(RequestContext request) {
        String title = title(request);
        String text = request.form()
                .choice("kind", "kind of problem", BlankProblem.class)
                .fileWith(
                        title, Validate.paragraphs("question", request.form().text("question"), DraftFile.MAX_LENGTH));
        open(request, DraftFile.problem(topic(request), title, text));
    }

    void copy(RequestContext request) {
        String title = title(request);
        Bank bank = contents.seenBy(request).bank();
        Problem original = bank.get(request.form().text("copy"));
        if (lock.coversOutside(
                        original.id(),
                        courses.taughtBy(request.account()).stream()
                                .map(member -> member.course().id())
                                .collect(Collectors.toSet()))
                && !contents.seenBy(request).isOwn(original.id())) {
            throw UserException.conflict(
                    "An exam or a homework of another course is running, and has closed this problem. Copy it afterwards.");
        }
        String written = bank.fileText(original.id());
        String text = contents.seenBy(request).isOwn(original.id())
                ? written
                : ProblemCurrency.fileTextIn(
                        original,
                        written,
                        authoring.banks.currencyOf(request.member().course().id()));

        open(
                request,
                authoring.imports.prepared(
                        request.member().course(),
                        DraftFile.problem(topic(request), title, text).withTitle(title),
                        name -> Optional.ofNullable(original.pictures().get(name))
                                .map(Picture::bytes)));
    }

    void open(RequestContext request, DraftFile file) {
        request.redirect(EntryLookup.pathOf(authoring.drafts.addProblem(request.member(), file)) + "/edit");
    }

    static String title(RequestContext request) {
        return Validate.required("title", request.form().text("title"), MAX_TITLE_LENGTH);
    }

    /** The topic that was chosen, or the new one that was typed, which is added. */
    String topic(RequestContext request) {
        String typed = request.form().text("new-topic");
        return typed.isBlank()
                ? authoring.topics.require(
                        request.member().course(), request.form().text("topic"))
                : authoring.topics.findOrAdd(request.member(), typed);
    }
}
