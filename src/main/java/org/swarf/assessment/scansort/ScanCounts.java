package org.swarf.assessment.scansort;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.CourseMember;

/**
 * What has become of the uploaded pages. The other counts add up to {@code uploaded}. A limited assistant counts the pages of
 * their own files, and their students' pages in other files.
 *
 * @param unread those of files that are still being read
 * @param failed those of files whose reading was given up
 * @param hidden those of students in other sections
 * @param erased those that were deleted with their students
 */
public record ScanCounts(
        int uploaded, Map<StoredScan.State, Integer> byState, int unread, int failed, int hidden, int erased) {
    public static ScanCounts of(CourseMember member, ExamScans scans) {
        Map<Long, List<StoredScan>> byFile = scans.pages().stream().collect(Collectors.groupingBy(StoredScan::fileId));
        Map<StoredScan.State, Integer> byState = new EnumMap<>(StoredScan.State.class);
        int uploaded = 0;
        int unread = 0;
        int failed = 0;
        int hidden = 0;
        int erased = 0;
        for (ScanUpload file : scans.files().values().stream()
                .filter(each -> each.state().isKept())
                .toList()) {
            List<StoredScan> stored = byFile.getOrDefault(file.id(), List.of());
            List<StoredScan> visible = stored.stream()
                    .filter(page -> scans.isVisibleTo(member, page))
                    .toList();
            visible.forEach(page -> byState.merge(page.state(), 1, Integer::sum));
            if (member.limited() && file.uploadedBy() != member.enrolment().id()) {
                uploaded += visible.size();
                continue;
            }
            uploaded += file.pages();
            hidden += stored.size() - visible.size();
            if (file.state() == ScanUpload.State.WAITING || file.state() == ScanUpload.State.READING) {
                unread += file.pages() - stored.size();
            } else {
                failed += file.pages() - file.pagesRead();
                erased += file.pagesRead() - stored.size();
            }
        }
        return new ScanCounts(uploaded, byState, unread, failed, hidden, erased);
    }

    public int of(StoredScan.State state) {
        return byState.getOrDefault(state, 0);
    }
}
