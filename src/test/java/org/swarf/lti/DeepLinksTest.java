package org.swarf.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.lti.SampleClaims.CORE;
import static org.swarf.lti.SampleClaims.DEEP_LINKING;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import java.text.ParseException;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.course.CourseRole;
import org.swarf.roster.ListedStudent;

@Tag("storage")
class DeepLinksTest {
    @AutoClose
    private final LtiFixture fixture = new LtiFixture();

    private JsonNode responseWith(Optional<Assessment> chosen) throws ParseException, JOSEException {
        Launch request = new Launch(
                fixture.platform.id(),
                LtiFixture.ISSUER,
                "d2",
                "alice",
                new ListedStudent("", "Alice", ""),
                CourseRole.INSTRUCTOR,
                "context-1",
                "",
                "",
                0,
                "",
                fixture.lms.url("/return"),
                "opaque",
                LmsDetails.NONE);
        return LtiFixture.verify(
                fixture.lti.deepLinks.response(request, chosen, "https://swarf.example/launch"),
                fixture.lti.keys.publicKeySet());
    }

    @Test
    void theResponseIsSignedForThePlatformAndReturnsItsDataEvenIfNothingWasChosen() throws Exception {
        JsonNode response = responseWith(Optional.empty());
        assertThat(Stream.of(
                        "iss",
                        "aud",
                        CORE + "message_type",
                        CORE + "version",
                        CORE + "deployment_id",
                        DEEP_LINKING + "data"))
                .map(claim -> response.path(claim).asText())
                .containsExactly(
                        "swarf-client", "https://lms.example", "LtiDeepLinkingResponse", "1.3.0", "d2", "opaque");
        assertThat(response.get(DEEP_LINKING + "content_items")).isEqualTo(LtiFixture.json("[]"));
    }

    @Test
    void aChosenAssessmentBecomesALinkWithAGradebookColumn() throws Exception {
        Assessment homework = fixture.homework();
        assertThat(responseWith(Optional.of(homework)).get(DEEP_LINKING + "content_items"))
                .isEqualTo(LtiFixture.json("""
                [{"type": "ltiResourceLink", "title": "Chips", "url": "https://swarf.example/launch",
                  "custom": {"swarf_assessment": "%1$d", "swarf_sections": "$com.instructure.User.sectionNames",
                             "swarf_groups": "$Moodle.Person.userGroupIds"},
                  "lineItem": {"scoreMaximum": 10.0, "label": "Chips", "resourceId": "%1$d"}}]""".formatted(homework.id())));
    }

    @Test
    void anAssessmentWithoutQuestionsGetsAColumnOutOfAHundred() throws Exception {
        Assessment empty = fixture.services.assessments.create(
                fixture.site.instructorA,
                Assessment.Kind.HOMEWORK,
                fixture.homework().settings());
        JsonNode items = responseWith(Optional.of(empty)).get(DEEP_LINKING + "content_items");
        assertThat(items.at("/0/lineItem/scoreMaximum").asDouble()).isEqualTo(100);
    }
}
