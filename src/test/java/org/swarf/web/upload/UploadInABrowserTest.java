package org.swarf.web.upload;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Cookie;
import org.swarf.SampleUploads;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.ChromiumBrowser;
import org.swarf.web.fixture.SiteFixture;

class UploadInABrowserTest {
    @AutoClose
    private final ChromiumBrowser browser = new ChromiumBrowser();

    @AutoClose
    private final SiteFixture site = new SiteFixture();

    @Test
    void aFailedUploadCanBeSentAgainAndSubmittingWaitsForIt(@TempDir Path folder) throws IOException {
        site.setStock(SampleUploads.QUESTION);
        SiteFixture.Person student = site.student("one");
        SiteFixture.SampleAssessment exam = site.exam("stock");
        AttemptBrowserTab tab = exam.start(student);
        Path photograph = Files.write(folder.resolve("my-name.jpg"), SampleUploads.PHOTOGRAPH);
        Path pdf = Files.write(folder.resolve("pages.pdf"), SampleUploads.pdf(2, document -> {}));
        browser.reset();
        browser.driver.get(site.server.url("/sign-in"));
        browser.driver
                .manage()
                .addCookie(new Cookie("session", student.visitor().session()));
        browser.driver.get(site.server.url(exam.attemptPath()));
        browser.await("input[type=file]");

        browser.setOnline(false);
        browser.find("textarea").sendKeys("Not saved yet.");
        browser.find("input[type=file]").sendKeys(photograph.toString());
        browser.awaitText(".outcome", "my-name.jpg was not added. There is no connection.");
        browser.setOnline(true);
        browser.find(".outcome button").click();
        browser.await(".sheets img");
        browser.assertAccessible();

        browser.find("#finish summary").click();
        browser.find("input[type=file]").sendKeys(pdf.toString());
        browser.run("document.querySelector('[name=submit]').click()");
        browser.awaitText("#ending", "with answers to 1 of 1");
        assertThat(tab.page().select("textarea").text()).isEqualTo("Not saved yet.");
        assertThat(tab.page().select(".sheets img")).hasSize(3);
        assertThat(site.instructor.page(exam.reviewPath(student)).html()).doesNotContain("my-name");
    }
}
