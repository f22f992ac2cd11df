package org.swarf.web.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.account.SiteRole;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.TestServer.Reply;

@Tag("storage")
class ClassListPagesTest {
    private static final String LIST = """
            Class list, sample data

            Student No.;Surname;First name;E-Mail
            00123;Müller;Sample;m@example.edu
            00124;Two;Sample;
            00123;Müller;Sample;m@example.edu
            00124;Three;Sample;
            """;

    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private Reply preview(byte[] file, String... fields) {
        return site.instructor.upload(site.course + "/class-list", file, fields);
    }

    private String confirm(Reply preview) {
        Document page = preview.page();
        Reply reply = site.instructor.upload(
                site.course + "/class-list/import",
                new byte[0],
                "content",
                page.select("[name=content]").val(),
                "encoding",
                page.select("[name=encoding]").val());
        return site.instructor.follow(reply).page().select(".notice").text();
    }

    /** Presses a button of the preview, with its fields as they stand but for the changes. */
    private Reply press(Reply preview, String button, Map<String, String> changes) {
        Document page = preview.page();
        Map<String, String> fields = new LinkedHashMap<>();
        page.select("main input:not([name=csrf])").forEach(input -> fields.put(input.attr("name"), input.val()));
        page.select("main select")
                .forEach(select -> fields.put(
                        select.attr("name"), select.select("[selected]").val()));
        fields.putAll(changes);
        String own = page.select(button).attr("formaction");
        return site.instructor.upload(
                own.isEmpty() ? page.select("main form").attr("action") : own,
                new byte[0],
                fields.entrySet().stream()
                        .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                        .toArray(String[]::new));
    }

    private List<Enrolment> students() {
        return site.services.enrolments.students(site.owner.course());
    }

    @Test
    void aPreviewShowsEachRowAndStoresNothingAndImportingTwiceChangesNothing() throws IOException {
        Reply preview = preview(LIST.getBytes("windows-1252"));
        assertThat(preview.page().select("#rows tr:has(td)").eachText())
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("4 Sample Müller 00123 m@example.edu New"),
                        row -> assertThat(row).isEqualTo("5 Sample Two 00124 New"),
                        row -> assertThat(row).startsWith("6 ").contains("Duplicate", "row 4"),
                        row -> assertThat(row).startsWith("7 ").contains("Error", "ow 5"));
        assertThat(students()).isEmpty();

        assertThat(confirm(preview))
                .isEqualTo("Imported: 2 added, 0 updated, 0 unchanged, 2 left out. Joining by the code is now closed.");
        List<Enrolment> once = students();
        String log = site.log();
        assertThat(confirm(preview)).isEqualTo("Imported: 0 added, 0 updated, 2 unchanged, 2 left out.");
        assertThat(students()).isEqualTo(once);
        assertThat(site.log()).isEqualTo(log);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Name\nSample One\nSample Two", "Name,Email\nSample One,1@example.edu\nSample One,2@example.edu"
            })
    void aPastedListWithoutIdsIsAlsoImportedOnce(String list) {
        Reply preview = preview(new byte[0], "pasted", list);
        confirm(preview);
        assertThat(confirm(preview)).contains("0 added, 0 updated, 2 unchanged");
    }

    @Test
    void aLaterListUpdatesTheSameEnrolmentAndRemovesNoOne() {
        SiteFixture.Person one = site.student("1");
        site.student("2");
        Reply preview = preview("ID,Name,Email\n001,Sample Renamed,one@example.edu".getBytes(UTF_8));
        assertThat(preview.page().select("details li").eachText()).containsExactly("Sample 2 (002)");
        confirm(preview);
        assertThat(students()).hasSize(2).anySatisfy(enrolment -> {
            assertThat(enrolment.name()).isEqualTo("Sample Renamed");
            assertThat(enrolment.accountId()).isEqualTo(one.account().id());
        });
    }

    @Test
    void columnsAreReassignedAndOnlyWhatWasShownIsImported() {
        Reply nameless = preview("ID;Sippe;Ruf\n00123;Ruiz;Ana".getBytes(UTF_8));
        assertThat(nameless.page().select(".trouble").text()).contains("No column is taken for the names");
        assertThat(nameless.page().select("#import")).isEmpty();

        Reply half = press(nameless, "#again", Map.of("column-1", "FAMILY_NAME"));
        assertThat(half.page().select("#rows tr:has(td)").text()).isEqualTo("2 Ruiz 00123 New");
        assertThat(half.page().select("ul.aside").text()).contains("Not used: \"Ruf\"");

        Reply unseen = press(half, "#import", Map.of("column-2", "GIVEN_NAME"));
        assertThat(unseen.page().select("#rows tr:has(td)").text()).isEqualTo("2 Ana Ruiz 00123 New");
        assertThat(students()).isEmpty();

        press(unseen, "#import", Map.of());
        assertThat(students()).extracting(Enrolment::name).containsExactly("Ana Ruiz");
    }

    @Test
    void anEnrolmentThatWasStoredWithAHashIsFoundAndLosesIt() {
        Enrolment stored = site.services.enrolments.add(
                site.owner, CourseRole.STUDENT, new ListedStudent("#0140", "Ana Ruiz", ""));
        assertThat(confirm(preview("OrgDefinedId,Last Name,First Name\n#0140,Ruiz,Ana".getBytes(UTF_8))))
                .contains("0 added, 1 updated");
        assertThat(students()).singleElement().satisfies(enrolment -> {
            assertThat(enrolment.id()).isEqualTo(stored.id());
            assertThat(enrolment.studentId()).isEqualTo("0140");
        });
    }

    @Test
    void aListedAddressClaimsNoAccountButItsLinkDoes() {
        HttpVisitor owner = site.as(site.account("m@example.edu", SiteRole.MEMBER));
        confirm(preview(LIST.getBytes(UTF_8)));
        assertThat(owner.get(site.course).status()).isEqualTo(404);
        List<String> row = CellGrid.read(
                        site.instructor.download("POST", site.course + "/invitations"), Optional.empty())
                .rows()
                .get(1)
                .cells();
        assertThat(row).startsWith("00123", "Sample Müller", "m@example.edu");
        assertThat(owner.go(URI.create(row.get(3)).getPath())).isEqualTo(site.course);
    }

    @Test
    void aListOfThousandsGoesThroughAlthoughOtherFormsAreSmall() {
        String list = IntStream.range(0, 4000)
                .mapToObj(i -> i + ",Sample Student,sample.student.with.a.long.address." + i + "@example.edu")
                .collect(Collectors.joining("\n", "ID,Name,Email\n", ""));
        assertThat(confirm(preview(list.getBytes(UTF_8)))).contains("4000 added");
        assertThat(site.instructor.post("/courses", "title", list).status()).isEqualTo(413);
        assertThat(site.instructor
                        .upload(site.course + "/settings", new byte[1])
                        .status())
                .isEqualTo(415);
    }

    @Test
    void aFileThatIsTooLargeOrUnpacksToTooMuchIsRefused() throws IOException {
        assertThat(preview(new byte[(2 << 20) + 1]).page().select(".trouble").text())
                .contains("2 MB");
        assertThat(preview(new byte[(3 << 20) + 1]).status()).isEqualTo(413);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(new byte[40 << 20]);
        }
        assertThat(preview(file.toByteArray()).page().select(".trouble").text()).contains("zip bomb");
    }

    @Test
    void someoneWhoJoinedByTheCodeIsNotTakenForAListedStudentOfAnotherName() {
        String code = site.owner.course().joinCode();
        site.as(site.account("Else", SiteRole.MEMBER)).go("/join", "code", code, "student-id", "00123");
        site.as(site.account("two", SiteRole.MEMBER)).go("/join", "code", code, "student-id", "00124");
        Reply preview = preview("ID,Name\n00123,Sample Müller\n00124,\"Two, Sample\"\n".getBytes(UTF_8));
        assertThat(preview.page().select("table").text())
                .contains("Someone joined by the code as Sample Else", "Importing takes their word");
        assertThat(confirm(preview)).contains("0 added, 1 updated");
        assertThat(students())
                .extracting(Enrolment::name)
                .contains("Sample Else")
                .doesNotContain("Sample Müller");
        assertThat(site.log()).contains("Sample Else 00123 Joined by the code");
        assertThat(site.as(site.account("late", SiteRole.MEMBER))
                        .post("/join", "code", code)
                        .status())
                .isEqualTo(422);
    }
}
