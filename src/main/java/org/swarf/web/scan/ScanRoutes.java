package org.swarf.web.scan;

import org.swarf.app.Services;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes with which staff upload scans and sort their pages. */
public final class ScanRoutes {
    private ScanRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {}
}
