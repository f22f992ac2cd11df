package org.swarf.web.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.swarf.answer.ReadingPreview;
import org.swarf.problem.Model;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.QuantityReader;
import org.swarf.quantity.Reading;

/**
 * A model's form, as the page shows it.
 *
 * @param rows the values that are listed as known
 * @param blankRows a row for each of the model's quantities, from which the page's script adds one at once
 * @param matches the quantities that the query may mean
 * @param sure whether the query can mean only the first of them
 * @param unknowns every quantity that has no value
 */
record ExerciseFormPage(
        ExerciseForm form,
        List<Row> rows,
        List<Row> blankRows,
        List<QuantityView> matches,
        boolean sure,
        List<Unknown> unknowns,
        ExerciseOutlook outlook) {
    private static final int MAX_NAMED = 3;
    private static final int MAX_QUOTED_LENGTH = 40;

    /**
     * @param conflicting whether the solver's refusal names the value
     * @param conflict that refusal if this is the last row that it names, and otherwise empty
     */
    record Row(QuantityView quantity, String text, ReadingPreview reading, boolean conflicting, String conflict) {
        public boolean isUnreadable() {
            return !text.isEmpty() && !reading.understood();
        }
    }

    record Unknown(QuantityView quantity, boolean picked, boolean findable) {}

    static ExerciseFormPage of(ExerciseForm form) {
        Map<String, QuantityView> quantities = new LinkedHashMap<>();
        form.laws().quantities().forEach(quantity -> quantities.put(quantity.name(), new QuantityView(quantity)));
        List<Row> read = form.typed().entrySet().stream()
                .map(given ->
                        row(Objects.requireNonNull(quantities.get(given.getKey())), given.getValue(), form.style()))
                .toList();
        ExerciseOutlook outlook = ExerciseOutlook.of(
                form,
                read.stream()
                        .filter(Row::isUnreadable)
                        .map(row -> row.quantity.name())
                        .collect(Collectors.toSet()));
        List<QuantitySearch.Match> matches = QuantitySearch.of(form.model()).find(form.query());
        return new ExerciseFormPage(
                form,
                withConflict(read, outlook),
                quantities.values().stream()
                        .map(quantity -> row(quantity, "", form.style()))
                        .toList(),
                matches.stream()
                        .map(match -> new QuantityView(
                                Objects.requireNonNull(
                                                quantities.get(match.quantity().name()))
                                        .quantity(),
                                match.alias()))
                        .toList(),
                matches.size() == 1
                        || matches.stream()
                                        .filter(match -> match.fit().isExact())
                                        .count()
                                == 1,
                quantities.values().stream()
                        .filter(quantity ->
                                form.typed().getOrDefault(quantity.name(), "").isEmpty())
                        .map(quantity -> new Unknown(
                                quantity,
                                form.find().contains(quantity.name()),
                                outlook.findable().contains(quantity.name())))
                        .toList(),
                outlook);
    }

    private static Row row(QuantityView quantity, String text, NumberStyle style) {
        Reading reading =
                QuantityReader.read(text, quantity.quantity().variable().unit(), style);
        ReadingPreview preview = reading instanceof Reading.Value value
                ? new ReadingPreview(true, value.echo())
                : new ReadingPreview(false, reading instanceof Reading.Unreadable unreadable ? unreadable.why() : "");
        return new Row(quantity, reading instanceof Reading.Blank ? "" : text, preview, false, "");
    }

    private static List<Row> withConflict(List<Row> rows, ExerciseOutlook outlook) {
        List<Row> named = rows.stream()
                .filter(row -> row.reading.understood() && outlook.conflictNames(row.quantity.name()))
                .toList();
        return rows.stream()
                .map(row -> named.contains(row)
                        ? new Row(
                                row.quantity,
                                row.text,
                                row.reading,
                                true,
                                row.equals(named.get(named.size() - 1)) ? outlook.conflictText() : "")
                        : row)
                .toList();
    }

    /** The unknowns that are always in sight: those that can be found, and those that are picked all the same. */
    public List<Unknown> offered() {
        return unknowns.stream().filter(each -> each.findable || each.picked).toList();
    }

    public List<Unknown> outOfReach() {
        return unknowns.stream().filter(each -> !each.findable && !each.picked).toList();
    }

    public boolean showsConflictInARow() {
        return rows.stream().anyMatch(Row::conflicting);
    }

    /** Says in one sentence how far the values go. */
    public String status() {
        if (outlook.conflict().isPresent()) {
            return showsConflictInARow()
                    ? "Nothing can be found until the marked values are mended."
                    : outlook.conflictText();
        }
        List<String> labels = unknowns.stream()
                .filter(Unknown::findable)
                .map(each -> each.quantity.label())
                .toList();
        if (labels.isEmpty()) {
            return rows.stream().anyMatch(row -> row.reading.understood()) ? "Nothing can be found from this yet." : "";
        }
        List<String> named = new ArrayList<>(
                labels.stream().limit(MAX_NAMED).map(label -> "the " + label).toList());
        if (labels.size() > MAX_NAMED) {
            named.add(labels.size() - MAX_NAMED + " more");
        }
        String last = named.remove(named.size() - 1);
        return "You can now find " + (named.isEmpty() ? "" : String.join(", ", named) + " and ") + last + ".";
    }

    /** Why the exercise cannot be solved as it stands, or empty if it can. */
    public String obstacle() {
        return rows.stream()
                .filter(Row::isUnreadable)
                .map(row -> "The " + row.quantity.label() + " cannot be read. " + row.reading.text())
                .findFirst()
                .orElseGet(() -> outlook.conflict().isPresent()
                        ? outlook.conflictText()
                        : form.find().isEmpty() ? "Pick at least one quantity to find." : outlook.shortfallText());
    }

    /** Says what was left out of the address, or is empty. */
    public String dropped() {
        return form.dropped().isEmpty()
                ? ""
                : form.dropped().stream()
                        .limit(MAX_NAMED)
                        .map(name -> "'" + name.substring(0, Math.min(name.length(), MAX_QUOTED_LENGTH)) + "'")
                        .collect(Collectors.joining(
                                ", ",
                                "This model cannot take all that the address names. Left out: ",
                                form.dropped().size() > MAX_NAMED ? " and more." : "."));
    }

    /** The label of the option that is assumed, or empty. */
    public String assumed(Model.Choice choice) {
        return choice.options().stream()
                .filter(option -> form.assume().contains(option.id()))
                .map(Model.Assumption::label)
                .findFirst()
                .orElse("");
    }
}
