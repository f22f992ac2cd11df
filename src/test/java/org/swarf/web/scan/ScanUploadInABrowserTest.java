package org.swarf.web.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Cookie;
import org.swarf.assessment.scanupload.ScanFixture;
import org.swarf.scan.PrintedPages;
import org.swarf.web.fixture.ChromiumBrowser;
import org.swarf.web.fixture.SiteFixture;

class ScanUploadInABrowserTest {
    @Test
    void filesAreSentOneByOneAndTheCountsFollow(@TempDir Path folder) throws IOException {
        try (SiteFixture site = new SiteFixture();
                ChromiumBrowser browser = new ChromiumBrowser()) {
            site.student("ann");
            ScanFixture pile = ScanPagesTest.printExam(site);
            Path page = Files.write(
                    folder.resolve("page.png"),
                    PrintedPages.png(pile.filled(pile.papers().get(0), Map.of()).get(0)));
            Path notes = Files.writeString(folder.resolve("notes.pdf"), "Not a scan");
            browser.driver.get(site.server.url("/healthz"));
            browser.driver.manage().addCookie(new Cookie("session", site.instructor.session()));
            browser.driver.get(site.server.url(site.course + "/assessments/" + pile.exam.id() + "/scans"));

            browser.find("[name=files]").sendKeys(notes + "\n" + page);
            browser.find("#scan-upload button").click();
            browser.awaitText("#scan-upload", "Stored 1 file with 1 page. 1 file not stored");
            assertThat(browser.find("#scan-upload li").getText()).startsWith("notes.pdf: ");
            browser.awaitText("#scan-status", "With their students");
            browser.assertAccessible();
        }
    }
}
