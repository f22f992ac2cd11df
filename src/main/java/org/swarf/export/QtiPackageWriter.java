package org.swarf.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.swarf.export.XmlWriter.element;
import static org.swarf.export.XmlWriter.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.swarf.drawing.Picture;
import org.swarf.problem.Heading;
import org.swarf.problem.Instance;
import org.swarf.problem.WrittenInstance;

/**
 * Writes a QTI 1.2 package that holds one Canvas quiz. The quiz consists of question groups, from each of which Canvas
 * picks one variant. A Canvas question takes only one number, so a problem that has several boxes gets a group for each
 * box, unless they all fit one question.
 */
final class QtiPackageWriter implements ExportWriter {
    private static final String QUIZ_FILE = "quiz.xml";
    private static final String FIGURE_FOLDER = "figures/";
    private static final String ONE_RESULT_NOTE = "<p>This question marks only the one result named below.</p>";

    /** The timestamp of every file in the archive. It is fixed so that the same export always gives the same bytes. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ZipOutputStream zip = new ZipOutputStream(out);
    private final Set<String> figures = new LinkedHashSet<>();
    private final PictureAllowance allowance = new PictureAllowance();

    private final List<byte[]> groups = new ArrayList<>();
    private final List<String> idents = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();

    /** One variant: the HTML that all its questions share, and the boxes of each question. */
    private record PreparedVariant(String statement, String solution, List<List<ExportedBox>> questions) {}

    @Override
    public void add(Heading problem, List<Variant> variants) {
        Collection<Picture> pictures =
                variants.get(0).instance().problem().pictures().values();
        allowance.take(
                pictures.stream()
                        .filter(picture -> !figures.contains(FIGURE_FOLDER
                                + FigureImage.ImageFile.of(picture).name()))
                        .mapToLong(Picture::size)
                        .sum(),
                "Export it in another file.");
        titles.add(problem.title());
        if (variants.get(0).instance() instanceof WrittenInstance written) {
            addWritten(problem, written);
            return;
        }
        List<PreparedVariant> prepared = variants.stream().map(this::prepare).toList();
        List<List<ExportedBox>> questions = prepared.get(0).questions();
        for (int part = 0; part < questions.size(); part++) {
            String title = problem.title()
                    + (questions.size() == 1
                            ? ""
                            : ": " + questions.get(part).get(0).ask().label());
            StringBuilder items = new StringBuilder();
            for (int i = 0; i < prepared.size(); i++) {
                PreparedVariant variant = prepared.get(i);
                String item = QtiItem.of(variant.questions().get(part)).xml(variant.statement(), variant.solution());
                String ident = ident(problem.id() + " " + part + " " + i + item);
                items.append(element("item", item, "ident", ident, "title", title + ", variant " + (i + 1)));
            }
            addGroup(title, QtiItem.of(questions.get(part)).points(), items.toString());
        }
    }

    @Override
    public byte[] finish() {
        String ident = ident(String.join(" ", idents));
        String title = titles.size() == 1 ? titles.get(0) : titles.get(0) + " and " + (titles.size() - 1) + " more";
        String root = element("section", "\0", "ident", "root_section");
        String quiz = element(
                "questestinterop",
                element("assessment", root, "ident", ident, "title", "Swarf: " + title),
                "xmlns",
                "http://www.imsglobal.org/xsd/ims_qtiasiv1p2");
        // The groups may be large, so they are written straight into the archive. A NUL character, which XML cannot
        // contain, marks the place where they go.
        List<byte[]> pieces = new ArrayList<>(groups);
        pieces.add(0, (XmlWriter.DECLARATION + quiz.substring(0, quiz.indexOf('\0'))).getBytes(UTF_8));
        pieces.add(quiz.substring(quiz.indexOf('\0') + 1).getBytes(UTF_8));
        write(QUIZ_FILE, pieces);
        write("imsmanifest.xml", List.of(manifest(ident).getBytes(UTF_8)));
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private void addWritten(Heading problem, WrittenInstance instance) {
        QtiItem question = QtiItem.of(instance);
        String item = question.xml(
                QuestionHtml.statement(instance) + addFigure(instance.figure(false)),
                addFigure(instance.modelFigure()) + QuestionHtml.solution(instance));
        addGroup(
                problem.title(),
                question.points(),
                element("item", item, "ident", ident(problem.id() + item), "title", problem.title()));
    }

    private PreparedVariant prepare(Variant variant) {
        Instance instance = variant.instance();
        List<ExportedBox> boxes = variant.boxes();
        boolean together = QtiItem.fitOneQuestion(boxes);
        return new PreparedVariant(
                QuestionHtml.statement(instance)
                        + addFigure(instance.figure(false))
                        + (together ? "" : ONE_RESULT_NOTE),
                addFigure(instance.figure(true)) + QuestionHtml.solution(instance),
                together ? List.of(boxes) : boxes.stream().map(List::of).toList());
    }

    private String addFigure(Optional<String> figure) {
        if (figure.isEmpty()) {
            return "";
        }
        FigureImage image = FigureImage.of(figure.get(), FIGURE_FOLDER, FigureImage.ImageFile::of);
        for (FigureImage.ImageFile file : image.files()) {
            if (figures.add(FIGURE_FOLDER + file.name())) {
                write(FIGURE_FOLDER + file.name(), List.of(file.bytes()));
            }
        }
        return image.html();
    }

    private void addGroup(String title, BigDecimal points, String items) {
        String selection = text("selection_number", "1")
                + element("selection_extension", text("points_per_item", XmlWriter.number(points)));
        String group = element("selection_ordering", element("selection", selection)) + items;
        String ident = ident(group);
        idents.add(ident);
        groups.add(element("section", group, "ident", ident, "title", title).getBytes(UTF_8));
    }

    private String manifest(String ident) {
        StringBuilder files = new StringBuilder();
        Stream.concat(Stream.of(QUIZ_FILE), figures.stream())
                .forEach(path -> files.append(element("file", "", "href", path)));
        String resource =
                element("resource", files.toString(), "identifier", ident, "type", "imsqti_xmlv1p2", "href", QUIZ_FILE);
        return XmlWriter.DECLARATION
                + element(
                        "manifest",
                        element("metadata", text("schema", "IMS Content") + text("schemaversion", "1.1.3"))
                                + element("organizations", "")
                                + element("resources", resource),
                        "identifier",
                        ident + "_manifest",
                        "xmlns",
                        "http://www.imsglobal.org/xsd/imscp_v1p1");
    }

    /**
     * Makes an id from a hash of the content, so that Canvas never takes a different export for an update of an earlier
     * one.
     */
    private static String ident(String content) {
        return "swarf_"
                + UUID.nameUUIDFromBytes(content.getBytes(UTF_8)).toString().replace("-", "");
    }

    private void write(String path, List<byte[]> pieces) {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(ENTRY_TIME);
        try {
            zip.putNextEntry(entry);
            for (byte[] piece : pieces) {
                zip.write(piece);
            }
            zip.closeEntry();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
