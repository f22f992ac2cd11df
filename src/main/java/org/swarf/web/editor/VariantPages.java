package org.swarf.web.editor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swarf.account.Validate;
import org.swarf.authoring.BankEntry;
import org.swarf.authoring.VariantDrafts;
import org.swarf.authoring.variant.QuantityRole;
import org.swarf.authoring.variant.VariantResult;
import org.swarf.formula.TexToPlainText;
import org.swarf.web.bank.EntryLookup;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The page on which an author asks a calculation another way, by ticking what is given and what is asked for. */
record VariantPages(EntryLookup lookup, VariantDrafts variants) {
    static final String PATH = "/another-way";

    /** The radio buttons of a quantity have its name after this. */
    private static final String FIELD = "role.";

    private static final int MAX_TITLE_LENGTH = 200;

    record VariantPage(BankEntry entry, String path, VariantResult result, String title) {
        public String plain(String tex) {
            return TexToPlainText.of(tex);
        }

        /** Whether the new givens fix a quantity, in words. There are none for a given. */
        public String standing(VariantResult.Row row) {
            return row.role() == QuantityRole.GIVEN ? "" : row.findable() ? "Can be found" : "Cannot be found";
        }

        /** The quantities that the solution would find, in its order. */
        public List<VariantResult.Row> steps() {
            return result.steps().keySet().stream()
                    .flatMap(name ->
                            result.rows().stream().filter(row -> row.name().equals(name)))
                    .toList();
        }

        public String equation(VariantResult.Row row) {
            String formula = result.steps().getOrDefault(row.name(), "");
            return formula.isEmpty() ? row.symbol() : row.symbol() + " = " + formula;
        }
    }

    void page(RequestContext request) {
        BankEntry entry = lookup.get(request);
        request.render(
                "editor/another-way",
                new VariantPage(
                        entry,
                        EntryLookup.pathOf(entry),
                        variants.survey(entry, roles(request)),
                        request.form().text("title")));
    }

    void change(RequestContext request) {
        Form form = request.form();
        if (form.has("look")) {
            page(request);
            return;
        }
        BankEntry added = variants.add(
                request.member(),
                lookup.get(request),
                form.wholeNumber("revision", "revision"),
                roles(request),
                Validate.optional("title", form.text("title"), MAX_TITLE_LENGTH));
        request.redirect(EntryLookup.pathOf(added) + "/edit");
    }

    /** The ticks of a form, or else those in the address, by which the page's script asks. */
    private static Map<String, QuantityRole> roles(RequestContext request) {
        Map<String, QuantityRole> roles = new HashMap<>();
        (request.form().has("revision")
                        ? request.ctx().formParamMap()
                        : request.ctx().queryParamMap())
                .forEach((field, values) -> Arrays.stream(QuantityRole.values())
                        .filter(role -> field.startsWith(FIELD) && values.contains(role.name()))
                        .forEach(role -> roles.put(field.substring(FIELD.length()), role)));
        return roles;
    }
}
