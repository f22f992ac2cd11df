package org.swarf.lti;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.swarf.course.CourseRole;
import org.swarf.roster.ListedStudent;

/**
 * The verified claims of one launch from an LMS. A text that the LMS left out is empty. It is stored as JSON while the
 * launch is in progress, so the names of the components are stored names.
 *
 * @param subject the LMS's ID for the user
 * @param role the user's role in the LMS's course
 * @param contextId the LMS's ID for its course
 * @param linkId the LMS's ID for the activity that was opened
 * @param assessmentId the assessment that Deep Linking chose for the activity, or 0
 * @param lineItem the URL of the activity's column in the LMS's gradebook
 * @param returnUrl where the response to a Deep Linking request goes
 * @param data a value that the Deep Linking response must return unchanged
 */
public record Launch(
        long platformId,
        String issuer,
        String deployment,
        String subject,
        ListedStudent person,
        CourseRole role,
        String contextId,
        String contextTitle,
        String linkId,
        long assessmentId,
        String lineItem,
        String returnUrl,
        @Nullable String data,
        LmsDetails details) {
    public Launch {
        // A launch that was stored before an upgrade has none.
        details = Objects.requireNonNullElse(details, LmsDetails.NONE);
    }

    public boolean requestsDeepLink() {
        return !returnUrl.isEmpty();
    }
}
