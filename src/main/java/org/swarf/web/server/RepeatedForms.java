package org.swarf.web.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarf.account.SessionService;
import org.swarf.account.SubmittedForms;
import org.swarf.account.SubmittedForms.EarlierSubmission;
import org.swarf.account.UserException;
import org.swarf.storage.Database;
import org.swarf.web.server.http.Form;
import org.swarf.web.server.http.JsonReplies;
import org.swarf.web.server.http.Uploads;

/**
 * Makes every form safe to send twice. Each form on a page has a random token of its own. The first request with that
 * token and those fields is handled. Any later one gets the same reply, cookies included, because after a double click
 * a browser uses only the last reply.
 */
public record RepeatedForms(SubmittedForms sent, SessionService sessions) {
    static final String TOKEN_FIELD = "once";
    private static final int TOKEN_LENGTH = 32;

    private static final Logger LOG = LoggerFactory.getLogger(RepeatedForms.class);
    private static final Duration MAX_WAIT = Duration.ofSeconds(15);
    private static final Duration PAUSE = Duration.ofMillis(50);

    /** A repeat that comes later than this is not a double click, so its sender must be told that it did nothing. */
    private static final Duration DOUBLE_CLICK = Duration.ofSeconds(3);

    /** Runs the action, unless this form has been sent before. */
    void runOnce(RequestContext request, Consumer<RequestContext> action) {
        Optional<String> form = textOf(request);
        if (form.isEmpty()) {
            action.accept(request);
            return;
        }
        for (Optional<EarlierSubmission> earlier = sent.claim(form.get());
                earlier.isPresent();
                earlier = sent.claim(form.get())) {
            if (replay(request, form.get(), earlier.get(), reply -> true)) {
                return;
            }
        }
        Optional<RecordedReply> reply = Optional.empty();
        try {
            action.accept(request);
            reply = RecordedReply.of(request);
        } finally {
            recordReply(form.get(), reply);
        }
    }

    /**
     * Replays the earlier reply to a form whose sender has been denied access, and returns whether it did. The first
     * sending may be the cause of the denial, by having ended the session or deleted the course. Only a redirect is
     * replayed, because a page may hold a one-time link, and someone else may be at that browser by now.
     */
    boolean replayIfRepeated(RequestContext request) {
        return textOf(request)
                .filter(form -> sent.find(form)
                        .filter(earlier -> replay(request, form, earlier, RecordedReply::isRedirect))
                        .isPresent())
                .isPresent();
    }

    /** Sends the earlier reply again. Returns false if there is none, or if it is out of date or not allowed. */
    private boolean replay(
            RequestContext request, String form, EarlierSubmission earlier, Predicate<RecordedReply> allowed) {
        RecordedReply reply = awaitReply(form, earlier)
                .map(RecordedReply::read)
                .filter(allowed)
                .orElse(null);
        if (reply == null) {
            return false;
        }
        boolean deliberate = earlier.reply().isPresent() && earlier.age().compareTo(DOUBLE_CLICK) > 0;
        boolean signedOutSince =
                !reply.session().isEmpty() && sessions.find(reply.session()).isEmpty();
        // A download leaves its form on the page, and a later press asks for the file as it would be now.
        if (signedOutSince || (deliberate && reply.isDownload())) {
            sent.forget(form);
            return false;
        }
        reply.sendTo(request.ctx());
        if (deliberate && reply.isRedirect()) {
            request.setNotice(
                    "That form had been sent before, so nothing was done again. This page shows how things stand now.");
        }
        return true;
    }

    private Optional<String> awaitReply(String form, EarlierSubmission first) {
        long end = System.nanoTime() + MAX_WAIT.minus(first.age()).toNanos();
        Optional<EarlierSubmission> earlier = Optional.of(first);
        while (earlier.isPresent() && earlier.get().reply().isEmpty()) {
            if (System.nanoTime() - end > 0) {
                throw UserException.conflict(
                        "This form was sent before, and that is still being done or was cut off. Look in another tab whether it took effect before you send it again.");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
            earlier = sent.find(form);
        }
        return earlier.flatMap(EarlierSubmission::reply);
    }

    /**
     * Stores the reply for repeats. A failure is only logged, because the action has taken effect and its sender must
     * still get the reply.
     */
    private void recordReply(String form, Optional<RecordedReply> reply) {
        try {
            reply.ifPresentOrElse(given -> sent.finish(form, given.json()), () -> sent.forget(form));
        } catch (Database.UnavailableException e) {
            LOG.debug("The reply to a form was not recorded", e);
        }
    }

    /**
     * The path and all fields of a form as one text, by which a repeat is recognised. It leaves out the CSRF token,
     * which a new sign-in changes. A request without a form token has no such text.
     */
    private static Optional<String> textOf(RequestContext request) {
        Context ctx = request.ctx();
        if (JsonReplies.isApiPath(ctx) || request.form().text(TOKEN_FIELD).length() != TOKEN_LENGTH) {
            return Optional.empty();
        }
        ArrayNode text = JsonNodeFactory.instance.arrayNode().add(ctx.path());
        new TreeMap<>(new Form(ctx).fields()).forEach((name, values) -> {
            if (!name.equals("csrf")) {
                values.forEach(text.addArray().add(name)::add);
            }
        });
        if (ctx.isMultipart()) {
            Uploads.digests(ctx).forEach(text::add);
        }
        return Optional.of(text.toString());
    }
}
