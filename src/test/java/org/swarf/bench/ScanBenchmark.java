package org.swarf.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.swarf.ServerProcess;
import org.swarf.account.SecretTokens;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.scanupload.ScanFixture;
import org.swarf.paper.BubbleField;
import org.swarf.scan.PageSpoiler;
import org.swarf.scan.PrintedPages;
import org.swarf.scan.ScanFault;
import org.swarf.storage.Database;
import org.swarf.web.fixture.HttpVisitor;

/**
 * A pile of scans is uploaded to the packaged server, with a heap of 512 MB, while students save answers to an exam. The arguments
 * are a folder, the pages, the students who save and, for PostgreSQL, its JDBC address.
 */
public final class ScanBenchmark {
    private static final List<String> PROBLEMS =
            List.of("chip-ratio", "shear-strain", "taylor-life", "break-even-quantity");
    private static final long SECOND = 1_000_000_000L;
    private static final int PAGES_PER_PAPER = 6;
    private static final int PAGES_PER_FILE = 150;
    private static final int QUIET_SECONDS = 20;
    private static final int PATIENCE_MINUTES = 20;

    private final Map<String, Queue<Long>> saves = new ConcurrentSkipListMap<>();
    private final Queue<String> errors = new ConcurrentLinkedQueue<>();
    private volatile String stage = "";
    private volatile boolean over;

    private ScanBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createDirectories(Path.of(arguments[0])).toAbsolutePath();
        new ScanBenchmark()
                .run(
                        folder,
                        Integer.parseInt(arguments[1]),
                        Integer.parseInt(arguments[2]),
                        arguments.length > 3 ? arguments[3] : Database.urlForFolder(folder));
    }

    private void run(Path folder, int pages, int students, String url) throws Exception {
        BenchmarkCourse course;
        String work;
        String scans;
        List<Path> files;
        List<String> sessions;
        try (Database database = Database.open(url)) {
            Services services = BenchmarkCourse.school(database);
            course = BenchmarkCourse.of(services, Math.max(students, pages / PAGES_PER_PAPER + 1));
            Assessment paper = services.assessments.create(
                    course.instructor(),
                    Assessment.Kind.PAPER,
                    AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0));
            services.questions.add(paper, PROBLEMS, 5);
            files = scan(new ScanFixture(services, course.instructor(), paper, true, 0), pages, folder);
            scans = course.path() + "/assessments/" + paper.id() + "/scans";
            work = course.path() + "/work/"
                    + course.exam(services, "Running exam", PROBLEMS, Instant.now())
                            .id();
            sessions = course.enrolments().stream()
                    .limit(students)
                    .map(student -> services.sessions.open(services.accounts.get(student.accountId())))
                    .toList();
        }
        try (ServerProcess server = new ServerProcess(folder, List.of("-Xmx512m"), "--db", url)) {
            long start = System.nanoTime();
            List<Thread> hall = IntStream.range(0, students)
                    .mapToObj(i -> new Thread(
                            null,
                            () -> sit(server.address(), sessions.get(i), work, start + 10 * SECOND * i / students),
                            "",
                            1 << 18))
                    .toList();
            hall.forEach(Thread::start);
            try {
                TimeUnit.SECONDS.sleep(QUIET_SECONDS);
                stage = "1. before the upload";
                TimeUnit.SECONDS.sleep(QUIET_SECONDS);
                stage = "2. with the scans";
                uploadAndWait(
                        server.address(),
                        course.instructorSession(),
                        scans,
                        files,
                        folder.resolve("swarf.mv.db").toFile());
            } finally {
                over = true;
            }
            for (Thread student : hall) {
                student.join();
            }
        }
        saves.forEach(ScanBenchmark::report);
        System.out.println("errors: " + errors.size() + " "
                + errors.stream().distinct().limit(5).toList());
    }

    /** Fills in the papers, spoils their pages as a copier would, and writes them as PDF files in which they are shuffled. */
    private static List<Path> scan(ScanFixture exam, int pages, Path folder) throws IOException {
        Random random = new Random(1);
        List<Path> files = new ArrayList<>();
        List<BufferedImage> pile = new ArrayList<>();
        Iterator<StoredPaper> papers = exam.papers().iterator();
        for (int done = 0; done < pages; ) {
            StoredPaper paper = papers.next();
            Map<String, String> answers = new HashMap<>();
            exam.layoutsOf(paper).stream()
                    .flatMap(layout -> layout.fields().stream())
                    .filter(field -> field.kind() == BubbleField.Kind.NUMBER)
                    .forEach(field -> answers.put(field.part(), random.nextInt(100) + ".5"));
            for (BufferedImage page :
                    exam.filled(paper, answers).stream().limit(pages - done).toList()) {
                pile.add(PageSpoiler.apply(page, random, ScanFault.SKEW, ScanFault.NOISE));
                done++;
                if (pile.size() == PAGES_PER_FILE || done == pages) {
                    Collections.shuffle(pile, random);
                    files.add(Files.write(folder.resolve("pile-" + files.size() + ".pdf"), PrintedPages.pdf(pile)));
                    pile.clear();
                }
            }
        }
        return files;
    }

    private static void uploadAndWait(String address, String session, String scans, List<Path> files, File h2)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        long before = h2.length();
        long bytes = 0;
        HttpVisitor instructor = new HttpVisitor(() -> address).withSession(session);
        for (Path file : files) {
            bytes += Files.size(file);
            assertThat(instructor
                            .upload(scans, HttpRequest.BodyPublishers.ofFile(file), "batch", "1")
                            .status())
                    .isEqualTo(303);
        }
        System.out.println((bytes >> 20) + " MB stored after " + (System.nanoTime() - start) / SECOND + " s");
        long largest = 0;
        while (instructor.page(scans).selectFirst("[data-busy]") != null) {
            assertThat(System.nanoTime() - start).isLessThan(TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES));
            largest = Math.max(largest, h2.length());
            TimeUnit.SECONDS.sleep(2);
        }
        System.out.println("read, sorted and marked after " + (System.nanoTime() - start) / SECOND + " s: "
                + instructor.page(scans).select("#counts tr, #students").eachText());
        if (h2.exists()) {
            System.out.println("H2 file before, at its largest and after, in MB: "
                    + List.of(before >> 20, Math.max(largest, h2.length()) >> 20, h2.length() >> 20));
        }
    }

    /** Saves an answer every ten seconds. A save is timed from when it was due. */
    private void sit(String address, String session, String work, long start) {
        String token = "csrf=" + SecretTokens.digest("csrf " + session);
        try (HttpConnection connection = new HttpConnection(address, session)) {
            TimeUnit.NANOSECONDS.sleep(start - System.nanoTime());
            connection.send("POST " + work + "/start", "text/html", token);
            String form = token + "&sitting="
                    + Jsoup.parse(connection.get(work).body())
                            .select("[name=sitting]")
                            .val();
            for (int save = 1; !over; save++) {
                long due = start + 10 * SECOND * save;
                TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
                String during = over ? "" : stage;
                int status = connection
                        .send(
                                "POST " + work,
                                "application/json",
                                form + "&typed.q1.r=" + System.currentTimeMillis() + "&q1.r=" + save + ".5")
                        .status();
                if (status != 200) {
                    errors.add("A save got " + status);
                }
                if (!during.isEmpty()) {
                    saves.computeIfAbsent(during, key -> new ConcurrentLinkedQueue<>())
                            .add(System.nanoTime() - due);
                }
            }
        } catch (IOException | InterruptedException e) {
            errors.add(e.toString());
        }
    }

    private static void report(String stage, Collection<Long> nanos) {
        long[] millis =
                nanos.stream().mapToLong(time -> time / 1_000_000).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-22s %6d saves: median %5d ms, p99 %5d ms, longest %5d ms%n",
                stage,
                millis.length,
                millis[millis.length / 2],
                millis[(int) (millis.length * 0.99)],
                millis[millis.length - 1]);
    }
}
