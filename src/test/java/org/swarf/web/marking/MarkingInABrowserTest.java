package org.swarf.web.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.swarf.assessment.marking.MarkingFixture;
import org.swarf.web.fixture.ChromiumBrowser;
import org.swarf.web.fixture.SiteFixture;

class MarkingInABrowserTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    @AutoClose
    private final ChromiumBrowser browser = new ChromiumBrowser();

    private void keys(CharSequence... keys) {
        new Actions(browser.driver).sendKeys(keys).perform();
    }

    private void awaitAnswer(int number) {
        browser.awaitText("#answer-title", "Answer " + number);
        browser.await(".marking-sum > b:not([hidden])");
    }

    @Test
    void aQuestionIsMarkedByKeyboardAlone() {
        site.setStock(MarkingFixture.BURR);
        SiteFixture.SampleAssessment exam = site.exam("stock");
        List<SiteFixture.Person> students = List.of(site.student("one"), site.student("two"));
        students.forEach(student -> exam.start(student).submit("q1.answer", "It bends."));
        browser.driver.get(site.server.url("/sign-in"));
        browser.driver.manage().addCookie(new Cookie("session", site.instructor.session()));
        browser.driver.get(site.server.url(exam.path() + "/written"));
        browser.press("Mark the next answer");

        awaitAnswer(1);
        keys("0", "1", "3", "c", "Says 2 things.", Keys.ESCAPE);
        browser.driver.navigate().refresh();
        browser.await("#restored:not([hidden])");
        assertThat(browser.find("[data-total]").getText()).isEqualTo("7.5");
        browser.find("[name=keep]").sendKeys(" ");
        keys(Keys.ENTER);

        awaitAnswer(2);
        keys(Keys.ENTER);
        browser.awaitText(".trouble", "To give 0");
        awaitAnswer(2);
        browser.assertAccessible();
        keys("b");
        awaitAnswer(1);
        keys("a", "-1", Keys.ENTER);
        awaitAnswer(2);
        keys("0", "q", Keys.ENTER);

        browser.awaitText(".notice", "No answer to this question is waiting.");
        assertThat(students.stream().map(site::points)).containsExactlyInAnyOrder("6.5", "0");
        assertThat(browser.find(".rubric-row:has([value='Says 2 things.'])").getDomProperty("textContent"))
                .contains("given to 2");
    }
}
