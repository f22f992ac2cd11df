package org.swarf.web.analysis;

import org.swarf.app.Services;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes of what the class has learned. */
public final class AnalysisRoutes {
    private AnalysisRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {}
}
