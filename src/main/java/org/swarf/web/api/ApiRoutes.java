package org.swarf.web.api;

import static org.swarf.web.server.Access.ANYONE;
import static org.swarf.web.server.Access.PRACTICE;
import static org.swarf.web.server.limits.RequestPool.FILES;

import java.util.function.Supplier;
import org.swarf.app.Services;
import org.swarf.problem.Lazy;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.problem.PracticeCatalog;
import org.swarf.web.server.Router;

/** The routes of the HTTP API, and the health check. */
public final class ApiRoutes {
    private ApiRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        Supplier<ApiEndpoints> api = contents.map(current -> new ApiEndpoints(
                current.bank(),
                services.grader,
                services.dealer,
                services.database,
                PracticeCatalog.ofSite(current, services.practiceLock)));
        Lazy<OpenApiDocument> description = new Lazy<>(OpenApiDocument::new);
        String problem = "/api/v1/problems/{id}";
        router.inPool(FILES).get("/healthz", ANYONE, request -> api.get().health(request.ctx()));
        router.get("/api/v1/openapi.json", ANYONE, request -> description.get().serve(request.ctx()));
        router.get("/api/v1/problems", PRACTICE, request -> api.get().problems(request.ctx()));
        router.get(problem + "/instances/{seed}", PRACTICE, request -> api.get().instance(request.ctx()));
        router.post(problem + "/solve", PRACTICE, request -> api.get().solve(request.ctx()));
        router.post(problem + "/grade", PRACTICE, request -> api.get().grade(request.ctx()));
        router.get("/api/v1/models", PRACTICE, request -> api.get().models(request.ctx()));
        router.post("/api/v1/models/{id}/solve", PRACTICE, request -> api.get().solveModel(request.ctx()));
        router.post("/api/v1/models/{id}/grade", PRACTICE, request -> api.get().gradeModel(request.ctx()));
    }
}
