package org.swarf.web.bank;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.VersionPins;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.authoring.AuthoringServices;
import org.swarf.authoring.BankEntry;
import org.swarf.authoring.BankVersion;
import org.swarf.authoring.PublishRequest;
import org.swarf.authoring.TextComparison;
import org.swarf.authoring.form.FileForm;
import org.swarf.authoring.form.FormContext;
import org.swarf.authoring.sandbox.DraftFault;
import org.swarf.authoring.sandbox.DraftReport;
import org.swarf.repository.ProblemOwner;
import org.swarf.web.server.RequestContext;
import org.swarf.yaml.YamlDocument;

/** The page of one file of a course's bank: its checks, where it is set, and its versions. */
record EntryPages(
        EntryLookup lookup,
        AuthoringServices authoring,
        AssessmentService assessments,
        QuestionService questions,
        VersionPins pins,
        Clock clock) {
    private static final String DRAFT = "draft";

    /** An assessment that has the problem. It is {@code outdated} if it keeps an earlier version for everyone, and {@code leftBehind} students keep one in spite of a regrade. */
    record Use(Assessment assessment, boolean outdated, int leftBehind, boolean started, boolean over) {}

    /** {@code failure} is the report of checks that the draft has failed, if it has. */
    record EntryPage(
            BankEntry entry,
            String path,
            @Nullable DraftReport failure,
            @Nullable DraftReport passed,
            List<BankVersion> versions,
            List<Use> uses) {
        /** The titles of the assessments whose students could still gain by practising the problem. */
        public List<String> stillToBeAnswered() {
            return titlesNotOver(uses);
        }

        /** The faults in the words of the editor's form, each after the place where it lies. */
        public List<String> faults() {
            Optional<FileForm> form = YamlDocument.tryParse(entry.draft())
                    .filter(file -> entry.isProblem() && FileForm.canShow(file))
                    .map(file -> FileForm.of(entry.kind(), file, new FormContext(List.of(), "", Optional.empty())));
            return (failure == null ? List.<DraftFault>of() : failure.faults())
                    .stream()
                            .map(fault -> form.flatMap(shown -> shown.findPlaceOf(fault))
                                    .map(place -> place.title() + ". " + FileForm.inWordsOfTheForm(fault))
                                    .orElse((fault.line() > 0 ? "Line " + fault.line() + ". " : "") + fault.message()))
                            .toList();
        }
    }

    record ComparePage(
            BankEntry entry,
            String path,
            List<BankVersion> versions,
            String from,
            String to,
            TextComparison comparison) {}

    void page(RequestContext request) {
        BankEntry entry = lookup.get(request);
        if (entry.isBeingChecked()) {
            authoring.queue.wake();
        }
        List<BankVersion> versions = authoring.publishing.versions(entry);
        DraftReport failure = authoring
                .publishing
                .findRequest(entry)
                .filter(asked -> asked.state() == PublishRequest.State.FAILED)
                .map(PublishRequest::checks)
                .orElse(null);
        request.render(
                "bank/entry",
                new EntryPage(
                        entry,
                        EntryLookup.pathOf(entry),
                        failure,
                        versions.isEmpty() ? null : versions.get(0).checks(),
                        versions,
                        uses(request, entry)));
    }

    void compare(RequestContext request) {
        BankEntry entry = lookup.get(request);
        String from = Objects.requireNonNullElse(request.ctx().queryParam("from"), Integer.toString(entry.published()));
        String to = Objects.requireNonNullElse(request.ctx().queryParam("to"), DRAFT);
        request.render(
                "bank/compare",
                new ComparePage(
                        entry,
                        EntryLookup.pathOf(entry),
                        authoring.publishing.versions(entry),
                        from,
                        to,
                        TextComparison.of(textOf(entry, from), textOf(entry, to))));
    }

    void publish(RequestContext request) {
        BankEntry entry = authoring.publishing.requireUnchanged(
                request.member(), lookup.get(request).id(), revision(request));
        authoring.publishing.publish(
                request.member(), List.of(entry), request.form().has("anyway"));
        request.redirect(EntryLookup.pathOf(entry));
    }

    void restore(RequestContext request) {
        BankEntry entry = lookup.get(request);
        if (entry.unpublished() && !request.form().has("discard")) {
            throw UserException.invalid(
                    "The draft has unpublished changes, which restoring would discard. Tick the box if that is what you want.");
        }
        int number = request.form().wholeNumber("version", "version");
        authoring.publishing.restore(request.member(), entry.id(), revision(request), number);
        request.redirectWithNotice(
                EntryLookup.pathOf(entry),
                "Version " + number + " is the draft again, and has been sent to be checked and published.");
    }

    void setOpen(RequestContext request) {
        BankEntry entry = lookup.get(request);
        boolean open = request.form().has("open");
        List<String> coming = titlesNotOver(uses(request, entry));
        if (open && !entry.open() && !coming.isEmpty() && !request.form().has("anyway")) {
            throw UserException.conflict("It is set in “" + String.join("”, “", coming)
                    + "”, so it has not been opened. Read the warning under “Open it to practice”.");
        }
        authoring.publishing.setOpen(request.member(), entry.id(), open);
        request.redirectWithNotice(
                EntryLookup.pathOf(entry),
                open
                        ? "The course's students can now practise it and see its solution, except while an exam or a homework closes it."
                        : "It is private. Students see it only within an assessment.");
    }

    void delete(RequestContext request) {
        BankEntry entry = authoring.publishing.requireUnchanged(
                request.member(), lookup.get(request).id(), revision(request));
        authoring.drafts.delete(request.member(), entry.id());
        request.redirectWithNotice(request.coursePath() + "/bank", "“" + entry.title() + "” is deleted.");
    }

    private List<Use> uses(RequestContext request, BankEntry entry) {
        String title = authoring
                .banks
                .bankOf(ProblemOwner.course(entry.courseId()))
                .find(entry.name())
                .map(problem -> problem.heading().title())
                .orElse("");
        return assessments.seenBy(request.member()).stream()
                .filter(assessment -> questions.of(assessment).stream()
                        .flatMap(question -> question.pool().stream())
                        .anyMatch(candidate -> candidate.problemId().equals(entry.name())))
                .map(assessment -> new Use(
                        assessment,
                        assessments.editedSincePublished(assessment).contains(title),
                        pins.countLeftBehind(assessment, entry.name()),
                        assessments.isFixed(assessment),
                        assessment.published() && assessment.settings().hasClosed(clock.instant())))
                .toList();
    }

    private static List<String> titlesNotOver(List<Use> uses) {
        return uses.stream()
                .filter(use -> !use.over)
                .map(use -> use.assessment.title())
                .toList();
    }

    private String textOf(BankEntry entry, String version) {
        return version.equals(DRAFT)
                ? entry.draft()
                : authoring
                        .publishing
                        .version(entry, version.matches("[0-9]{1,9}") ? Integer.parseInt(version) : 0)
                        .content();
    }

    private static int revision(RequestContext request) {
        return request.form().wholeNumber("revision", "revision");
    }
}
