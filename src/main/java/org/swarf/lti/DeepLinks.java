package org.swarf.lti;

import com.nimbusds.jwt.JWTClaimsSet;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Question;
import org.swarf.assessment.setup.QuestionService;

/** Builds the response to an LTI Deep Linking request, with which an LMS asks which assessment to link to. */
public record DeepLinks(PlatformRegistry platforms, ToolKeys keys, QuestionService questions) {
    /** Returns the response as a signed JWT. Without an assessment, it says that nothing was chosen. */
    public String response(Launch request, Optional<Assessment> chosen, String launchUrl) {
        return keys.sign(
                platforms.get(request.platformId()),
                new JWTClaimsSet.Builder()
                        .audience(request.issuer())
                        .claim("nonce", UUID.randomUUID().toString())
                        .claim(LaunchClaims.CORE + "message_type", "LtiDeepLinkingResponse")
                        .claim(LaunchClaims.CORE + "version", LaunchClaims.VERSION)
                        .claim(LaunchClaims.CORE + "deployment_id", request.deployment())
                        .claim(LaunchClaims.DEEP_LINKING + "data", request.data())
                        .claim(
                                LaunchClaims.DEEP_LINKING + "content_items",
                                chosen.stream()
                                        .map(assessment -> contentItem(assessment, launchUrl))
                                        .toList()));
    }

    /**
     * Describes an assessment as a content item. A line item needs a positive maximum, so one without questions gets
     * 100. The LMS scales the scores that it is sent. It also asks for the user's sections, by Canvas's variable and by Moodle's.
     */
    private Map<String, Object> contentItem(Assessment assessment, String launchUrl) {
        double total = Question.totalOf(questions.of(assessment));
        String id = Long.toString(assessment.id());
        return Map.of(
                "type",
                "ltiResourceLink",
                "title",
                assessment.title(),
                "url",
                launchUrl,
                "custom",
                Map.of(
                        LaunchClaims.ASSESSMENT,
                        id,
                        LaunchClaims.SECTIONS,
                        "$com.instructure.User.sectionNames",
                        LaunchClaims.GROUPS,
                        "$Moodle.Person.userGroupIds"),
                "lineItem",
                Map.of("scoreMaximum", total > 0 ? total : 100, "label", assessment.title(), "resourceId", id));
    }
}
