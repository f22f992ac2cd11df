package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.swarf.RefusalAssertions.assertRefused;
import static org.swarf.account.UserException.Reason.CONFLICT;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.UserException;

@Tag("storage")
class ChangeLogTest {
    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    private final ChangeLog log = site.services.changeLog;
    private final Course course = site.instructorA.course();
    private final Enrolment alice = site.instructorA.enrolment();

    private void addAMinuteLater(Enrolment actor, Enrolment subject, String what) {
        site.clock.advance(Duration.ofMinutes(1));
        log.add(actor, subject, what, "");
    }

    @Test
    void anEntryHasItsTimeActorSubjectAndReason() {
        Enrolment vera = site.addToClassList(site.instructorA, "vera", CourseRole.STUDENT);
        site.clock.set("2027-03-02T09:30:00Z");
        log.add(alice, vera, "Extension given", "Illness");
        assertThat(log.of(course, 0, 1))
                .extracting(
                        ChangeLog.Entry::madeAt,
                        ChangeLog.Entry::actor,
                        ChangeLog.Entry::subject,
                        ChangeLog.Entry::what,
                        ChangeLog.Entry::reason)
                .containsExactly(tuple(
                        Instant.parse("2027-03-02T09:30:00Z"),
                        "Sample alice",
                        "Sample vera",
                        "Extension given",
                        "Illness"));
    }

    @Test
    void aCoursesOwnEntriesArePagedNewestFirst() {
        List.of("first", "second", "third").forEach(what -> addAMinuteLater(alice, null, what));
        addAMinuteLater(site.instructorB.enrolment(), null, "elsewhere");
        assertThat(log.of(course, 0, 2)).map(ChangeLog.Entry::what).containsExactly("third", "second");
        assertThat(log.of(course, 2, 2)).map(ChangeLog.Entry::what).containsExactly("first");
    }

    @Test
    void aPersonsEntriesAreThoseByAndAboutThemOldestFirst() {
        Enrolment vera = site.addToClassList(site.instructorA, "vera", CourseRole.STUDENT);
        addAMinuteLater(vera, null, "by her");
        addAMinuteLater(alice, null, "unrelated");
        addAMinuteLater(alice, vera, "about her");
        assertThat(log.about(vera))
                .map(ChangeLog.Entry::what)
                .containsExactly("Added as a student", "by her", "about her");
    }

    @Test
    void anEntryIsRolledBackWithItsChange() {
        assertRefused(
                CONFLICT,
                "Too late",
                () -> site.services.database.change(handle -> {
                    log.add(alice, null, "Never happened", "");
                    throw UserException.conflict("Too late");
                }));
        assertThat(log.of(course, 0, 10)).isEmpty();
    }
}
