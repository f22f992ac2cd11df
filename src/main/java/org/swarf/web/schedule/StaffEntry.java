package org.swarf.web.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.CourseMember;
import org.swarf.course.SectionNames;
import org.swarf.schedule.DateLine;

/** An assessment as staff see it in a list, with the dates of the sections that they are looking at. */
record StaffEntry(Assessment assessment, List<DateLine> lines, Instant now) {
    private static final Duration NEAR = Duration.ofHours(24);
    private static final Duration AFTERWARDS = Duration.ofHours(2);

    /** Returns the assessments that are set for any of the viewer's sections, by their first due date. */
    static List<StaffEntry> of(List<Assessment> assessments, CourseMember viewer, Instant now) {
        return assessments.stream()
                .map(assessment -> new StaffEntry(assessment, DateLine.of(assessment, viewer), now))
                .filter(entry -> !entry.lines.isEmpty())
                .sorted(Comparator.comparing(StaffEntry::due))
                .toList();
    }

    Instant due() {
        return DateLine.firstDue(lines);
    }

    /** The sections that it is set for, or empty if it is for everyone. */
    public String audience() {
        SectionSettings sections = assessment.settings().sections();
        List<String> names =
                sections.audience().stream().sorted(SectionNames.ORDER).toList();
        if (names.isEmpty()) {
            return sections.everyone() ? "" : "No section";
        }
        return (names.size() == 1 ? "Section " : "Sections ") + String.join(", ", names) + " only";
    }

    /** Its audience, and whether its sections have different dates. It is empty if sections make no difference. */
    public String sectionNote() {
        if (lines.size() == 1) {
            return audience();
        }
        return audience().isEmpty() ? "Dates differ by section" : audience() + ", on different dates";
    }

    public Instant firstOpening() {
        return lines.stream()
                .map(line -> line.dates().opensAt())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    public Instant lastDue() {
        return lines.stream()
                .map(line -> line.dates().dueAt())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Whose dates a line has. It is empty if there is no other line. */
    public String whose(DateLine line) {
        return lines.size() == 1 ? "" : line.section().isEmpty() ? "Others" : "Section " + line.section();
    }

    public boolean isOpen() {
        return assessment.published()
                && !assessment.isOnPaper()
                && lines.stream().anyMatch(line -> !now.isBefore(line.dates().opensAt()) && !hasClosed(line, now));
    }

    public String state() {
        if (!assessment.published()) {
            return "Draft";
        }
        if (isOpen()) {
            return "Open";
        }
        return !assessment.isOnPaper() && hasClosed() ? "Closed" : "Published";
    }

    boolean hasClosed() {
        return lines.stream().allMatch(line -> hasClosed(line, now));
    }

    /** Whether a timed exam opens within a day, is open, or has only just closed, when some may still have extra time. */
    public boolean needsRoom() {
        return assessment.published()
                && assessment.kind() == Assessment.Kind.EXAM
                && lines.stream()
                        .anyMatch(line -> !now.plus(NEAR).isBefore(line.dates().opensAt())
                                && !hasClosed(line, now.minus(AFTERWARDS)));
    }

    public String roomReason() {
        if (isOpen()) {
            return "is open";
        }
        return lines.stream()
                        .map(line -> line.dates().opensAt())
                        .anyMatch(opens -> opens.isAfter(now) && !opens.isAfter(now.plus(NEAR)))
                ? "opens within a day"
                : "has just closed";
    }

    private boolean hasClosed(DateLine line, Instant time) {
        return Schedule.hasPassed(assessment.closingOf(line.section()), time);
    }
}
