package org.swarf.authoring.sandbox;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.swarf.authoring.variant.VariantRequest;
import org.swarf.authoring.variant.VariantResult;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.NoValidInstanceException;

/**
 * The program that a {@link Sandbox} starts. It reads a request from each line of its input, and writes the result as a
 * line. It ends when it has been idle for as many seconds as its argument says, or when the server has gone.
 */
public final class SandboxMain {

    private static final long NANOS_BETWEEN_LOOKS = TimeUnit.SECONDS.toNanos(1);

    private SandboxMain() {}

    public static void main(String[] arguments) throws IOException {
        AtomicInteger idleSeconds = new AtomicInteger();
        AtomicBoolean working = new AtomicBoolean(true);
        Thread watchdog = new Thread(() -> {
            Optional<ProcessHandle> server = ProcessHandle.current().parent();
            while (server.map(ProcessHandle::isAlive).orElse(true)
                    && (working.get() || idleSeconds.incrementAndGet() <= Integer.parseInt(arguments[0]))) {
                LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
            }
            Runtime.getRuntime().halt(0);
        });
        watchdog.setDaemon(true);
        watchdog.start();
        ObjectMapper json = new ObjectMapper();
        DraftChecker checker = new DraftChecker();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        working.set(false);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            working.set(true);
            out.println(json.writeValueAsString(run(checker, json.readValue(line, SandboxJob.class))));
            idleSeconds.set(0);
            working.set(false);
        }
    }

    private static Record run(DraftChecker checker, SandboxJob job) {
        VariantRequest variant = job.variant();
        return variant == null
                ? orFailure(() -> checker.check(job.file()), CheckResult::failed)
                : orFailure(() -> checker.vary(job.file(), variant), VariantResult::failed);
    }

    private static <R> R orFailure(Supplier<R> work, Function<String, R> failure) {
        try {
            return work.get();
        } catch (NoValidInstanceException | InvalidInputException e) {
            return failure.apply(String.valueOf(e.getMessage()));
        } catch (RuntimeException | StackOverflowError e) {
            return failure.apply("Swarf could not work this problem out, which is a fault of Swarf's: " + e);
        }
    }
}
