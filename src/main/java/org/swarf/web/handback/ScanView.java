package org.swarf.web.handback;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.assessment.handback.ScanCut;
import org.swarf.assessment.handback.ScannedPaper;
import org.swarf.course.Enrolment;
import org.swarf.paper.PageMarks;
import org.swarf.paper.PageRegion;
import org.swarf.scan.GreyImage;
import org.swarf.web.server.RequestContext;

/** A student's scanned paper as a page shows it, whole and question by question. */
public final class ScanView {
    /** At this scale, the bubbles of two numbers fit side by side on a phone. */
    private static final double BUBBLE_PIXELS_PER_MM = 3.2;

    private final RequestContext request;
    private final Assessment exam;
    private final ScannedPaper paper;
    private final boolean anonymous;

    /**
     * One picture.
     *
     * @param page the address of the whole page that it is cut from
     * @param width in pixels, so that the browser can keep its room. It is 0 if that is not known
     * @param named whether it may show a name although names are hidden, so that it is opened only on request
     */
    public record Shown(
            String address, String page, String title, String caption, int width, int height, boolean named) {}

    /** What there is of one question. {@code missing} is a sentence on its pages that were not scanned, or empty. */
    public record Work(List<Shown> spaces, List<Shown> bubbles, String missing) {
        public boolean isEmpty() {
            return spaces.isEmpty() && bubbles.isEmpty() && missing.isEmpty();
        }
    }

    private ScanView(RequestContext request, Assessment exam, ScannedPaper paper, boolean anonymous) {
        this.request = request;
        this.exam = exam;
        this.paper = paper;
        this.anonymous = anonymous;
    }

    /** It is empty if the caller may not see the paper. */
    public static ScanView of(RequestContext request, HandBackService handBack, Assessment exam, Enrolment student) {
        return new ScanView(request, exam, handBack.paperOf(request.member(), exam, student), false);
    }

    /** The same paper for a marker who has names hidden. */
    public ScanView withoutName() {
        return new ScanView(request, exam, paper, true);
    }

    public boolean isScanned() {
        return paper.isScanned();
    }

    /** A sentence on what is not there, or empty. */
    public String absence() {
        if (!paper.isScanned()) {
            return paper.purgedAt()
                    .map(time -> "The scans of this exam were deleted on "
                            + request.timeFormat().display(time) + ". The marks, answers and comments stay.")
                    .orElse("");
        }
        return missing(paper.missing(), "of this paper");
    }

    public long extraSheets() {
        return paper.pages().stream().filter(page -> page.number() == 0).count();
    }

    public List<Shown> pages() {
        return paper.pages().stream()
                .filter(page -> page.scan().isPresent())
                .map(this::whole)
                .toList();
    }

    public Work work(int place) {
        List<Shown> spaces = new ArrayList<>();
        List<Shown> bubbles = new ArrayList<>();
        List<Integer> missing = new ArrayList<>();
        for (ScannedPaper.Page page : paper.pages()) {
            List<PageRegion> regions = page.regionsOf(place);
            if (regions.isEmpty()) {
                continue;
            }
            if (page.scan().isEmpty()) {
                missing.add(page.number());
            } else if (!page.canBeCut()) {
                spaces.add(whole(page));
            } else {
                regions.stream().map(ScanCut::of).distinct().forEach(cut -> {
                    if (cut.kind() == ScanCut.Kind.QUESTION) {
                        spaces.add(cutOut(
                                page, cut, "Question " + place + " on page " + page.number(), "Page " + page.number()));
                    } else if (cut.kind() == ScanCut.Kind.BUBBLES) {
                        bubbles.add(cutOut(page, cut, "The bubbles of " + cut.part(), readingOf(page, cut.part())));
                    }
                });
            }
        }
        return new Work(spaces, bubbles, missing(missing, "of this question"));
    }

    private static String readingOf(ScannedPaper.Page page, String part) {
        return page.readings().stream()
                .filter(reading -> reading.part().equals(part))
                .findFirst()
                .map(reading -> switch (reading.status()) {
                    case READ -> part + " was read as " + reading.answer();
                    case BLANK -> part + " was read as blank";
                    case CHECK -> part + " was passed to a marker";
                })
                .orElse(part);
    }

    private Shown cutOut(ScannedPaper.Page page, ScanCut cut, String title, String caption) {
        double scale = cut.kind() == ScanCut.Kind.BUBBLES ? BUBBLE_PIXELS_PER_MM : GreyImage.PIXELS_PER_MM;
        PageRegion region = cut.findIn(page.layout().orElseThrow()).orElseThrow();
        return new Shown(
                address(page, cut),
                whole(page).address,
                title,
                caption,
                (int) Math.round(region.width() * scale),
                (int) Math.round(region.height() * scale),
                false);
    }

    private Shown whole(ScannedPaper.Page page) {
        String address = address(page, anonymous ? ScanCut.ANONYMOUS : ScanCut.PAGE);
        String title = page.number() == 0 ? "An extra sheet" : "Page " + page.number();
        Optional<PageMarks> size = page.layout()
                .filter(layout -> page.canBeCut())
                .map(layout -> new PageMarks(layout.id().size()));
        return new Shown(
                address,
                address,
                title,
                title,
                size.map(marks -> (int) Math.round(marks.width() * GreyImage.PIXELS_PER_MM))
                        .orElse(0),
                size.map(marks -> (int) Math.round(marks.height() * GreyImage.PIXELS_PER_MM))
                        .orElse(0),
                anonymous && !page.canBeCut());
    }

    private String address(ScannedPaper.Page page, ScanCut cut) {
        return ScanAddresses.cut(request, exam, page.scan().orElseThrow().id(), cut);
    }

    private static String missing(List<Integer> numbers, String which) {
        String list = numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return numbers.isEmpty()
                ? ""
                : (numbers.size() == 1 ? "Page " : "Pages ") + list + " " + which
                        + (numbers.size() == 1 ? " is" : " are") + " missing from the scans.";
    }
}
