package org.swarf.web.attempt;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.room.StartCodeService;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.Preferences;
import org.swarf.web.server.RequestContext;

/** The page that a student sees until they have started, and its form. */
record StartPages(StartCodeService codes, Clock clock) {
    /**
     * The start page.
     *
     * @param asksForCode whether a start code must be typed
     */
    record StartPage(GradebookEntry entry, String path, Instant now, boolean asksForCode, boolean comma) {
        public boolean canStart() {
            return !entry.assessment().isOnPaper() && entry.schedule().isOpen(now);
        }

        /** Whether it is a timed exam that is open or will be, so that there is a time to tell. */
        public boolean isTimed() {
            return entry.assessment().kind() == Assessment.Kind.EXAM
                    && !now.isAfter(entry.schedule().lastSecond());
        }

        /** Whether the closing time would end the exam before the limit does. */
        public boolean isCutShort() {
            return isTimed()
                    && entry.schedule()
                                    .timeIfStartedAt(now)
                                    .compareTo(entry.schedule().limit())
                            < 0;
        }

        /** The time that they really get if they start as soon as they can. It is never rounded up. */
        public String allowed() {
            Duration time = entry.schedule().timeIfStartedAt(now);
            if (!isCutShort()) {
                return ViewFormat.INSTANCE.minutes(time);
            }
            return time.toMinutes() == 0
                    ? "less than a minute"
                    : ViewFormat.INSTANCE.minutes(Duration.ofMinutes(time.toMinutes()));
        }
    }

    void show(RequestContext request, GradebookEntry entry, String path) {
        request.render(
                "attempt/start",
                new StartPage(
                        entry,
                        path,
                        clock.instant(),
                        codes.isAskedOf(entry.assessment(), request.member().enrolment()),
                        (request.form().has("number-format")
                                        ? request.form().numberStyle()
                                        : new Preferences(request.ctx()).numberStyle())
                                == NumberStyle.COMMA));
    }

    void start(RequestContext request, Assessment assessment, String path) {
        NumberStyle style = request.form().numberStyle();
        new Preferences(request.ctx()).remember(style);
        codes.start(
                assessment, request.member().enrolment(), style, request.form().text("code"));
        request.redirect(path);
    }
}
