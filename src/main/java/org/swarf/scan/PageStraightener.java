package org.swarf.scan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.paper.PageId;
import org.swarf.paper.PageMarks;
import org.swarf.pdf.PdfDocument;
import org.swarf.scan.BullseyeFinder.Bullseye;
import org.swarf.scan.ScannedPage.Status;

/** Finds out which page a picture shows, and makes it upright, flat and evenly lit. It refuses a fit that it cannot verify. */
public final class PageStraightener {
    private static final PageMarks ANY_SIZE = new PageMarks(PdfDocument.Size.A4);
    private static final int MARKS = ANY_SIZE.centres().size();

    /** How far the QR code may lie from where the marks put it, in millimetres. */
    private static final double MAX_CODE_OFFSET = 0.7;

    /** The longer side of the picture that is kept of a page which is not identified.  */
    private static final int KEPT_SIDE = 2400;

    private static final int BLANK_SIDE = 1200;

    /** A picture with a shorter side than this cannot hold a legible page. */
    private static final int MIN_SIDE = 400;

    private static final int DARKEST_PAPER = 50;

    private final int number;
    private final GreyImage picture;
    private final PaperLighting lighting;
    private final List<Bullseye> found;
    private final List<Map<Integer, Bullseye>> matches;

    private PageStraightener(int number, GreyImage picture) {
        this.number = number;
        this.picture = picture;
        lighting = new PaperLighting(picture);
        found = BullseyeFinder.find(lighting, MARKS);
        matches = MarkMatcher.match(found, ANY_SIZE);
    }

    /** Does for a decoded picture what {@link ScanFile#read} does for a page of a file, but in this process. */
    public static ScannedPage identify(int number, GreyImage picture) {
        return new PageStraightener(number, picture).identify();
    }

    /** The picture to store of a straightened page. */
    public static byte[] toStoredJpeg(GreyImage straightened) {
        return PaperLighting.whitened(straightened).toJpeg();
    }

    private ScannedPage identify() {
        if (showsTwoPages()) {
            return asItCame(
                    Status.UNREADABLE,
                    Optional.empty(),
                    "The picture shows more than one page. Scan or photograph them one at a time.");
        }
        Optional<ScannedPage> refused = Optional.empty();
        for (Map<Integer, Bullseye> match : matches) {
            for (PdfDocument.Size size : PdfDocument.Size.values()) {
                PageFit fit = new PageFit(picture, new PageMarks(size), match);
                Optional<PageCodeReader.Code> code = PageCodeReader.read(lighting, fit);
                Optional<PageId> id =
                        code.flatMap(read -> PageId.parse(read.text())).filter(read -> read.size() == size);
                if (id.isEmpty()) {
                    continue;
                }
                Optional<String> fault = fit.fault()
                        .or(() -> Optional.of(PageFit.BENT)
                                .filter(bent -> code.orElseThrow().offset() > MAX_CODE_OFFSET));
                if (fault.isEmpty()) {
                    GreyImage page = fit.straighten();
                    return new ScannedPage(number, Status.IDENTIFIED, id, "", page, toStoredJpeg(page));
                }
                refused = refused.or(() -> Optional.of(kept(Status.UNREADABLE, id, fault.get(), fit.turnsToUpright())));
            }
        }
        return refused.orElseGet(this::unidentified);
    }

    private ScannedPage unidentified() {
        if (Math.min(picture.width(), picture.height()) < MIN_SIDE) {
            return asItCame(
                    Status.UNREADABLE,
                    Optional.empty(),
                    "The picture is too small to be read. Scan the page at 200 dpi, and use the original file.");
        }
        if (lighting.usual() < DARKEST_PAPER) {
            return asItCame(
                    Status.UNREADABLE,
                    Optional.empty(),
                    "The picture is too dark to be read. Scan it again, or photograph it in better light.");
        }
        if (found.isEmpty() && BlankPages.isBlank(lighting)) {
            return asItCame(Status.BLANK, Optional.empty(), "Nothing was found on the page.");
        }
        Optional<String> text = PageCodeReader.search(picture);
        Optional<PageId> id = text.flatMap(PageId::parse);
        if (id.isPresent()) {
            return asItCame(Status.UNREADABLE, id, found.size() < MARKS ? PageFit.TOO_FEW_MARKS : PageFit.BENT);
        }
        if (!matches.isEmpty() || found.size() >= MARKS / 2) {
            return asItCame(
                    Status.UNREADABLE,
                    id,
                    found.size() <= MarkMatcher.MIN_MARKS
                            ? PageFit.TOO_FEW_MARKS
                            : "The QR code at the foot of the page cannot be read. It may be covered, blurred or cut off.");
        }
        return asItCame(
                Status.FOREIGN,
                id,
                text.isPresent()
                        ? "The page's QR code is not one that Swarf printed."
                        : "No QR code or corner marks were found on the page.");
    }

    /** One of them would be read, and the other would never be missed. */
    private boolean showsTwoPages() {
        if (matches.isEmpty() || found.size() < MARKS + MarkMatcher.MIN_MARKS) {
            return false;
        }
        List<Bullseye> others = found.stream()
                .filter(bullseye -> !matches.get(0).containsValue(bullseye))
                .toList();
        double radius = matches.get(0).values().stream()
                .mapToDouble(Bullseye::radius)
                .min()
                .orElseThrow();
        return others.stream()
                        .filter(bullseye -> bullseye.radius() > 0.8 * radius)
                        .count()
                >= MarkMatcher.MIN_MARKS;
    }

    private ScannedPage asItCame(Status status, Optional<PageId> id, String reason) {
        return kept(status, id, reason, 0);
    }

    /** A person will read the page from this picture, so it is turned upright where its marks and code tell how. */
    private ScannedPage kept(Status status, Optional<PageId> id, String reason, int quarterTurns) {
        GreyImage kept = PaperLighting.notingOneBit(picture)
                .noLargerThan(status == Status.BLANK ? BLANK_SIDE : KEPT_SIDE)
                .turned(quarterTurns);
        return new ScannedPage(number, status, id, reason, kept, kept.toJpeg());
    }
}
