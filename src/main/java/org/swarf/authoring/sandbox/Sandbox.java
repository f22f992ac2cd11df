package org.swarf.authoring.sandbox;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarf.authoring.variant.VariantRequest;
import org.swarf.authoring.variant.VariantResult;
import org.swarf.process.LimitedJava;

/**
 * A second Java process in which authors' problems are read and checked, one at a time. A thread could be neither
 * stopped nor kept from taking the memory that exams need. The process starts when it is first wanted, ends when it has
 * been idle for a while, and is killed when a problem takes too long.
 */
public final class Sandbox {
    /** The sandboxes keep nothing between requests, so one of each serves the whole server. */
    public static final Sandbox FOR_PREVIEWS = new Sandbox(Duration.ofSeconds(10), Duration.ofMinutes(10));

    public static final Sandbox FOR_PUBLISHING = new Sandbox(Duration.ofSeconds(60), Duration.ofSeconds(30));

    /** Writing a variant takes seconds, for which neither a preview nor the checks before publishing should wait. */
    public static final Sandbox FOR_VARIANTS = new Sandbox(Duration.ofSeconds(30), Duration.ofMinutes(2));

    private static final Logger LOG = LoggerFactory.getLogger(Sandbox.class);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int HEAP_MEGABYTES = 96;

    private static final int POLL_MILLIS = 100;

    /** The limit is on processor time, so that a busy server fails no sound problem. By the clock, it is this many times longer. */
    private static final int CLOCK_FACTOR = 6;

    private final Duration timeLimit;
    private final Duration idleLimit;
    private final ReentrantLock turn = new ReentrantLock(true);
    private @Nullable Process process;

    /** A job, with the type of its result and the way to make one that says why the job was stopped. */
    private record Task<R>(SandboxJob job, Class<R> result, Function<String, R> failure) {}

    /** The sandbox itself did not work, which says nothing about the problem. */
    public static final class UnavailableException extends RuntimeException {
        private UnavailableException(String message) {
            super(message);
        }
    }

    Sandbox(Duration timeLimit, Duration idleLimit) {
        this.timeLimit = timeLimit;
        this.idleLimit = idleLimit;
    }

    /** Starts the process if it is not running, so that it is ready when the first request comes. */
    public void warmUp() {
        if (turn.tryLock()) {
            try {
                process = process != null && process.isAlive() ? process : start();
            } catch (IOException e) {
                LOG.debug("The first request will report that the process cannot be started", e);
            } finally {
                turn.unlock();
            }
        }
    }

    /** Runs a check, and calls {@code whileWaiting} several times a second until it is done. */
    public CheckResult run(CheckRequest request, Runnable whileWaiting) {
        return run(new Task<>(new SandboxJob(request, null), CheckResult.class, CheckResult::failed), whileWaiting);
    }

    /** Asks the problem in a file another way. */
    public VariantResult vary(CheckRequest file, VariantRequest variant) {
        return run(new Task<>(new SandboxJob(file, variant), VariantResult.class, VariantResult::failed), () -> {});
    }

    private <R> R run(Task<R> task, Runnable whileWaiting) {
        try {
            if (!turn.tryLock(timeLimit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new UnavailableException("The server is checking someone else's problem. Try again in a moment.");
            }
            try {
                // The process may end for being idle just as the request is sent.
                Optional<R> result = exchange(task, whileWaiting);
                return (result.isPresent() ? result : exchange(task, whileWaiting))
                        .orElseThrow(
                                () -> new UnavailableException(
                                        "The process that checks problems stopped unexpectedly. The server's log has its exit status."));
            } finally {
                turn.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("The server is stopping.");
        } catch (IOException e) {
            LOG.error("The process that checks problems cannot be started", e);
            throw new UnavailableException(
                    "The server cannot start the process that checks problems. Its log has the cause.");
        }
    }

    private <R> Optional<R> exchange(Task<R> task, Runnable whileWaiting) throws IOException, InterruptedException {
        Process running = process != null && process.isAlive() ? process : start();
        // The process is kept only if it answers, since it would otherwise give this answer to the next request.
        process = null;
        try {
            Duration cpuLimit = cpuTime(running).plus(timeLimit);
            long end = System.nanoTime() + timeLimit.multipliedBy(CLOCK_FACTOR).toNanos();
            FutureTask<R> reply = new FutureTask<>(() -> converse(running, task));
            Thread thread = new Thread(reply, "sandbox");
            thread.setDaemon(true);
            thread.start();
            while (cpuTime(running).compareTo(cpuLimit) < 0 && System.nanoTime() - end < 0) {
                try {
                    R result = reply.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                    process = running;
                    return Optional.of(result);
                } catch (TimeoutException stillWorking) {
                    whileWaiting.run();
                }
            }
            return Optional.of(
                    task.failure.apply(
                            "The problem took more than " + timeLimit.toSeconds()
                                    + " seconds to work out, so it was stopped. Use fewer steps, or conditions that more of the drawn numbers meet."));
        } catch (ExecutionException ended) {
            int status = running.waitFor(1, TimeUnit.SECONDS) ? running.exitValue() : -1;
            if (status == LimitedJava.OUT_OF_MEMORY) {
                return Optional.of(
                        task.failure.apply(
                                "The problem needed more than " + HEAP_MEGABYTES
                                        + " MB of memory, so it was stopped. Use fewer ranges or scenarios, or larger steps within the ranges."));
            }
            if (status != 0) {
                LOG.warn("The process that checks problems ended with status {}", status, ended);
            }
            return Optional.empty();
        } finally {
            if (process == null) {
                running.destroyForcibly();
            }
        }
    }

    private static <R> R converse(Process running, Task<R> task) throws IOException {
        running.getOutputStream().write((JSON.writeValueAsString(task.job) + "\n").getBytes(StandardCharsets.UTF_8));
        running.getOutputStream().flush();
        String reply = running.inputReader(StandardCharsets.UTF_8).readLine();
        if (reply == null) {
            throw new EOFException("The process gave no reply");
        }
        return JSON.readValue(reply, task.result);
    }

    private Process start() throws IOException {
        return LimitedJava.running(SandboxMain.class, HEAP_MEGABYTES, Long.toString(idleLimit.toSeconds()))
                .start();
    }

    private static Duration cpuTime(Process running) {
        return running.info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
