package org.swarf.web.assessment;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.CourseMember;
import org.swarf.problem.UnitSystem;
import org.swarf.web.format.CourseTimeFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/**
 * The form of an assessment's settings.
 *
 * @param solutionsShown whether students may already have seen solutions, so that more time needs a confirmation
 * @param back the path that Cancel leads to
 */
public record SettingsForm(
        Assessment.Kind kind, AssessmentSettings settings, boolean isNew, boolean solutionsShown, String back) {
    /**
     * The form for a new assessment. Homework opens now and is due in a week. An exam is set for a morning next week,
     * so that it cannot open by oversight. Only an exam closes practice unasked.
     */
    static SettingsForm blank(Assessment.Kind kind, ZonedDateTime now, String back) {
        boolean exam = kind != Assessment.Kind.HOMEWORK;
        ZonedDateTime opens = exam ? nextWeek(now) : now.truncatedTo(ChronoUnit.MINUTES);
        Instant due = (exam ? opens.plusHours(2) : now.plusWeeks(1).with(LocalTime.of(23, 59))).toInstant();
        return new SettingsForm(
                kind,
                AssessmentSettings.builder()
                        .title("")
                        .opensAt(opens.toInstant())
                        .dueAt(due)
                        .closesAt(due)
                        .minutes(60)
                        .tries(3)
                        .solutions(
                                kind == Assessment.Kind.PAPER
                                        ? AssessmentSettings.Solutions.BY_HAND
                                        : AssessmentSettings.Solutions.AFTER_CLOSING)
                        .locksPractice(exam)
                        .build(),
                true,
                false,
                back);
    }

    public static ZonedDateTime nextWeek(ZonedDateTime now) {
        return now.plusWeeks(1).with(LocalTime.of(9, 0));
    }

    static AssessmentSettings read(RequestContext request, Assessment.Kind kind, SectionSettings stored) {
        Form form = request.form();
        CourseTimeFormat times = request.timeFormat();
        boolean exam = kind != Assessment.Kind.HOMEWORK;
        Instant opens = times.parse(form.text("opens"), "opening time");
        int minutes = form.wholeNumber("minutes", "time limit");
        Instant due = kind == Assessment.Kind.PAPER
                ? opens.plusSeconds(60L * minutes)
                : times.parse(form.text("due"), exam ? "closing time" : "due date");
        AssessmentDates dates = new AssessmentDates(
                opens,
                due,
                form.text("closes").isBlank() || exam ? due : times.parse(form.text("closes"), "end of late work"));
        return AssessmentSettings.builder()
                .title(form.text("title"))
                .instructions(form.text("instructions"))
                .units(form.choice("units", "units", UnitSystem.class))
                .dates(dates)
                .sections(SectionFields.read(request, kind, dates, stored))
                .hints(form.has("hints"))
                .minutes(minutes)
                .tries(form.wholeNumber("tries", "number of tries"))
                .latePenalty(form.wholeNumber("penalty", "late penalty"))
                .unitsRequired(form.has("units-required"))
                .figures(form.wholeNumber("figures", "number of significant figures"))
                .methodMarks(form.wholeNumber("method-marks", "percentage for method marks"))
                .solutions(form.choice("solutions", "time for solutions", AssessmentSettings.Solutions.class))
                .locksPractice(form.has("lock"))
                .build();
    }

    public List<SectionFields> sections(CourseMember member) {
        return SectionFields.of(member.sections(), settings.sections());
    }

    /** Whether the part about sections is unfolded, because it is in use or has just been filled in. */
    public boolean usesSections(RequestContext request) {
        Form form = request.form();
        return sections(request.member()).stream().anyMatch(each -> each.isTicked(form) || each.hasDates(form));
    }

    public boolean isOnPaper() {
        return kind == Assessment.Kind.PAPER;
    }

    public boolean isExam() {
        return kind != Assessment.Kind.HOMEWORK;
    }
}
