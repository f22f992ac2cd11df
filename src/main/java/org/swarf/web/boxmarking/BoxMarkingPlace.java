package org.swarf.web.boxmarking;

import java.util.List;
import java.util.Locale;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.boxmarking.BoxQueue;
import org.swarf.assessment.boxmarking.Cutout;
import org.swarf.course.CourseMember;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.SectionFilter;

/** The addresses of an exam's marking pages, which keep the chosen section, and whether they show names. */
record BoxMarkingPlace(Assessment exam, String examPath, boolean showsNames, SectionFilter filter) {
    static final String NAMES_COOKIE = "box-marking-names";

    static BoxMarkingPlace of(RequestContext request, Assessment exam) {
        return new BoxMarkingPlace(
                exam,
                request.pathOf(exam),
                request.cookies().find(NAMES_COOKIE).isPresent(),
                request.sectionFilter().orAll());
    }

    /** The address of another page of the exam, such as "/results". */
    public String below(String rest) {
        return filter.keep(examPath + rest);
    }

    public String pathOf(BoxQueue queue, String rest) {
        return below("/boxes/" + queue.questionId() + rest);
    }

    /** @param trail the ids of the answers that the marker came through, the latest first */
    String answerPath(long question, long item, List<String> trail) {
        return below(
                "/boxes/" + question + "/answer/" + item + (trail.isEmpty() ? "" : "?from=" + String.join(".", trail)));
    }

    public String pictureOf(Cutout cutout) {
        return examPath + "/scanned-pages/" + cutout.scanId() + "?cut="
                + cutout.kind().name().toLowerCase(Locale.ROOT) + "&part=" + cutout.part();
    }

    public String wholePage(long scanId) {
        return examPath + "/scanned-pages/" + scanId + (showsNames ? "" : "?cut=anonymous");
    }

    public String nameOf(BoxQueue.Entry entry) {
        return showsNames ? entry.student().nameAndId() : "Answer " + entry.number();
    }

    CourseMember marker() {
        return filter.viewer();
    }
}
