package org.swarf.web.room;

import org.swarf.app.Services;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes of the exam room, and of notices. */
public final class RoomRoutes {
    private RoomRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {}
}
