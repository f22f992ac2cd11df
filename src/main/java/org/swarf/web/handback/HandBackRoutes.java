package org.swarf.web.handback;

import org.swarf.app.Services;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes of the pictures of a scanned paper. */
public final class HandBackRoutes {
    private HandBackRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {}
}
