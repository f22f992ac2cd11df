package org.swarf.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.attempt.PostedAnswers;
import org.swarf.course.Enrolment;
import org.swarf.problem.Instance;
import org.swarf.problem.Solution;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.NumberStyle;

/** A made-up student of the demo, who gets a box right with the chance {@code skill} and otherwise makes a common slip. */
record SampleStudent(Enrolment enrolment, double skill, Random chance) {
    void take(Services services, Assessment assessment) {
        long id = answer(services, assessment);
        if (assessment.isExam()) {
            services.attempts.submit(assessment, enrolment, new PostedAnswers(id, services.clock.instant(), Map.of()));
        }
    }

    /** Starts and answers every question, but submits nothing. It returns the id of the attempt. */
    long answer(Services services, Assessment assessment) {
        services.attempts.start(assessment, enrolment, NumberStyle.POINT);
        AttemptDetail detail = services.attempts.find(assessment, enrolment).orElseThrow();
        long id = detail.attempt().id();
        for (AttemptDetail.ItemDetail itemDetail : detail.items()) {
            int place = itemDetail.item().place();
            Map<String, FieldValue> values = answers(itemDetail.findInstance().orElseThrow(), services.clock.millis());
            PostedAnswers answers =
                    new PostedAnswers(id, services.clock.instant(), Map.of(place, PostedAnswers.Boxes.of(values)));
            if (assessment.isExam()) {
                services.attempts.save(assessment, enrolment, answers);
            } else {
                services.attempts.check(assessment, enrolment, answers, place);
            }
        }
        return id;
    }

    private Map<String, FieldValue> answers(Instance instance, long now) {
        Map<String, FieldValue> entries = new LinkedHashMap<>();
        for (Solution.Answer answer : instance.solution().answers()) {
            boolean right = chance.nextDouble() < skill;
            if (answer.ask().type().isQuantity()) {
                double value = answer.value().orElseThrow();
                String text = NumberFormatter.of(right ? value : slip(value), 4);
                entries.put(answer.ask().name(), new FieldValue(text, Map.of("", List.of(text)), false, now));
            } else if (right) {
                entries.put(answer.ask().name(), new FieldValue(answer.text(), fieldsOf(answer.text()), false, now));
            }
        }
        return entries;
    }

    /** Splits an answer into the inputs of its control, which is that of a crank movement or of a choice. */
    private static Map<String, List<String>> fieldsOf(String text) {
        if (!text.matches("([0-9]+ )?[0-9]+/[0-9]+")) {
            return Map.of("", List.of(text.matches("[A-H](, [A-H])+") ? text.split(", ", -1) : new String[] {text}));
        }
        String[] parts = ((text.contains(" ") ? "" : "0 ") + text).split("[ /]", -1);
        return Map.of(".turns", List.of(parts[0]), ".holes", List.of(parts[1]), ".circle", List.of(parts[2]));
    }

    private double slip(double value) {
        return switch (chance.nextInt(4)) {
            case 0 -> value == 0 ? 1 : 1 / value;
            case 1 -> 2 * value;
            case 2 -> 1000 * value;
            default -> value * (1.1 + chance.nextDouble());
        };
    }
}
