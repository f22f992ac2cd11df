package org.swarf.web.term;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.web.term.ShortTerm.inBerlin;
import static org.swarf.web.term.ShortTerm.rightAnswers;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.swarf.account.Account;
import org.swarf.web.fixture.ChromiumBrowser;
import org.swarf.web.fixture.SiteFixture;

/**
 * A short term in two sections, from its class list to its copy. The staff and Ada use the browser, and the other
 * students post the same forms without one. Every question is worth 10 points, and each of its two boxes 5.
 */
class ShortTermInABrowserTest {
    @AutoClose
    private final ChromiumBrowser browser = new ChromiumBrowser();

    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final TermBrowser pages = new TermBrowser(browser, site);
    private final ShortTerm term = new ShortTerm(site, pages);

    @Test
    void aTermIsTaughtGradedCopiedAndArchived() {
        term.setUp();
        doTheHomework();
        sitTheQuizInSectionA();
        finishSectionB();
        answerAReport();
        markTheLab();
        checkAndExportTheGrades();
        copyToTheAutumn();
        archiveTheSpring();
        assertThat(browser.consoleMessages()).allMatch(message -> message.contains("/start - Failed to load"));
    }

    private void doTheHomework() {
        pages.openAs(term.ada, term.course);
        assertThat(pages.text("#this-week")).contains("Week 1", "Homework", "3 Mar");
        assertThat(pages.text("main")).doesNotContain("Sheet for B");
        pages.press("Homework");
        pages.press("Start");
        for (int place = 1; place <= 2; place++) {
            pages.fill(term.tab(term.ada, term.homework).right(place));
            pages.click("#q" + place + " [name=check]");
            browser.awaitText("#q" + place + "-status", "10 of 10");
        }
        term.work(term.ben, term.homework, 2);

        term.setClock("2027-03-04T09:00");
        pages.openAs(term.ada, term.homework.attemptPath());
        assertThat(pages.text("#held-back")).contains("5 Mar 2027, 12:00");
        assertThat(pages.text("main")).doesNotContain("Worked solution");
        term.work(term.cy, term.homework, 3);
        term.work(term.di, term.homework, 4);

        term.setClock("2027-03-05T12:30");
        pages.openAs(term.ada, term.homework.attemptPath());
        assertThat(pages.text("main")).contains("Worked solution");
    }

    private void sitTheQuizInSectionA() {
        term.setClock("2027-03-16T10:00");
        String code = askForACode(term.lecturer, "?section=A");
        pages.openAs(term.ada, term.quiz.attemptPath());
        pages.fill("code", "guess");
        assertThat(pages.pressAndRead(By.id("start"))).contains("Start code");
        pages.fill("code", code);
        pages.press("Start the exam");
        pages.fill(rightAnswers(term.tab(term.ada, term.quiz), 3));
        browser.await(
                "the last box to be saved",
                () -> !term.tab(term.ada, term.quiz).shown("q2.y").isEmpty());
        site.as(term.ben).go(term.quiz.attemptPath() + "/start", "code", code);

        pages.openAs(term.lecturer, term.quiz.path() + "/room?section=A");
        assertThat(pages.rows("#list"))
                .satisfiesExactly(
                        row -> assertThat(row).contains("Ben Moss", "0 of 2"),
                        row -> assertThat(row).contains("Ada Young", "2 of 2"));
        pages.fill("minutes", "5");
        pages.press("Give the minutes");
        pages.fill("text", "All lengths are in mm.");
        pages.press("Post the notice");
        assertThat(term.tab(term.ada, term.quiz).deadline()).isEqualTo(inBerlin("2027-03-16T10:35"));
        assertThat(term.tab(term.ben, term.quiz).deadline())
                .as("1.5 × 30 + 5 minutes")
                .isEqualTo(inBerlin("2027-03-16T10:50"));

        term.setClock("2027-03-16T10:33");
        pages.openAs(term.ada, term.quiz.attemptPath());
        assertThat(pages.text("#notices")).contains("All lengths are in mm.");
        pages.press(By.name("submit"));
        term.setClock("2027-03-16T10:48");
        term.tab(term.ben, term.quiz).submit(rightAnswers(term.tab(term.ben, term.quiz), 4));

        term.setClock("2027-03-17T09:00");
        pages.openAs(term.ada, term.quiz.attemptPath());
        assertThat(pages.text("#held-back")).contains("18 Mar 2027, 10:35");
        assertThat(pages.text("main")).doesNotContain("Worked solution", "15 of 20");
        pages.open(term.course + "/grades");
        assertThat(pages.text("#grade")).as("the homework alone").startsWith("100% (A)");
    }

    /** Di misses both the quiz and the sheet. */
    private void finishSectionB() {
        term.setClock("2027-03-18T10:00");
        String code = askForACode(term.assistant, "?section=B");
        assertThat(pages.text("#list")).contains("Cy Abel", "Di Kerr").doesNotContain("Ada", "Ben");
        site.as(term.cy).go(term.quiz.attemptPath() + "/start", "code", code);
        assertThat(term.tab(term.cy, term.quiz).deadline()).isEqualTo(inBerlin("2027-03-18T10:30"));
        assertThat(term.tab(term.cy, term.quiz).page().text()).doesNotContain("All lengths are in mm.");
        term.tab(term.cy, term.quiz).submit(rightAnswers(term.tab(term.cy, term.quiz), 2));
        term.setClock("2027-03-18T15:00");
        term.work(term.cy, term.sheet, 2);
        term.setClock("2027-03-22T09:00");
    }

    private String askForACode(Account staff, String section) {
        pages.openAs(staff, term.quiz.path() + "/room" + section);
        pages.press("Ask for a code");
        return pages.text("#start-code b");
    }

    private void answerAReport() {
        pages.openAs(term.ada, term.quiz.attemptPath());
        assertThat(pages.text("main")).contains("Worked solution", "15 of 20");
        pages.open(pages.page().select("#q2 .report-link a").attr("href"));
        pages.click("[name=kind][value=MARK]");
        pages.set("textarea", "I had the last step on my paper.");
        pages.press("Send to the staff");

        pages.openAs(term.lecturer, term.course);
        pages.press("Inbox (1)");
        pages.press(By.cssSelector("#open-reports a"));
        assertThat(pages.text(".reported-work"))
                .contains(term.tab(term.ada, term.quiz).right(2)[1]);
        pages.press("See their work, or override");
        pages.fill("points-2", "8");
        pages.press(By.cssSelector("#override-2 button"));
        assertThat(pages.text("#scores")).contains("5 of 10", "8 of 10");
        pages.set("textarea", "You get 3 more for it.");
        pages.press("Reply and resolve");

        pages.openAs(term.ada, term.course);
        pages.press("Your reports");
        assertThat(pages.text("main")).contains("New reply", "You get 3 more for it.");
    }

    private void markTheLab() {
        pages.openAs(term.assistant, term.lab);
        assertThat(pages.text("#marks")).doesNotContain("Ada", "Ben");
        pages.fill("mark-" + term.enrolments.get(term.cy), "12", "mark-" + term.enrolments.get(term.di), "ex");
        pages.press("Save the marks");
        pages.openAs(term.lecturer, term.lab);
        pages.fill("mark-" + term.enrolments.get(term.ada), "18", "mark-" + term.enrolments.get(term.ben), "15");
        pages.press("Save the marks");
        assertThat(site.as(term.ben)
                        .page(term.course + "/grades")
                        .select("#grade")
                        .text())
                .as("(30 × 50 + 50 × 100) ÷ 80, without the unreleased lab")
                .startsWith("81.25% (B-)");
        pages.press("Release the marks");
    }

    /**
     * With the weights 30, 50 and 20, Cy has 25 + 25 + 12 = 62, Ben 15 + 50 + 15 = 80, and Ada 30 + 45 + 18 = 93. Di is
     * excused from the lab, and has (20 + 0) ÷ 80 = 25%.
     */
    private void checkAndExportTheGrades() {
        pages.press("Gradebook");
        assertThat(pages.rows("#gradebook"))
                .containsExactly(
                        "Cy Abel | 00103 | B | 62 | D- | 83.33 | 50 | 60 | 15 | 10 | 10 | 12",
                        "Di Kerr | 00104 | B | 25 | F | 66.67 | 0 | – | 20 | 0 | 0 | excused",
                        "Ben Moss | 00102 | A | 80 | B- | 50 | 100 | 75 | 10 | n/a | 20 | 15",
                        "Ada Young | 00101 | A | 93 | A | 100 | 90 | 90 | 20 | n/a | 18 | 18");
        pages.press("Canvas");
        String download = (String) browser.run("const form = document.querySelector('form[method=get][action$=file]');"
                + "return form.getAttribute('action') + '?' + new URLSearchParams(new FormData(form))");
        assertThat(new String(site.as(term.lecturer).download("GET", download), UTF_8)
                        .lines()
                        .skip(2))
                .containsExactly(
                        "Cy Abel,,00103,,B,15,10,10,12,62,D-",
                        "Di Kerr,,00104,,B,20,0,0,EX,25,F",
                        "Ben Moss,,00102,,A,10,20,,15,80,B-",
                        "Ada Young,,00101,,A,20,18,,18,93,A");
        pages.openAs(term.ada, term.course + "/grades");
        assertThat(pages.text("#grade")).startsWith("93% (A)");
    }

    /** The new term has no break, and Berlin's clocks go back between its first week and its second. */
    private void copyToTheAutumn() {
        pages.openAs(term.lecturer, "/courses");
        pages.fill(
                "title",
                "Sample autumn",
                "zone",
                "Europe/Berlin",
                "start",
                "A copy of Sample spring",
                "first-day",
                "2027-10-25");
        pages.press("Make the course");
        pages.open("/courses");
        pages.press("Sample autumn");
        assertThat(pages.page().select(".overview td:last-child").eachText())
                .containsExactly("Draft", "Draft", "Draft");
        pages.press("Schedule");
        pages.press("Edit all dates");
        assertThat(pages.page().select("input[name^=opens], input[name^=due]").eachAttr("value"))
                .containsExactly(
                        "2027-10-25T09:00",
                        "2027-10-27T12:00",
                        "2027-10-25T09:00",
                        "2027-10-29T12:00",
                        "2027-11-02T10:00",
                        "2027-11-02T10:35",
                        "2027-11-04T10:00",
                        "2027-11-04T10:35",
                        "2027-11-04T12:00",
                        "2027-11-05T12:00");
        pages.press("Gradebook");
        assertThat(pages.text("main")).contains("There are no students yet");
        pages.press("Weights and letters");
        assertThat(pages.page().select("input[name^=weight]").eachAttr("value")).startsWith("30", "50", "20");
        pages.press("People");
        assertThat(pages.text("main")).doesNotContain("Ada Young", "Sample assistant");
    }

    private void archiveTheSpring() {
        pages.open(term.course + "/settings");
        pages.press("Archive the course");
        pages.open(term.lab);
        assertThat(pages.text("main")).contains("This course is archived").doesNotContain("Save the marks");
        pages.openAs(term.ada, "/courses");
        assertThat(pages.text("#archived")).contains("Sample spring");
        assertThat(pages.text("main")).doesNotContain("Sample autumn");
        pages.open(term.course + "/grades");
        assertThat(pages.text("#grade")).startsWith("93% (A)");
    }
}
