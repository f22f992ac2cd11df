package org.swarf.web.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Cookie;
import org.swarf.web.fixture.ChromiumBrowser;
import org.swarf.web.fixture.SiteFixture;

class ExamRoomInABrowserTest {
    private static final String BOX_TOP =
            "return Math.round(document.querySelector('[name=\"q1.y\"]').getBoundingClientRect().top)";

    /** The page also asks for its state when it comes into view, which spares the test the wait for its next poll. */
    private static final String POLL = "document.dispatchEvent(new Event('visibilitychange'))";

    @AutoClose
    private final ChromiumBrowser browser = new ChromiumBrowser();

    @AutoClose
    private final SiteFixture site = new SiteFixture();

    @Test
    void aNoticeAndMoreTimeReachAnOpenExamWithoutDisturbingTheStudent() {
        SiteFixture.Person student = site.student("one");
        SiteFixture.SampleAssessment exam = site.exam("stock spare");
        exam.start(student);
        browser.reset();
        browser.driver.get(site.server.url("/sign-in"));
        browser.driver
                .manage()
                .addCookie(new Cookie("session", student.visitor().session()));
        browser.driver.get(site.server.url(exam.attemptPath()));
        browser.awaitTypesetting();
        browser.enter("q1.y", "12");
        browser.awaitText("#saving", "Saved");
        long top = (Long) browser.run(BOX_TOP);

        site.instructor.go(exam.path() + "/room/notices", "text", "Read <b>mm</b> in question 2");
        site.instructor.go(exam.path() + "/room/minutes", "minutes", "30", "given", "0");
        browser.run(POLL);

        browser.awaitText("#news", "Read <b>mm</b> in question 2");
        browser.await("the new time", () -> browser.find("#clock").getText().matches("1:(29|30):.*"));
        assertThat(browser.find("#news-said").getDomProperty("textContent")).contains("in question 2", "more time");
        assertThat((Long) browser.run(BOX_TOP)).isCloseTo(top, within(1L));
        browser.assertAccessible();
        browser.find("#news button").click();
        assertThat(browser.find("#news").isDisplayed()).isFalse();
        assertThat(browser.run("return document.activeElement.name + '=' + document.activeElement.value"))
                .isEqualTo("q1.y=12");
        assertThat(browser.consoleMessages()).isEmpty();
    }
}
