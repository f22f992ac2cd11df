package org.swarf.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
import org.swarf.web.fixture.ChromiumBrowser;
import org.swarf.web.fixture.TestServer;
import org.swarf.web.problem.InstanceRef;

/** Checks that the pages are typeset, accessible, and fit both a laptop and a phone. */
class LayoutInABrowserTest {
    /**
     * Finds how far down the figure and the first input reach. Only the first line of a program's editor has to show.
     */
    private static final String FIRST_SCREEN = """
            scrollTo(0, 0);
            return Math.ceil(Math.max(...[...document.querySelectorAll('.problem > .drawing, .box:first-child [name]')]
                .slice(0, 2).map(element => element.matches('textarea')
                    ? element.getBoundingClientRect().top + 32 : element.getBoundingClientRect().bottom)));""";

    @AutoClose
    private static final TestServer SERVER = new TestServer();

    @AutoClose
    private static final ChromiumBrowser BROWSER = new ChromiumBrowser();

    @BeforeEach
    void startAfresh() {
        BROWSER.reset();
    }

    /**
     * Each solved page is swapped into a page that is already open, because loading MathJax takes longer than the rest.
     * The unit systems take turns.
     */
    @Test
    void everyProblemAndSolutionIsTypesetAndFitsBothALaptopAndAPhone() {
        BROWSER.driver.get(SERVER.url("/practice/chip-ratio?seed=1"));
        SoftAssertions softly = new SoftAssertions();
        int turn = 0;
        for (Problem problem : TestServer.BANK.problems()) {
            UnitSystem units =
                    problem.unitSystems().get(turn++ % problem.unitSystems().size());
            String path = new InstanceRef(problem, 1, units).link();
            var solved = SERVER.submit(path, Map.of("solution", "open")).page();
            assertThat(solved.select(".steps li, #own-marks label")).as(path).isNotEmpty();
            solved.outputSettings().prettyPrint(false);
            BROWSER.run(
                    "htmx.swap('main', arguments[0], {swapStyle: 'innerHTML'})",
                    solved.select("main").html());
            BROWSER.awaitTypesetting();
            if (problem.kind().equals("program")) {
                BROWSER.await("the editor's styles", () ->
                        (Boolean) BROWSER.run("return !!document.querySelector('.editor link').sheet"));
            }
            softly.assertThat(BROWSER.count("merror, [data-mml-node=merror]"))
                    .as(path)
                    .isZero();
            BROWSER.resize(1366, 768);
            softly.assertThat((Long) BROWSER.run(FIRST_SCREEN)).as(path).isLessThan(768);
            BROWSER.resize(360, 640);
            softly.assertThat(BROWSER.horizontalOverflow()).as(path).isEqualTo(0L);
        }
        softly.assertThat(BROWSER.consoleMessages()).isEmpty();
        softly.assertAll();
    }

    static Stream<String> lessons() {
        return TestServer.BANK.topics().stream().map(topic -> "/topics/" + topic.id());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyFormulaOfALessonIsTypesetAndFitsAPhone(String path) {
        BROWSER.resize(360, 640);
        BROWSER.driver.get(SERVER.url(path));
        BROWSER.awaitTypesetting();
        assertThat(BROWSER.horizontalOverflow()).isEqualTo(0L);
        assertThat(BROWSER.consoleMessages()).isEmpty();
        assertThat(BROWSER.find("main").getText())
                .as("TeX outside its dollar signs")
                .doesNotContain("\\");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/formulas",
                "/topics/indexing",
                "/search?q=shear",
                "/help",
                "/practice/no-such-problem",
                "/solve?q=t1",
                "/solve/orthogonal-cutting/solution?given.phi=30&given.r=0.52&find=alpha"
            })
    void aPageIsAccessibleAndFitsAPhone(String path) {
        BROWSER.driver.get(SERVER.url(path));
        BROWSER.awaitTypesetting();
        BROWSER.assertAccessible();
    }

    @ParameterizedTest
    @ValueSource(strings = {"turning-force-from-hardness", "differential-indexing", "compound-indexing"})
    void aCheckedAndSolvedProblemIsAccessible(String id) {
        BROWSER.driver.get(SERVER.url("/practice/" + id + "?seed=1"));
        BROWSER.find(".box input").sendKeys("3");
        BROWSER.find("#check").click();
        BROWSER.await(".verdict");
        BROWSER.find("#solve").click();
        BROWSER.await(".solution");
        BROWSER.awaitTypesetting();
        BROWSER.assertAccessible();
    }
}
