package org.swarf.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.problem.Bank;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.TestServer;
import org.swarf.web.fixture.TestServer.Reply;

class WebServerTest {
    @AutoClose
    private static final TestServer SERVER = new TestServer();

    private static WebServer startOn(String host, int port) {
        return WebServer.start(SERVER.services, host, port, Optional.empty());
    }

    @Test
    void anAddressThatCannotBeBoundIsExplained() {
        assertThatThrownBy(() -> startOn("127.0.0.1", SERVER.webServer.port()))
                .isInstanceOf(WebServer.CannotListenException.class)
                .hasMessageContaining(SERVER.webServer.port() + " on 127.0.0.1 is already in use");
        assertThatThrownBy(() -> startOn("[no host]", 0))
                .isInstanceOf(WebServer.CannotListenException.class)
                .hasMessageContaining("'[no host]' is unknown");
        assertThatThrownBy(() -> startOn("127.0.0.1", 70_000))
                .isInstanceOf(WebServer.CannotListenException.class)
                .hasMessageContaining("no port 70000");
    }

    @Test
    void healthIsAskedAfreshForGetAndHead() {
        try (TestServer server = new TestServer()) {
            assertThat(server.get("/healthz").status()).isEqualTo(200);
            server.services.database.close();
            assertThat(server.get("/healthz").status()).isEqualTo(503);
            assertThat(server.send("HEAD", "/healthz", BodyPublishers.noBody()).status())
                    .isEqualTo(503);
        }
    }

    @Test
    void aStudentWhoSavesWhileTheDatabaseIsDownIsNotToldThatTheyAreSignedOut() {
        try (SiteFixture site = new SiteFixture()) {
            AttemptBrowserTab tab = site.exam("stock").start(site.student("student"));
            site.services.database.close();
            assertThat(tab.type("q1.y", "1", 1).status()).isEqualTo(503);
        }
    }

    @Test
    void anUnforeseenFailureShowsNoInternals() {
        AtomicBoolean failing = new AtomicBoolean();
        try (TestServer server = new TestServer(() -> {
            if (failing.get()) {
                throw new IllegalStateException("a failure staged by this test");
            }
            return TestServer.BANK;
        })) {
            failing.set(true);
            Reply reply = server.get("/healthz");
            assertThat(reply.status()).isEqualTo(500);
            assertThat(reply.response().body()).doesNotContain("staged", "Exception");
        }
    }

    /** So few draws meet the requirement that seed 0, which loading tries, finds one and some other seeds do not. */
    @Test
    void aSeedWithNoValidInstanceGivesTheBanksOwnMessage(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("rare.yaml"), """
                title: Rare
                level: 1
                statement: Multiply {x} by {y}.
                givens:
                  x: {label: first number, range: 1..100 by 1}
                  y: {label: second number, range: 1..100 by 1}
                require: [z < 2]
                steps:
                  - {ask: z, label: product, formula: x * y, why: That is what was asked.}
                examples:
                  - {givens: {x: 1, y: 1}, expect: {z: 1}}
                """);
        Bank bank = TestServer.BANK.plus(folder);
        assertThat(bank.faults()).isEmpty();
        try (TestServer server = new TestServer(bank)) {
            assertThat(IntStream.range(0, 100)
                            .mapToObj(seed -> server.get("/api/v1/problems/rare/instances/" + seed))
                            .filter(reply -> reply.status() == 500)
                            .findFirst())
                    .hasValueSatisfying(reply -> assertThat(reply.at("/detail")).contains("No instance of rare"));
        }
    }

    @Test
    void aRequestThatJettyRefusesIsAnsweredLikeAnyOther() {
        Reply reply = SERVER.get("/api/v1/problems/" + "x".repeat(9000));
        assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(reply.at("/status")).isEqualTo("414");
    }

    @Test
    void everyReplyCarriesTheStrictPolicy() {
        for (String path : List.of("/", "/nowhere", "/api/v1/problems", "/static/0/base.css")) {
            Reply reply = SERVER.get(path);
            assertThat(reply.header("Content-Security-Policy"))
                    .startsWith("default-src 'self';")
                    .doesNotContain("unsafe");
            assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        }
    }

    @Test
    void whatAPageLoadsComesFromThisSiteCompressedAndCacheable() {
        Document page = SERVER.get("/practice/chip-ratio?seed=1").page();
        List<String> files = page.select("link, [src], [data-mathjax]").stream()
                .flatMap(element -> List.of("href", "src", "data-mathjax").stream()
                        .filter(element::hasAttr)
                        .map(element::attr))
                .toList();
        assertThat(files).anyMatch(file -> file.endsWith("tex-svg.js")).allSatisfy(file -> {
            assertThat(file).startsWith("/static/");
            Reply reply = SERVER.get(file, "Accept-Encoding", "gzip");
            assertThat(reply.header("Cache-Control")).contains("immutable");
            assertThat(reply.header("Content-Encoding")).isEqualTo("gzip");
        });
    }

    @Test
    void anOutdatedFileAddressIsServedButNotCached() {
        Reply reply = SERVER.get("/static/0/base.css");
        assertThat(reply.response().body()).contains("--accent");
        assertThat(reply.header("Cache-Control")).contains("no-cache");
        assertThat(SERVER.get("/static/0/missing.css").status()).isEqualTo(404);
        assertThat(SERVER.get("/static/0/..%2Fstatic%2Fbase.css").status()).isBetween(400, 404);
    }

    @Test
    void pagesAreCompressed() {
        assertThat(SERVER.get("/", "Accept-Encoding", "gzip").header("Content-Encoding"))
                .isEqualTo("gzip");
    }
}
