package org.swarf.web.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.assessment.scansort.ExamScans;
import org.swarf.assessment.scansort.ScanSorter;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.PageRegion;

/**
 * What tells a person who wrote on a paper.
 *
 * @param nameBoxes the pages that have a name box
 * @param facts sentences on the printed name, the bubbled ID and the entered answers
 */
record WriterClues(List<StoredScan> nameBoxes, List<String> facts) {
    static final WriterClues NONE = new WriterClues(List.of(), List.of());

    /** Names only the students whom the member sees. */
    static WriterClues of(
            ScanSorter sorter, ExamScans scans, CourseMember member, String version, List<StoredScan> pages) {
        List<StoredScan> kept = pages.stream()
                .filter(page -> page.state() != StoredScan.State.SET_ASIDE)
                .toList();
        List<String> facts = new ArrayList<>();
        Optional.ofNullable(scans.printedFor(version))
                .map(scans.students()::get)
                .filter(member::sees)
                .ifPresent(student -> facts.add("It was printed for " + student.nameAndId() + "."));
        kept.stream()
                .map(StoredScan::bubbledId)
                .filter(id -> !id.isEmpty())
                .distinct()
                .forEach(id -> {
                    List<Enrolment> fitting = scans.withBubbledId(id).stream()
                            .filter(member::sees)
                            .toList();
                    facts.add("The bubbled ID " + id + " fits "
                            + (fitting.isEmpty()
                                    ? "none of your students"
                                    : fitting.stream().map(Enrolment::nameAndId).collect(Collectors.joining(" and ")))
                            + ".");
                });
        scans.entered().forEach((id, entered) -> {
            Enrolment student = scans.students().get(id);
            if (entered.equals(version)
                    && student != null
                    && member.sees(student)
                    && kept.stream().noneMatch(page -> page.countsFor(id))) {
                facts.add(
                        "Answers to this version are entered for " + student.nameAndId()
                                + ", who has none of its pages. If they are wrong, remove them on that student's page under Results.");
            }
        });
        return new WriterClues(
                kept.stream()
                        .filter(page -> sorter.findLayout(page).stream()
                                .flatMap(layout -> layout.regions().stream())
                                .anyMatch(region -> region.kind() == PageRegion.Kind.NAME))
                        .toList(),
                facts);
    }
}
