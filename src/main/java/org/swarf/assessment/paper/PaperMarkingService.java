package org.swarf.assessment.paper;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.AnswerSource;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.AudienceDao;
import org.swarf.assessment.AudienceException;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.Points;
import org.swarf.assessment.PrintingDao;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.gradebook.MarkCorrections;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.PaperVersion;
import org.swarf.problem.WrittenInstance;
import org.swarf.quantity.NumberStyle;
import org.swarf.storage.Database;

/**
 * Enters and marks what students wrote on their papers. Each paper is stored as an attempt, with a history and marks.
 */
public record PaperMarkingService(Database database, Clock clock, ChangeLog log, ItemLoader loader) {
    private static final int MAX_UNMARKED_ANSWER_LENGTH = 20_000;

    /**
     * The answers that a marker has typed for one paper.
     *
     * @param texts the answers by the name of their part. A part that is left out stays as it is. A name such as
     *     {@code 2-mark} gives one mark for that whole question.
     * @param seen the stored answers that the marker was shown for those parts, where that is known
     */
    public record Answers(
            StoredPaper paper,
            Enrolment enrolment,
            NumberStyle style,
            Map<String, String> texts,
            Map<String, String> seen) {
        /** No answers, which is how a paper is looked at without changing it. */
        public static Answers none(StoredPaper paper, Enrolment enrolment, NumberStyle style) {
            return new Answers(paper, enrolment, style, Map.of(), Map.of());
        }

        /** The answers that were typed for one question, by the name of the part. */
        private Map<String, String> textsOfQuestion(int place) {
            Map<String, String> found = new LinkedHashMap<>(texts);
            found.entrySet()
                    .removeIf(part -> !part.getKey().matches(place + "[a-z]+(" + MethodTick.SUFFIX + ")?")
                            || part.getValue().isBlank());
            return found;
        }

        /** Once a question is given just a mark, a question with nothing typed is not blank, but still to be marked. */
        private Map<String, String> ofNewPaper(int place, LoadedItem.Ready question) {
            List<String> boxes = IntStream.range(0, question.instance().asks().size())
                    .mapToObj(box -> place + PaperVersion.part(box))
                    .toList();
            if (!givesMarks()
                    || question.instance() instanceof WrittenInstance
                    || boxes.stream().anyMatch(texts::containsKey)) {
                return texts;
            }
            Map<String, String> all = new HashMap<>(texts);
            boxes.forEach(box -> all.put(box, PaperAnswers.WAITING));
            return all;
        }

        /** Whether some question is given one mark as a whole. */
        public boolean givesMarks() {
            return texts.entrySet().stream()
                    .anyMatch(text -> text.getKey().endsWith(PaperAnswers.MARK_SUFFIX)
                            && !text.getValue().isBlank());
        }

        /** Whether someone else has stored another answer for this part since the marker looked. */
        public boolean clashWith(MarkedPaper.Part part) {
            String typed = texts.get(part.name());
            return typed != null
                    && !typed.strip().equals(part.stored())
                    && !seen.getOrDefault(part.name(), part.stored()).equals(part.stored());
        }
    }

    /** Returns the paper as it would be marked with these answers. Nothing is stored. */
    public MarkedPaper preview(Assessment assessment, Answers answers) {
        return database.read(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            Optional<Attempt> attempt = dao.find(assessment.id(), answers.enrolment.id());
            MarkedPaperWriter writer = writer(handle, assessment, answers);
            attempt.ifPresent(writer::requireSameVersion);
            Map<AttemptItem, LoadedItem> items =
                    attempt.map(found -> load(handle, found)).orElseGet(() -> loadBlank(writer));
            NumberStyle style = attempt.map(Attempt::numberStyle).orElse(answers.style);
            List<MarkedPaper.Part> parts = new ArrayList<>();
            List<AttemptItem> broken = new ArrayList<>();
            items.forEach((item, loaded) -> {
                if (loaded instanceof LoadedItem.Ready ready) {
                    parts.addAll(new PaperQuestionMarker(writer.assessment().settings(), style)
                            .parts(
                                    item,
                                    ready,
                                    attempt.isPresent() ? answers.texts : answers.ofNewPaper(item.place(), ready)));
                } else {
                    broken.add(item);
                }
            });
            validate(answers, parts, broken);
            Instant now = clock.instant();
            Attempt summed = attempt.orElseGet(() -> Attempt.started(assessment, answers.enrolment, style, now))
                    .withTotals(Stream.concat(
                                    parts.stream().map(MarkedPaper.Part::item).distinct(), broken.stream())
                            .toList());
            GradebookEntry entry = Gradebook.entryWith(
                    handle, new Schedule(assessment, answers.enrolment, TimeExtension.NONE), summed, now);
            return new MarkedPaper(
                    answers.enrolment,
                    answers.paper.code(),
                    attempt.isPresent(),
                    parts,
                    broken.stream().map(AttemptItem::place).toList(),
                    entry);
        });
    }

    /**
     * Stores the answers. Repeating them changes nothing, and an answer that the marker has not seen is never replaced.
     */
    public MarkedPaper enter(CourseMember actor, Assessment assessment, Answers answers) {
        return database.write(handle -> {
            MarkedPaperWriter writer = writer(handle, assessment, answers);
            writer.lock();
            MarkedPaper markedPaper = preview(assessment, answers);
            List<String> clashes = markedPaper.parts().stream()
                    .filter(answers::clashWith)
                    .map(MarkedPaper.Part::name)
                    .toList();
            if (!clashes.isEmpty()) {
                throw UserException.conflict(
                        "Someone else has changed " + String.join(", ", clashes) + " meanwhile, so nothing was saved.");
            }
            Attempt attempt = writer.open();
            Instant now = clock.instant();
            if (writer.write(
                    attempt,
                    (item, ready) -> editsOf(item, markedPaper, answers),
                    item -> answers.textsOfQuestion(item.place()))) {
                log.add(
                        actor.enrolment(),
                        answers.enrolment,
                        assessment.title() + ": answers to version " + markedPaper.code()
                                + (markedPaper.entered()
                                        ? " changed, from "
                                                + pointsOf(Gradebook.entryWith(
                                                        handle,
                                                        markedPaper.entry().schedule(),
                                                        attempt,
                                                        now))
                                                + " to "
                                        : " entered, for ")
                                + pointsOf(markedPaper.entry()) + " points"
                                + (markedPaper.entry().isPending() ? " without its unmarked answers" : ""),
                        "");
            }
            return markedPaper;
        });
    }

    /** The exam with the rules that are printed on this paper. */
    public Assessment asPrinted(Assessment exam, StoredPaper paper) {
        return database.read(handle -> new PrintingDao(handle).asPrinted(exam, paper));
    }

    /** Returns what stores the paper of these answers, within the caller's transaction. */
    public MarkedPaperWriter writer(Handle handle, Assessment assessment, Answers answers) {
        return new MarkedPaperWriter(
                handle,
                clock,
                loader,
                new PrintingDao(handle).asPrinted(assessment, answers.paper),
                answers.paper,
                answers.enrolment,
                answers.style);
    }

    /** What the marked paper has for this question that is not stored yet. */
    private static Map<String, FieldValue> editsOf(AttemptItem item, MarkedPaper paper, Answers answers) {
        Map<String, String> stored = item.draft().texts();
        Map<String, FieldValue> edits = new LinkedHashMap<>();
        for (MarkedPaper.Part part : paper.parts()) {
            if (part.place() == item.place()) {
                String box = part.ask().name();
                if (!part.text().equals(stored.get(box))) {
                    edits.put(
                            box,
                            (stored.containsKey(box) ? AnswerSource.CORRECTED : AnswerSource.TYPED)
                                    .valueOf(part.text()));
                }
                part.tick().change().forEach((name, text) -> edits.put(name, AnswerSource.TYPED.valueOf(text)));
            }
        }
        String name = item.place() + PaperAnswers.MARK_SUFFIX;
        String typed = answers.texts.get(name);
        if (typed != null && !PaperAnswers.markOf(typed, item).equals(PaperAnswers.markOf(item.givenMark(), item))) {
            if (!answers.seen.getOrDefault(name, item.givenMark()).equals(item.givenMark())) {
                throw UserException.conflict("Someone else has changed the mark for question " + item.place() + " to "
                        + (item.givenMark().isEmpty() ? "none" : item.givenMark())
                        + " meanwhile, so nothing was saved. Save again to store yours.");
            }
            edits.put(PaperAnswers.MARK, AnswerSource.TYPED.valueOf(PaperAnswers.markOf(typed, item)));
        }
        return edits;
    }

    /** Removes a paper that was entered for the wrong student, or as the wrong version. The log keeps its answers. */
    public void erase(CourseMember actor, Assessment assessment, Enrolment enrolment, String reason) {
        erase(actor.enrolment(), assessment, enrolment, reason);
    }

    public void erase(Enrolment actor, Assessment assessment, Enrolment enrolment, String reason) {
        String why = Validate.required("reason", reason, MarkCorrections.MAX_REASON_LENGTH);
        database.change(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            Attempt attempt = dao.findAndLock(assessment.id(), enrolment.id())
                    .filter(found -> assessment.isOnPaper())
                    .orElseThrow(() -> UserException.conflict("No paper is entered for this student."));
            List<String> texts = new ArrayList<>();
            load(handle, attempt).forEach((item, loaded) -> texts.addAll(storedAnswers(item, loaded)));
            log.add(
                    actor,
                    enrolment,
                    assessment.title() + ": answers to version " + new PaperDao(handle).codeOf(attempt.id())
                            + " removed (" + String.join("; ", texts) + ")",
                    why);
            dao.delete(attempt.id());
            Assessment present = new AssessmentDao(handle)
                    .find(assessment.courseId(), assessment.id())
                    .orElseThrow();
            if (present.adjustments().exceptions().get(enrolment.id()) instanceof AudienceException.Admitted) {
                new AudienceDao(handle).setException(assessment.id(), enrolment.id(), null);
            }
        });
    }

    /** Finds the code of the version that is entered for a student. */
    public Optional<String> findCode(Assessment assessment, Enrolment enrolment) {
        return database.read(handle -> new AttemptDao(handle)
                .find(assessment.id(), enrolment.id())
                .filter(attempt -> assessment.isOnPaper())
                .map(attempt -> new PaperDao(handle).codeOf(attempt.id())));
    }

    /** Returns the answers as "2b: 14 mm". A box whose letter is not known goes by its name. */
    private static List<String> storedAnswers(AttemptItem item, LoadedItem loaded) {
        List<String> boxes = List.copyOf(loaded.labels().keySet());
        return item.draft().texts().entrySet().stream()
                .filter(box -> !MarkedPaper.inField(box.getValue()).isEmpty())
                .map(box -> item.place()
                        + (boxes.contains(box.getKey())
                                ? PaperVersion.part(boxes.indexOf(box.getKey()))
                                : " " + box.getKey())
                        + ": " + (item.isWritten() ? markOf(item) : box.getValue()))
                .toList();
    }

    private static String markOf(AttemptItem written) {
        return written.findHandShare().isEmpty()
                ? "not marked"
                : "marked " + Points.text(written.points() * written.share(true)) + " of "
                        + Points.text(written.points());
    }

    private static void validate(Answers answers, List<MarkedPaper.Part> parts, List<AttemptItem> broken) {
        Map<String, Integer> limits = new HashMap<>();
        parts.forEach(part -> limits.put(part.name(), part.ask().type().maxLength()));
        parts.forEach(part -> limits.put(part.tick().name(), part.ask().type().maxLength()));
        for (MarkedPaper.Part part : parts) {
            String mark = part.place() + PaperAnswers.MARK_SUFFIX;
            if (part.isWritten() && !answers.texts.getOrDefault(mark, "").isBlank()) {
                throw UserException.invalid(
                        "Question " + part.place() + " is marked by its rubric, so it takes no single mark.");
            }
            limits.put(mark, part.ask().type().maxLength());
        }
        broken.forEach(item -> answers.textsOfQuestion(item.place())
                .keySet()
                .forEach(name -> limits.put(name, MAX_UNMARKED_ANSWER_LENGTH)));
        answers.texts.forEach((name, text) -> {
            Integer limit = limits.get(name);
            if (limit == null) {
                throw UserException.invalid("Version " + answers.paper.code() + " has no part " + name + ".");
            }
            Validate.optional("answer to " + name, text, limit);
        });
    }

    private Map<AttemptItem, LoadedItem> load(Handle handle, Attempt attempt) {
        Map<AttemptItem, LoadedItem> items = new LinkedHashMap<>();
        new AttemptDao(handle).items(attempt.id()).forEach(item -> items.put(item, loader.load(handle, item)));
        return items;
    }

    /** Loads the items that a paper would have, for a student who has nothing entered yet. */
    private Map<AttemptItem, LoadedItem> loadBlank(MarkedPaperWriter writer) {
        Map<AttemptItem, LoadedItem> items = new LinkedHashMap<>();
        writer.blankItems(0)
                .forEach((item, printed) -> items.put(item, loader.load(printed.drawn(), printed.rulesAndKey())));
        return items;
    }

    private static String pointsOf(GradebookEntry entry) {
        return Points.text(entry.points().orElse(entry.pointsSoFar().orElse(0)));
    }
}
