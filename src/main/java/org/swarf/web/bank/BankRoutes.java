package org.swarf.web.bank;

import static org.swarf.web.bank.EntryLookup.BANK;
import static org.swarf.web.bank.EntryLookup.ENTRY;
import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Access.TEACHER;

import java.util.concurrent.Semaphore;
import org.swarf.app.Services;
import org.swarf.authoring.AuthoringServices;
import org.swarf.authoring.BankZipReader;
import org.swarf.convert.MoodleImport;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;
import org.swarf.web.server.http.Uploads;
import org.swarf.web.server.limits.RequestPool;

/** The routes of a course's own bank. Its staff may write drafts, and its instructor decides what the course uses. */
public final class BankRoutes {
    private BankRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        AuthoringServices authoring = services.authoring;
        BankPages bank = new BankPages(authoring, contents);
        router.get(BANK, STAFF, bank::list);
        router.get(BANK + "/find", STAFF, bank::find);
        router.form(BANK + "/publish", INSTRUCTOR, bank::publishAll, bank::list);
        router.form(BANK + "/topics", STAFF, bank::addTopic, bank::list);
        router.form(BANK + "/files", STAFF, bank::openTopicFile, bank::list);

        NewProblemPages start = new NewProblemPages(authoring, services.courses, contents, services.practiceLock);
        router.get("/copy", TEACHER, start::chooseCourse);
        router.get(BANK + "/new", STAFF, start::page);
        router.form(BANK + "/new", STAFF, start::startBlank, start::page);
        router.form(BANK + "/copy", STAFF, start::copy, start::page);
        PastePages paste = new PastePages(start);
        router.form(BANK + "/paste", STAFF, paste::offer, start::page);
        router.form(BANK + "/pasted", STAFF, paste::create, paste::offer);

        EntryPages entries = new EntryPages(
                new EntryLookup(authoring.drafts),
                authoring,
                services.assessments,
                services.questions,
                services.pins,
                services.clock);
        router.get(ENTRY, STAFF, entries::page);
        router.get(ENTRY + "/compare", STAFF, entries::compare);
        router.form(ENTRY + "/publish", INSTRUCTOR, entries::publish, entries::page);
        router.form(ENTRY + "/restore", INSTRUCTOR, entries::restore, entries::page);
        router.form(ENTRY + "/open", INSTRUCTOR, entries::setOpen, entries::page);
        router.form(ENTRY + "/delete", INSTRUCTOR, entries::delete, entries::page);

        TransferPages transfer = new TransferPages(authoring, services.courses, contents, new Semaphore(1, true));
        Router slow = router.inPool(RequestPool.LONG_JOBS);
        router.get(BANK + "/import", INSTRUCTOR, transfer::page);
        slow.get(BANK + "/bank.zip", INSTRUCTOR, transfer::download);
        slow.upload(
                BANK + "/import/zip",
                INSTRUCTOR,
                Uploads.Limit.ofFile(BankZipReader.MAX_BYTES, "A zip file"),
                transfer::importZip,
                transfer::page);

        slow.upload(
                BANK + "/import/moodle",
                INSTRUCTOR,
                Uploads.Limit.ofFile(MoodleImport.MAX_BYTES, "A Moodle XML file"),
                transfer::importMoodle,
                transfer::page);
        slow.form(BANK + "/import/course", INSTRUCTOR, transfer::copyFromCourse, transfer::page);
    }
}
