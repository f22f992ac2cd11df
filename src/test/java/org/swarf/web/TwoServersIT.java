package org.swarf.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.ServerProcess;
import org.swarf.TestPostgres;
import org.swarf.storage.Database;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

/** Moves a site from an H2 file to PostgreSQL, and runs an exam on two servers that take its requests in turn. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TwoServersIT {
    private static final int STUDENTS = 4;

    @AutoClose
    private final TestPostgres postgres = new TestPostgres();

    private final List<ServerProcess> servers = new CopyOnWriteArrayList<>();
    private final AtomicIntegerArray confirmed = new AtomicIntegerArray(STUDENTS);
    private final AtomicBoolean writing = new AtomicBoolean(true);

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        writing.set(false);
        servers.forEach(ServerProcess::close);
    }

    @Test
    void noConfirmedAnswerIsLostWithAServerOrWithTheDatabase() throws Exception {
        SiteFixture.SampleAssessment exam = moveToPostgres();
        servers.add(new ServerProcess(folder, "--db", postgres.address()));
        servers.add(new ServerProcess(folder, "--db", postgres.address()));
        HttpVisitor instructor = signIn("instructor");

        instructor.go(exam.path() + "/publish", "published", "");
        for (ServerProcess server : servers) {
            await(() -> new HttpVisitor(server::address)
                            .get("/practice/chip-ratio?seed=1")
                            .status()
                    == 423);
        }
        HttpVisitor guesser = visitor();
        assertThat(IntStream.range(0, 7)
                        .map(i -> guesser.post("/sign-in", "login", "nobody", "password", "wrong")
                                .status()))
                .containsExactly(422, 422, 422, 422, 422, 429, 429);

        List<AttemptBrowserTab> tabs = IntStream.range(0, STUDENTS)
                .mapToObj(i -> {
                    HttpVisitor student = signIn("student" + i);
                    student.go(exam.attemptPath() + "/start");
                    return new AttemptBrowserTab(student, exam.attemptPath());
                })
                .toList();
        checkDeadlineOnBothServers(exam);
        ExecutorService threads = Executors.newFixedThreadPool(STUDENTS);
        List<CompletableFuture<Void>> writers = IntStream.range(0, STUDENTS)
                .mapToObj(i -> CompletableFuture.runAsync(() -> write(i, tabs.get(i)), threads))
                .toList();
        threads.shutdown();
        awaitMoreAnswers(writers);
        assertThat(servers.get(0).kill()).as("killed by signal 9").isEqualTo(128 + 9);
        awaitMoreAnswers(writers);
        servers.remove(0);
        postgres.crashAndRestart();
        awaitMoreAnswers(writers);
        writing.set(false);
        writers.forEach(CompletableFuture::join);

        List<String> pages =
                instructor.page(exam.path() + "/results").select("#students a").eachAttr("href");
        for (int i = 0; i < STUDENTS; i++) {
            assertThat(instructor.page(pages.get(i)).select("td.typed").eachText())
                    .startsWith(IntStream.rangeClosed(1, confirmed.get(i))
                            .mapToObj(n -> "Chip ratio: " + n)
                            .toArray(String[]::new));
        }
    }

    /** Returns an exam that was set on H2, and is not published yet. */
    private SiteFixture.SampleAssessment moveToPostgres() throws Exception {
        SiteFixture.SampleAssessment exam;
        try (SiteFixture site = new SiteFixture(Database.urlForFolder(folder.resolve("swarf-data")))) {
            IntStream.rangeClosed(0, STUDENTS).forEach(i -> site.student("student" + i));
            exam = site.exam("chip-ratio", "opens", "2020-01-01T00:00", "due", "2199-01-01T00:00");
            site.instructor.go(exam.path() + "/publish");
        }
        assertThat(ServerProcess.start(folder, List.of("backup", "school.backup"))
                        .waitFor())
                .isZero();
        assertThat(ServerProcess.start(folder, List.of("restore", "school.backup", "--db", postgres.address()))
                        .waitFor())
                .isZero();
        return exam;
    }

    /** Makes one more student start two hours ago. Both servers must give the same deadline, and enforce it. */
    private void checkDeadlineOnBothServers(SiteFixture.SampleAssessment exam) {
        HttpVisitor student = signIn("student" + STUDENTS);
        student.go(exam.attemptPath() + "/start");
        AttemptBrowserTab tab = new AttemptBrowserTab(student, exam.attemptPath());
        Instant deadline = tab.deadline();
        Jdbi.create(postgres.address())
                .useHandle(handle -> handle.execute(
                        "UPDATE sitting SET started_at = started_at - 7200000 WHERE id = ?",
                        tab.state().get("sitting").asLong()));
        assertThat(List.of(tab.deadline(), tab.deadline())).containsOnly(deadline.minus(Duration.ofHours(2)));
        assertThat(List.of(
                        tab.type("q1.r", "1", 1).at("/late"),
                        tab.type("q1.r", "2", 2).at("/late")))
                .containsOnly("true");
    }

    /** Types 1, 2, 3 and so on. As the page does, it sends an answer again until that is confirmed. */
    private void write(int student, AttemptBrowserTab tab) {
        while (writing.get()) {
            int next = confirmed.get(student) + 1;
            int status;
            try {
                status = tab.type("q1.r", "" + next, next).status();
            } catch (UncheckedIOException deadServer) {
                continue;
            }
            assertThat(status).isIn(200, 503);
            confirmed.set(student, status == 200 ? next : next - 1);
        }
    }

    /** A writer that has failed would never write more, so its failure ends the wait. */
    private void awaitMoreAnswers(List<CompletableFuture<Void>> writers) throws InterruptedException {
        int[] before = IntStream.range(0, STUDENTS).map(confirmed::get).toArray();
        await(() -> {
            writers.forEach(writer -> writer.getNow(null));
            return IntStream.range(0, STUDENTS).allMatch(i -> confirmed.get(i) > before[i] + 20);
        });
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(50);
        }
    }

    private HttpVisitor visitor() {
        AtomicInteger turn = new AtomicInteger();
        return new HttpVisitor(() -> {
            List<ServerProcess> listed = List.copyOf(servers);
            return listed.get(turn.getAndIncrement() % listed.size()).address();
        });
    }

    private HttpVisitor signIn(String login) {
        HttpVisitor visitor = visitor();
        visitor.go("/sign-in", "login", login, "password", SiteFixture.PASSWORD);
        return visitor;
    }
}
