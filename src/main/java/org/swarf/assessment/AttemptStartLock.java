package org.swarf.assessment;

import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.storage.Database;

/**
 * A read-write lock for each assessment, so that a change to it cannot overlook an attempt that is being started. Any
 * number of attempts may start at once.
 *
 * <p>On PostgreSQL, which several servers may share, a new attempt's foreign key blocks the lock on the assessment's
 * row. H2 takes no such lock, but it runs in one process, which the lock in this class covers.
 */
public final class AttemptStartLock {
    /** A start that waits takes up a place in the queue for its course's saves, so it gives up soon. */
    private static final Duration MAX_WAIT_TO_START = Duration.ofSeconds(3);

    private static final Duration MAX_WAIT_TO_CHANGE = Duration.ofSeconds(30);

    /** The locks by assessment id. A lock is kept only while a thread holds it or waits for it. */
    private static final Map<Long, CountedLock> LOCKS = new ConcurrentHashMap<>();

    private record CountedLock(ReadWriteLock lock, int users) {}

    private AttemptStartLock() {}

    /** Runs the transaction that starts an attempt. It must insert the attempt before it reads the questions. */
    public static void starting(Database database, Assessment assessment, Consumer<Handle> work) {
        withLock(assessment, ReadWriteLock::readLock, MAX_WAIT_TO_START, () -> {
            database.change(work);
            return true;
        });
    }

    public static void changing(Database database, Assessment assessment, Consumer<Handle> work) {
        changingWithResult(database, assessment, handle -> {
            work.accept(handle);
            return true;
        });
    }

    /** The same as {@link #changing}, for a transaction that has a result. */
    public static <T> T changingWithResult(Database database, Assessment assessment, Function<Handle, T> work) {
        return withLock(
                assessment,
                ReadWriteLock::writeLock,
                MAX_WAIT_TO_CHANGE,
                () -> database.write(handle -> {
                    if (!new AssessmentDao(handle).lock(assessment.id())) {
                        throw UserException.noSuch("assessment in this course");
                    }
                    return work.apply(handle);
                }));
    }

    /** Runs one transaction that changes several assessments. Their locks are all taken first, and held until it has committed. */
    public static <T> T changingAll(Database database, Collection<Assessment> assessments, Function<Handle, T> work) {
        List<Assessment> sorted = assessments.stream()
                .sorted(Comparator.comparingLong(Assessment::id))
                .toList();
        Supplier<T> locked = () -> database.write(handle -> {
            sorted.forEach(each -> new AssessmentDao(handle).lock(each.id()));
            return work.apply(handle);
        });
        for (int i = sorted.size() - 1; i >= 0; i--) {
            Assessment each = sorted.get(i);
            Supplier<T> inner = locked;
            locked = () -> withLock(each, ReadWriteLock::writeLock, MAX_WAIT_TO_CHANGE, inner);
        }
        return locked.get();
    }

    private static <T> T withLock(
            Assessment assessment, Function<ReadWriteLock, Lock> whichLock, Duration timeout, Supplier<T> work) {
        CountedLock shared = LOCKS.compute(
                assessment.id(),
                (id, old) -> old == null
                        ? new CountedLock(new ReentrantReadWriteLock(), 1)
                        : new CountedLock(old.lock, old.users + 1));
        try {
            Lock lock = whichLock.apply(shared.lock);
            acquire(lock, timeout);
            try {
                return work.get();
            } finally {
                lock.unlock();
            }
        } finally {
            LOCKS.computeIfPresent(
                    assessment.id(), (id, old) -> old.users == 1 ? null : new CountedLock(old.lock, old.users - 1));
        }
    }

    private static void acquire(Lock lock, Duration timeout) {
        try {
            if (!lock.tryLock(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new UserException(
                        UserException.Reason.BUSY,
                        "The staff are changing this assessment just now, so nothing was done. Try again in a moment.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserException(UserException.Reason.BUSY, "The server is stopping.");
        }
    }
}
