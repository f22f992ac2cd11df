package org.swarf.web.paper;

import org.swarf.assessment.paper.MethodTick;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.paper.MarkedPaper;
import org.swarf.assessment.paper.PaperLookup;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.paper.PaperService;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.paper.PaperVersion;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.format.NumberStyleIds;
import org.swarf.web.server.Preferences;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The pages on which a marker types in the answers of one paper after another. */
record MarkingPages(
        AssessmentLookup lookup,
        PaperService papers,
        EnrolmentService enrolments,
        PaperMarkingService paperMarking,
        Gradebook gradebook) {
    /** {@code last} is the paper that was just entered. */
    record ChoosePaperPage(
            Assessment assessment,
            String path,
            List<String> students,
            long marked,
            boolean comma,
            @Nullable MarkedPaper last) {}

    /**
     * {@code owner} is the name that is printed on the version, if that is another student's. {@code sent} holds the
     * answers of a form that was refused.
     */
    record EnterAnswersPage(
            Assessment assessment, String path, MarkedPaper paper, String owner, PaperMarkingService.Answers sent) {
        /** A box that the marker did not change shows what is stored, which may be another marker's by now. */
        public String text(MarkedPaper.Part part) {
            return sent.texts().getOrDefault(part.name(), part.text());
        }

        /** Why the marker should look at this box, or empty. */
        public String warning(MarkedPaper.Part part) {
            if (!sent.clashWith(part)) {
                return sent.texts().containsKey(part.name()) ? "" : part.doubt();
            }
            return (part.stored().isEmpty()
                            ? "Someone else has emptied this box."
                            : "Someone else has entered “" + part.stored() + "”.")
                    + " Save again to store what stands here instead.";
        }

        /** The name of the box that gets the focus: the first with a warning, or else the first of all. */
        public String first() {
            return paper.parts().stream()
                    .filter(part -> !warning(part).isEmpty())
                    .findFirst()
                    .orElse(paper.parts().get(0))
                    .name();
        }

        /** What the paper prints beside the box. */
        public String unit(MarkedPaper.Part part) {
            return PaperVersion.unitBeside(part.ask(), assessment.settings().unitsRequired());
        }

        public String numberFormat() {
            return NumberStyleIds.id(sent.style());
        }
    }

    PaperLookup paperLookup(RequestContext request, Assessment assessment) {
        return new PaperLookup(
                papers.storedPapers(assessment),
                papers.discardedCodes(assessment),
                enrolments.students(request.member().course()));
    }

    void page(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        PaperLookup paperLookup = paperLookup(request, assessment);
        MarkedPaper last = paperLookup.students().stream()
                .filter(enrolment ->
                        Long.toString(enrolment.id()).equals(request.ctx().queryParam("last")))
                .findFirst()
                .flatMap(enrolment -> paperMarking
                        .findCode(assessment, enrolment)
                        .map(code -> paperMarking.preview(
                                assessment,
                                PaperMarkingService.Answers.none(
                                        paperLookup.paper(code), enrolment, NumberStyle.POINT))))
                .orElse(null);
        long marked = gradebook.of(assessment, paperLookup.students()).stream()
                .filter(entry -> entry.state() == GradebookEntry.State.MARKED)
                .count();
        request.render(
                "paper/choose-paper",
                new ChoosePaperPage(
                        assessment,
                        request.pathOf(assessment),
                        paperLookup.students().stream()
                                .map(PaperLookup::labelOf)
                                .toList(),
                        marked,
                        new Preferences(request.ctx()).numberStyle() == NumberStyle.COMMA,
                        last));
    }

    void open(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        PaperLookup paperLookup = paperLookup(request, assessment);
        StoredPaper paper = paperLookup.paper(request.form().text("code"));
        Enrolment enrolment = paperLookup.writer(paper, request.form().text("student"));
        paperMarking.preview(
                assessment,
                PaperMarkingService.Answers.none(
                        paper, enrolment, request.form().numberStyle()));
        new Preferences(request.ctx()).remember(request.form().numberStyle());
        request.redirect(pathOf(request, assessment, enrolment, paper));
    }

    void answersPage(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        PaperLookup paperLookup = paperLookup(request, assessment);
        PaperMarkingService.Answers answers = answers(
                request,
                paperLookup,
                request.form().has("number-format")
                        ? request.form().numberStyle()
                        : new Preferences(request.ctx()).numberStyle());
        MarkedPaper paper = paperMarking.preview(
                assessment, PaperMarkingService.Answers.none(answers.paper(), answers.enrolment(), answers.style()));
        request.render(
                "paper/enter-answers",
                new EnterAnswersPage(
                        assessment,
                        request.pathOf(assessment),
                        paper,
                        paperLookup
                                .findOwner(answers.paper())
                                .filter(owner -> !owner.equals(answers.enrolment()))
                                .map(Enrolment::name)
                                .orElse(""),
                        answers));
    }

    /**
     * Stores only the boxes that were changed on the page, so that two markers can share the questions of one paper.
     */
    void enter(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        PaperMarkingService.Answers answers = answers(
                request, paperLookup(request, assessment), request.form().numberStyle());
        MarkedPaper paper = paperMarking.enter(request.member(), assessment, answers);
        if (paper.doubtful().stream().anyMatch(part -> answers.texts().containsKey(part.name()))) {
            request.redirectWithNotice(
                    pathOf(request, assessment, answers.enrolment(), answers.paper()),
                    "Saved, but look at the marked boxes. Correct them, or save again if it is what the student wrote.");
        } else {
            request.redirect(request.pathOf(assessment) + "/marking?last="
                    + answers.enrolment().id());
        }
    }

    /** The paper that the path names, with the boxes that were changed on its page. */
    private PaperMarkingService.Answers answers(RequestContext request, PaperLookup paperLookup, NumberStyle style) {
        Form form = request.form();
        Map<String, String> texts = new HashMap<>();
        Map<String, String> seen = new HashMap<>();
        for (String field : form.names()) {
            String text = form.text(field).replace("\r\n", "\n");
            String was = form.text("was-" + field).replace("\r\n", "\n");
            if (field.matches("[0-9]{1,2}[a-z]{1,2}(" + MethodTick.SUFFIX + ")?") && !text.equals(was)) {
                texts.put(field, text);
                seen.put(field, was);
            }
        }
        Enrolment enrolment = paperLookup.students().stream()
                .filter(each -> each.id() == request.pathId("seat"))
                .findFirst()
                .orElseThrow(() -> UserException.noSuch("student"));
        return new PaperMarkingService.Answers(
                paperLookup.paper(request.ctx().pathParam("code")), enrolment, style, texts, seen);
    }

    private static String pathOf(
            RequestContext request, Assessment assessment, Enrolment enrolment, StoredPaper paper) {
        return request.pathOf(assessment) + "/marking/" + enrolment.id() + "/" + paper.code();
    }
}
