package org.swarf.web.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

@Tag("storage")
class SectionSettingsPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final HttpVisitor staff = site.instructor;
    private final SiteFixture.Person one = site.student("one");
    private final SiteFixture.Person two = site.student("two");

    private Enrolment enrolmentOf(SiteFixture.Person person) {
        return site.services.enrolments.get(site.owner.course(), person.enrolment());
    }

    private void addSections() {
        site.services.sections.place(site.owner, enrolmentOf(one), site.services.sections.add(site.owner, "A"));
        site.services.sections.place(site.owner, enrolmentOf(two), site.services.sections.add(site.owner, "B"));
    }

    private static String[] withSections(String... fields) {
        return SiteFixture.settings(
                Stream.concat(Stream.of("shown-section", "A", "shown-section", "B"), Stream.of(fields))
                        .toArray(String[]::new));
    }

    @Test
    void theFormHasSectionsOnlyWhenTheCourseDoesAndFillsInEmptyTimes() {
        var set = site.homework("stock", "closes", "2027-03-05T12:00", "hints", "on");
        assertThat(staff.page(set.path() + "/terms").select("#sections")).isEmpty();
        addSections();
        assertThat(staff.page(set.path() + "/terms").select("#sections:not([open]), [name=hints][checked]"))
                .hasSize(2);

        // The clocks go forward on 28 March, and late work still ends at noon.
        staff.go(set.path() + "/terms", withSections("closes", "2027-03-05T12:00", "due:B", "2027-03-27T12:00"));
        assertThat(staff.page(set.path() + "/terms")
                        .select("#sections[open] details[open] input[type=datetime-local]")
                        .eachAttr("value"))
                .containsExactly("2027-03-01T09:00", "2027-03-27T12:00", "2027-03-29T12:00");
        assertThat(two.visitor().page(set.attemptPath()).select(".facts").text())
                .contains("Due Sat 27 Mar 2027, 12:00", "After the last section is done, on Mon 29 Mar 2027, 12:00");
        assertThat(one.visitor().page(set.attemptPath()).select(".facts").text())
                .contains("Due Wed 3 Mar 2027, 12:00");

        staff.go(set.path() + "/terms", SiteFixture.settings("title", "From a tab without sections"));
        assertThat(staff.page(set.path()).select("#audience").text()).contains("Sat 27 Mar 2027");
        assertThat(staff.page(set.path()).select("#idle-dates")).isEmpty();
        staff.go(set.path() + "/terms", withSections("due:A", "2027-03-02T10:00", "due:B", "2027-03-02T12:00"));
        assertThat(staff.page(set.path()).select("#idle-dates")).hasSize(1);
    }

    @Test
    void aRefusedFormKeepsWhatWasTypedAndAnAudienceHidesThePage() {
        addSections();
        var set = site.homework("stock");
        Document refused = staff.post(set.path() + "/terms", withSections("audience", "A", "due:B", "2027-03-09T12:00"))
                .page();
        assertThat(refused.select(".trouble").text()).contains("Section B has dates, but it is not ticked");
        assertThat(refused.select("#sections[open] [name=audience][checked], [name=\"due:B\"]")
                        .eachAttr("value"))
                .containsExactly("A", "2027-03-09T12:00");

        staff.go(set.path() + "/terms", withSections("audience", "A"));
        assertThat(staff.page(set.path()).select("#audience tr").last().text())
                .isEqualTo("B1 student Not set for them");
        assertThat(two.visitor().get(set.attemptPath()).status()).isEqualTo(404);
        assertThat(two.visitor().page(site.course).text()).doesNotContain("Sample set");
    }

    @ParameterizedTest
    @CsvSource({"past-closing, now carries past the closing time", "later-closing, closes 35 minutes later"})
    void publishingWarnsOfShortTimeAndOneClickEndsIt(String remedy, String notice) {
        site.services.enrolments.change(
                site.owner, enrolmentOf(one), new ListedStudent("00one", "Sample one", ""), 1.5);
        String path = staff.go(site.course + "/new/exam", SiteFixture.settings("due", "2027-03-01T10:00"));
        staff.go(path + "/problems", "problem", "stock", "problem-points", "10");
        Document published =
                staff.follow(staff.post(path + "/publish", "published", "")).page();
        assertThat(published.text()).contains("now. It closes too soon: Sample one (00one) gets 60 of 90 minutes.");

        String student = published.select("#cut-short [name=student]").val();
        Document mended = staff.follow(staff.post(path + "/" + remedy, "student", student))
                .page();
        assertThat(mended.text()).contains(notice);
        assertThat(mended.select("#cut-short")).isEmpty();
        assertThat(new SiteFixture.SampleAssessment(path).start(one).deadline()).isEqualTo("2027-03-01T09:30:00Z");
        assertThat(staff.post(path + "/" + remedy, "student", student)
                        .page()
                        .select(".trouble")
                        .text())
                .contains("nothing was changed");
    }
}
