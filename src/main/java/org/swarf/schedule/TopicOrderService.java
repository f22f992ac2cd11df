package org.swarf.schedule;

import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.TermDao;
import org.swarf.storage.Database;

/** Reads and changes a course's order of topics. */
public record TopicOrderService(Database database) {

    public TopicOrder of(long course) {
        return database.read(handle -> new TopicOrderDao(handle).of(course));
    }

    /**
     * Stores another order, and returns whether that changed anything.
     *
     * @param seen the {@link TopicOrder#stamp} of the order that the instructor was looking at
     */
    public boolean change(CourseMember actor, String seen, TopicOrder wanted, ChangeLog log) {
        long course = actor.course().id();
        return database.write(handle -> {
            new TermDao(handle).findLocked(course);
            TopicOrder old = of(course);
            if (old.equals(wanted)) {
                return false;
            }
            if (!old.stamp().equals(seen)) {
                throw UserException.conflict(
                        "The topics were changed after you opened this page, so nothing was saved. Save again to replace that change with what you see here.");
            }
            new TopicOrderDao(handle).save(course, wanted);
            String hidden = wanted.ids().stream().filter(wanted::hides).collect(Collectors.joining(", "));
            log.add(
                    actor.enrolment(),
                    null,
                    "Topics: order set, with " + (hidden.isEmpty() ? "none" : hidden) + " hidden",
                    "");
            return true;
        });
    }
}
