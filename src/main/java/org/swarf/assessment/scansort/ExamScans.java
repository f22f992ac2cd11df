package org.swarf.assessment.scansort;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.ScanUploadDao;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.BubbleText;

/**
 * An exam's scans at one moment, with all that decides whose they are.
 *
 * @param pages those of files that are being deleted are left out
 * @param papers by version code
 * @param students by id, including those who were removed
 * @param entered the version code of the answers that are entered, by the student's id
 * @param withoutPicture the ids of the pages that could not be decoded
 */
public record ExamScans(
        Map<Long, ScanUpload> files,
        List<StoredScan> pages,
        Map<String, StoredPaper> papers,
        Map<Long, Enrolment> students,
        Map<Long, String> entered,
        Set<Long> withoutPicture) {

    static ExamScans load(Handle handle, Assessment exam) {
        // The files are read after the pages, so that no page lacks its file.
        List<StoredScan> pages = new ScanPageDao(handle).all(exam.id());
        Map<Long, ScanUpload> files = index(new ScanUploadDao(handle).of(exam.id()), ScanUpload::id);
        files.values().removeIf(file -> file.state() == ScanUpload.State.REMOVING);
        ScanSortDao dao = new ScanSortDao(handle);
        return new ExamScans(
                files,
                pages.stream().filter(page -> files.containsKey(page.fileId())).toList(),
                index(new PaperDao(handle).versions(exam.id()), StoredPaper::code),
                index(dao.students(exam.courseId()), Enrolment::id),
                dao.enteredVersions(exam.id()),
                dao.pagesWithoutPicture(exam.id()));
    }

    private static <K, V> Map<K, V> index(List<V> values, Function<V, K> key) {
        Map<K, V> map = new LinkedHashMap<>();
        values.forEach(value -> map.put(key.apply(value), value));
        return map;
    }

    public ScanUpload fileOf(StoredScan page) {
        return Objects.requireNonNull(files.get(page.fileId()));
    }

    /** The student whose page it is, or seems to be. */
    public Optional<Enrolment> findStudent(StoredScan page) {
        return Optional.ofNullable(page.enrolmentId()).map(students::get);
    }

    /** The id of the student whose name is printed on a version. */
    public @Nullable Long printedFor(String version) {
        StoredPaper paper = papers.get(version);
        return paper == null ? null : paper.enrolmentId();
    }

    /** A limited assistant sees their own students' pages, and of the pages that have no student those that they uploaded. */
    public boolean isVisibleTo(CourseMember member, StoredScan page) {
        return !member.limited()
                || findStudent(page)
                        .map(member::sees)
                        .orElseGet(() ->
                                fileOf(page).uploadedBy() == member.enrolment().id());
    }

    public List<StoredScan> visibleTo(CourseMember member) {
        return pages.stream()
                .filter(page -> fileOf(page).state().isKept() && isVisibleTo(member, page))
                .toList();
    }

    public List<StoredScan> ofVersion(String version) {
        return pages.stream()
                .filter(page -> page.isOfPaper() && page.version().equals(version))
                .toList();
    }

    /** The students whom a bubbled ID fits. */
    public List<Enrolment> withBubbledId(String digits) {
        return digits.isEmpty()
                ? List.of()
                : students.values().stream()
                        .filter(student ->
                                BubbleText.idDigits(student.studentId()).equals(digits))
                        .toList();
    }

    /** The version of the pages that count for a student, or else of their entered answers. */
    public Optional<String> findVersionOf(long student) {
        return pages.stream()
                .filter(page -> page.countsFor(student) && page.isOfPaper())
                .map(StoredScan::version)
                .findFirst()
                .or(() -> Optional.ofNullable(entered.get(student)));
    }
}
