package org.swarf.web.editor;

import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.authoring.AuthoringServices;
import org.swarf.authoring.BankEntry;
import org.swarf.authoring.DraftFile;
import org.swarf.authoring.DraftService;
import org.swarf.authoring.form.FileForm;
import org.swarf.authoring.form.FormContext;
import org.swarf.authoring.form.PictureSection;
import org.swarf.repository.ProblemOwner;
import org.swarf.web.bank.EntryLookup;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;
import org.swarf.web.server.http.Uploads;
import org.swarf.yaml.YamlDocument;

/**
 * Handles the editor's one form. Each request applies what was typed to the text, saves that as the draft, and gets the
 * whole page back. The page's script sends the form whenever typing pauses, and without it a button does.
 */
record EditorPages(EntryLookup lookup, AuthoringServices authoring, EditorRenderer renderer) {
    /** The script sends this header, and is told in it where to go next. A redirect would be followed unseen. */
    private static final String SCRIPT_HEADER = "Swarf-Editor";

    void page(RequestContext request) {
        BankEntry entry = lookup.get(request);
        renderer.render(
                request,
                new EditorState(
                        entry,
                        DraftFile.of(entry),
                        entry.revision(),
                        request.newFormToken(),
                        "text".equals(request.ctx().queryParam("view")),
                        Map.of(),
                        null,
                        "",
                        ""));
    }

    void change(RequestContext request) {
        BankEntry entry = lookup.get(request);
        Form form = request.form();
        if (!form.has("text")) {
            throw UserException.invalid("The form did not arrive whole, so nothing was saved.");
        }
        String button = form.text("do");
        Map<String, String> refused = new LinkedHashMap<>();
        DraftFile typed = edited(request, entry, refused);
        DraftFile file = button.equals("undo") && !form.text("undone").isEmpty()
                ? typed.withText(form.text("undone"))
                : pressed(request, typed, refused);
        String undone = undoneText(form, typed, file);
        if (button.equals("save-as-copy") && entry.isProblem()) {
            leave(
                    request,
                    EntryLookup.pathOf(authoring.drafts.addProblem(
                                    request.member(), file.withTitle(file.title() + " (copy)")))
                            + "/edit");
            return;
        }
        int revision = form.wholeNumber(button.equals("overwrite") ? "their-revision" : "revision", "revision");
        String token = Validate.optional("editor's token", form.text("editor"), 64);
        boolean textView =
                button.equals("text-view") || (form.text("view").equals("text") && !button.equals("form-view"));
        EditorState state;
        try {
            BankEntry saved = authoring.drafts.save(
                    request.member(), entry.id(), file, new DraftService.Editing(revision, token));
            if (button.equals("publish")
                    && refused.isEmpty()
                    && request.member().isInstructor()) {
                authoring.publishing.publish(request.member(), List.of(saved), false);
                leave(request, EntryLookup.pathOf(saved));
                return;
            }
            if (button.equals("another-way") && refused.isEmpty()) {
                leave(request, EntryLookup.pathOf(saved) + VariantPages.PATH);
                return;
            }
            state = new EditorState(saved, file, saved.revision(), token, textView, refused, null, "", undone);
        } catch (DraftService.EditConflictException conflict) {
            state = new EditorState(
                    entry,
                    file,
                    form.wholeNumber("revision", "revision"),
                    token,
                    textView,
                    refused,
                    conflict.stored(),
                    "",
                    undone);
        } catch (UserException notSaved) {
            state = new EditorState(
                    entry,
                    file,
                    revision,
                    token,
                    textView,
                    refused,
                    null,
                    String.valueOf(notSaved.getMessage()),
                    undone);
        }
        renderer.render(request, state);
    }

    /** Sends a picture of the course to its staff, for placing labels on it. Swarf has encoded it itself. */
    void picture(RequestContext request) {
        String name = String.valueOf(request.ctx().queryParam("name"));
        byte[] bytes = authoring
                .pictures
                .find(lookup.get(request).courseId(), name)
                .orElseThrow(() -> UserException.noSuch("picture"));
        request.ctx()
                .contentType(name.endsWith(".png") ? "image/png" : "image/jpeg")
                .result(bytes);
    }

    private static String undoneText(Form form, DraftFile typed, DraftFile file) {
        if (form.text("do").equals("undo")) {
            return "";
        }
        if (!file.equals(typed)) {
            return typed.text();
        }
        return typed.equals(typed.withText(form.text("text"))) ? form.text("undone") : "";
    }

    private DraftFile pressed(RequestContext request, DraftFile typed, Map<String, String> refused) {
        return findInForm(request.form(), typed)
                .map(shown -> {
                    FileForm.Edited edited = FileForm.edit(
                            typed.kind(),
                            shown,
                            contextOf(request),
                            Map.of(),
                            request.form().text("do"));
                    refused.putAll(edited.refused());
                    return edited.file().equals(shown)
                            ? typed
                            : typed.withText(edited.file().text());
                })
                .orElse(typed);
    }

    /** The file as a document, if the request comes from its form and not from the text view. */
    private static Optional<YamlDocument> findInForm(Form form, DraftFile file) {
        boolean fromForm = FileForm.existsFor(file.kind())
                && !form.text("view").equals("text")
                && file.findExcess().isEmpty();
        return fromForm ? YamlDocument.tryParse(file.text()).filter(FileForm::canShow) : Optional.empty();
    }

    private FormContext contextOf(RequestContext request) {
        return new FormContext(
                authoring
                        .banks
                        .bankOf(ProblemOwner.course(request.member().course().id()))
                        .relations(),
                request.form().text("search"),
                Optional.empty());
    }

    /** The posted text, with the posted fields and picture applied to it. */
    private DraftFile edited(RequestContext request, BankEntry entry, Map<String, String> refused) {
        Form form = request.form();
        String topic = form.postedOr("topic", entry.topic());
        DraftFile posted = DraftFile.of(entry)
                .withText(form.text("text"))
                .inTopic(
                        topic.equals(entry.topic())
                                        || authoring
                                                .topics
                                                .titles(request.member().course())
                                                .containsKey(topic)
                                ? topic
                                : entry.topic());
        YamlDocument shown = findInForm(form, posted).orElse(null);
        if (shown == null) {
            return posted;
        }
        Map<String, String> typed = form.names().stream()
                .filter(name -> name.startsWith(EditorState.FIELD))
                .collect(Collectors.toMap(name -> name.substring(EditorState.FIELD.length()), form::text));
        FileForm.Edited edited = FileForm.edit(entry.kind(), shown, contextOf(request), typed, "");
        refused.putAll(edited.refused());
        YamlDocument file = edited.file();
        Optional<byte[]> upload = entry.isProblem() && request.ctx().isMultipart()
                ? Uploads.find(request.ctx(), "file")
                : Optional.empty();
        try {
            if (upload.isPresent()) {
                String name = Objects.requireNonNull(request.ctx().uploadedFile("file"))
                        .filename();
                file = PictureSection.withPicture(
                        file, authoring.pictures.add(request.member().course(), name, upload.get()));
            }
        } catch (UserException | IllegalArgumentException notTaken) {
            refused.put(EditorState.UPLOAD, String.valueOf(notTaken.getMessage()));
        }
        return file.equals(shown) ? posted : posted.withText(file.text());
    }

    private static void leave(RequestContext request, String path) {
        if (request.ctx().header(SCRIPT_HEADER) == null) {
            request.redirect(path);
        } else {
            request.ctx().header(SCRIPT_HEADER, path).status(HttpStatus.NO_CONTENT);
        }
    }
}
