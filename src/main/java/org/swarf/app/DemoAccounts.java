package org.swarf.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.swarf.account.Account;
import org.swarf.account.SecretTokens;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;

/** The demo's accounts, which share one password, and the lines that say how to sign in. */
final class DemoAccounts {
    private final Services services;
    private final String password = SecretTokens.random(12);
    private final Map<String, Account> byLogin = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    DemoAccounts(Services services) {
        this.services = services;
    }

    /** Returns the account with this login, and makes it the first time. */
    Account get(String login, String name) {
        return byLogin.computeIfAbsent(
                login, key -> services.accounts.create(services.accounts.prepare(login, name, password)));
    }

    void enrol(CourseMember instructor, Enrolment enrolment, String login) {
        Account account = get(login, enrolment.name());
        services.joinAndLeave.acceptInvitation(services.enrolments.invite(instructor, enrolment), () -> account);
    }

    /** Adds students with the numbers from 1 to {@code count}. The first has the account {@code student}, and the
     * others have accounts that no one can sign in to. */
    List<Enrolment> addStudents(CourseMember instructor, int count) {
        List<Enrolment> students = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            String number = String.format(Locale.ROOT, "%02d", i);
            students.add(services.enrolments.add(
                    instructor,
                    CourseRole.STUDENT,
                    new ListedStudent(
                            "0070" + number, "Sample Student " + number, "student" + number + "@example.edu")));
        }
        enrol(instructor, students.get(0), "student");
        for (Enrolment student : students.subList(1, count)) {
            services.joinAndLeave.acceptInvitation(
                    services.enrolments.invite(instructor, student),
                    () -> services.accounts.createWithoutPassword(student.name()));
        }
        return students.stream()
                .map(student -> services.enrolments.get(instructor.course(), student.id()))
                .toList();
    }

    Enrolment addStaff(CourseMember instructor, CourseRole role, String login, String name) {
        Enrolment enrolment = services.enrolments.add(instructor, role, new ListedStudent("", name, ""));
        enrol(instructor, enrolment, login);
        return enrolment;
    }

    void remark(String line) {
        remarks.add(line);
    }

    List<String> lines() {
        List<String> lines =
                new ArrayList<>(List.of("This is a demo with sample data, and nothing is kept. Sign in as:"));
        byLogin.keySet()
                .forEach(login ->
                        lines.add("  " + login + " ".repeat(12 - login.length()) + "with the password " + password));
        lines.addAll(remarks);
        return lines;
    }
}
