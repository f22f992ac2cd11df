package org.swarf.web.upload;

import java.util.Base64;
import org.swarf.assessment.upload.AnswerFile;
import org.swarf.assessment.upload.AnswerFileStore;
import org.swarf.web.server.RequestContext;

/** Sends one uploaded page. */
record AnswerFileEndpoint(AnswerFileStore files) {
    /** Swarf wrote the picture itself. Even so, nothing in it may run, and no other site may embed it. */
    void send(RequestContext request) {
        AnswerFile file = files.get(request.member(), request.pathId("file"));
        request.ctx()
                .contentType(file.mediaType())
                .header(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .result(Base64.getDecoder().decode(files.base64(file)));
    }
}
