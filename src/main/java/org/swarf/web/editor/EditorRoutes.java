package org.swarf.web.editor;

import static org.swarf.web.bank.EntryLookup.ENTRY;
import static org.swarf.web.server.Access.STAFF;

import org.swarf.app.Services;
import org.swarf.drawing.Picture;
import org.swarf.web.bank.EntryLookup;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;
import org.swarf.web.server.http.Uploads;
import org.swarf.web.server.limits.RequestPool;

/** The routes of the editor. They have a queue of their own, so that a slow problem holds up nothing else. */
public final class EditorRoutes {
    private EditorRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        EditorPages pages = new EditorPages(
                new EntryLookup(services.authoring.drafts),
                services.authoring,
                new EditorRenderer(services.authoring, contents, services.grader, services.dealer));
        Router editor = router.inPool(RequestPool.AUTHORING);
        editor.get(ENTRY + "/edit", STAFF, pages::page);
        editor.upload(
                ENTRY + "/edit",
                STAFF,
                Uploads.Limit.ofFile(Picture.MAX_BYTES, "A picture"),
                pages::change,
                pages::page);
        router.get(ENTRY + "/picture", STAFF, pages::picture);

        VariantPages variants =
                new VariantPages(new EntryLookup(services.authoring.drafts), services.authoring.variants);
        Router slow = router.inPool(RequestPool.LONG_JOBS);
        slow.get(ENTRY + VariantPages.PATH, STAFF, variants::page);
        slow.form(ENTRY + VariantPages.PATH, STAFF, variants::change, variants::page);
    }
}
