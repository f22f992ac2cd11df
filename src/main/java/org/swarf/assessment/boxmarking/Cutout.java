package org.swarf.assessment.boxmarking;

import java.util.List;
import org.swarf.paper.PageRegion;

/** A region of a scanned page that shows one box, its bubbles, or a whole question with its working. */
public record Cutout(PageRegion.Kind kind, String part, int page, long scanId) {
    /** The cut-outs of one question on these pages. The frames beside its bubbles are within theirs. */
    static List<Cutout> on(List<AnswerPage> pages, int place) {
        return pages.stream()
                .flatMap(page -> page.layout().regions().stream()
                        .filter(region -> region.kind() != PageRegion.Kind.WRITING
                                && region.part().matches(place + "[a-z]*"))
                        .map(region -> new Cutout(
                                region.kind(), region.part(), page.layout().id().page(), page.scanId())))
                .distinct()
                .toList();
    }

    /** The ids of the scans that show a part, in order. */
    static List<Long> scansOf(List<Cutout> cutouts, String part) {
        return cutouts.stream()
                .filter(cutout -> cutout.part.equals(part))
                .map(Cutout::scanId)
                .distinct()
                .sorted()
                .toList();
    }
}
