package org.swarf.assessment.gradebook;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.swarf.account.SecretTokens;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.ItemKeyDao;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.Points;
import org.swarf.assessment.VersionPins;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.gradebook.RegradePlanner.RemarkedItem;
import org.swarf.assessment.gradebook.RegradePlanner.RemarkedPaperItem;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.FamilyNames;
import org.swarf.storage.Database;

/**
 * Marks stored answers again, with each student's own numbers and the current problems, rules and settings. It also
 * moves the assessment's pins, so that students who start later get the current problems too.
 */
public record RegradeService(Database database, ChangeLog log, VersionPins pins, ItemLoader loader) {
    private static final double EPSILON = 1e-9;

    /**
     * The change to one item's score. The points are those earned, even if an override takes their place.
     *
     * @param unmarked whether a person has yet to mark it. The points are then the most that it can earn.
     * @param excused whether the student is excused, so that the change counts only if that is undone
     * @param reopened whether a box on paper was marked as a key that has changed, so that a person must look again
     */
    public record Change(
            Enrolment enrolment,
            int place,
            String title,
            double before,
            double after,
            boolean overridden,
            boolean unmarked,
            boolean excused,
            boolean reopened) {
        public boolean lowers() {
            return reopened || after < before - EPSILON;
        }
    }

    /**
     * What a regrade would do.
     *
     * @param updated how many items and pins would get a new version, key or feedback, with or without a change of points
     * @param obstacles the reason why a problem cannot be marked in its current version, by the problem's title
     * @param edited the titles of the problems that students who start later would get in a new version
     */
    public record Plan(List<Change> changes, int updated, Map<String, String> obstacles, List<String> edited) {
        /** A digest that is equal for plans that would change the same scores in the same way. */
        public String fingerprint() {
            return fingerprintOf(changes);
        }
    }

    public Plan preview(Assessment assessment) {
        return database.read(handle -> {
            RegradePlanner planner = new RegradePlanner(handle, assessment, pins, loader);
            List<RemarkedItem> items = planner.items(new AttemptDao(handle).all(assessment.id()));
            List<String> edited = pins.titlesEditedSincePinned(assessment);
            return new Plan(
                    changesIn(items),
                    items.size() + planner.paperItems().size() + edited.size(),
                    planner.obstacles(),
                    edited);
        });
    }

    /**
     * Regrades the assessment. An item whose score would fall stays as it was, unless {@code mayLower} is set.
     *
     * @param seen the fingerprint of the preview. Scores are lowered only as the preview showed.
     * @return how many scores changed
     */
    public long apply(CourseMember actor, Assessment assessment, boolean mayLower, String seen, String reason) {
        String why = Validate.required("reason", reason, MarkCorrections.MAX_REASON_LENGTH);
        pins.storeEditsAhead(assessment);
        return AttemptStartLock.changingWithResult(database, assessment, handle -> {
            RegradePlanner planner = new RegradePlanner(handle, assessment, pins, loader);
            List<RemarkedItem> all = planner.items(new AttemptDao(handle).lockAll(assessment.id()));
            if (mayLower && !fingerprintOf(changesIn(all)).equals(seen)) {
                throw UserException.invalid(
                        "Answers or problems have changed since you looked. Here is the effect as it is now.");
            }
            List<RemarkedItem> taken = all.stream()
                    .filter(each -> mayLower || !each.change().lowers())
                    .toList();
            store(handle, taken, planner.paperItems());
            if (new AssessmentDao(handle)
                    .find(assessment.courseId(), assessment.id())
                    .orElseThrow()
                    .published()) {
                pins.pin(handle, assessment);
            }
            List<Change> changes = changesIn(taken);
            changes.forEach(change -> log.add(
                    actor.enrolment(),
                    change.enrolment,
                    assessment.title() + ", question " + change.place + ": regraded from " + Points.text(change.before)
                            + " to " + Points.text(change.after)
                            + (change.unmarked
                                    ? " points at most"
                                    : change.reopened ? " points so far, and pending" : " points"),
                    why));
            log.add(
                    actor.enrolment(),
                    null,
                    assessment.title() + ": regraded, with " + changes.size() + " scores changed"
                            + (mayLower ? ", lower ones allowed" : " and none lowered"),
                    why);
            return changes.size();
        });
    }

    private void store(Handle handle, List<RemarkedItem> items, List<RemarkedPaperItem> paperItems) {
        AttemptDao dao = new AttemptDao(handle);
        for (RemarkedItem each : items) {
            long id = each.item().id();
            dao.setVersion(id, pins.problems().store(each.loaded().instance().problem()));
            new ItemKeyDao(handle).replace(id, each.loaded().rulesAndKey());
            dao.update(each.item());
            each.checks().forEach(check -> dao.setMarks(id, check));
        }
        items.stream().map(RemarkedItem::attempt).distinct().forEach(dao::updateTotals);
        for (RemarkedPaperItem each : paperItems) {
            String versionId = pins.problems().store(each.loaded().instance().problem());
            new PaperDao(handle)
                    .update(each.item().with(versionId, each.loaded().rulesAndKey()));
        }
    }

    private static List<Change> changesIn(List<RemarkedItem> items) {
        return items.stream()
                .map(RemarkedItem::change)
                .filter(change -> change.reopened || Math.abs(change.after - change.before) > EPSILON)
                .sorted(Comparator.comparing(Change::enrolment, FamilyNames.ORDER)
                        .thenComparing(Change::place))
                .toList();
    }

    private static String fingerprintOf(List<Change> changes) {
        return SecretTokens.digest(changes.stream()
                .map(change -> change.enrolment.id() + " " + change.place + " " + change.before + " " + change.after)
                .toList()
                .toString());
    }
}
