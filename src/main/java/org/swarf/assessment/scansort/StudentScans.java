package org.swarf.assessment.scansort;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.PageLayoutDao;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.FamilyNames;
import org.swarf.paper.PageId;

/**
 * How a student's paper stands.
 *
 * @param version that of their pages, or else of their entered answers, or empty
 * @param pages those that count, in order
 * @param missing the numbers of the paper's pages that none of those is
 * @param waiting how many more pages seem to be theirs and wait for a person
 */
public record StudentScans(
        Enrolment student, String version, List<StoredScan> pages, List<Integer> missing, int waiting) {
    /** Whether any of their pages is more than an extra sheet. */
    public boolean hasPaper() {
        return pages.stream().anyMatch(StoredScan::isOfPaper);
    }

    /** The viewer's students who are to sit the exam, and any others who have pages, by family name. */
    static List<StudentScans> of(Handle handle, CourseMember viewer, Assessment exam, ExamScans scans) {
        Map<Long, List<List<PageId>>> downloads = new PageLayoutDao(handle).downloads(exam.id());
        Map<Long, List<StoredScan>> byStudent = scans.visibleTo(viewer).stream()
                .filter(page -> page.enrolmentId() != null && page.state() != StoredScan.State.SET_ASIDE)
                .collect(Collectors.groupingBy(page -> Objects.requireNonNull(page.enrolmentId())));
        List<StudentScans> found = new ArrayList<>();
        for (Enrolment student : FamilyNames.sorted(scans.students().values())) {
            List<StoredScan> all = byStudent.getOrDefault(student.id(), List.of());
            if (!viewer.sees(student) || (all.isEmpty() && !(student.active() && exam.isSetFor(student)))) {
                continue;
            }
            List<StoredScan> pages = all.stream().filter(StoredScan::counts).toList();
            Optional<PageId> first =
                    pages.stream().flatMap(page -> page.findPageId().stream()).findFirst();
            List<PageId> printed = first.map(id -> scans.papers().get(id.version()))
                    .flatMap(paper -> downloads.getOrDefault(paper.id(), List.of()).stream()
                            .filter(ids -> ids.contains(first.get()))
                            .findFirst())
                    .orElse(List.of());
            found.add(new StudentScans(
                    student,
                    first.map(PageId::version).orElse(scans.entered().getOrDefault(student.id(), "")),
                    pages,
                    printed.stream()
                            .map(PageId::page)
                            .filter(number -> pages.stream().noneMatch(page -> page.number() == number))
                            .toList(),
                    (int) all.stream()
                            .filter(page -> page.state().waitsForPerson())
                            .count()));
        }
        return found;
    }
}
