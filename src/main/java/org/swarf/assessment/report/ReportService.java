package org.swarf.assessment.report;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.AttemptDao;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.storage.Database;

/** Takes students' reports to the staff, and carries the replies. A report is seen only by its student and by the staff who see them. */
public record ReportService(Database database, Clock clock) {
    public static final int MAX_MESSAGE_LENGTH = 2000;
    static final int MAX_OPEN_REPORTS = 20;
    static final int MAX_MESSAGES = 40;

    /** A report with all that its reader may see of it. */
    public record Conversation(Report report, ReportedWork work, List<ReportMessage> messages) {}

    /** A line of the inbox. */
    public record Summary(Report report, ReportMessage last) {}

    /** {@code waiting} counts the open reports for staff, and those with an unread reply for a student. */
    public record Count(int all, int waiting) {}

    public Report send(CourseMember member, ReportDraft draft, Report.Kind kind, String text) {
        if (member.isStaff()) {
            throw UserException.conflict(
                    "Reports come from students. Staff can correct the problem or the mark themselves.");
        }
        if (!draft.kinds().contains(kind)) {
            throw UserException.invalid(
                    kind == Report.Kind.MARK
                            ? "You have no mark for this yet, so there is nothing to look at again."
                            : "Only a second look at the mark can be asked for here.");
        }
        String message = required(text);
        Enrolment student = member.enrolment();
        return database.write(handle -> {
            new AttemptDao(handle).lockEnrolment(student.id());
            ReportDao dao = new ReportDao(handle);
            if (dao.by(student.id()).stream().filter(each -> !each.resolved()).count() >= MAX_OPEN_REPORTS) {
                throw UserException.conflict("You have " + MAX_OPEN_REPORTS
                        + " reports that are still open. Add this to one of them, or wait for a reply.");
            }
            Report report = new Report(Database.newId(), student, kind, draft.subject(), clock.instant(), false, false);
            dao.insert(report, draft.work());
            dao.addMessage(report.id(), 1, student, message, report.madeAt());
            return report;
        });
    }

    /** Returns the reports that the member sees. Open ones come first, the oldest at the top, and then the others, the newest first. */
    public List<Summary> inbox(CourseMember viewer) {
        return database.read(handle -> {
            ReportDao dao = new ReportDao(handle);
            List<Report> reports = viewer.isStaff()
                    ? dao.inCourse(viewer.course().id())
                    : dao.by(viewer.enrolment().id());
            Map<Long, ReportMessage> last = dao.lastMessagesIn(viewer.course().id());
            return reports.stream()
                    .filter(report -> isSeenBy(viewer, report))
                    .flatMap(report ->
                            Stream.ofNullable(last.get(report.id())).map(message -> new Summary(report, message)))
                    .sorted(Comparator.comparing((Summary line) -> line.report.resolved())
                            .thenComparingLong(line -> line.report.resolved()
                                    ? -line.last.madeAt().toEpochMilli()
                                    : line.report.madeAt().toEpochMilli()))
                    .toList();
        });
    }

    public Count count(CourseMember member) {
        if (!member.isStaff()) {
            List<Report> own = database.read(
                    handle -> new ReportDao(handle).by(member.enrolment().id()));
            return new Count(
                    own.size(), (int) own.stream().filter(Report::replyUnread).count());
        }
        return database
                .read(handle -> new ReportDao(handle).countsIn(member.course().id()))
                .stream()
                .filter(count -> member.seesSection(count.section()))
                .map(count -> new Count(count.made(), count.unresolved()))
                .reduce(new Count(0, 0), (one, other) -> new Count(one.all + other.all, one.waiting + other.waiting));
    }

    /** Opens a report. A student gets only what they typed, and their replies count as read. */
    public Conversation open(CourseMember member, long id) {
        Report report = get(member, id);
        if (!member.isStaff() && report.replyUnread()) {
            database.change(handle -> new ReportDao(handle).setReplyUnread(id, false));
        }
        return database.read(handle -> conversation(new ReportDao(handle), report, member.isStaff()));
    }

    /** Adds a student's message to their own report, which opens it again. */
    public void add(CourseMember student, long id, String text) {
        String message = required(text);
        database.change(handle -> {
            ReportDao dao = locked(handle, student, id);
            int count = dao.messagesOf(id).size();
            if (count >= MAX_MESSAGES) {
                throw UserException.conflict(
                        "This report has " + count + " messages, and takes no more. Please speak to your instructor.");
            }
            dao.addMessage(id, count + 1, student.enrolment(), message, clock.instant());
            dao.setResolved(id, false);
        });
    }

    /**
     * Adds the reply of a member of staff, unless it is blank, and resolves the report or leaves it open.
     *
     * @param seen how many messages their page showed. If the student has written since, the report stays open
     * @return whether the report is now resolved
     */
    public boolean reply(CourseMember staff, long id, String text, boolean resolve, int seen) {
        if (!staff.isStaff()) {
            throw UserException.forbidden("That is for the course's staff.");
        }
        String message = Validate.paragraphs("reply", text, MAX_MESSAGE_LENGTH);
        return database.write(handle -> {
            ReportDao dao = locked(handle, staff, id);
            if (message.isEmpty() && !resolve && !get(staff, id).resolved()) {
                throw UserException.invalid("Write a reply first.");
            }
            List<ReportMessage> messages = dao.messagesOf(id);
            if (!message.isEmpty()) {
                dao.addMessage(id, messages.size() + 1, staff.enrolment(), message, clock.instant());
                dao.setReplyUnread(id, true);
            }
            boolean resolved =
                    resolve && messages.stream().skip(Math.max(0, seen)).allMatch(ReportMessage::fromStaff);
            dao.setResolved(id, resolved);
            return resolved;
        });
    }

    /** All the reports that a student has made, for the export of their data. Only staff get the marks and keys in them. */
    public List<Conversation> madeBy(Enrolment student, boolean forStaff) {
        return database.read(handle -> {
            ReportDao dao = new ReportDao(handle);
            return dao.by(student.id()).stream()
                    .map(report -> conversation(dao, report, forStaff))
                    .toList();
        });
    }

    public List<ReportMessage> repliesBy(Enrolment staff) {
        return database.read(handle -> new ReportDao(handle).repliesBy(staff.id()));
    }

    public Optional<Report> find(CourseMember member, long id) {
        return database.read(
                        handle -> new ReportDao(handle).find(member.course().id(), id))
                .filter(report -> isSeenBy(member, report));
    }

    private Report get(CourseMember member, long id) {
        return find(member, id).orElseThrow(() -> UserException.noSuch("report"));
    }

    private ReportDao locked(Handle handle, CourseMember member, long id) {
        ReportDao dao = new ReportDao(handle);
        if (!dao.lock(get(member, id).id())) {
            throw UserException.noSuch("report");
        }
        return dao;
    }

    private static Conversation conversation(ReportDao dao, Report report, boolean forStaff) {
        ReportedWork work = dao.workOf(report.id());
        return new Conversation(report, forStaff ? work : work.asTyped(), dao.messagesOf(report.id()));
    }

    /** The section decides even after the student has become an assistant, whom every member of staff sees. */
    private static boolean isSeenBy(CourseMember member, Report report) {
        return member.isStaff()
                ? member.seesSection(report.student().section())
                : report.student().id() == member.enrolment().id();
    }

    private static String required(String text) {
        String message = Validate.paragraphs("message", text, MAX_MESSAGE_LENGTH);
        if (message.isEmpty()) {
            throw UserException.invalid("Say in a sentence or two what you think is wrong.");
        }
        return message;
    }
}
