package org.swarf.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.api.ApiResponses;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.grading.Marking;
import org.swarf.problem.Bank;
import org.swarf.problem.Instance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;
import org.swarf.problem.Problem;
import org.swarf.problem.ProblemKind;
import org.swarf.problem.WordList;
import org.swarf.storage.Database;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.PracticeCatalog;
import org.swarf.web.server.http.HttpException;
import org.swarf.web.server.http.JsonReplies;
import org.swarf.working.WorkingMarker;

/** The handlers of the HTTP API and of the health check. */
record ApiEndpoints(Bank bank, Grader grader, Dealer dealer, Database database, PracticeCatalog catalog) {

    void health(Context ctx) {
        if (!database.isReachable()) {
            throw new HttpException(HttpStatus.SERVICE_UNAVAILABLE, "The server is running, but is not fit for work.");
        }
        ctx.result("ok\n");
    }

    void problems(Context ctx) {
        String kind = ctx.queryParam("kind");
        List<String> kinds =
                Stream.of(ProblemKind.values()).map(ProblemKind::id).toList();
        if (kind != null && !kinds.contains(kind)) {
            throw new InvalidInputException("'kind' is " + WordList.of(kinds, "or") + ".", List.of("kind"));
        }
        // A program may rely on Swarf marking every problem of the plain list, so written questions must be asked for.
        JsonReplies.send(
                ctx,
                ApiResponses.problems(bank.problems().stream()
                        .filter(problem -> kind == null
                                ? !problem.isWritten()
                                : problem.kind().equals(kind))
                        .toList()));
    }

    void instance(Context ctx) {
        InstanceRef ref = InstanceRef.read(problem(ctx), ctx.pathParam("seed"), ctx.queryParam("units"));
        JsonReplies.send(ctx, ApiResponses.instance(ref.deal(dealer), ref.seed()));
    }

    void solve(Context ctx) {
        Problem problem = problem(ctx);
        ApiRequest request = ApiRequest.toSolve(JsonValue.parse(ctx.bodyAsBytes()));
        sendSolution(ctx, instance(request, problem));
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
        sendSolution(
                ctx, ApiRequest.toSolveModel(JsonValue.parse(ctx.bodyAsBytes())).instance(model));
    }

    void gradeModel(Context ctx) {
        Model model = catalog.getModel(ctx.pathParam("id"));
        ApiRequest request = ApiRequest.toGradeModel(JsonValue.parse(ctx.bodyAsBytes()));
        sendMarks(ctx, request, request.instance(model));
    }

    private void sendSolution(Context ctx, Instance instance) {
        JsonReplies.send(ctx, ApiResponses.solution(instance, bank.proofs()));
    }

    private void sendMarks(Context ctx, ApiRequest request, Instance instance) {
        Marking marking = request.marking();
        Optional<String> working = request.working(instance);
        // A line can set a given to any number, and the lines that are carried from it then check another exercise.
        if (working.isPresent() && !catalog.takesChosenNumbers(instance.problem())) {
            throw new HttpException(
                    HttpStatus.LOCKED,
                    "Marking working for this problem is closed for now, because it could check part of an exam or a"
                            + " homework that is running on this site. Its answers can still be marked.");
        }
        ObjectNode reply = ApiResponses.marks(grader.grade(instance, request.answers(), marking));
        working.ifPresent(
                text -> ApiResponses.addLines(reply, new WorkingMarker(grader).mark(instance, text, marking.style())));
        JsonReplies.send(ctx, reply);
    }

    private Instance instance(ApiRequest request, Problem problem) {
        return request.instance(request.hasGivens() ? catalog.getForChosenNumbers(problem.id()) : problem, dealer);
    }

    private Problem problem(Context ctx) {
        return catalog.get(ctx.pathParam("id"));
    }
}
