package org.swarf.web.boxmarking;

import org.swarf.app.Services;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes with which staff mark scanned answer boxes. */
public final class BoxMarkingRoutes {
    private BoxMarkingRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {}
}
