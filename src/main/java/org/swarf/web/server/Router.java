package org.swarf.web.server;

import io.javalin.config.RoutesConfig;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.lti.ScoreOutbox;
import org.swarf.web.server.http.HttpException;
import org.swarf.web.server.http.LongForms;
import org.swarf.web.server.http.Uploads;
import org.swarf.web.server.limits.LoadShedder;
import org.swarf.web.server.limits.RequestPool;

/** Registers routes. It is the only way to add one, so no route can lack its {@link Access} check. */
public final class Router {
    public static final String COURSE = "/courses/{course}";
    public static final String ASSESSMENT = COURSE + "/assessments/{assessment}";

    private final RoutesConfig javalin;
    private final AccessGuard guard;
    private final RepeatedForms repeats;
    private final ScoreOutbox outbox;
    private final List<Route> routes;
    private final RequestPool pool;
    private final boolean evenIfArchived;

    /**
     * One route.
     *
     * @param uploads empty for a route that takes no files
     * @param evenIfArchived whether an archived course takes this route's forms
     */
    public record Route(
            HandlerType method,
            String path,
            Access access,
            Optional<Uploads.Limit> uploads,
            RequestPool pool,
            boolean evenIfArchived) {}

    public Router(RoutesConfig javalin, AccessGuard guard, RepeatedForms repeats, ScoreOutbox outbox) {
        this(javalin, guard, repeats, outbox, new ArrayList<>(), RequestPool.OTHERS, false);
    }

    private Router(
            RoutesConfig javalin,
            AccessGuard guard,
            RepeatedForms repeats,
            ScoreOutbox outbox,
            List<Route> routes,
            RequestPool pool,
            boolean evenIfArchived) {
        this.outbox = outbox;
        this.javalin = javalin;
        this.guard = guard;
        this.repeats = repeats;
        this.routes = routes;
        this.pool = pool;
        this.evenIfArchived = evenIfArchived;
    }

    /** A router whose routes wait in the given pool, apart from the other routes. */
    public Router inPool(RequestPool other) {
        return new Router(javalin, guard, repeats, outbox, routes, other, evenIfArchived);
    }

    /** A router whose forms also work in an archived course, which refuses every other POST. */
    public Router evenIfArchived() {
        return new Router(javalin, guard, repeats, outbox, routes, pool, true);
    }

    public List<Route> routes() {
        return routes;
    }

    /** The pool of each route, by its method and path, such as {@code GET /topics/{id}}. */
    public Map<String, RequestPool> poolsByRoute() {
        return routes.stream().collect(Collectors.toMap(route -> route.method + " " + route.path, Route::pool));
    }

    /** Adds a GET route and its HEAD route. By default, Javalin would answer HEAD with 200 whatever GET says. */
    public void get(String path, Access access, Consumer<RequestContext> handler) {
        add(new Route(HandlerType.GET, path, access, Optional.empty(), poolFor(access), evenIfArchived), handler);
        add(new Route(HandlerType.HEAD, path, access, Optional.empty(), poolFor(access), evenIfArchived), handler);
    }

    /**
     * Adds a POST route. Practice is not protected by {@link RepeatedForms}: it records only a first try, so a repeat
     * is harmless, and guests must not be able to fill the database with recorded replies.
     */
    public void post(String path, Access access, Consumer<RequestContext> handler) {
        add(
                new Route(HandlerType.POST, path, access, Optional.empty(), poolFor(access), evenIfArchived),
                access == Access.PRACTICE ? handler : request -> repeats.runOnce(request, handler));
    }

    /**
     * Adds the route of a form. If the action is refused, {@code page} is shown again with the reason and what was
     * typed.
     */
    public void form(String path, Access access, Consumer<RequestContext> action, Consumer<RequestContext> page) {
        add(
                new Route(HandlerType.POST, path, access, Optional.empty(), poolFor(access), evenIfArchived),
                showingPageIfRefused(access, action, page));
    }

    /** Adds the route of a form that carries a file. It is otherwise like {@link #form}. */
    public void upload(String path, Access access, Consumer<RequestContext> action, Consumer<RequestContext> page) {
        inPool(RequestPool.LONG_JOBS).upload(path, access, Uploads.SPREADSHEET, action, page);
    }

    /** The same, for a file other than a spreadsheet. */
    public void upload(
            String path,
            Access access,
            Uploads.Limit limit,
            Consumer<RequestContext> action,
            Consumer<RequestContext> page) {
        add(
                new Route(HandlerType.POST, path, access, Optional.of(limit), pool, evenIfArchived),
                showingPageIfRefused(access, action, page));
    }

    private RequestPool poolFor(Access access) {
        return pool == RequestPool.OTHERS && access == Access.PRACTICE ? RequestPool.PRACTICE : pool;
    }

    private Consumer<RequestContext> showingPageIfRefused(
            Access access, Consumer<RequestContext> action, Consumer<RequestContext> page) {
        return request -> {
            try {
                if (poolFor(access) == RequestPool.PRACTICE) {
                    request.limits().admitWrite(request.origin());
                }
                repeats.runOnce(request, action);
            } catch (UserException refused) {
                if (refused.reason() == UserException.Reason.NOT_FOUND) {
                    throw refused;
                }
                request.refuse(refused);
                page.accept(request);
            }
        };
    }

    private void add(Route route, Consumer<RequestContext> handler) {
        routes.add(route);
        javalin.addHttpHandler(
                route.method,
                route.path,
                ctx -> LoadShedder.admitted(ctx)
                        .connections()
                        .run(() -> serve(RequestContext.of(ctx), route, handler)));
    }

    private void serve(RequestContext request, Route route, Consumer<RequestContext> handler) {
        boolean ownForm = guard.isOwnForm(request, route) && !request.ctx().isMultipart();
        boolean mayBeLong = route.access.isInCourse();
        if (ownForm && mayBeLong && route.uploads.isEmpty() && request.isSignedIn()) {
            LongForms.readIfLong(request.ctx());
        }
        try {
            if (admit(request, route, ownForm)) {
                handle(request, route, handler);
            }
        } catch (RuntimeException e) {
            if (ownForm) {
                request.keepFormForResending();
            }
            throw e;
        }
    }

    /** Checks access. Returns false if the request repeats a form, and has been given the earlier reply instead. */
    private boolean admit(RequestContext request, Route route, boolean ownForm) {
        try {
            guard.admit(request, route);
            return true;
        } catch (UserException | HttpException refused) {
            if (ownForm && repeats.replayIfRepeated(request)) {
                return false;
            }
            throw refused;
        }
    }

    private void handle(RequestContext request, Route route, Consumer<RequestContext> handler) {
        boolean post = route.method.equals(HandlerType.POST);
        if (post && route.pool == RequestPool.PRACTICE) {
            request.limits().meter(request.origin(), request.ctx().path(), () -> handler.accept(request));
        } else {
            handler.accept(request);
        }
        if (post && (route.access == Access.STAFF || route.access == Access.INSTRUCTOR)) {
            outbox.scanSoon(request.member().course());
        }
    }
}
