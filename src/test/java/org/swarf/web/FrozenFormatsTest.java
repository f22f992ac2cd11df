package org.swarf.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.FakeClock;
import org.swarf.Fixtures;
import org.swarf.TestDatabases;
import org.swarf.app.Services;
import org.swarf.storage.Backup;
import org.swarf.storage.Database;
import org.swarf.storage.Restore;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.TestServer;

/**
 * Checks that data from an earlier release still opens. The files hold sample data and a sample key, and are never
 * written again. The expected points are worked out in {@link FrozenFormatWriter}.
 */
@Tag("storage")
class FrozenFormatsTest {
    private static final Path FIRST = Path.of("src/test/resources/formats/1");

    @TempDir
    Path folder;

    @Test
    void theFirstBackupIsRestored() throws IOException {
        String database = TestDatabases.fresh();
        Restore.into(database, FIRST.resolve("school.backup"));
        assertOpensInFull(database);
    }

    @Test
    void theFirstH2FileOpens() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FIRST.resolve("swarf.mv.db.gz")))) {
            Files.copy(in, folder.resolve("swarf.mv.db"));
        }
        assertOpensInFull(Database.urlForFolder(folder));
    }

    private void assertOpensInFull(String database) throws IOException {
        Services services = new Services(
                Database.open(database),
                new FakeClock("2027-03-10T08:00:00Z"),
                () -> Fixtures.BANK,
                Fixtures.GRADER,
                Fixtures.DEALER);
        try (TestServer server = new TestServer(services, Optional.empty())) {
            assertHasEveryRow(services.database);
            HttpVisitor instructor = signIn(server, "instructor");
            String course = instructor.page("/courses").select("td a").attr("href");
            Document gradebook = instructor.page(course + "/gradebook");
            assertThat(gradebook.select("#gradebook tr").eachText().subList(1, 4))
                    .containsExactly(
                            "Sample one 00one 15 22.5 3 40.5 61.36",
                            "Sample student 10 0 – 10 16.67",
                            "Sample two 00two 8 30* – 38 63.33");
            List<Document> work = gradebook.select("td a[href*=/assessments/]").stream()
                    .map(cell -> instructor.page(cell.attr("href")))
                    .toList();
            assertThat(work)
                    .allSatisfy(page -> assertThat(page.select("#score")).isNotEmpty());
            assertThat(work.get(0).select("#q1 .afterwards").text())
                    .contains("Save", "Check", "There are three of them.");
            assertThat(work.get(1).select("textarea").text()).contains("G71 U2 R.5");
            assertThat(work.get(1).select("#q3 .typed").text()).contains("Ünï\"code ✓");
            assertThat(instructor.page(course + "/log").text()).contains("Sample reason");
            assertThat(instructor.page(course + "/lms").select("#waiting").text())
                    .contains("Sample student Homework 10");
            assertThat(server.get("/lti/keys").at("/keys/0/kty")).isEqualTo("RSA");
            assertThat(server.get("/api/v1/problems").status())
                    .as("closed to guests")
                    .isEqualTo(401);

            HttpVisitor student = signIn(server, "one");
            assertThat(new String(student.download("GET", "/account/export"), UTF_8))
                    .contains("one-piece");
            assertThat(student.page(student.page("/mock").select("#past a").attr("href"))
                            .select(".question"))
                    .hasSize(2);
        }
    }

    private void assertHasEveryRow(Database database) throws IOException {
        Map<String, Integer> frozen = rowsOf(FIRST.resolve("school.backup"));
        Backup.write(database, folder.resolve("again"));
        assertThat(frozen)
                .hasSize(29)
                .allSatisfy((table, rows) -> assertThat(rows).as(table).isPositive());
        assertThat(rowsOf(folder.resolve("again"))).containsAllEntriesOf(frozen);
    }

    private static Map<String, Integer> rowsOf(Path backup) throws IOException {
        Map<String, Integer> rows = new HashMap<>();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(backup))) {
            String table = "";
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                if (line.startsWith("{\"table\"")) {
                    table = new ObjectMapper().readTree(line).get("table").asText();
                    rows.put(table, 0);
                } else if (line.startsWith("[")) {
                    rows.merge(table, 1, Integer::sum);
                }
            }
        }
        return rows;
    }

    private static HttpVisitor signIn(TestServer server, String login) {
        HttpVisitor visitor = new HttpVisitor(() -> server.url(""));
        visitor.go("/sign-in", "login", login, "password", "sample pass phrase");
        return visitor;
    }
}
