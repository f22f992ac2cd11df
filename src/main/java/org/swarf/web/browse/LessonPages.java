package org.swarf.web.browse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.problem.Bank;
import org.swarf.problem.Lesson;
import org.swarf.problem.ProofCatalog;
import org.swarf.problem.Topic;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.Preferences;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.HttpException;
import org.swarf.web.solve.ModelEntry;
import org.swarf.web.solve.ModelList;
import org.swarf.yaml.NameSuggester;

/** The page of a topic with its lesson, and the formula sheet. */
record LessonPages(TableOfContents contents, LessonBlocks lessonBlocks, ModelList models) {
    record TopicPage(
            TableOfContents.Chapter chapter,
            List<Lesson.Section> sections,
            List<LessonBlocks.BlockView> blocks,
            List<ModelEntry> models,
            TableOfContents.@Nullable Chapter next,
            List<Bank.Fault> faults,
            boolean hidden) {}

    record FormulaSheetPage(List<FormulaSheetPart> parts) {}

    record FormulaSheetPart(TableOfContents.Chapter chapter, List<RelationView> relations) {}

    /**
     * Shows a topic. Its examples take their seed from the query parameter {@code numbers}, so that the link to new
     * numbers works without JavaScript.
     */
    void topic(RequestContext request) {
        Context ctx = request.ctx();
        String id = ctx.pathParam("id");
        TableOfContents.Chapter chapter = contents.findChapter(id).orElseThrow(() -> unknownTopic(id));
        long seed = InstanceRef.seed(Objects.requireNonNullElse(ctx.queryParam("numbers"), "1"));
        Preferences preferences = new Preferences(ctx);
        Optional<Lesson> lesson = chapter.topic().lesson();
        List<LessonBlocks.BlockView> blocks =
                lesson.map(text -> lessonBlocks.of(text, seed, preferences)).orElse(List.of());
        List<Lesson.Section> sections = lesson.map(Lesson::sections).orElse(List.of());
        request.render(
                "browse/topic",
                new TopicPage(
                        chapter,
                        sections,
                        blocks,
                        models.ofTopic(id),
                        contents.after(chapter).orElse(null),
                        contents.base().isEmpty() ? contents.bank().faults() : List.of(),
                        contents.order().hides(id)));
    }

    void formulaSheet(RequestContext request) {
        List<FormulaSheetPart> parts = contents.chapters().stream()
                .map(this::partOfSheet)
                .filter(part -> !part.relations().isEmpty())
                .toList();
        request.render("browse/formula-sheet", new FormulaSheetPage(parts));
    }

    private FormulaSheetPart partOfSheet(TableOfContents.Chapter chapter) {
        Optional<ProofCatalog> proofs = lessonBlocks.openProofs(chapter.topic().id());
        return new FormulaSheetPart(
                chapter,
                contents.bank().relations().stream()
                        .filter(relation ->
                                relation.topic().equals(chapter.topic().id()))
                        .map(relation -> RelationView.of(
                                relation, contents.findDerivation(relation.id()).orElse(""), proofs))
                        .toList());
    }

    private HttpException unknownTopic(String id) {
        List<String> known = contents.bank().topics().stream().map(Topic::id).toList();
        return new HttpException(
                HttpStatus.NOT_FOUND, "There is no topic '" + id + "'." + NameSuggester.hint(id, known));
    }
}
