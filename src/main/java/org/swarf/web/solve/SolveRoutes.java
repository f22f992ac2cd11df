package org.swarf.web.solve;

import java.util.function.Function;
import org.swarf.app.Services;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.problem.PracticeArea;
import org.swarf.web.problem.PracticeCatalog;
import org.swarf.web.server.Router;

/** The routes of "Solve my exercise". Those for trying an exercise first are among the routes of practice. */
public final class SolveRoutes {
    private SolveRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        Function<PracticeCatalog, SolvePages> pages = catalog -> new SolvePages(catalog, services.dealer);
        for (PracticeArea area : PracticeArea.both(router, contents, services.practiceLock)) {
            area.get("/solve", pages, SolvePages::models);
            area.get("/solve/{model}", pages, SolvePages::form);
            area.get("/solve/{model}/solution", pages, SolvePages::solution);
        }
    }
}
