package org.swarf.answer.written;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.answer.control.SubmittedValue;

/**
 * A large text box, and in an attempt the pages that were uploaded. The list of pages is only shown: the server never
 * takes it from a form, so a tab that is out of date cannot drop a page that a phone has added.
 */
record WrittenControl(FormFields fields, WrittenAnswer type) implements Control {
    private static final Pattern NAME_IN_AN_ATTEMPT = Pattern.compile("q([0-9]+)\\..+");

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

    /** The place of the question in its attempt. It is empty anywhere else, where nothing can be uploaded. */
    public String place() {
        Matcher name = NAME_IN_AN_ATTEMPT.matcher(name());
        return name.matches() ? name.group(1) : "";
    }

    public FormFields.Field filesField() {
        return fields.nested(WrittenResponse.FILES_FIELD).field("", List.of());
    }

    public List<String> files() {
        return Pattern.compile(" ")
                .splitAsStream(filesField().value())
                .filter(id -> id.matches("[0-9]+"))
                .toList();
    }

    public int maxPages() {
        return WrittenAnswer.MAX_PAGES;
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
