package org.swarf.web.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.authoring.Author;
import org.swarf.authoring.BankEntry;
import org.swarf.web.bank.EntryLookup;
import org.swarf.web.fixture.EditorSubmission;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

class WorkingInPracticeTest {
    private static final String FIELD = "answer.own-working";
    private static final String OWN = "?units=si&given.t=0.25&given.t_c=0.6&given.alpha=10";
    private static final String SLIP = "t = 0.25\n\nr = 0.25/0.6 = 0.471\nk = 1/r = 2.123";

    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final HttpVisitor guest = site.guest();

    private static List<String> verdictsOn(Document page) {
        return page.select(".working-lines .verdict strong").eachText();
    }

    @Test
    void onlyACalculationHasAPlaceForWorkingAndItStartsFolded() {
        Document page = guest.page("/practice/chip-ratio?seed=1");
        assertThat(page.select(".working-box > details:not([open]) .working-names dt")
                        .eachText())
                .containsExactly("t", "t_c", "alpha", "k", "phi", "r");
        assertThat(guest.page("/practice/simple-indexing?seed=1").select(".working-box"))
                .isEmpty();
        assertThat(guest.post("/practice/simple-indexing/working?seed=1", FIELD, "a = 1")
                        .status())
                .isEqualTo(404);
    }

    @Test
    void theLinesAreMarkedWithAndWithoutScripts() {
        Document page = guest.post("/practice/chip-ratio" + OWN, FIELD, SLIP).page();
        Document reply = guest.post(page.select(".working-box").attr("data-check"), FIELD, SLIP)
                .page();
        assertThat(List.of(page, reply)).allSatisfy(shown -> {
            assertThat(verdictsOn(shown)).containsExactly("Correct.", "First false line.", "Carried forward.");
            assertThat(shown.select(".first-false").attr("data-line")).isEqualTo("3");
        });
        assertThat(page.select(".working-box > details[open] textarea").val()).isEqualTo(SLIP);
    }

    @Test
    void workingChecksNoNumbersOfTheLearnersOwnWhileAnExamClosesTheLaw() {
        String path = "/practice/shear-strain/working?seed=1";
        String miscopied = "t = 2.5\nt_c = 6\nr = t/t_c = 0.4167";
        assertThat(verdictsOn(guest.post(path, FIELD, miscopied).page())).hasSize(3);

        site.exam("chip-ratio");
        Document reply = guest.post(path, FIELD, miscopied).page();
        assertThat(verdictsOn(reply)).containsExactly("First false line.");
        assertThat(reply.text()).contains("get no verdict");
        assertThat(verdictsOn(guest.post("/practice/shear-strain?seed=1", FIELD, miscopied)
                        .page()))
                .hasSize(1);
        assertThat(guest.post("/practice/shear-strain/working" + OWN, FIELD, SLIP)
                        .status())
                .isEqualTo(423);
        assertThat(guest.post("/practice/chip-ratio/working?seed=1", FIELD, SLIP)
                        .status())
                .isEqualTo(423);
    }

    @Test
    void anAuthorTriesWorkingInThePreview() {
        BankEntry entry = new Author(site.services, site.owner).draft("bar", SiteFixture.STOCK);
        Document editor = site.instructor.page(EntryLookup.pathOf(entry) + "/edit");
        Document tried = site.instructor
                .follow(EditorSubmission.send(site.instructor, editor, "save", new byte[0], FIELD, "y = 3*x\nz = y"))
                .page();
        assertThat(verdictsOn(tried)).containsExactly("Correct.", "First false line.");
    }
}
