package org.swarf.web.problem;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.swarf.course.Course;
import org.swarf.problem.Bank;
import org.swarf.repository.ProblemOwner;
import org.swarf.repository.ProblemRepository;
import org.swarf.schedule.TopicOrder;
import org.swarf.web.server.RequestContext;

/** The table of contents of the site's bank as it is now, or of a course's. It is built again when the bank changes. */
public final class LiveContents implements Supplier<TableOfContents> {
    private static final int CACHED_BANKS = 50;

    private final ProblemRepository problems;
    private final LongFunction<TopicOrder> orders;

    /** The tables of each bank by their base path. A bank that is no longer used may be collected with them. */
    private final Cache<Bank, Map<String, TableOfContents>> byBank = Caffeine.newBuilder()
            .weakKeys()
            .softValues()
            .maximumSize(CACHED_BANKS)
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    private record Built<T>(TableOfContents source, T value) {}

    /** {@code orders} gives a course's order of topics by its id. */
    public LiveContents(ProblemRepository problems, LongFunction<TopicOrder> orders) {
        this.orders = orders;
        this.problems = problems;
    }

    @Override
    public TableOfContents get() {
        return of(ProblemOwner.SITE);
    }

    public TableOfContents of(ProblemOwner owner) {
        Bank bank = problems.bankOf(owner);
        return owner instanceof ProblemOwner.OfCourse course
                ? of(bank, course.courseId())
                : of(bank, "", TopicOrder.OF_BANK);
    }

    /** The bank of the course that is being visited. Only its staff get the private problems. */
    public TableOfContents seenBy(RequestContext request) {
        long course = request.member().course().id();
        Bank bank = problems.bankOf(ProblemOwner.course(course));
        return of(request.member().isStaff() ? bank : bank.withoutPrivate(), course);
    }

    public TableOfContents seenByStudents(Course course) {
        return of(problems.bankOf(ProblemOwner.course(course.id())).withoutPrivate(), course.id());
    }

    private TableOfContents of(Bank bank, long course) {
        return of(bank, "/courses/" + course, orders.apply(course));
    }

    private TableOfContents of(Bank bank, String base, TopicOrder order) {
        return byBank.get(bank, key -> new ConcurrentHashMap<>())
                .compute(
                        base,
                        (key, built) -> built != null && built.order().equals(order)
                                ? built
                                : new TableOfContents(bank, base, order));
    }

    /**
     * Keeps a handler that is built for one state of the bank. A request that takes its handler from here sees that one
     * state throughout, even if the bank is edited meanwhile.
     */
    public <T> Supplier<T> map(Function<TableOfContents, T> build) {
        AtomicReference<Built<T>> latest = new AtomicReference<>();
        return () -> {
            TableOfContents current = get();
            Built<T> built = latest.get();
            if (built == null || !built.source().equals(current)) {
                built = new Built<>(current, build.apply(current));
                latest.set(built);
            }
            return built.value();
        };
    }
}
