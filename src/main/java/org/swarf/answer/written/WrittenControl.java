package org.swarf.answer.written;

import java.util.List;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.answer.control.SubmittedValue;

/** A large text box. Files are no inputs of the form: the server adds those that it holds to the saved answer. */
record WrittenControl(FormFields fields, WrittenAnswer type) implements Control {
    @Override
    public String template() {
        return "answer/written";
    }

    @Override
    public SubmittedValue submitted() {
        return SubmittedValue.of(new WrittenResponse(typed(), List.of()).saved());
    }

    @Override
    public int capacity() {
        return WrittenAnswer.MAX_LENGTH + DEFAULT_CAPACITY;
    }

    public String name() {
        return fields.name();
    }

    /** Browsers drop a line break at the start of a textarea, so one is added to protect the answer's own. */
    public String content() {
        return "\n" + typed();
    }

    private String typed() {
        return fields.value().replace("\r\n", "\n");
    }
}
