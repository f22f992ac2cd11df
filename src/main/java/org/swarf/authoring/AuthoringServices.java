package org.swarf.authoring;

import java.time.Clock;
import org.swarf.course.ChangeLog;
import org.swarf.storage.Database;

/** Creates the services of the courses' banks. */
public final class AuthoringServices {
    public final CourseBanks banks;
    public final DraftService drafts;
    public final PictureStore pictures;
    public final DraftChecks checks;
    public final PublishQueue queue;
    public final PublishService publishing;
    public final CourseTopics topics;
    public final BankImport imports;
    public final BankExport exports;
    public final MoodleDrafts moodle;
    public final VariantDrafts variants;

    public AuthoringServices(Database database, Clock clock, CourseBanks banks, ChangeLog log) {
        this.banks = banks;
        drafts = new DraftService(database, clock, banks, log);
        pictures = new PictureStore(database, clock);
        checks = new DraftChecks(banks, pictures);
        queue = new PublishQueue(database, clock, checks);
        publishing = new PublishService(database, clock, drafts, queue, log);
        topics = new CourseTopics(banks, drafts, publishing);
        imports = new BankImport(drafts, pictures, publishing);

        moodle = new MoodleDrafts(imports, topics);
        variants = new VariantDrafts(drafts, checks);
        exports = new BankExport(drafts, pictures, publishing);
    }
}
