package org.swarf.web.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.swarf.account.Account;
import org.swarf.account.SiteRole;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.SiteFixture.SampleAssessment;

/** The people and the work of {@link ShortTermInABrowserTest}, which its lecturer sets up through the pages. */
final class ShortTerm {
    private static final String CLASS_LIST = """
            Student ID,Name,Section,Extra time
            00101,Ada Young,A,
            00102,Ben Moss,A,1.5
            00103,Cy Abel,B,
            00104,Di Kerr,B,
            """;

    final Account lecturer;
    final Account assistant;
    final Account ada;
    final Account ben;
    final Account cy;
    final Account di;
    final Map<Account, Long> enrolments = new HashMap<>();

    String course;
    SampleAssessment homework;
    SampleAssessment quiz;
    SampleAssessment sheet;
    String lab;

    private final SiteFixture site;
    private final TermBrowser pages;

    ShortTerm(SiteFixture site, TermBrowser pages) {
        this.site = site;
        this.pages = pages;
        lecturer = site.account("lecturer", SiteRole.INSTRUCTOR);
        assistant = site.account("assistant", SiteRole.MEMBER);
        ada = site.account("ada", SiteRole.MEMBER);
        ben = site.account("ben", SiteRole.MEMBER);
        cy = site.account("cyril", SiteRole.MEMBER);
        di = site.account("diana", SiteRole.MEMBER);
    }

    void setUp() {
        makeTheCourse();
        bringInThePeople();
        setAndPublishTheWork();
        setUpTheGrading();
    }

    private void makeTheCourse() {
        pages.openAs(lecturer, "/courses");
        pages.fill("title", "Sample spring");
        pages.set("[name=zone]", "Europe/Berlin");
        pages.press("Make the course");
        course = pages.path().replaceFirst("(/courses/\\d+).*", "$1");
        pages.press("Schedule");
        pages.press("Give a first day and breaks");
        pages.fill("first-day", "2027-03-01", "break-first-1", "2027-03-08", "break-last-1", "2027-03-12");
        pages.press("Save");
    }

    private void bringInThePeople() {
        pages.open(course + "/class-list");
        pages.fill("pasted", CLASS_LIST);
        pages.press("Preview");
        pages.press("Import 4 students");
        CourseMember owner = site.services
                .courses
                .findMember(Long.parseLong(course.replace("/courses/", "")), lecturer)
                .orElseThrow();
        Map<String, Account> accounts = Map.of("00101", ada, "00102", ben, "00103", cy, "00104", di);
        site.services.enrolments.students(owner).forEach(row -> join(owner, row, accounts.get(row.studentId())));
        join(
                owner,
                site.services.enrolments.add(
                        owner, CourseRole.ASSISTANT, new ListedStudent("", "Sample assistant", "")),
                assistant);
        pages.open(course + "/people/" + enrolments.get(assistant));
        pages.click("[name=limit][value=B]");
        pages.press("Save the sections");
    }

    private void join(CourseMember owner, Enrolment row, Account account) {
        site.services.joinAndLeave.acceptInvitation(site.services.enrolments.invite(owner, row), () -> account);
        enrolments.put(account, row.id());
    }

    private void setAndPublishTheWork() {
        pages.open(course + "/new/homework");
        pages.fill(
                "title",
                "Homework",
                "opens",
                "2027-03-01T09:00",
                "due",
                "2027-03-03T12:00",
                "due:B",
                "2027-03-05T12:00");
        homework = saveWith("stock", "spare");

        pages.open(course + "/new/exam");
        pages.fill(
                "title",
                "Quiz",
                "opens",
                "2027-03-16T10:00",
                "due",
                "2027-03-16T10:35",
                "minutes",
                "30",
                "opens:B",
                "2027-03-18T10:00");
        quiz = saveWith("stock", "spare");

        pages.open(course + "/new/homework");
        pages.fill("title", "Sheet for B", "opens", "2027-03-18T12:00", "due", "2027-03-19T12:00");
        pages.click("[name=audience][value=B]");
        sheet = saveWith("stock");

        pages.press("Assessments");
        pages.press("publish them together");

        pages.press("Publish and save");
        assertThat(pages.text(".warned")).contains("Ben Moss").doesNotContain("Ada");
        pages.press("See what you can do");
        pages.press("Carry their extra time past the closing time");
        assertThat(pages.text(".lead")).startsWith("Published exam");
        assertThat(pages.text("#cut-short")).isEmpty();
    }

    private SampleAssessment saveWith(String... problems) {
        pages.press("Save, and choose questions");
        Arrays.stream(problems).forEach(problem -> pages.click("[name=problem][value=" + problem + "]"));
        pages.fill("problem-points", "10");
        pages.press("Add the ticked problems");
        return new SampleAssessment(pages.path());
    }

    private void setUpTheGrading() {
        pages.open(course + "/gradebook/setup");
        pages.fill(
                "name-1",
                "Homework",
                "weight-1",
                "30",
                "name-2",
                "Quizzes",
                "weight-2",
                "50",
                "name-3",
                "Labs",
                "weight-3",
                "20");
        pages.fill("homework", "Homework", "exams", "Quizzes");
        pages.click("[name=usual-letters]");
        pages.press("Save the grading");
        pages.open(course + "/gradebook/columns");
        pages.fill("title", "Lab", "out-of", "20", "category", "Labs");
        pages.press("Add the column");
        lab = pages.path();
    }

    /** Starts a homework and saves so many right answers, which count when it closes. */
    void work(Account student, SampleAssessment assessment, int boxes) {
        site.as(student).go(assessment.attemptPath() + "/start");
        AttemptBrowserTab tab = tab(student, assessment);
        tab.press("save", "", rightAnswers(tab, boxes));
    }

    static String[] rightAnswers(AttemptBrowserTab tab, int boxes) {
        return IntStream.rangeClosed(1, (boxes + 1) / 2)
                .boxed()
                .flatMap(place -> Arrays.stream(tab.right(place)))
                .limit(2L * boxes)
                .toArray(String[]::new);
    }

    AttemptBrowserTab tab(Account student, SampleAssessment assessment) {
        return new AttemptBrowserTab(site.as(student), assessment.attemptPath());
    }

    void setClock(String local) {
        site.clock.set(inBerlin(local).toString());
    }

    static Instant inBerlin(String local) {
        return LocalDateTime.parse(local).atZone(ZoneId.of("Europe/Berlin")).toInstant();
    }
}
