package org.swarf.web.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.marking.MarkingRequest;
import org.swarf.assessment.paper.MarkedPaper;
import org.swarf.assessment.paper.MethodTick;
import org.swarf.assessment.paper.PaperLookup;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.paper.PaperRubricMarking;
import org.swarf.assessment.paper.PaperService;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.paper.PaperVersion;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.format.NumberStyleIds;
import org.swarf.web.marking.MarkingFields;
import org.swarf.web.marking.MarkingForm;
import org.swarf.web.server.Preferences;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The pages on which a marker types in the answers of one paper after another. */
record MarkingPages(
        AssessmentLookup lookup,
        PaperService papers,
        EnrolmentService enrolments,
        PaperMarkingService paperMarking,
        PaperRubricMarking rubrics,
        Gradebook gradebook) {
    /**
     * {@code pending} counts the papers that are entered but have an unmarked answer, and {@code waiting} those
     * answers. {@code last} is the paper that was just entered.
     */
    record ChoosePaperPage(
            Assessment assessment,
            String path,
            List<String> students,
            long marked,
            long pending,
            int waiting,
            boolean comma,
            @Nullable MarkedPaper last) {}

    /**
     * {@code owner} is the name that is printed on the version, if that is another student's. {@code sent} holds the
     * answers of a form that was refused, and {@code written} the fields of each written question, by its place.
     */
    record EnterAnswersPage(
            Assessment assessment,
            String path,
            MarkedPaper paper,
            String owner,
            PaperMarkingService.Answers sent,
            Map<Integer, MarkingFields> written) {
        /** A box that the marker did not change shows what is stored, which may be another marker's by now. */
        public String text(MarkedPaper.Part part) {
            return sent.texts().getOrDefault(part.name(), part.shown());
        }

        public String markName(MarkedPaper.Part part) {
            return part.place() + PaperAnswers.MARK_SUFFIX;
        }

        /** The one mark for this part's whole question, or empty. */
        public String mark(MarkedPaper.Part part) {
            return sent.texts().getOrDefault(markName(part), part.item().givenMark());
        }

        /** The first part of each question that can be given just a mark. */
        public List<MarkedPaper.Part> questions() {
            return paper.parts().stream()
                    .filter(part -> !part.isWritten() && part.name().equals(part.place() + "a"))
                    .toList();
        }

        public boolean hasMarks() {
            return questions().stream().anyMatch(part -> !mark(part).isEmpty());
        }

        /** Whether an empty field could mean either a blank box or one that is still to be marked. */
        public boolean hasWaitingBoxes() {
            return paper.parts().stream().anyMatch(part -> part.isWaiting() && part.isUnmarked());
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
                    .or(() -> paper.parts().stream()
                            .filter(part -> !part.isWritten())
                            .findFirst())
                    .map(MarkedPaper.Part::name)
                    .orElse("");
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
        return papers.lookup(request.member(), assessment);
    }

    /** The students of the chosen section who are to sit it. A paper can be entered for the others too, by their name. */
    List<Enrolment> expected(RequestContext request, Assessment assessment) {
        return enrolments.students(request.sectionFilter().viewer()).stream()
                .filter(assessment::isSetFor)
                .toList();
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
        List<GradebookEntry> entries = gradebook.of(assessment, expected(request, assessment)).stream()
                .filter(GradebookEntry::counts)
                .toList();
        long marked = entries.stream()
                .filter(entry -> entry.state() == GradebookEntry.State.MARKED && !entry.isPending())
                .count();
        request.render(
                "paper/choose-paper",
                new ChoosePaperPage(
                        assessment,
                        request.pathOf(assessment),
                        entries.stream()
                                .map(entry ->
                                        PaperLookup.labelOf(entry.schedule().enrolment()))
                                .toList(),
                        marked,
                        entries.stream().filter(GradebookEntry::isPending).count(),
                        entries.stream().mapToInt(GradebookEntry::waiting).sum(),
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
                        paperMarking.asPrinted(assessment, answers.paper()),
                        request.pathOf(assessment),
                        paper,
                        paperLookup
                                .describeOtherOwner(answers.paper(), answers.enrolment())
                                .orElse(""),
                        answers,
                        writtenFields(request, assessment, answers)));
    }

    /** A marking that this marker did not change shows what is stored, which may be another marker's by now. */
    private Map<Integer, MarkingFields> writtenFields(
            RequestContext request, Assessment assessment, PaperMarkingService.Answers answers) {
        Map<Integer, MarkingFields> fields = new HashMap<>();
        rubrics.on(request.member(), assessment, answers.paper(), answers.enrolment())
                .forEach((place, printed) -> {
                    MarkingForm sent = markingForm(request, place);
                    fields.put(
                            place,
                            MarkingFields.of(
                                    sent.prefix(),
                                    printed.queue(),
                                    printed.answer(),
                                    PaperRubricMarking.ON_THE_PAPER,
                                    sent.isChanged() ? sent : null));
                });
        return fields;
    }

    /** Whoever has the paper in their hands may mark it, even if its answer has been handed out in the queue. */
    private static Map<Integer, MarkingRequest> changedMarkings(RequestContext request) {
        return request.form().names().stream()
                .filter(name -> name.matches("w[1-9][0-9]?-was"))
                .map(name -> Integer.valueOf(name.replaceAll("[^0-9]", "")))
                .filter(place -> markingForm(request, place).isChanged())
                .collect(Collectors.toMap(
                        place -> place, place -> markingForm(request, place).request(true)));
    }

    private static MarkingForm markingForm(RequestContext request, int place) {
        return new MarkingForm(request.form(), "w" + place + "-");
    }

    /**
     * Stores only the boxes that were changed on the page, so that two markers can share the questions of one paper.
     */
    void enter(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        PaperMarkingService.Answers answers = withBlanks(
                request,
                assessment,
                answers(
                        request,
                        paperLookup(request, assessment),
                        request.form().numberStyle()));
        MarkedPaper paper = rubrics.enter(request.member(), assessment, answers, changedMarkings(request));
        if (paper.doubtful().stream().anyMatch(part -> answers.texts().containsKey(part.name()))) {
            request.redirectWithNotice(
                    pathOf(request, assessment, answers.enrolment(), answers.paper()),
                    "Saved, but look at the marked boxes. Correct them, or save again if it is what the student wrote.");
        } else {
            request.redirect(request.sectionFilter()
                    .keep(request.pathOf(assessment) + "/marking?last="
                            + answers.enrolment().id()));
        }
    }

    /**
     * Adds the boxes that the marker has declared blank.
     *
     * @throws UserException if a new paper has nothing in its boxes, and the marker has not said that it is blank
     */
    private PaperMarkingService.Answers withBlanks(
            RequestContext request, Assessment assessment, PaperMarkingService.Answers answers) {
        boolean declared = request.form().has("blank");
        if (!declared && answers.texts().values().stream().anyMatch(text -> !text.isBlank())) {
            return answers;
        }
        MarkedPaper stored = paperMarking.preview(
                assessment, PaperMarkingService.Answers.none(answers.paper(), answers.enrolment(), answers.style()));
        if (!declared && !stored.entered() && stored.parts().stream().anyMatch(part -> !part.isWritten())) {
            throw UserException.invalid(
                    "Every box is empty, so nothing was saved. If they are all blank on the paper, tick that below and save again. They then earn 0.");
        }
        Map<String, String> texts = new HashMap<>(answers.texts());
        stored.parts().stream()
                .filter(part -> declared && !part.isWritten() && (part.isWaiting() || !stored.entered()))
                .filter(part -> request.form()
                        .text(part.place() + PaperAnswers.MARK_SUFFIX)
                        .isBlank())
                .forEach(part -> texts.putIfAbsent(part.name(), ""));
        return new PaperMarkingService.Answers(
                answers.paper(), answers.enrolment(), answers.style(), texts, answers.seen());
    }

    /** The paper that the path names, with the boxes that were changed on its page. */
    private PaperMarkingService.Answers answers(RequestContext request, PaperLookup paperLookup, NumberStyle style) {
        Form form = request.form();
        Map<String, String> texts = new HashMap<>();
        Map<String, String> seen = new HashMap<>();
        for (String field : form.names()) {
            String text = form.text(field).replace("\r\n", "\n");
            String was = form.text("was-" + field).replace("\r\n", "\n");
            if (field.matches("[0-9]{1,2}[a-z]{1,2}(" + MethodTick.SUFFIX + ")?|[0-9]{1,2}" + PaperAnswers.MARK_SUFFIX)
                    && !text.equals(was)) {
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
        return request.sectionFilter()
                .keep(request.pathOf(assessment) + "/marking/" + enrolment.id() + "/" + paper.code());
    }
}
