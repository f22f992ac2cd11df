package org.swarf.app;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

/** The part of a person's data that is the scans of their papers. It has only the pages that the viewer may see on the site. */
record ScanDataExport(HandBackService handBack) {
    /** A picture that is read from the database only when its turn comes to be written. */
    private record Content(ScanStore store, long page) {
        @JsonValue
        String base64() {
            return store.findPicture(page)
                    .map(picture -> Base64.getEncoder().encodeToString(picture.bytes()))
                    .orElse("");
        }
    }

    void describe(ObjectNode node, CourseMember viewer, Assessment exam, Enrolment student) {
        if (!exam.isOnPaper()) {
            return;
        }
        ScanStore store = new ScanStore(handBack.database());
        for (StoredScan page : handBack.pagesOf(viewer, exam, student)) {
            ObjectNode each = node.withArrayProperty("scannedPages")
                    .addObject()
                    .put("version", page.version())
                    .put("page", page.number())
                    .put("state", PersonalDataExport.id(page.state()))
                    .put("mediaType", "image/jpeg");
            store.database()
                    .read(handle -> new ScanPageDao(handle).readings(page.id()))
                    .forEach(reading -> each.withArrayProperty("readings")
                            .addObject()
                            .put("part", reading.part())
                            .put("status", PersonalDataExport.id(reading.status()))
                            .put("answer", reading.answer()));
            each.putPOJO("base64", new Content(store, page.id()));
        }
    }
}
