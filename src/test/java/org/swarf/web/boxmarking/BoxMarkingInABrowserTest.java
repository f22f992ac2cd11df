package org.swarf.web.boxmarking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.scanupload.ScanFixture;
import org.swarf.web.fixture.ChromiumBrowser;
import org.swarf.web.fixture.SiteFixture;

class BoxMarkingInABrowserTest {
    @AutoClose
    private final ChromiumBrowser browser = new ChromiumBrowser();

    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private void type(String focused, CharSequence... keys) {
        browser.await("#box-keys:not([hidden])");
        browser.await("[name='" + focused + "']:focus");
        new Actions(browser.driver).sendKeys(keys).perform();
    }

    @Test
    void scannedBoxesAreMarkedByKeyboardAlone() {
        List<SiteFixture.Person> students = List.of(site.student("one"), site.student("two"));
        Assessment draft = site.services.assessments.create(
                site.owner,
                Assessment.Kind.PAPER,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, true, 0));
        site.services.questions.add(draft, List.of("stock"), 10);
        ScanFixture scans = new ScanFixture(site.services, site.owner, draft, true, 0);
        scans.upload(scans.papers().stream()
                .map(paper -> scans.filled(paper, Map.of()).get(0))
                .toList());
        browser.reset();
        browser.driver.get(site.server.url("/sign-in"));
        browser.driver.manage().addCookie(new Cookie("session", site.instructor.session()));
        browser.driver.get(site.server.url(site.course + "/assessments/" + draft.id() + "/boxes"));
        browser.press("Mark the next answer");
        browser.assertAccessible();
        assertThat(browser.find("main").getText()).doesNotContain("Sample one", "Sample two");

        type("1a", "=/");
        browser.awaitText("body", "The last answer has 5 of 10.");
        type("1a", Keys.PAGE_UP);
        browser.awaitText("#note-1a", "Stored: as the key.");
        type("1a", Keys.ARROW_DOWN, "=");
        browser.awaitText("body", "The last answer has 10 of 10.");
        type("1a", "12", Keys.ENTER, "=");
        browser.awaitText("#note-1a", "It cannot be read");
        type("1a", "12 mm", Keys.ENTER, Keys.ENTER);
        browser.awaitText(".box-progress", "2 of 2 marked.");
        assertThat(students).extracting(site::points).containsExactlyInAnyOrder("10", "5");

        browser.driver.get(browser.find("a[href*='/answer/']").getDomProperty("href"));
        type("1a", "/?");
        browser.find("#working-rubric summary").click();
        browser.enter("new-wording", "Right diagram");
        browser.enter("new-points", "1.5");
        browser.press("Save the rubric and rescore");
        browser.awaitText("#rubric-notice", "No score changed.");
        browser.assertAccessible();
        type("1a", Keys.ARROW_DOWN, "/1", Keys.ENTER);
        browser.awaitText("body", "The last answer has 1.5 of 10.");
    }
}
