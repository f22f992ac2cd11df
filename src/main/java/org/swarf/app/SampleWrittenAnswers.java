package org.swarf.app;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.attempt.PostedAnswers;
import org.swarf.assessment.marking.AnswerQueue;
import org.swarf.assessment.marking.MarkingRequest;
import org.swarf.assessment.marking.QuestionToMark;
import org.swarf.assessment.marking.QueuedAnswer;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.problem.WrittenInstance;
import org.swarf.quantity.NumberStyle;

/** The demo's answers to a written question. Most are marked already, and the rest wait for the visitor. */
final class SampleWrittenAnswers {
    static final String PROBLEM = "explain-a-built-up-edge";

    private static final int LEFT_UNMARKED = 6;

    /** The ticks are serials of the problem's rubric. */
    private record Sample(String text, Set<Integer> ticks, String comment) {}

    private static final List<Sample> SAMPLES = List.of(
            new Sample(
                    "The chip is pressed so hard on the rake face that it welds on. More layers stick to the first, and they are work-hardened. "
                            + "The lump gets too big, breaks off and forms again, and bits of it stay on the bar.\n\nRaise the cutting speed, and use a cutting oil.",
                    Set.of(1, 2, 3, 4, 5, 6),
                    ""),
            new Sample(
                    "Chip metal welds to the tool under the pressure. Pieces of it end up on the surface, which makes it rough. Use a bigger rake angle and cut more slowly.",
                    Set.of(1, 4, 6),
                    "A lower speed makes it worse: the lump goes when the layer is too hot to stand."),
            new Sample(
                    "The tool gets so hot that its tip melts and forms a lump. Coolant would help.",
                    Set.of(6),
                    "The lump is metal from the chip, not from the tool."),
            new Sample(
                    "It is a built-up edge. It keeps growing and snapping off, so the depth of cut keeps changing. Run the lathe faster.",
                    Set.of(3, 4, 5),
                    "Say how the lump starts."));

    private SampleWrittenAnswers() {}

    /** @param whileOpen the services with a clock that stands before the homework is due */
    static void fill(
            Services whileOpen, Services now, Assessment homework, List<Enrolment> students, CourseMember marker) {
        Map<String, Sample> byText = new HashMap<>();
        for (int i = 0; i < students.size(); i++) {
            Sample sample = SAMPLES.get(i % SAMPLES.size());
            byText.put(sample.text, sample);
            whileOpen.attempts.start(homework, students.get(i), NumberStyle.POINT);
            FieldValue typed =
                    new FieldValue(sample.text, Map.of("", List.of(sample.text)), false, whileOpen.clock.millis());
            whileOpen.attempts.save(
                    homework,
                    students.get(i),
                    new PostedAnswers(
                            whileOpen
                                    .attempts
                                    .state(homework, students.get(i))
                                    .attempt()
                                    .id(),
                            whileOpen.clock.instant(),
                            Map.of(1, PostedAnswers.Boxes.of(Map.of(WrittenInstance.BOX, typed)))));
        }
        for (QuestionToMark question : now.writtenQuestions.in(homework)) {
            AnswerQueue queue = now.markingQueue.of(marker, question);
            for (QueuedAnswer answer : queue.answers()) {
                Sample sample = Objects.requireNonNull(byText.get(answer.item().writtenAnswer()));
                if (students.indexOf(answer.student()) < students.size() - LEFT_UNMARKED) {
                    Set<Integer> ticks = sample.ticks.stream()
                            .filter(serial -> queue.rubric().find(serial).isPresent())
                            .collect(Collectors.toSet());
                    now.handMarking.mark(
                            marker,
                            question,
                            answer.id(),
                            new MarkingRequest(
                                    new MarkerDecision(ticks, 0, sample.comment),
                                    ticks.isEmpty(),
                                    true,
                                    MarkingRequest.Seen.of(answer, queue.rubric())));
                }
            }
        }
    }
}
