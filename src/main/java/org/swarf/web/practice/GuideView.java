package org.swarf.web.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.TexToPlainText;
import org.swarf.grading.Marks;
import org.swarf.grading.Verdict;
import org.swarf.problem.Solution;
import org.swarf.tutor.HintGuide;
import org.swarf.web.problem.AnswerBoxView;
import org.swarf.web.problem.AnswerForm;
import org.swarf.web.problem.FeedbackView;
import org.swarf.web.problem.SolutionView;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.http.Form;

/**
 * How far a learner has come in the step-by-step guide. The server keeps no state: the form carries {@code stage} and
 * {@code hints}.
 *
 * @param steps the finished steps, and then as much of the present step as its hints reveal
 * @param box the answer box of the present step, if it has one
 * @param nextHintLabel the label of the button for the next hint, or empty at the end
 * @param announcement what has just happened, for a screen reader
 * @param results the answers, once the guide is finished
 */
record GuideView(
        int stage,
        int stages,
        int hints,
        List<SolutionView.Step> steps,
        @Nullable AnswerBoxView box,
        String nextHintLabel,
        String announcement,
        List<SolutionView.Result> results) {
    static GuideView of(HintGuide guide, Form form, AnswerForm typed, Marks marks, TableOfContents contents) {
        List<HintGuide.Stage> stages = guide.stages();
        int stage = form.has("stage") ? Math.min(form.wholeNumber("stage", "step"), stages.size() - 1) : 0;
        HintGuide.Stage present = stages.get(stage);
        int hints = form.has("stage")
                ? Math.min(
                        form.wholeNumber("hints", "number of hints"),
                        present.hints().size() - 1)
                : 0;
        AnswerBoxView box = typed.find(present.box()).orElse(null);
        String announcement = "";
        if (form.has("hint")) {
            hints++;
            Solution.Line line = present.after(hints);
            announcement = (line.title() + " " + line.why().plain() + " " + TexToPlainText.of(line.tex())).strip();
        } else if (form.has("stage") && box != null) {
            box = typed.with(marks).find(present.box()).orElseThrow();
            FeedbackView feedback = Objects.requireNonNull(box.feedback());
            announcement = (feedback.headline() + " " + feedback.detail()).strip();
            hints = feedback.verdict() == Verdict.CORRECT ? present.hints().size() : hints;
        }
        if (hints == present.hints().size()) {
            stage++;
            hints = 0;
            box = stage < stages.size()
                    ? AnswerForm.of(guide.instance(), Map.of(), typed.style())
                            .find(stages.get(stage).box())
                            .orElse(null)
                    : null;
        }
        List<Solution.Line> lines = new ArrayList<>(
                stages.subList(0, stage).stream().map(HintGuide.Stage::line).toList());
        boolean done = stage == stages.size();
        if (!done && (hints > 0 || box != null)) {
            lines.add(stages.get(stage).after(hints));
        }
        return new GuideView(
                stage,
                stages.size(),
                hints,
                SolutionView.steps(guide.instance(), lines, stage, contents),
                box,
                done ? "" : nextHintLabelFor(stages.get(stage), hints),
                announcement,
                done && !guide.instance().problem().problemKind().hasDerivation()
                        ? SolutionView.of(guide.instance(), contents).results()
                        : List.of());
    }

    public boolean isDone() {
        return stage == stages;
    }

    private static String nextHintLabelFor(HintGuide.Stage stage, int hints) {
        return switch (stage.hints().get(hints)) {
            case IDEA -> "Show the idea";
            case LAW -> "Show the law";
            case FORMULA -> stage.lawPieces() > 0 ? "Rearrange it" : "Show the formula";
            case NUMBERS -> "Put the numbers in";
            case RESULT -> stage.hints().size() == 1 ? "Show the next step" : "Show the result";
        };
    }
}
