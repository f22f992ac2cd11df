package org.swarf.web.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.PdfText;
import org.swarf.spreadsheet.ExportTable;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.SiteFixture.Person;

@Tag("storage")
class PaperExamPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final Person one = site.student("one");
    private final Person two = site.student("two");
    private final HttpVisitor staff = site.instructor;
    private final SiteFixture.SampleAssessment exam = site.paper(
            "{problem: stock, points: 10}",
            "{problem: simple-indexing, points: 4}",
            "{problem: what-favours-a-continuous-chip, points: 2}");

    private byte[] file(String name) {
        return staff.download("GET", exam.path() + "/files/" + name);
    }

    /** A cell of the key, for the version that has this ID on it. */
    private String key(String id, String part, String column) {
        return PdfText.rows(file("key.csv")).stream()
                .filter(row ->
                        row.get("student_id").equals(id) && row.get("part").equals(part))
                .findFirst()
                .orElseThrow()
                .get(column);
    }

    private String code(String id) {
        return key(id, "1a", "version");
    }

    /** The length on that student's printed paper. */
    private int x(String id) {
        String page = PdfText.of(file("papers.pdf")).pages().stream()
                .filter(each -> each.contains("Version " + code(id)))
                .findFirst()
                .orElseThrow();
        return Integer.parseInt(page.replaceAll(".*A piece is x ?= ?(\\d+).*", "$1"));
    }

    private Document enter(String code, String student, String... fields) {
        return staff.page(staff.go(staff.go(exam.path() + "/marking", "code", code, "student", student), fields));
    }

    private String refusal(String path, String... fields) {
        return staff.post(exam.path() + path, fields).page().select(".trouble").text();
    }

    private Document upload(byte[] sheet, String... fields) {
        return staff.upload(exam.path() + "/answers", sheet, fields).page();
    }

    private String store(Document preview) {
        return staff.follow(staff.upload(
                        exam.path() + "/answers/import",
                        new byte[0],
                        "content",
                        preview.select("[name=content]").val(),
                        "replaces",
                        preview.select("[name=replaces]").val(),
                        "number-format",
                        preview.select("[name=number-format]").val()))
                .page()
                .select(".notice")
                .text();
    }

    @Test
    void typedAnswersGetFollowThroughAndNamedSlipsAndReachTheGradebookAndInTimeTheStudent() {
        int x = x("00one");
        Document page = enter(
                " " + code("00one").toLowerCase(Locale.ROOT),
                "",
                "1a",
                "" + x,
                "1b",
                x + 10 + " mm",
                "2a",
                key("00one", "2a", "answer"),
                "3a",
                key("00one", "3a", "answer"));
        assertThat(page.select("#last").text())
                .contains("Saved: Sample one (00one), 8.5 of 16 points", "That is a single piece.", "Carried");
        assertThat(site.points(one)).isEqualTo("8.5");
        assertThat(site.points(two)).isEqualTo("–");
        assertThat(staff.page(exam.path() + "/results").select(".slips").text()).contains("1 student: one piece");
        assertThat(one.visitor().page(exam.attemptPath()).text())
                .contains("Your paper is marked")
                .doesNotContain("A piece is", "8.5");

        staff.go(exam.path() + "/release", "released", "");
        Document own = one.visitor().page(exam.attemptPath());
        assertThat(own.select("#points").text()).isEqualTo("8.5 of 16 points");
        assertThat(own.select("#q2 input[type=text]").val()).isEqualTo(key("00one", "2a", "answer"));
        assertThat(own.select("#q3 input[checked]").eachAttr("value"))
                .containsExactly(key("00one", "3a", "answer").split(", "));
        assertThat(own.select(".solution")).hasSize(3);
    }

    @Test
    void boxesCountAsThePaperSays() {
        SiteFixture.SampleAssessment uneven = site.paper("{problem: chip-ratio, points: 10}");
        Map<String, String> last = PdfText.rows(staff.download("GET", uneven.path() + "/files/key.csv"))
                .get(2);
        staff.go(staff.go(uneven.path() + "/marking", "code", last.get("version")), "1c", last.get("answer"));
        assertThat(last.get("marks")).isEqualTo("4");
        assertThat(staff.page(uneven.reviewPath(one)).select("#score").text()).isEqualTo("Marked. 4 of 10 points.");
    }

    @Test
    void whatCannotBeReadIsKeptAndAskedAboutAndTwoMarkersWipeNothing() {
        Document again = enter(code("00one"), "", "1a", "" + 3 * x("00one"), "1b", "12..3");
        assertThat(again.select("[autofocus][aria-invalid]").attr("name")).isEqualTo("1b");
        enter(code("00one"), "", "1a", "", "was-1a", "", "2a", key("00one", "2a", "answer"), "was-2a", "");
        assertThat(site.points(one)).isEqualTo("9");
        assertThat(site.log()).contains("entered, for 5 points", "changed, from 5 to 9 points");
    }

    @Test
    void aWrongCodeOrStudentIsRefusedAndAMixUpCanBeUndone() {
        String spare = code("");
        assertThat(refusal("/marking", "code", "O0O0")).contains("no version O0O0");
        assertThat(refusal("/marking", "code", spare)).contains("has no name on it");
        assertThat(refusal("/marking", "code", spare, "student", "Nobody")).contains("No student");
        assertThat(staff.page(staff.go(exam.path() + "/marking", "code", code("00one"), "student", "sample two"))
                        .select(".banner")
                        .text())
                .contains("printed for Sample one");
        enter(spare, "00two", "1a", "4711");
        assertThat(refusal("/marking", "code", code("00two")))
                .contains("Version " + spare + " is entered for Sample two (00two) already");
        staff.go(exam.reviewPath(two) + "/erase", "why", "Wrong student");
        assertThat(site.log()).contains("removed (1a: 4711) Wrong student");
        enter(code("00two"), "", "1a", "" + 3 * x("00two"));
        assertThat(site.points(two)).isEqualTo("5");
    }

    @Test
    void aSheetIsPreviewedRowByRowAndStoringItTwiceChangesNothing() {
        assertThat(PdfText.rows(staff.download("GET", exam.path() + "/answers.xlsx"))
                        .get(1))
                .containsExactly(
                        Map.entry("Student ID", "00two"),
                        Map.entry("Name", "Sample two"),
                        Map.entry("Version", code("00two")),
                        Map.entry("1a", ""),
                        Map.entry("1b", ""),
                        Map.entry("2a", ""),
                        Map.entry("3a", ""));
        site.student("three");
        site.student("four");
        String sheet = String.join(
                "\r\n",
                "Marks of the quiz",
                "ID;version;Q1(a);1 B;2;4a;Room",
                "00one;" + code("00one") + ";" + 3 * x("00one") + ";?;;;B12",
                "00two;" + code("00two") + ";;;27-Aug",
                "00three;" + code("") + ";;;;5",
                "00four;;;;",
                "00one;" + code("00one") + ";1",
                "0099;" + code("") + ";1");
        Document preview = upload(sheet.getBytes(UTF_8));
        assertThat(preview.select("#rows tr td:last-child").eachText())
                .satisfiesExactly(
                        remark -> assertThat(remark).startsWith("1b: It cannot be read"),
                        remark -> assertThat(remark).contains("Error. 2a is “27-Aug”"),
                        remark -> assertThat(remark).contains("has no part 4a"),
                        remark -> assertThat(remark).isEqualTo("No answers."),
                        remark -> assertThat(remark).contains("Row 3 is also for Sample one"),
                        remark -> assertThat(remark).contains("No student"));
        assertThat(preview.text()).contains("The column “Room” is not read");
        assertThat(site.points(one)).isEqualTo("–");
        assertThat(store(preview)).isEqualTo("1 paper marked, and 4 rows left out for an error.");
        String log = site.log();
        store(preview);
        assertThat(site.log()).isEqualTo(log);
        assertThat(List.of(site.points(one), site.points(two))).containsExactly("5", "–");
    }

    @Test
    void noDecimalMarkIsSilentlyTakenForThousands() {
        SiteFixture.SampleAssessment ratio = site.paper("{problem: chip-ratio, points: 3}");
        Map<String, String> k = PdfText.rows(staff.download("GET", ratio.path() + "/files/key.csv")).stream()
                .filter(row -> row.get("name").equals("k")
                        && row.get("answer").matches("[1-9]\\.[0-9]{2}[1-9]")
                        && !row.get("student").isEmpty())
                .findFirst()
                .orElseThrow();
        byte[] book = new ExportTable(
                        List.of("Version", "1b"), List.of(List.of(k.get("version"), Double.valueOf(k.get("answer")))))
                .xlsx("A");
        assertThat(staff.upload(ratio.path() + "/answers", book, "number-format", "comma")
                        .page()
                        .select("#rows td:nth-child(4)")
                        .text())
                .isEqualTo("1");
        byte[] csv = ("Version;1b\n" + k.get("version") + ";" + k.get("answer").replace('.', ',')).getBytes(UTF_8);
        assertThat(staff.upload(ratio.path() + "/answers", csv, "number-format", "point")
                        .page()
                        .select("#rows")
                        .text())
                .contains("1b: It would earn more with a decimal comma");
    }

    @Test
    void aSheetThatWouldBeMisreadIsRefused() {
        Map.of(
                        "Name,Points\nSample one,5",
                        "No row names the columns",
                        "Version,1a,1(a)\nA,1,2",
                        "two columns",
                        "Version,1a\nA,1,5",
                        "more cells than there are columns")
                .forEach((sheet, why) -> assertThat(
                                upload(sheet.getBytes(UTF_8)).select(".trouble").text())
                        .contains(why));
    }

    @Test
    void papersOutliveTheirProblemAndARegradeCorrectsTheKeyToo() {
        byte[] papers = file("papers.pdf");
        int x = x("00one");
        site.setStock("");
        assertThat(file("papers.pdf")).isEqualTo(papers);
        site.setStock(SiteFixture.STOCK.replace("3 * x", "4 * x"));
        assertThat(Double.parseDouble(key("00one", "1a", "answer").split(" ")[0]))
                .isEqualTo(3 * x);
        assertThat(staff.page(exam.path() + "/regrade").select("[name=reason]")).hasSize(1);
        staff.go(exam.path() + "/regrade", "reason", "Four pieces");
        assertThat(Double.parseDouble(key("00one", "1a", "answer").split(" ")[0]))
                .isEqualTo(4 * x);
        enter(code("00one"), "", "1a", "" + 4 * x);
        assertThat(site.points(one)).isEqualTo("5");
    }

    @Test
    void aLatecomerGetsAPaperAndTheOthersStayAsPrinted() {
        List<Map<String, String>> before = PdfText.rows(file("key.csv"));
        site.student("three");
        staff.go(exam.path() + "/papers", "named", "on");
        assertThat(PdfText.rows(file("key.csv")))
                .hasSize(16)
                .startsWith(before.get(0))
                .containsAll(before);
        assertThat(List.of(x("00one"), x("00two"), x(""), x("00three"))).doesNotHaveDuplicates();
    }

    @Test
    void questionsAreFixedUntilThePapersAreDiscardedWhichMarkingRulesOut() {
        assertThat(refusal("/problems", "problem", "spare", "problem-points", "1"))
                .contains("begin a new printing");
        assertThat(refusal("/delete")).contains("Discard them first");
        assertThat(refusal("/papers/discard")).contains("Tick the box");
        assertThat(one.visitor().post(exam.attemptPath() + "/start").status()).isEqualTo(409);
        staff.go(exam.path() + "/papers/discard", "unsat", "on");
        assertThat(one.visitor().get(exam.attemptPath()).status()).isEqualTo(404);
        staff.go(exam.path() + "/problems", "problem", "spare", "problem-points", "1");
        staff.go(exam.path() + "/papers", "unnamed", "1");
        enter(code(""), "00one", "4a", "1");
        assertThat(refusal("/papers/discard", "unsat", "on")).contains("Some papers are marked");
    }

    @Test
    void anExamOnPaperCanBeMadeFromTheSettingsFormAndItsHeadingIsPrinted() {
        String path = staff.go(
                site.course + "/new/paper", SiteFixture.settings("solutions", "BY_HAND", "units-required", "on"));
        staff.go(path + "/problems", "problem", "stock", "problem-points", "3");
        staff.go(path + "/papers/heading", "institution", "Sample Institute", "size", "LETTER");
        site.student("\uFDD0");
        staff.go(path + "/papers", "named", "on");
        PdfText papers = PdfText.of(staff.download("GET", path + "/files/papers.pdf"));
        assertThat(papers.pages().get(0))
                .contains("Sample Institute", "Monday 1 March 2027", "Give each answer with its unit.");
        assertThat(papers.width()).isEqualTo(612);
        assertThat(staff.page(path + "/papers").select("#warnings").text()).contains("Sample \uFDD0", "no font has");
    }

    @Test
    void aFaultyBlueprintIsShownByLineAndKept() {
        String text = "title: A\nminutes: 5\nquestions:\n  - {topic: samples, pick: 3, points: 1}";
        Document page = staff.upload(
                        site.course + "/blueprint", new byte[0], "pasted", text, "opens", "2027-03-08T09:00")
                .page();
        assertThat(page.select(".trouble").text())
                .isEqualTo("Line 4: The topic 'samples' has 2 worked problems, so 3 cannot be picked.");
        assertThat(page.select("textarea").val()).isEqualTo(text);
    }

    @Test
    void aDraftHasASampleThatFixesNothingAndMakingThePapersKeepsWhatWasTypedBesideIt() {
        String path = site.instructor.go(site.course + "/new/paper", SiteFixture.settings());
        site.instructor.go(path + "/problems", "problem", "stock", "problem-points", "4");

        assertThat(PdfText.of(site.instructor.download("GET", path + "/files/sample.pdf"))
                        .text())
                .contains("SAMPLE", "three pieces");
        site.instructor.go(path + "/problems", "problem", "spare", "problem-points", "4");
        site.instructor.go(path + "/papers", "unnamed", "1", "institution", "Sample Institute", "size", "A4");

        assertThat(site.instructor
                        .page(path + "/papers")
                        .select("[name=institution]")
                        .val())
                .isEqualTo("Sample Institute");
    }

    @Test
    void aMarkerOnAStalePageIsShownTheOtherEntryAndWipesNothingElse() {
        String path = staff.go(exam.path() + "/marking", "code", code("00one"));
        staff.go(path, "1a", "111", "1b", "222");
        Document clash = staff.post(path, "1a", "333", "was-1a", "", "1b", "", "was-1b", "")
                .page();
        assertThat(clash.select(".trouble").text()).contains("Someone else has changed 1a");
        assertThat(clash.select("#paper-answers small").text()).contains("Someone else has entered “111”");
        assertThat(clash.select("[name=1a], [name=was-1a], [name=1b], [name=was-1b]")
                        .eachAttr("value"))
                .containsExactly("333", "111", "222", "222");
    }

    @Test
    void aSheetSaysWhatItReplacesAndReplacesNothingElse() {
        byte[] sheet = ("Version,1a\n" + code("00one") + ",333").getBytes(UTF_8);
        Document early = upload(sheet);
        enter(code("00one"), "", "1a", "111");
        assertThat(store(early)).contains("nothing was stored");

        Document preview = upload(sheet);
        assertThat(preview.select("#rows").text()).contains("It replaces what is entered for 1a (“111” by “333”).");
        assertThat(store(preview)).isEqualTo("1 paper marked.");
    }
}
