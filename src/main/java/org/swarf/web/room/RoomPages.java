package org.swarf.web.room;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.notice.Notice;
import org.swarf.assessment.notice.NoticeService;
import org.swarf.assessment.report.ReportService;
import org.swarf.assessment.room.ExamRoom;
import org.swarf.assessment.room.StartCodeService;
import org.swarf.assessment.room.StartCodes;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.CourseMember;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The page from which staff run a timed exam. Its start code and its extra minutes are for the section that it is narrowed to. */
record RoomPages(
        AssessmentLookup lookup,
        ExamRoom room,
        StartCodeService codes,
        ExtensionService extensions,
        NoticeService notices,
        ReportService reports) {
    /**
     * The room's page.
     *
     * @param section the section that its forms act on, empty for everybody, or null if one must be chosen first
     * @param failed the form that has just been refused, or empty
     */
    record RoomPage(
            Assessment exam,
            RoomView view,
            @Nullable String section,
            StartCodes codes,
            List<Notice> notices,
            String failed) {
        public String whom() {
            return section == null || section.isEmpty() ? "everybody" : "section " + section;
        }

        public int given() {
            return givenTo(exam, Objects.requireNonNullElse(section, ""));
        }

        /** The minutes that this page's students have from the other kind of grant: the sections' or the class's. */
        public List<String> givenOtherwise() {
            return exam.adjustments().extraMinutes().entrySet().stream()
                    .filter(given -> given.getValue() > 0
                            && section != null
                            && given.getKey().isEmpty() != section.isEmpty())
                    .map(given -> (given.getKey().isEmpty() ? "The whole class" : "Section " + given.getKey())
                            + " has been given " + ViewFormat.INSTANCE.count(given.getValue(), "extra minute") + ".")
                    .sorted()
                    .toList();
        }

        /** The codes of the sections that differ, while the page is for everybody. */
        public Map<String, String> otherCodes() {
            return "".equals(section) ? codes.bySection() : Map.of();
        }
    }

    void page(RequestContext request) {
        Assessment exam = examOf(request);
        StartCodes present = codes.of(exam);
        String path = request.ctx().path();
        request.render(
                "room/room",
                new RoomPage(
                        exam,
                        viewOf(request, exam, present),
                        findSection(request).orElse(null),
                        present,
                        notices.onExam(request.sectionFilter().viewer(), exam),
                        request.errorMessage().isEmpty() ? "" : path.substring(path.lastIndexOf('/') + 1)));
    }

    void live(RequestContext request) {
        Assessment exam = examOf(request);
        request.render("room/live", viewOf(request, exam, codes.of(exam)));
    }

    private RoomView viewOf(RequestContext request, Assessment exam, StartCodes present) {
        long openReports = reports.inbox(request.sectionFilter().viewer()).stream()
                .map(ReportService.Summary::report)
                .filter(report ->
                        !report.resolved() && Objects.equals(report.subject().assessmentId(), exam.id()))
                .count();
        return RoomView.of(
                request, room, exam, findSection(request).map(present::of).orElse(""), openReports);
    }

    void setCode(RequestContext request) {
        Assessment exam = examOf(request);
        if (request.form().has("off")) {
            codes.turnOff(request.member(), exam, sectionOf(request));
            request.redirectWithNotice(pathOf(request), "The start code is turned off.");
        } else {
            codes.renew(request.member(), exam, sectionOf(request));
            request.redirectWithNotice(
                    pathOf(request), "The start code is set. Those who have started are not asked for it.");
        }
    }

    void giveMinutes(RequestContext request) {
        Assessment exam = examOf(request);
        String section = sectionOf(request);
        Form form = request.form();
        int minutes = form.wholeNumber("minutes", "number of minutes");
        Validate.within("number of minutes", minutes, 1, AssessmentSettings.MAX_MINUTES);
        // Two people in one room may both act on the same announcement.
        if (form.wholeNumber("given", "number of minutes given so far") != givenTo(exam, section)) {
            throw UserException.conflict(
                    "Nothing was changed, because the extra minutes have become " + givenTo(exam, section)
                            + " since this page was loaded. Send the form again if you still want this.");
        }
        boolean back = form.has("back");
        int total = extensions.giveEveryone(
                request.member(), exam, section, back ? -minutes : minutes, form.has("anyway"), form.text("reason"));
        request.redirectWithNotice(
                pathOf(request),
                ViewFormat.INSTANCE.count(minutes, "minute") + (back ? " taken back" : " given") + ", which makes "
                        + total + " extra in all. The clocks of open exams follow within half a minute.");
    }

    void postNotice(RequestContext request) {
        Notice notice = notices.postOnExam(
                request.member(),
                examOf(request),
                request.form().text("for"),
                request.form().text("text"));
        request.redirectWithNotice(
                pathOf(request),
                "The notice is posted" + (notice.section() == null ? "" : " for section " + notice.section())
                        + ". Open exams show it within half a minute.");
    }

    void withdrawNotice(RequestContext request) {
        new NoticePages(notices).withdrawAndGoTo(request, pathOf(request));
    }

    private static int givenTo(Assessment exam, String section) {
        return exam.adjustments().extraMinutes().getOrDefault(section, 0);
    }

    /** The one section in view, or an empty name if the whole class is. */
    private static Optional<String> findSection(RequestContext request) {
        CourseMember viewer = request.sectionFilter().viewer();
        if (!viewer.limited()) {
            return Optional.of("");
        }
        return viewer.sections().size() == 1
                ? Optional.of(viewer.sections().get(0)).filter(name -> !name.isEmpty())
                : Optional.empty();
    }

    private static String sectionOf(RequestContext request) {
        return findSection(request).orElseThrow(() -> UserException.invalid("Choose a section first."));
    }

    private Assessment examOf(RequestContext request) {
        Assessment assessment = lookup.get(request);
        if (assessment.kind() != Assessment.Kind.EXAM) {
            throw UserException.noSuch("timed exam");
        }
        return assessment;
    }

    private String pathOf(RequestContext request) {
        return request.sectionFilter().keep(request.pathOf(examOf(request)) + "/room");
    }
}
