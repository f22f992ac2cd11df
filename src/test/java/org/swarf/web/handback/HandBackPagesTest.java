package org.swarf.web.handback;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.PdfText;
import org.swarf.account.SiteRole;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.assessment.handback.ScanCut;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.CourseRole;
import org.swarf.paper.PageLayout;
import org.swarf.scan.GreyImage;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

class HandBackPagesTest {
    @AutoClose
    private final ScannedExam scanned = new ScannedExam();

    private final SiteFixture site = scanned.site;
    private final HttpVisitor student = scanned.one.visitor();

    @Test
    void aPageIsSeenOnlyByItsStaffAndAfterReleaseByItsOwner() {
        String own = scanned.addressOf(scanned.scan(scanned.one).get(0));
        String others = scanned.addressOf(scanned.scan(scanned.two).get(0));
        PageLayout first = scanned.layouts(scanned.one).get(0);
        String repeated = scanned.addressOf(scanned.store(first, StoredScan.State.REPEATED, scanned.one.enrolment()));
        String nobodys = scanned.addressOf(scanned.store(first, StoredScan.State.NO_NAME, null));
        SiteFixture.Person helper = site.enrolment("helper", CourseRole.ASSISTANT);
        site.services.sections.add(site.owner, "A");
        site.services.sections.place(site.owner, scanned.enrolment(scanned.one), "A");
        site.services.sections.limit(site.owner, scanned.enrolment(helper), List.of("A"));
        Function<HttpVisitor, List<Integer>> statuses =
                visitor -> Stream.of(own, own + "?cut=name", repeated, others, nobodys)
                        .map(address -> visitor.get(address).status())
                        .toList();

        assertThat(statuses.apply(site.instructor)).containsOnly(200);
        assertThat(statuses.apply(helper.visitor())).containsExactly(200, 200, 200, 404, 404);
        assertThat(statuses.apply(student)).containsOnly(404);
        assertThat(student.get(scanned.paths.attemptPath() + "/paper.pdf").status())
                .isEqualTo(404);
        assertThat(helper.visitor()
                        .get(scanned.paths.reviewPath(scanned.two) + "/paper.pdf")
                        .status())
                .isEqualTo(404);

        scanned.release(true);
        assertThat(statuses.apply(student)).containsExactly(200, 200, 404, 404, 404);
        assertThat(statuses.apply(site.as(site.account("stranger", SiteRole.ADMINISTRATOR))))
                .containsOnly(404);
        assertThat(List.of(student.get(own + "?cut=box&part=1a"), site.instructor.get(own)))
                .map(reply -> reply.header("Cache-Control"))
                .containsOnly("no-store");
        assertThat(site.instructor.get(own + "?cut=box&part=1a").header("Vary")).contains("Cookie");
        assertThat(student.get(own + "?cut=box&part=9z").status()).isEqualTo(404);

        scanned.release(false);
        assertThat(statuses.apply(student)).containsOnly(404);
    }

    @Test
    void nothingThatWasEnteredReachesTheStudentBeforeRelease() {
        scanned.scan(scanned.one);
        scanned.enter(scanned.one, Map.of("1a", "98765"));
        String path = scanned.paths.attemptPath();
        assertThat(List.of(
                        student.get(path).response().body(),
                        student.get(path + "/state").response().body(),
                        site.services.personalData.of(scanned.one.account())))
                .allSatisfy(text -> assertThat(text).doesNotContain("98765", "scanned-pages", "scannedPages"));
        assertThat(site.services.personalData.recordOf(site.owner, scanned.enrolment(scanned.one)))
                .contains("98765", "scannedPages");

        scanned.release(true);
        assertThat(site.services.personalData.of(scanned.one.account()))
                .contains(
                        "98765",
                        Base64.getEncoder()
                                .encodeToString(ScannedExam.pictureOf(
                                        scanned.layouts(scanned.one).get(0))));
    }

    @Test
    void theMarkerSeesNoNameAndTheStudentGetsTheMarksAndCommentsWithThePaper() {
        int pages = scanned.scan(scanned.one).size();
        scanned.enter(scanned.one, Map.of("1a", "77", "1b", "87"));
        String start = site.instructor
                .page(scanned.paths.path() + "/written")
                .select("form:has(.start-marking)")
                .attr("action");
        String answer = site.instructor.go(start);
        Document marking = site.instructor.page(answer);
        assertThat(marking.select("main").text()).doesNotContain("Sample one", "00one");
        assertThat(marking.select(".scanned-work img").eachAttr("src"))
                .isNotEmpty()
                .allMatch(address -> address.endsWith("?cut=question&part=2"));
        assertThat(marking.select("#whole-paper img").eachAttr("src"))
                .hasSize(pages)
                .allMatch(address -> address.endsWith("?cut=anonymous"));
        Stream<String> hidden = marking.select(".marking-fields input[type=hidden]").stream()
                .flatMap(input -> Stream.of(input.attr("name"), input.val()));
        site.instructor.go(
                answer,
                Stream.concat(hidden, Stream.of("none", "on", "adjustment", "2", "comment", "Say <why>."))
                        .toArray(String[]::new));

        scanned.release(true);
        Document own = student.page(scanned.paths.attemptPath());
        assertThat(own.select("#q1 .scanned-work img").attr("src")).endsWith("?cut=question&part=1");
        assertThat(own.select("#q2").text()).contains("2 of 5 points", "Say <why>.");
        assertThat(own.select("#scans-absent")).isEmpty();
        assertThat(PdfText.of(student.download("GET", own.select("#paper-pdf").attr("href")))
                        .text())
                .contains(
                        "Sample one",
                        "Carried forward.",
                        "1a 0/1",
                        "Q2 2/5",
                        "Comment: Say <why>.",
                        "Scan of page " + pages,
                        "There are three of them.",
                        "Its underside");

        String report =
                student.go(scanned.paths.attemptPath() + "/report?question=1", "kind", "MARK", "message", "I wrote 7.");
        assertThat(site.instructor.page(report).select(".scanned-work img").attr("src"))
                .endsWith("?cut=question&part=1");
        assertThat(site.instructor.page(scanned.paths.reviewPath(scanned.one)).select("#whole-paper img"))
                .hasSize(pages);
    }

    @Test
    void onlyTheNameBoxAndTheWholePageShowTheName() {
        long page = scanned.scan(scanned.one).get(0);
        HandBackService handBack = new HandBackService(site.services.database, site.clock);
        BiFunction<ScanCut, Integer, BufferedImage> picture =
                (cut, width) -> GreyImage.decode(handBack.picture(site.owner, scanned.exam(), page, cut, width)
                                .bytes())
                        .toBufferedImage();
        Predicate<ScanCut> showsName = cut -> {
            BufferedImage image = picture.apply(cut, 0);
            return Arrays.stream(image.getRaster().getPixels(0, 0, image.getWidth(), image.getHeight(), (int[]) null))
                    .anyMatch(grey -> grey < 128);
        };

        assertThat(List.of(ScanCut.PAGE, new ScanCut(ScanCut.Kind.NAME, ""))).allMatch(showsName);
        assertThat(List.of(
                        ScanCut.ANONYMOUS,
                        new ScanCut(ScanCut.Kind.QUESTION, "1"),
                        new ScanCut(ScanCut.Kind.BOX, "1a")))
                .noneMatch(showsName);
        assertThat(picture.apply(ScanCut.PAGE, 210).getHeight()).isBetween(296, 297);
    }

    @Test
    void aMissingPageIsNamedAndItsQuestionIsPending() {
        scanned.scan(scanned.one, 1);
        scanned.release(true);
        Document own = student.page(scanned.paths.attemptPath());
        assertThat(own.select("#scans-absent").text()).isEqualTo("Page 1 of this paper is missing from the scans.");
        assertThat(own.select("#q1").text())
                .contains("Page 1 of this question is missing", "Pending")
                .doesNotContain("0 of 2");

        scanned.enter(scanned.one, Map.of("1-mark", "1.5"));
        assertThat(student.page(scanned.paths.attemptPath()).select("#q1").text())
                .contains("1.5 of 2 points, marked as a whole")
                .doesNotContain("Waiting");
    }
}
