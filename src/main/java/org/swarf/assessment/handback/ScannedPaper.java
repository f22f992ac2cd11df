package org.swarf.assessment.handback;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PageRegion;
import org.swarf.scan.BubbleReading;

/**
 * What there is of one student's paper among the scans.
 *
 * @param pages its pages in order, with the missing ones, and then any extra sheets. There are none if nothing was scanned
 * @param purgedAt when the exam's scans were last purged, if they were
 */
public record ScannedPaper(List<Page> pages, Optional<Instant> purgedAt) {
    public static final ScannedPaper NONE = new ScannedPaper(List.of(), Optional.empty());

    /**
     * One page of the paper.
     *
     * @param number 0 for an extra sheet
     * @param scan empty if the page is missing
     * @param layout empty for an extra sheet, and for a paper that was printed without codes
     */
    public record Page(
            int number, Optional<StoredScan> scan, Optional<PageLayout> layout, List<BubbleReading> readings) {
        /** Whether its picture shows things where its layout says. */
        public boolean canBeCut() {
            return layout.isPresent() && scan.filter(StoredScan::isStraightened).isPresent();
        }

        /** The regions that belong to the question at this place. */
        public List<PageRegion> regionsOf(int place) {
            return layout.stream()
                    .flatMap(found -> found.regions().stream())
                    .filter(region -> region.part().matches(place + "[a-z]*"))
                    .toList();
        }
    }

    public boolean isScanned() {
        return !pages.isEmpty();
    }

    /** The numbers of the pages that were printed and have no scan that counts. */
    public List<Integer> missing() {
        return pages.stream()
                .filter(page -> page.scan.isEmpty())
                .map(Page::number)
                .toList();
    }
}
