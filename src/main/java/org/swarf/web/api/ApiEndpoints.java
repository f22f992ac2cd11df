package org.swarf.web.api;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.swarf.api.ApiResponses;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.problem.Bank;
import org.swarf.problem.Instance;
import org.swarf.problem.Model;
import org.swarf.problem.Problem;
import org.swarf.storage.Database;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.PracticeCatalog;
import org.swarf.web.server.http.HttpException;
import org.swarf.web.server.http.JsonReplies;

/** The handlers of the HTTP API and of the health check. */
record ApiEndpoints(Bank bank, Grader grader, Dealer dealer, Database database, PracticeCatalog catalog) {

    void health(Context ctx) {
        if (!database.isReachable()) {
            throw new HttpException(HttpStatus.SERVICE_UNAVAILABLE, "The server is running, but is not fit for work.");
        }
        ctx.result("ok\n");
    }

    void problems(Context ctx) {
        JsonReplies.send(ctx, ApiResponses.problems(bank.problems()));
    }

    void instance(Context ctx) {
        InstanceRef ref = InstanceRef.read(problem(ctx), ctx.pathParam("seed"), ctx.queryParam("units"));
        JsonReplies.send(ctx, ApiResponses.instance(ref.deal(dealer), ref.seed()));
    }

    void solve(Context ctx) {
        Problem problem = problem(ctx);
        ApiRequest request = ApiRequest.toSolve(JsonValue.parse(ctx.bodyAsBytes()));
        JsonReplies.send(ctx, ApiResponses.solution(instance(request, problem)));
    }

    void grade(Context ctx) {
        Problem problem = problem(ctx);
        ApiRequest request = ApiRequest.toGrade(JsonValue.parse(ctx.bodyAsBytes()));
        sendMarks(ctx, request, instance(request, problem));
    }

    void models(Context ctx) {
        JsonReplies.send(ctx, ApiResponses.models(bank.models()));
    }

    void solveModel(Context ctx) {
        Model model = catalog.getModel(ctx.pathParam("id"));
        JsonReplies.send(
                ctx,
                ApiResponses.solution(ApiRequest.toSolveModel(JsonValue.parse(ctx.bodyAsBytes()))
                        .instance(model)));
    }

    void gradeModel(Context ctx) {
        Model model = catalog.getModel(ctx.pathParam("id"));
        ApiRequest request = ApiRequest.toGradeModel(JsonValue.parse(ctx.bodyAsBytes()));
        sendMarks(ctx, request, request.instance(model));
    }

    private void sendMarks(Context ctx, ApiRequest request, Instance instance) {
        JsonReplies.send(ctx, ApiResponses.marks(grader.grade(instance, request.answers(), request.marking())));
    }

    private Instance instance(ApiRequest request, Problem problem) {
        return request.instance(request.hasGivens() ? catalog.getForChosenNumbers(problem.id()) : problem, dealer);
    }

    private Problem problem(Context ctx) {
        return catalog.get(ctx.pathParam("id"));
    }
}
