package org.swarf.course;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.swarf.FakeClock;
import org.swarf.Fixtures;
import org.swarf.SampleAccounts;
import org.swarf.account.Account;
import org.swarf.account.SiteRole;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.roster.ListedStudent;
import org.swarf.storage.Database;
import org.swarf.storage.ReusedDatabase;

/** The services with a fake clock and no web server, an administrator, and courses A and B with an instructor each. */
public final class ServicesFixture implements AutoCloseable {
    final String databaseUrl = ReusedDatabase.emptied();
    public final FakeClock clock = new FakeClock("2027-03-01T08:00:00Z");
    public final Services services =
            new Services(Database.open(databaseUrl), clock, () -> Fixtures.BANK, Fixtures.GRADER, Fixtures.DEALER);
    public final Account admin = account("admin", SiteRole.ADMINISTRATOR);
    public final CourseMember instructorA = course("A", account("alice", SiteRole.INSTRUCTOR));
    public final CourseMember instructorB = course("B", account("bob", SiteRole.INSTRUCTOR));

    public Account account(String login, SiteRole role) {
        long id = services.database.write(
                handle -> SampleAccounts.insert(handle, login, "Sample " + login, clock.instant()));
        services.accounts.promote(services.accounts.get(id), role);
        return services.accounts.get(id);
    }

    public Account accountOf(CourseMember member) {
        return services.accounts.get(member.enrolment().accountId());
    }

    CourseMember course(String title, Account owner) {
        return services.courses
                .findMember(services.courses.create(owner, title, "UTC").id(), owner)
                .orElseThrow();
    }

    /** Adds an enrolment that has no account yet. */
    Enrolment addToClassList(CourseMember instructor, String login, CourseRole role) {
        return services.enrolments.add(
                instructor, role, new ListedStudent("00" + login, "Sample " + login, login + "@example.edu"));
    }

    /** Creates an account and enrols it by an invitation. */
    public CourseMember enrol(CourseMember instructor, String login, CourseRole role) {
        Account account = account(login, SiteRole.MEMBER);
        services.joinAndLeave.acceptInvitation(
                services.enrolments.invite(instructor, addToClassList(instructor, login, role)), () -> account);
        return services.courses.findMember(instructor.course().id(), account).orElseThrow();
    }

    /** Joins a course by its code. */
    CourseMember join(CourseMember instructor, Account account) {
        services.joinAndLeave.joinByCode(instructor.course().joinCode(), "00" + account.login(), () -> account);
        return services.courses.findMember(instructor.course().id(), account).orElseThrow();
    }

    /**
     * Creates an assessment with one question of 10 points, which is open for the next two hours and is released by
     * hand. It is published unless it is on paper.
     */
    public Assessment assessment(CourseMember instructor, Assessment.Kind kind, String title) {
        Instant now = clock.instant();
        Instant end = now.plus(Duration.ofHours(2));
        AssessmentSettings settings = AssessmentSettings.builder()
                .title(title)
                .opensAt(now)
                .dueAt(end)
                .closesAt(end)
                .minutes(60)
                .solutions(AssessmentSettings.Solutions.BY_HAND)
                .locksPractice(kind != Assessment.Kind.HOMEWORK)
                .build();
        Assessment assessment = services.assessments.create(instructor, kind, settings);
        services.questions.add(assessment, List.of("chip-ratio"), 10);
        if (kind != Assessment.Kind.PAPER) {
            services.assessments.setPublished(instructor, assessment, true);
        }
        return services.assessments.get(instructor, assessment.id());
    }

    /** Returns each entry of the change log as "actor | subject | change | reason". */
    public List<String> log(CourseMember member) {
        return services.changeLog.of(member.course(), 0, 100).stream()
                .map(entry -> String.join(
                        " | ",
                        entry.actor(),
                        entry.subject() == null ? "" : entry.subject(),
                        entry.what(),
                        entry.reason()))
                .toList();
    }

    @Override
    public void close() {
        services.database.close();
    }
}
