package org.swarf.authoring.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.swarf.SamplePictures;
import org.swarf.answer.PaperField;
import org.swarf.answer.written.WrittenAnswer;
import org.swarf.authoring.BlankProblem;
import org.swarf.authoring.EntryKind;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.WrittenInstance;
import org.swarf.yaml.YamlDocument;

class WrittenSectionsTest {
    private static final FormContext CONTEXT = new FormContext(List.of(), "", Optional.empty());

    private static YamlDocument edit(YamlDocument file, Map<String, String> typed, String button) {
        FileForm.Edited edited = FileForm.edit(EntryKind.PROBLEM, file, CONTEXT, typed, button);
        assertThat(edited.refused()).isEmpty();
        return edited.file();
    }

    @Test
    void aQuestionIsWrittenFromNothingInTheForm() {
        YamlDocument file = edit(
                YamlDocument.parse(BlankProblem.WRITTEN.fileWith("Chips", "Explain.")),
                Map.of(
                        "model.text", "First: `a / b`.\n\nSecond.",
                        "rubric0.text", "Says: one",
                        "rubric1.marks", "1.5",
                        "rubric1.text", "Two",
                        "answering.answer-with", "text",
                        "answering.paper", "blank"),
                "rubric.add");
        file = edit(file, Map.of("rubric2.marks", "-2", "rubric2.text", "Three"), "rubric2.up");
        WrittenInstance instance = (WrittenInstance) SamplePictures.problem("chips", file.text(), new byte[0])
                .instances(1, UnitSystem.SI)
                .get();
        assertThat(instance.modelAnswer()).hasSize(2);
        assertThat(instance.rubric().lines())
                .extracting(line -> line.signedMarks() + " " + line.text().plain())
                .containsExactly("+1 Says: one", "−2 Three", "+1.5 Two");
        assertThat(instance.answerType())
                .isEqualTo(new WrittenAnswer(WrittenAnswer.Medium.TEXT, new PaperField.Space(10, false)));
    }
}
