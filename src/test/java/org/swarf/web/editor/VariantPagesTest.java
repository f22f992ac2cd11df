package org.swarf.web.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.authoring.Author.RISER;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.Keys;
import org.swarf.authoring.Author;
import org.swarf.authoring.BankEntry;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.Currency;
import org.swarf.web.bank.EntryLookup;
import org.swarf.web.fixture.ChromiumBrowser;
import org.swarf.web.fixture.EditorSubmission;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.TestServer;

/** Asking a problem another way, without scripts and with them. */
class VariantPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final Author author = new Author(site.services, site.owner);

    private static String pathOf(BankEntry entry) {
        return EntryLookup.pathOf(entry) + "/another-way";
    }

    /** Sends the page's form with these fields changed. */
    private TestServer.Reply send(Document page, String... fields) {
        Map<String, String> form = new LinkedHashMap<>();
        page.expectForm("#variant").formData().forEach(field -> form.put(field.key(), field.value()));
        form.keySet().removeAll(List.of("csrf", "look"));
        for (int i = 0; i < fields.length; i += 2) {
            form.put(fields[i], fields[i + 1]);
        }
        return site.instructor.post(
                page.expectForm("#variant").attr("action"),
                form.entrySet().stream()
                        .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                        .toArray(String[]::new));
    }

    private List<String> names() {
        return site.services.authoring.drafts.of(site.owner.course()).stream()
                .map(BankEntry::name)
                .toList();
    }

    @Test
    void whatWasJustTypedIsAskedAnotherWayOnceAndTheDraftIsPrivate() {
        BankEntry riser = author.publish(author.draft("riser", RISER + "private: no\n"));
        Document page = site.instructor
                .follow(EditorSubmission.send(
                        site.instructor,
                        site.instructor.page(EntryLookup.pathOf(riser) + "/edit"),
                        "another-way",
                        new byte[0],
                        "field:step0.formula",
                        "4 * x"))
                .page();

        page = send(page, "role.x", "ASKED", "look", "").page();
        assertThat(page.select("#obstacle").text()).contains("at least one quantity that is given");
        page = send(page, "role.a", "GIVEN", "look", "").page();
        assertThat(page.select("#steps li").text()).contains("the thickness");
        assertThat(names()).containsExactly("riser");

        send(page, "title", "Casting <b>");
        Document editor =
                site.instructor.follow(send(page, "title", "Casting <b>")).page();

        assertThat(names()).containsExactlyInAnyOrder("riser", "casting-b");
        assertThat(editor.select("h1").text()).isEqualTo("Casting <b>");
        assertThat(editor.select("#import-notes").text()).contains("Read the statement");
        assertThat(author.get("riser").draft()).isEqualTo(RISER.replace("3 * x", "4 * x") + "private: no\n");
        author.publish(author.get("casting-b"));
        assertThat(author.bank().isPrivate("casting-b")).isTrue();
        assertThat(author.bank()
                        .get("casting-b")
                        .with(Map.of("a", "200 mm"), UnitSystem.SI)
                        .solution()
                        .answers()
                        .get(0)
                        .value())
                .hasValue(50);
    }

    @Test
    void aStaleTabAndADraftWithFaultsMakeNothing() {
        BankEntry riser = author.draft("riser", RISER);
        Document page = site.instructor.page(pathOf(riser));
        Document editor = site.instructor.page(EntryLookup.pathOf(riser) + "/edit");
        author.save("riser", RISER.replace("3 * x", "5 * x"));

        assertThat(EditorSubmission.send(site.instructor, editor, "another-way", new byte[0])
                        .page()
                        .select("#conflict"))
                .hasSize(1);
        page = send(page, "role.x", "ASKED", "role.a", "GIVEN").page();
        assertThat(page.select(".notice").text()).contains("has been changed");
        assertThat(page.select("#roles [checked]").eachAttr("value")).containsExactly("ASKED", "GIVEN");

        author.save("riser", RISER + "examples: [{givens: {x: 10 mm}, expect: {a: 40 mm}}]\n");
        page = send(page, "revision", Integer.toString(author.get("riser").revision()))
                .page();
        assertThat(page.select(".notice").text()).contains("Mend it first", "The example expects");
        assertThat(names()).containsExactly("riser");
    }

    @Test
    void aCopyInTheCoursesCurrencyStaysInIt() {
        site.services.authoring.banks.setCurrency(site.owner.course().id(), Currency.RUPEE);
        String editor = site.instructor.go(
                site.course + "/bank/copy", "copy", "break-even-quantity", "title", "Even", "new-topic", "Costs");

        send(
                site.instructor.page(editor.replace("/edit", "/another-way")),
                "role.Q",
                "GIVEN",
                "role.S_2",
                "ASKED",
                "title",
                "Fixed cost");

        assertThat(author.get("fixed-cost").draft()).contains("unit: ₹").doesNotContain("$");
    }

    @Test
    void inABrowserTheTicksAreAnsweredAtOnce() throws IOException {
        BankEntry riser = author.draft("riser", RISER);
        try (ChromiumBrowser browser = new ChromiumBrowser()) {
            browser.driver.get(site.server.url("/sign-in"));
            browser.driver.manage().addCookie(new Cookie("session", site.instructor.session()));
            browser.driver.get(site.server.url(EntryLookup.pathOf(riser) + "/edit"));
            browser.await(".saves-itself");
            browser.find("#another-way").click();
            browser.await(".looks-itself");
            browser.find("#row-a [value=GIVEN]").click();
            browser.await("#obstacle");
            browser.find("#row-x [value=ASKED]").click();
            browser.awaitText("#steps", "the thickness");
            browser.assertAccessible();
            browser.find("[name=title]").sendKeys("Thickness", Keys.ENTER);
            browser.await("#import-notes");

            assertThat(browser.find("#preview .statement").getText()).contains("Find the thickness");
            assertThat(names()).containsExactlyInAnyOrder("riser", "thickness");
        }
    }
}
