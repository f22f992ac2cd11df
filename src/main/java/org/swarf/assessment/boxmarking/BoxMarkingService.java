package org.swarf.assessment.boxmarking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.AnswerSource;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.Points;
import org.swarf.assessment.PrintingDao;
import org.swarf.assessment.RubricEntry;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.WorkingTicks;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.attempt.MethodMarks;
import org.swarf.assessment.attempt.StandInMarking;
import org.swarf.assessment.paper.MarkedPaper;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.paper.PaperQuestionMarker;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.grading.Key;

/** Marks one scanned question of one paper from its pictures. The boxes are then graded as if they had been typed. */
public record BoxMarkingService(PaperMarkingService papers) {
    public static final int MAX_COMMENT_LENGTH = 2000;

    /** Finds an answer, unless it has been removed or is not from a student whom the marker sees. */
    public Optional<ScannedAnswer> find(CourseMember marker, Assessment exam, long itemId) {
        return papers.database().read(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            return dao.findOwnerOf(itemId)
                    .filter(attempt ->
                            attempt.assessmentId() == exam.id() && marker.sees(dao.enrolment(attempt.enrolmentId())))
                    .flatMap(attempt -> dao.items(attempt.id()).stream()
                            .filter(item -> item.id() == itemId && !item.isWritten())
                            .findFirst()
                            .map(item -> load(handle, exam, attempt, item)));
        });
    }

    private ScannedAnswer load(Handle handle, Assessment exam, Attempt attempt, AttemptItem item) {
        Enrolment student = new AttemptDao(handle).enrolment(attempt.enrolmentId());
        String code = new PaperDao(handle).codeOf(attempt.id());
        StoredPaper paper = new PaperDao(handle)
                .versions(exam.id()).stream()
                        .filter(each -> each.code().equals(code))
                        .findFirst()
                        .orElseThrow();
        List<Cutout> cutouts = new CutoutDao(handle).of(item.id());
        LoadedItem loaded = papers.loader().load(handle, item);
        AssessmentSettings settings =
                new PrintingDao(handle).asPrinted(exam, paper).settings();
        List<ScannedAnswer.Box> boxes = new ArrayList<>();
        if (loaded instanceof LoadedItem.Ready ready) {
            List<Key> keys = Key.of(ready.instance(), ready.grader().rules());
            for (MarkedPaper.Part part :
                    new PaperQuestionMarker(settings, attempt.numberStyle()).parts(item, ready, Map.of())) {
                boxes.add(new ScannedAnswer.Box(
                        part,
                        keys.get(boxes.size()),
                        AnswerSource.of(item, part.ask().name()),
                        cutouts.stream()
                                .filter(cutout -> cutout.part().equals(part.name()))
                                .toList()));
            }
        }
        return new ScannedAnswer(
                item,
                student,
                paper,
                attempt.numberStyle(),
                settings,
                loaded,
                boxes,
                cutouts,
                new MarkingDao(handle).workingRubric(item));
    }

    /** Why the marker should look again at what they typed, by the part. Nothing is stored. */
    public Map<String, String> doubts(ScannedAnswer answer, BoxDecision decision) {
        Map<String, String> texts = textsOf(answer, decision);
        texts.keySet()
                .retainAll(answer.boxes().stream().map(box -> box.part().name()).toList());
        Map<String, String> doubts = new LinkedHashMap<>();
        for (MarkedPaper.Part part : partsWith(answer, texts)) {
            if (!part.doubt().isEmpty()
                    && decision.texts().containsKey(part.name())
                    && !part.text().equals(part.stored())) {
                doubts.put(part.name(), part.doubt());
            }
        }
        return doubts;
    }

    /**
     * Stores the decision, and returns the answer as it then is.
     *
     * @throws UserException if the answer has changed since the marker saw it, or has a doubt that they have not seen
     */
    public ScannedAnswer mark(CourseMember marker, Assessment exam, long itemId, BoxDecision decision) {
        decision.comment().ifPresent(comment -> Validate.optional("comment", comment, MAX_COMMENT_LENGTH));
        return papers.database().write(handle -> {
            new AssessmentDao(handle).lock(exam.id());
            Attempt attempt = new AttemptDao(handle).lockOwnerOf(itemId).orElseThrow(BoxMarkingService::gone);
            ScannedAnswer answer = find(marker, exam, itemId).orElseThrow(BoxMarkingService::gone);
            Map<String, FieldValue> edits = editsOf(answer, decision);
            boolean ticksADeletedLine = decision.ticks()
                    .filter(ticks -> !ticksOf(answer, ticks).serials().containsAll(ticks.serials()))
                    .isPresent();
            if (edits.isEmpty() && !ticksADeletedLine) {
                return answer;
            }
            requireSeen(answer, decision);
            papers.writer(
                            handle,
                            exam,
                            PaperMarkingService.Answers.none(answer.paper(), answer.student(), answer.style()))
                    .write(attempt, (item, ready) -> item.id() == itemId ? edits : Map.of(), item -> Map.of());
            ScannedAnswer marked = find(marker, exam, itemId).orElseThrow();
            if (!answer.item().hasWaitingBoxes() || !marked.item().hasWaitingBoxes()) {
                papers.log()
                        .add(
                                marker.enrolment(),
                                answer.student(),
                                exam.title() + ", question " + answer.item().place() + ": marked on screen, "
                                        + (answer.item().hasWaitingBoxes()
                                                ? "for "
                                                : "from " + pointsOf(answer.item()) + " to ")
                                        + pointsOf(marked.item()),
                                "");
            }
            return marked;
        });
    }

    private void requireSeen(ScannedAnswer answer, BoxDecision decision) {
        if (!answer.revision().equals(decision.seen())) {
            throw UserException.conflict(
                    "This answer, its scan, its points or its key has changed since you opened it, so nothing was saved. "
                            + "Compare what is stored with yours, and save again or skip it.");
        }
        if (decision.ticks()
                .filter(ticks -> !answer.rubric().isAsSeen(ticks.rubric()))
                .isPresent()) {
            throw UserException.conflict(
                    "The rubric has changed since you opened this answer, so nothing was saved. Check your ticks, and save again.");
        }
        List<String> unseen = doubts(answer, decision).keySet().stream()
                .filter(part -> !Objects.equals(
                        decision.confirmed().get(part), decision.texts().get(part)))
                .toList();
        if (!unseen.isEmpty()) {
            throw UserException.invalid("Nothing is saved yet. Correct " + String.join(" and ", unseen)
                    + ", or save again if it is what the student wrote.");
        }
    }

    private static Map<String, FieldValue> editsOf(ScannedAnswer answer, BoxDecision decision) {
        AttemptItem item = answer.item();
        Map<String, String> texts = textsOf(answer, decision);
        List<Long> pages = answer.cutouts().stream()
                .map(Cutout::scanId)
                .distinct()
                .sorted()
                .toList();
        List<Long> working =
                answer.working().isEmpty() ? pages : Cutout.scansOf(answer.cutouts(), String.valueOf(item.place()));
        Map<String, FieldValue> edits = new LinkedHashMap<>();
        Map<String, String> others = new LinkedHashMap<>();
        for (MarkedPaper.Part part : partsWith(answer, texts)) {
            if (texts.containsKey(part.name())
                    && !part.text().equals(item.textOf(part.ask().name()))) {
                Validate.optional(
                        "answer to " + part.name(),
                        part.text(),
                        part.ask().type().maxLength());
                edits.put(
                        part.ask().name(),
                        sourceOf(Cutout.scansOf(answer.cutouts(), part.name())).valueOf(part.text()));
            }
            if (part.tick().ticked() != part.tick().stored()) {
                others.put(MethodMarks.tickOf(part.ask().name()), part.tick().ticked() ? "shown" : "");
            }
        }
        Optional.ofNullable(texts.get(item.place() + PaperAnswers.MARK_SUFFIX))
                .map(mark -> PaperAnswers.markOf(mark, item))
                .filter(mark -> !mark.equals(PaperAnswers.markOf(item.givenMark(), item)))
                .ifPresent(mark -> others.put(PaperAnswers.MARK, mark));
        decision.comment().ifPresent(comment -> others.put(PaperAnswers.COMMENT, comment.strip()));
        decision.ticks()
                .ifPresent(ticks ->
                        others.put(WorkingTicks.NAME, ticksOf(answer, ticks).text()));
        others.forEach((name, text) -> {
            if (!text.equals(item.textOf(name))) {
                edits.put(name, sourceOf(working).valueOf(text));
            }
        });
        return edits;
    }

    /** A deleted line keeps the ticks that it had, because the marker is not shown it and it may be put back. */
    private static WorkingTicks ticksOf(ScannedAnswer answer, BoxDecision.Ticks ticks) {
        Set<Integer> stored = answer.item().workingTicks().serials();
        return WorkingTicks.in(
                answer.rubric(),
                answer.rubric().entries().stream()
                        .filter(entry -> (entry.removed() ? stored : ticks.serials()).contains(entry.serial()))
                        .map(RubricEntry::serial)
                        .collect(Collectors.toSet()));
    }

    /** Without a picture, the marker can only have had the paper itself. */
    private static AnswerSource sourceOf(List<Long> scans) {
        return scans.isEmpty() ? AnswerSource.CORRECTED : new AnswerSource(AnswerSource.Kind.SCREEN, scans, "", "");
    }

    private static Map<String, String> textsOf(ScannedAnswer answer, BoxDecision decision) {
        Map<String, String> texts = new HashMap<>(decision.texts());
        Map<String, String> keys = new StandInMarking(ready(answer), answer.settings(), answer.style()).keys();
        answer.boxes().stream()
                .map(ScannedAnswer.Box::part)
                .filter(part -> decision.asTheKey().contains(part.name()))
                .forEach(part -> texts.put(
                        part.name(),
                        PaperAnswers.asTheKey(keys.getOrDefault(part.ask().name(), ""))));
        return texts;
    }

    private static List<MarkedPaper.Part> partsWith(ScannedAnswer answer, Map<String, String> texts) {
        return new PaperQuestionMarker(answer.settings(), answer.style()).parts(answer.item(), ready(answer), texts);
    }

    private static LoadedItem.Ready ready(ScannedAnswer answer) {
        if (answer.loaded() instanceof LoadedItem.Ready ready) {
            return ready;
        }
        throw UserException.conflict(
                "This question cannot be opened, so it takes no answers. Regrade the exam, or override its points.");
    }

    private static String pointsOf(AttemptItem item) {
        return item.hasWaitingBoxes() ? "pending" : Points.text(item.points() * item.share(true)) + " points";
    }

    private static UserException gone() {
        return UserException.conflict("This paper has been removed or given to another student, so nothing was saved.");
    }
}
