package org.swarf.web.term;

import java.util.List;
import org.swarf.web.server.RequestContext;

/** The page that says what was done, if there is more to say than a notice can hold. */
record TermReport(String heading, String summary, List<String> notes, String next, String nextLabel) {
    /** Without notes it goes straight on to the next page, with the summary as a notice. */
    void send(RequestContext request) {
        if (notes.isEmpty()) {
            request.redirectWithNotice(next, summary);
        } else {
            request.render("term/report", this);
        }
    }
}
