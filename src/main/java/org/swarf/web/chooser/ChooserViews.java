package org.swarf.web.chooser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.assessment.Question;
import org.swarf.assessment.setup.Repeat;
import org.swarf.grading.Dealer;
import org.swarf.problem.Problem;
import org.swarf.web.problem.ProblemSummary;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** Builds the chooser of a page, with the ticks and the filter of the form that was posted, if any was. */
public record ChooserViews(Dealer dealer) {
    /** The chooser of an assessment. It marks the problems that the assessment has, and links to the editor. */
    public ChooserView forAssessment(
            RequestContext request, ChooserBank bank, String action, List<Question> questions) {
        Map<String, String> repeats = new HashMap<>();
        for (Repeat repeat : Repeat.find(bank.contents().bank().problems(), questions)) {
            if (repeat.isInPick()) {
                repeats.putIfAbsent(repeat.problem().id(), "Already in a pick");
            } else {
                repeats.put(repeat.problem().id(), "Already added");
            }
        }
        return view(request.form(), bank, action, repeats, true);
    }

    public ChooserView forExport(RequestContext request, ChooserBank bank, String action) {
        return view(request.form(), bank, action, Map.of(), false);
    }

    private ChooserView view(Form form, ChooserBank bank, String action, Map<String, String> repeats, boolean editing) {
        UnaryOperator<String> field = name -> form.postedOr(name, "");
        ChooserFilter filter = ChooserFilter.read(field, bank);
        ChooserFilter.Matches matches = filter.apply(bank);
        Set<String> shown = Set.copyOf(matches.ids());
        Set<String> ticked = ticks(form, bank, shown);
        List<ChooserView.TopicRows> topics = new ArrayList<>();
        for (TableOfContents.Chapter chapter : bank.contents().allChapters()) {
            List<ChooserView.Row> rows = new ArrayList<>();
            for (ProblemSummary summary : chapter.problems()) {
                String id = summary.problem().id();
                boolean previewed = id.equals(field.apply("preview"));
                rows.add(new ChooserView.Row(
                        id,
                        ChooserPreview.anchorOf(summary),
                        summary.title(),
                        facts(summary, bank),
                        repeats.getOrDefault(id, ""),
                        shown.contains(id),
                        ticked.contains(id),
                        previewed ? ChooserPreview.of(bank, summary, field.apply("units"), editing, dealer) : null));
            }
            boolean inUse = rows.stream().anyMatch(row -> row.ticked() || row.preview() != null)
                    || chapter.topic().id().equals(field.apply("untick-topic"));
            if (!rows.isEmpty()) {
                topics.add(new ChooserView.TopicRows(
                        chapter.topic(),
                        rows,
                        matches.unfolded() || inUse,
                        bank.contents().order().hides(chapter.topic().id())));
            }
        }
        return new ChooserView(
                action,
                bank.path(),
                editing ? bank.coursePath() + "/bank/new" : "",
                !bank.coursePath().isEmpty(),
                !bank.ownIds().isEmpty(),
                filter,
                matches.note(),
                topics);
    }

    /** The ticks that were posted, as the button that was pressed changes them. A topic's acts only on what is shown. */
    private static Set<String> ticks(Form form, ChooserBank bank, Set<String> shown) {
        Set<String> ticked = new HashSet<>(form.all("problem"));
        form.all("untick").forEach(ticked::remove);
        for (String id : shown) {
            String topic = bank.contents().bank().get(id).heading().topic();
            if (form.all("tick-topic").contains(topic)) {
                ticked.add(id);
            } else if (form.all("untick-topic").contains(topic)) {
                ticked.remove(id);
            }
        }
        return ticked;
    }

    private static String facts(ProblemSummary summary, ChooserBank bank) {
        Problem problem = summary.problem();
        return Stream.of(
                        summary.level(),
                        switch (problem.problemKind()) {
                            case SETUP -> "Set-up";
                            case PROGRAM -> "Program";
                            case WRITTEN -> "Marked by a person";
                            case CALCULATION, CONCEPT -> "";
                        },
                        bank.isOwn(problem) ? "Your own" : "",
                        bank.contents().bank().isPrivate(problem.id()) ? "Private" : "",
                        bank.isClosed(problem) ? "Closed by another course" : "")
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
