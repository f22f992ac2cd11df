package org.swarf.web.handback;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.handback.ScanCut;
import org.swarf.paper.PageRegion;
import org.swarf.web.server.RequestContext;

/** The addresses of scanned pages and of their cut-outs. None names a student. Add {@code width} to the query for a smaller copy. */
public final class ScanAddresses {
    private ScanAddresses() {}

    public static String page(RequestContext request, Assessment exam, long page) {
        return request.pathOf(exam) + "/scanned-pages/" + page;
    }

    public static String cut(RequestContext request, Assessment exam, long page, PageRegion region) {
        return cut(request, exam, page, ScanCut.of(region));
    }

    public static String cut(RequestContext request, Assessment exam, long page, ScanCut cut) {
        return page(request, exam, page)
                + (cut.equals(ScanCut.PAGE) ? "" : "?cut=" + cut.kind().name().toLowerCase(Locale.ROOT))
                + (cut.part().isEmpty() ? "" : "&part=" + URLEncoder.encode(cut.part(), StandardCharsets.UTF_8));
    }
}
