package org.swarf.web.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.swarf.web.fixture.ChromiumBrowser;
import org.swarf.web.fixture.TestServer;

class SolveInABrowserTest {
    /** Holds back each reply until the test lets it through. */
    private static final String HOLD_REPLIES = """
            const plain = window.fetch;
            window.held = [];
            window.fetch = (...request) => plain(...request).then(reply => new Promise(pass => held.push(() => pass(reply))));
            window.release = () => { window.fetch = plain; held.forEach(pass => pass()); };""";

    @AutoClose
    private final TestServer server = new TestServer();

    @AutoClose
    private final ChromiumBrowser browser = new ChromiumBrowser();

    private void type(CharSequence... keys) {
        browser.driver.switchTo().activeElement().sendKeys(keys);
    }

    private void awaitFocus(String selector) {
        browser.await(selector + ":focus");
    }

    /** A chip ratio of 0.5 at a rake of 10° has a shear angle of 28.33°. */
    @Test
    void anExerciseIsTypedOnAPhoneTriedAndGoneBackTo() {
        browser.resize(360, 640);
        browser.driver.get(server.url("/solve/orthogonal-cutting"));
        browser.find("#q").sendKeys("t₁", Keys.ENTER);
        awaitFocus("#given-t");
        type("0.01 in", Keys.ENTER);
        browser.awaitText("#reading-t", "0.254 mm");
        type("γ", Keys.ENTER);
        awaitFocus("#matches [name=add][value=gamma]");
        browser.find("#matches [name=add][value=alpha]").click();
        type("10", Keys.ENTER, "chip thickness", Keys.ENTER);
        awaitFocus("#given-t_c");

        browser.run(HOLD_REPLIES);
        type("0.1");
        browser.await("a reply", () -> (Boolean) browser.run("return held.length > 0"));
        type(Keys.BACK_SPACE, "508");
        browser.run("release()");
        browser.awaitText("#status", "You can now find");
        assertThat(browser.find("#given-t_c:focus").getDomProperty("value")).isEqualTo("0.508");

        browser.find("#offered #find-phi").click();
        browser.await("the address", () -> browser.driver.getCurrentUrl().endsWith("given.t_c=0.508&find=phi"));
        assertThat(browser.horizontalOverflow()).isEqualTo(0L);
        browser.press("Let me try first");
        browser.fill("phi", "28.3");
        browser.find("#check").click();
        browser.await(".verdict.correct");

        browser.driver.navigate().back();
        browser.await("#find-phi:checked");
        assertThat(browser.find("#given-t").getDomProperty("value")).isEqualTo("0.01 in");
        assertThat(browser.consoleMessages()).isEmpty();
        browser.assertAccessible();
    }
}
