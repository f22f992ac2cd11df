package org.swarf.web.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.openqa.selenium.By;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;
import org.swarf.account.Account;
import org.swarf.web.fixture.ChromiumBrowser;
import org.swarf.web.fixture.SiteFixture;

/** Works a course's pages in Chromium as a person does: it unfolds what hides a control before it uses it. */
final class TermBrowser {
    private final ChromiumBrowser browser;
    private final SiteFixture site;

    TermBrowser(ChromiumBrowser browser, SiteFixture site) {
        this.browser = browser;
        this.site = site;
        browser.reset();
        open("/sign-in");
    }

    /** Opens a page with a new session, since days pass between the steps of a term. */
    void openAs(Account account, String path) {
        browser.driver.manage().addCookie(new Cookie("session", site.as(account).session()));
        open(path);
    }

    void open(String path) {
        browser.driver.get(site.server.url(path));
    }

    String path() {
        return URI.create(browser.driver.getCurrentUrl()).getPath();
    }

    /** Fills in fields, given as names and values in turn. A menu takes the words of its option. */
    void fill(String... fields) {
        for (int i = 0; i < fields.length; i += 2) {
            set("[name='" + fields[i] + "']", fields[i + 1]);
        }
    }

    void set(String selector, String value) {
        WebElement field = unfolded(browser.find(selector));
        if (field.getTagName().equals("select")) {
            new Select(field).selectByVisibleText(value);
        } else if (field.getDomProperty("type").startsWith("date")) {
            // The keys that a date's control takes depend on the browser's locale.
            browser.run("arguments[0].value = arguments[1]", field, value);
        } else {
            field.sendKeys(Keys.chord(Keys.CONTROL, "a"), value);
        }
    }

    void click(String selector) {
        unfolded(browser.find(selector)).click();
    }

    /** Clicks the first link or button that begins with these words, and waits for a page that shows no error. */
    void press(String words) {
        press(By.xpath(
                "(//main//a|//main//button)[not(@tabindex='-1')][starts-with(normalize-space(), '" + words + "')]"));
    }

    void press(By control) {
        pressAndRead(control);
        assertThat(page().select(".notice.trouble").text()).isEmpty();
    }

    /** Clicks a control, and returns the text of the page that it leads to. */
    String pressAndRead(By control) {
        browser.run("window.leftBehind = true");
        unfolded(browser.driver.findElement(control)).click();
        browser.await("a new page", () ->
                (Boolean) browser.run("return !window.leftBehind && document.readyState === 'complete'"));
        return text("main");
    }

    Document page() {
        return Jsoup.parse(browser.driver.getPageSource());
    }

    String text(String selector) {
        return page().select(selector).text();
    }

    /** The rows of a table without its first, each with a bar between its cells. */
    List<String> rows(String table) {
        return page().select(table + " tr").stream()
                .skip(1)
                .map(row -> row.children().stream().map(Element::text).collect(Collectors.joining(" | ")))
                .toList();
    }

    private WebElement unfolded(WebElement control) {
        List<?> folds = (List<?>) browser.run("""
                const folds = [];
                for (let at = arguments[0]; (at = at.parentElement.closest('details:not([open])')); ) {
                  folds.unshift(at.querySelector('summary'));
                }
                return folds;""", control);
        folds.forEach(summary -> centred((WebElement) summary).click());
        return centred(control);
    }

    /** At the edge of the window, a control may lie under a bar that stays in view. */
    private WebElement centred(WebElement control) {
        browser.run("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", control);
        return control;
    }
}
