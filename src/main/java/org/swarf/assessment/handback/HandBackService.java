package org.swarf.assessment.handback;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.PageLayoutDao;
import org.swarf.assessment.attempt.ReleasePolicy;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanPicture;
import org.swarf.assessment.scan.ScanUploadDao;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.PageLayout;
import org.swarf.storage.Database;

/** Decides who may see a scanned page, and gives them its picture or a student's whole paper. */
public record HandBackService(Database database, Clock clock) {
    private record Source(ScanPicture picture, Optional<PageLayout> layout) {}

    /**
     * A page or a part of it. To anyone who may not see the page, it does not exist.
     *
     * @param width the most pixels across, or 0 for all
     */
    public ScanPicture picture(CourseMember viewer, Assessment exam, long pageId, ScanCut cut, int width) {
        Source source = database.read(handle -> {
            ScanPageDao dao = new ScanPageDao(handle);
            StoredScan page = dao.find(pageId)
                    .filter(found -> found.assessmentId() == exam.id() && maySee(handle, viewer, exam, found))
                    .orElseThrow(() -> UserException.noSuch("scanned page"));
            return new Source(
                    dao.findPicture(pageId).orElseThrow(() -> UserException.noSuch("picture of this page")),
                    page.isStraightened() && !cut.equals(ScanCut.PAGE) ? findLayout(handle, page) : Optional.empty());
        });
        return ScanCutter.cut(source.picture, source.layout, cut, width);
    }

    /** A student's paper. It has no pages for a viewer who may not see it. */
    public ScannedPaper paperOf(CourseMember viewer, Assessment exam, Enrolment student) {
        if (!exam.isOnPaper()) {
            return ScannedPaper.NONE;
        }
        return database.read(handle -> {
            boolean allowed = viewer.isStaff()
                    ? viewer.sees(student)
                    : viewer.enrolment().id() == student.id() && isReleasedTo(handle, exam, student);
            return allowed && exam.courseId() == viewer.course().id()
                    ? new ScannedPaper(
                            pagesOf(handle, new ScanPageDao(handle).counting(exam.id(), student.id())),
                            new HandBackDao(handle).findPurge(exam.id()))
                    : ScannedPaper.NONE;
        });
    }

    /** Every page that is a student's or seems to be, and that the viewer may see. */
    public List<StoredScan> pagesOf(CourseMember viewer, Assessment exam, Enrolment student) {
        return database.read(handle -> new ScanPageDao(handle)
                .ofEnrolment(student.id()).stream()
                        .filter(page -> page.assessmentId() == exam.id() && maySee(handle, viewer, exam, page))
                        .toList());
    }

    /** A page that has no student yet may be of any section, so a limited assistant sees it only if they uploaded it. */
    private boolean maySee(Handle handle, CourseMember viewer, Assessment exam, StoredScan page) {
        if (exam.courseId() != viewer.course().id()) {
            return false;
        }
        if (!viewer.isStaff()) {
            return page.countsFor(viewer.enrolment().id()) && isReleasedTo(handle, exam, viewer.enrolment());
        }
        if (!viewer.limited()) {
            return true;
        }
        Long student = page.enrolmentId();
        return student != null
                ? viewer.sees(new AttemptDao(handle).enrolment(student))
                : new ScanUploadDao(handle)
                        .find(page.fileId())
                        .filter(file -> file.uploadedBy() == viewer.enrolment().id())
                        .isPresent();
    }

    private boolean isReleasedTo(Handle handle, Assessment exam, Enrolment student) {
        return exam.published()
                && ReleasePolicy.isReleased(handle, exam, clock.instant())
                && new AttemptDao(handle).find(exam.id(), student.id()).isPresent();
    }

    private static List<ScannedPaper.Page> pagesOf(Handle handle, List<StoredScan> scans) {
        ScanPageDao dao = new ScanPageDao(handle);
        PageLayoutDao layouts = new PageLayoutDao(handle);
        List<ScannedPaper.Page> pages = new ArrayList<>();
        for (StoredScan scan : scans) {
            Optional<PageLayout> layout = findLayout(handle, scan);
            pages.add(new ScannedPaper.Page(scan.number(), Optional.of(scan), layout, dao.readings(scan.id())));
        }
        Set<Integer> present = scans.stream().map(StoredScan::number).collect(Collectors.toSet());
        scans.stream()
                .filter(scan -> scan.findPageId().isPresent())
                .findFirst()
                .ifPresent(scan ->
                        layouts
                                .pagesPrintedWith(
                                        scan.assessmentId(), scan.findPageId().orElseThrow())
                                .stream()
                                .filter(id -> !present.contains(id.page()))
                                .forEach(id -> pages.add(new ScannedPaper.Page(
                                        id.page(),
                                        Optional.empty(),
                                        layouts.find(scan.assessmentId(), id),
                                        List.of()))));
        pages.sort(Comparator.comparing(page -> page.number() == 0 ? Integer.MAX_VALUE : page.number()));
        return pages;
    }

    private static Optional<PageLayout> findLayout(Handle handle, StoredScan page) {
        return page.findPageId().flatMap(id -> new PageLayoutDao(handle).find(page.assessmentId(), id));
    }
}
