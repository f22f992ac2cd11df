package org.swarf.web.server.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a form that is over the limit of other requests, such as an attempt with many essays or a long rubric. Javalin
 * has one limit for all routes, and raising that would let anyone make the server wait for a large body.
 */
public final class LongForms {
    public static final int MAX_BYTES = 2 << 20;

    private static final String FIELDS = "long-form";

    private LongForms() {}

    /** Reads the body now if it is such a form. Call it only for a sender who is signed in. */
    public static void readIfLong(Context ctx) {
        long length = ctx.req().getContentLengthLong();
        if (length <= Uploads.MAX_BODY_BYTES || !ctx.isFormUrlencoded()) {
            return;
        }
        if (length > MAX_BYTES) {
            throw new HttpException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "This form has more than " + (MAX_BYTES >> 20)
                            + " MB of text, so it was not saved. Go back, and shorten the longest text.");
        }
        try {
            byte[] body = ctx.req().getInputStream().readNBytes(MAX_BYTES);
            ctx.attribute(FIELDS, parse(new String(body, StandardCharsets.UTF_8)));
        } catch (IOException | IllegalArgumentException e) {
            throw new HttpException(
                    HttpStatus.BAD_REQUEST, "The form did not arrive whole. Go back and send it again.");
        }
    }

    /** The fields of the request's form, however it was read. */
    static Map<String, List<String>> fieldsOf(Context ctx) {
        Map<String, List<String>> fields = ctx.attribute(FIELDS);
        return fields == null ? ctx.formParamMap() : fields;
    }

    private static Map<String, List<String>> parse(String body) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (String field : body.split("&", -1)) {
            String[] parts = field.split("=", 2);
            fields.computeIfAbsent(URLDecoder.decode(parts[0], StandardCharsets.UTF_8), name -> new ArrayList<>())
                    .add(parts.length == 2 ? URLDecoder.decode(parts[1], StandardCharsets.UTF_8) : "");
        }
        return fields;
    }
}
