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

/** Sends a scanned page or a cut-out of it. No cache may store it, except that a marker's browser may keep single answers briefly, for that session only. */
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
        ScanCut cut = new ScanCut(kind, Objects.requireNonNullElse(ctx.queryParam("part"), ""));
        ScanPicture picture = handBack.picture(
                request.member(), lookup.getOnPaper(request), request.pathId("page"), cut, Integer.parseInt(width));
        if (request.member().isStaff() && cut.isOneAnswer()) {
            ctx.header("Cache-Control", "private, max-age=120").header("Vary", "Cookie");
        }
        ctx.contentType(picture.mediaType())
                .header(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .result(picture.bytes());
    }
}
