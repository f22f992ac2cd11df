package org.swarf.web.term;

import org.swarf.app.Services;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes that start a term from a plan or from a copy. */
public final class TermRoutes {
    private TermRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {}
}
