package org.swarf.web.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.problem.Instance;
import org.swarf.problem.UnitSystem;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.TestServer;

/** The expected values are worked out by hand: a chip ratio of 0.5 at a rake of 10° has a shear angle of 28.33°. */
class OwnNumbersPagesTest {
    private static final String CHIP = "/practice/chip-ratio/own";

    @AutoClose
    private static final TestServer SERVER = new TestServer();

    private final HttpVisitor guest = new HttpVisitor(() -> SERVER.url(""));

    private Document solved(String path) {
        return guest.post(path, "solution", "open").page();
    }

    @Test
    void allTheGivensAndNothingElseLeadToTheProblemAsItIsWritten() {
        Document form = guest.page(CHIP);
        assertThat(form.select("#results:not([open]) input").eachAttr("name"))
                .containsExactly("given.r", "given.k", "given.phi");
        String path = guest.go(CHIP, "given.t", "0.25", "given.t_c", "0.5", "given.alpha", "10", "given.phi", " ");
        assertThat(path).isEqualTo("/practice/chip-ratio?units=si&given.alpha=10+deg&given.t=0.25+mm&given.t_c=0.5+mm");
        Document page = solved(path);
        assertThat(page.select(".results th").eachText()).hasSize(3);
        assertThat(page.select("#what-if")).hasSize(1);
    }

    @Test
    void aGivenIsFoundFromAResultInEitherUnitSystem() {
        String path = guest.go(CHIP, "given.t", "0.254", "given.t_c", "", "given.alpha", "10", "given.phi", "28.334");
        Document page = guest.post(path, "answer.t_c", "0.508").page();
        assertThat(page.select(".box input").eachAttr("name"))
                .containsExactlyInAnyOrder("answer.r", "answer.k", "answer.t_c");
        assertThat(page.select("#box-t_c .correct")).hasSize(1);
        assertThat(page.select("#what-if, .caution")).isEmpty();

        String inches =
                guest.get(page.select(".switch a:contains(US)").attr("href")).header("Location");
        assertThat(solved(inches).select(".results").text()).contains("0.02000 in");
        Document form = guest.page(page.select("#own").attr("href"));
        assertThat(form.select("[name=given.t_c]").val()).isEmpty();
        assertThat(form.select("#results[open] [name=given.phi]").val()).isEqualTo("28.334 deg");
    }

    /** At 400 rpm, eight teeth with 0.2 mm each feed the table by 640 mm/min. */
    @Test
    void aStepThatIsNotAskedForCanBeKnownAndWhatStaysOpenIsNamed() {
        String own = "/practice/face-milling-passes-for-power/own";
        assertThat(guest.page(own).select("#results fieldset input").eachAttr("name"))
                .contains("given.N");
        Document page = solved(guest.go(own, "given.N", "400", "given.z", "8", "given.f_z", "0.2"));
        assertThat(page.select(".results tr").eachText())
                .singleElement()
                .asString()
                .contains("640 mm/min");
        assertThat(page.select(".caution").text()).contains("stays open", "the cutter diameter");
    }

    @Test
    void whatWouldFixAnOpenValueIsSaid() {
        Document page = guest.page(guest.go(CHIP, "given.t", "0.25", "given.t_c", "0.5"));
        assertThat(page.select(".box input").eachAttr("name")).containsExactly("answer.r", "answer.k");
        assertThat(page.select(".caution").text())
                .contains("stays open", "the rake angle", "the shear angle", "enough");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t 0.25 | enough | given.t_c
            t 0.25 t_c 0.5 r 0.8 | chip ratio | given.r
            t 0.25 k 0.5 | thinner | given.k
            t 0.25 r half-ish | cannot be read | given.r
            t 0.25 t_c 0.5 alpha 10 r 0.5 k 2 phi 28.33 | nothing is left to find |
            """)
    void aRefusalKeepsTheFormAsItWasTyped(String values, String message, String faulty) {
        Map<String, String> form = new HashMap<>();
        Stream.of("t", "t_c", "alpha").forEach(name -> form.put("given." + name, ""));
        String[] words = values.split(" ", -1);
        IntStream.range(0, words.length / 2).forEach(i -> form.put("given." + words[2 * i], words[2 * i + 1]));
        TestServer.Reply reply = SERVER.submit(CHIP, form);
        assertThat(reply.status()).isEqualTo(422);
        Document page = reply.page();
        assertThat(page.select(".trouble").text()).contains(message);
        form.forEach((name, text) ->
                assertThat(page.select("[name=" + name + "]").val()).isEqualTo(text));
        assertThat(page.select("[aria-invalid]").eachAttr("name"))
                .containsAll(Stream.ofNullable(faulty).toList());
    }

    @Test
    void faceMillingSaysWhichApproachItUses() {
        String path =
                "/practice/face-milling-time?units=si&given.D=100&given.z=8&given.f_z=0.15&given.L=300&given.d=3&given.W=30";
        for (String speed : List.of("&given.V=90", "&given.N=286.5")) {
            assertThat(guest.page(path + speed).select(".statement").text())
                    .contains("The approach runs from first touch until the cutter's axis is level");
        }
    }

    /** The lines cross at (28,000 − 8,000) / (9.50 − 4.50) = 4,000 pieces, which cost $46,000. */
    @Test
    void largeFixedCostsKeepTheirChartAndMoneyIsShownToTheCent() {
        String path = guest.go(
                "/practice/break-even-quantity/own",
                "given.S_1",
                "$8,000",
                "given.c_1",
                "9.5",
                "given.S_2",
                "$28,000",
                "given.c_2",
                "4.5");
        Document page = solved(path);
        assertThat(page.select(".caution")).isEmpty();
        assertThat(page.select(".statement").text()).contains("$9.50", "$4.50");
        assertThat(page.select(".solution .drawing").text()).contains("4000");
        assertThat(page.select(".results").text()).contains("4000", "46\u202F000");
        Instance instance = TestServer.BANK
                .get("break-even-quantity")
                .with(Map.of("S_1", "8000", "c_1", "9.5", "S_2", "28000", "c_2", "4.5"), UnitSystem.SI);
        assertThat(instance.figureFlaws(false)).isEmpty();
        assertThat(instance.figureFlaws(true)).isEmpty();
    }
}
