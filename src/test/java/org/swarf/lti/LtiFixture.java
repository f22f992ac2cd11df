package org.swarf.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.text.ParseException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.swarf.FakeClock;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.course.CourseRole;
import org.swarf.course.ServicesFixture;
import org.swarf.roster.ListedStudent;

/** The services of {@link ServicesFixture}, with a {@link StubLms} registered as a platform. */
final class LtiFixture implements AutoCloseable {
    static final String ISSUER = "https://lms.example";
    static final String CLIENT_ID = "swarf-client";

    final ServicesFixture site = new ServicesFixture();
    final Services services = site.services;
    final FakeClock clock = site.clock;
    final LtiServices lti = services.lti;
    final StubLms lms = new StubLms();
    final Platform platform = register(ISSUER, CLIENT_ID);

    LtiFixture() {
        // Generating a signing key for each test would take longer than the test.
        services.database.change(handle -> handle.execute(
                "INSERT INTO lti_key (serial, content, made_at) VALUES (1, ?, ?)",
                StubLms.SECOND_KEY.toJSONString(),
                clock.instant()));
    }

    Platform register(String issuer, String clientId) {
        lti.platforms.save(new Platform(
                0, lms.url(""), issuer, clientId, "d1 d2", lms.url("/login"), lms.url("/token"), lms.url("/keys")));
        return lti.platforms.get(issuer, clientId);
    }

    /** Returns a launch of an activity that names no assessment and has no line item. */
    Launch launch(String subject, CourseRole role) {
        return launch(subject, role, 0, "");
    }

    Launch launch(String subject, CourseRole role, long assessmentId, String lineItem) {
        ListedStudent person = new ListedStudent("", "User " + subject, subject + "@example.edu");
        return new Launch(
                platform.id(),
                ISSUER,
                "d1",
                subject,
                person,
                role,
                "context-1",
                "Machining 1",
                "link-1",
                assessmentId,
                lineItem,
                "",
                null,
                LmsDetails.NONE);
    }

    /** Connects the LMS's course to course A. */
    void connect() {
        lti.placements.connect(
                launch("alice", CourseRole.INSTRUCTOR),
                site.accountOf(site.instructorA),
                site.instructorA.course().id());
    }

    /** Enrols the launch's user in the connected course, with a new account if they have none. */
    PlacementService.Arrival arrive(Launch launch) {
        return lti.placements.arrive(launch, lti.identities.create(launch)).orElseThrow();
    }

    Assessment homework() {
        return site.assessment(site.instructorA, Assessment.Kind.HOMEWORK, "Chips");
    }

    /** Checks a message from Swarf against a JWK set, and returns its claims. */
    static JsonNode verify(String message, String keySet) throws ParseException, JOSEException {
        SignedJWT token = SignedJWT.parse(message);
        JWK key = JWKSet.parse(keySet).getKeyByKeyId(token.getHeader().getKeyID());
        assertThat(key).as("the published key that the message names").isNotNull();
        assertThat(token.verify(new RSASSAVerifier(key.toRSAKey()))).isTrue();
        return json(token.getPayload().toString());
    }

    static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Decodes a query string or the body of a form. */
    static Map<String, String> fields(String encoded) {
        return Arrays.stream(encoded.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
    }

    @Override
    public void close() {
        lti.scoreSender.close();
        lms.close();
        site.close();
    }
}
