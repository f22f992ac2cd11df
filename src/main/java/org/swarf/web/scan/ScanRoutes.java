package org.swarf.web.scan;

import org.swarf.assessment.scanupload.ScanServices;
import org.swarf.scan.ScanFile;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.Access;
import org.swarf.web.server.Router;
import org.swarf.web.server.http.Uploads;
import org.swarf.web.server.limits.RequestPool;

/** The routes with which staff upload scans and sort their pages. */
public final class ScanRoutes {
    private static final Uploads.Limit LIMIT =
            Uploads.Limit.ofFile((int) ScanFile.MAX_BYTES, "Nothing was stored. The files of one upload");

    private ScanRoutes() {}

    public static void addTo(Router router, AssessmentLookup lookup, ScanServices scans) {
        String path = Router.ASSESSMENT + "/scans";
        Router slow = router.inPool(RequestPool.LONG_JOBS);
        ScanUploadPages uploads = new ScanUploadPages(lookup, scans);
        router.get(path, Access.STAFF, uploads::page);
        slow.upload(path, Access.STAFF, LIMIT, uploads::add, uploads::page);
        router.form(path + "/remove", Access.STAFF, uploads::undoBatch, uploads::page);
        slow.form(path + "/sort", Access.STAFF, uploads::sortAgain, uploads::page);
        router.get(path + "/students", Access.STAFF, uploads::students);

        NamingPages naming = new NamingPages(lookup, scans);
        router.get(path + "/names", Access.STAFF, naming::page);
        router.form(path + "/names", Access.STAFF, naming::name, naming::page);
        router.form(path + "/names/undo", Access.STAFF, naming::undo, naming::page);

        SortingPages sorting = new SortingPages(lookup, scans);
        router.get(path + "/pages", Access.STAFF, sorting::page);
        router.form(path + "/pages", Access.STAFF, sorting::act, sorting::page);
    }
}
