package org.swarf.web.handback;

import io.javalin.http.Context;
import java.util.Arrays;
import java.util.Objects;
import org.swarf.account.UserException;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.assessment.handback.ScanCut;
import org.swarf.assessment.scan.ScanPicture;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.RequestContext;

/** Sends a scanned page or a cut-out of it. Like every reply within a course, it may not be stored in any cache. */
record ScanPictureEndpoint(AssessmentLookup lookup, HandBackService handBack) {
    void send(RequestContext request) {
        Context ctx = request.ctx();
        String asked = Objects.requireNonNullElse(ctx.queryParam("cut"), "page");
        ScanCut.Kind kind = Arrays.stream(ScanCut.Kind.values())
                .filter(each -> each.name().equalsIgnoreCase(asked))
                .findFirst()
                .orElseThrow(() -> UserException.noSuch("part of this page"));
        String width = Objects.requireNonNullElse(ctx.queryParam("width"), "0");
        if (!width.matches("[0-9]{1,4}")) {
            throw UserException.invalid("The width must be a number of pixels, below 10,000.");
        }
        ScanPicture picture = handBack.picture(
                request.member(),
                lookup.getOnPaper(request),
                request.pathId("page"),
                new ScanCut(kind, Objects.requireNonNullElse(ctx.queryParam("part"), "")),
                Integer.parseInt(width));
        ctx.contentType(picture.mediaType())
                .header(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .result(picture.bytes());
    }
}
