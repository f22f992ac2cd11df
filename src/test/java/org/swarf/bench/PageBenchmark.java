package org.swarf.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.swarf.Fixtures;
import org.swarf.ServerProcess;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.grades.GradeCategory;
import org.swarf.assessment.grades.LetterScale;
import org.swarf.problem.Problem;
import org.swarf.storage.Database;

/**
 * Measures the time to the first page, the size of a problem's page, and the gradebook of a large class. The argument
 * is a folder.
 */
public final class PageBenchmark {
    private static final int ASSESSMENTS = 30;
    private static final List<String> HEAP = List.of("-Xmx512m");

    private PageBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        List<Long> launches = new ArrayList<>();
        for (int run = 0; run < 6; run++) {
            long start = System.nanoTime();
            try (ServerProcess server = new ServerProcess(folder, HEAP);
                    HttpConnection connection = new HttpConnection(server.address(), "")) {
                get(connection, "/");
                launches.add((System.nanoTime() - start) / 1_000_000);
                if (run == 0) {
                    sizes(connection);
                }
                server.stop();
            }
        }
        System.out.println("launch to first page, the first with a new database, in ms: " + launches);
        for (int students : List.of(200, 2000)) {
            gradebook(Files.createDirectories(folder.resolve("class" + students)), students);
        }
    }

    /** On a return visit a browser asks for nothing else, for all other files are sent as immutable. */
    private static void sizes(HttpConnection connection) throws IOException {
        List<Integer> sizes = new ArrayList<>();
        for (Problem problem : Fixtures.BANK.problems()) {
            sizes.add(get(connection, "/practice/" + problem.id() + "?seed=1").sent());
        }
        Collections.sort(sizes);
        System.out.println("a problem's page, in bytes sent: median " + sizes.get(sizes.size() / 2) + ", largest "
                + Collections.max(sizes));
    }

    /** Only the totals of the attempts are stored, because that is all that a gradebook reads. */
    private static void gradebook(Path folder, int students) throws IOException {
        BenchmarkCourse roll;
        try (Database database = Database.open(Database.urlForFolder(folder.resolve("swarf-data")))) {
            Services services = BenchmarkCourse.school(database);
            roll = BenchmarkCourse.of(services, students);
            Random chance = new Random(1);
            for (int i = 0; i < ASSESSMENTS; i++) {
                Instant opens = Instant.now().minus(Duration.ofDays(i + 1));
                Assessment exam = roll.exam(services, "Sample " + i, List.of("chip-ratio"), opens);
                database.change(handle -> roll.enrolments()
                        .forEach(enrolment -> handle.execute(
                                """
 INSERT INTO sitting (id, assessment_id, seat_id, number_style, started_at, submitted_at,
     earned, earned_when_over, possible, solutions_shown)
 VALUES (?, ?, ?, 'POINT', ?, ?, 0, ?, 5, FALSE)""",
                                Database.newId(),
                                exam.id(),
                                enrolment.id(),
                                opens,
                                opens,
                                5 * chance.nextDouble())));
            }
        }
        timeGradebook(folder, roll, "");
        try (Database database = Database.open(Database.urlForFolder(folder.resolve("swarf-data")))) {
            Services services = BenchmarkCourse.school(database);
            services.gradingSchemes.setCategories(
                    roll.instructor(),
                    List.of(GradeCategory.of("Exams", 100).dropping(3).takingNew(true, true)));
            services.gradingSchemes.setLetters(roll.instructor(), LetterScale.USUAL);
        }
        timeGradebook(folder, roll, "weighted ");
    }

    private static void timeGradebook(Path folder, BenchmarkCourse roll, String kind) throws IOException {
        int students = roll.enrolments().size();
        try (ServerProcess server = new ServerProcess(folder, HEAP);
                HttpConnection connection = new HttpConnection(server.address(), roll.instructorSession())) {
            // Load the pages that an instructor passes on the way to the gradebook.
            get(connection, "/courses");
            get(connection, roll.path());
            for (String page : List.of("gradebook", "gradebook.csv")) {
                List<Long> times = new ArrayList<>();
                for (int run = 0; run < 7; run++) {
                    long start = System.nanoTime();
                    HttpConnection.Reply reply = get(connection, roll.path() + "/" + page);
                    times.add((System.nanoTime() - start) / 1_000_000);
                    assertThat(reply.body())
                            .contains(roll.enrolments().get(students - 1).name());
                }
                System.out.println(
                        kind + page + " of " + students + " students, from the first request on, in ms: " + times);
            }
        }
    }

    private static HttpConnection.Reply get(HttpConnection connection, String path) throws IOException {
        HttpConnection.Reply reply = connection.get(path);
        assertThat(reply.status()).as(path).isEqualTo(200);
        return reply;
    }
}
