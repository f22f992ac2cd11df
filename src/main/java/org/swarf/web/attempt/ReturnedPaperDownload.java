package org.swarf.web.attempt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.account.UserException;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Points;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.assessment.handback.ScannedPaper;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.drawing.Picture;
import org.swarf.grading.Mark;
import org.swarf.grading.PointShares;
import org.swarf.grading.Verdict;
import org.swarf.paper.PageMarks;
import org.swarf.paper.PageRegion;
import org.swarf.paper.PaperVersion;
import org.swarf.paper.ReturnedPaper;
import org.swarf.problem.Ask;
import org.swarf.problem.Instance;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.handback.ScanView;
import org.swarf.web.marking.MarkingView;
import org.swarf.web.problem.FeedbackView;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.problem.TextSpan;
import org.swarf.web.server.JobRunner;
import org.swarf.web.server.RequestContext;

/** Prints a scanned paper. Its words and points come from the views of the attempt's page, so the two cannot differ. */
record ReturnedPaperDownload(Services services, LiveContents contents, HandBackService handBack, JobRunner jobs) {
    void own(RequestContext request) {
        send(request, request.member().enrolment());
    }

    void ofStudent(RequestContext request) {
        send(request, services.enrolments.get(request.member().course(), request.pathId("seat")));
    }

    private void send(RequestContext request, Enrolment student) {
        CourseMember viewer = request.member();
        Assessment exam = new AssessmentLookup(services.assessments).getOnPaper(request);
        ScannedPaper paper = handBack.paperOf(viewer, exam, student);
        AttemptDetail detail = Optional.of(paper)
                .filter(ScannedPaper::isScanned)
                .flatMap(scanned -> viewer.isStaff()
                        ? services.attempts.find(exam, student)
                        : services.attempts.findForStudent(exam, student))
                .orElseThrow(() -> UserException.noSuch("scanned paper to download"));
        jobs.run(request, (file, reporter) -> {
            String score = services.gradebook.of(exam, student).score();
            List<String> summary = Stream.of(
                            viewer.course().title(),
                            student.nameAndId()
                                    + services.paperMarking
                                            .findCode(exam, student)
                                            .map(code -> ", version " + code)
                                            .orElse(""),
                            score.isEmpty() ? "" : "Total: " + score,
                            ScanView.of(request, handBack, exam, student).absence())
                    .filter(line -> !line.isEmpty())
                    .toList();
            new ReturnedPaper(
                            exam.title(),
                            services.papers.heading(viewer.course(), exam).size(),
                            summary,
                            detail.items().stream()
                                    .map(each -> question(viewer, detail, each))
                                    .toList(),
                            paper.pages().stream()
                                    .flatMap(page -> findPage(detail, page).stream())
                                    .toList())
                    .print(jobs.typesetter(), file);
            return JobRunner.Result.file(exam.title() + ", " + student.name() + ".pdf", "application/pdf", List.of());
        });
    }

    private ReturnedPaper.Question question(
            CourseMember viewer, AttemptDetail detail, AttemptDetail.ItemDetail itemDetail) {
        AttemptItem item = itemDetail.item();
        QuestionView view = viewer.isStaff()
                ? QuestionView.forStaff(detail, itemDetail, contents.get())
                        .withoutLockedSolution(services.practiceLock, detail, itemDetail)
                : QuestionView.forStudent(detail, itemDetail, contents.get());
        List<ReturnedPaper.Line> lines = new ArrayList<>();
        List<String> comments = new ArrayList<>();
        List<QuestionView.SavableBox> boxes = view.boxes().all();
        for (int box = 0; box < boxes.size(); box++) {
            if (boxes.get(box).box().feedback() != null) {
                lines.add(new ReturnedPaper.Line(
                        "(" + PaperVersion.part(box) + ") " + verdictOn(item, boxes.get(box)),
                        pointsOf(itemDetail, box)));
            }
        }
        MarkingView marking =
                MarkingView.forStaff(detail, item.place(), detail.markings().get(item.place()));
        if (marking != null) {
            lines.addAll(rubricOf(marking));
            comments.addAll(marking.comments());
        }
        return new ReturnedPaper.Question(
                item.place(),
                view.title(),
                view.status(),
                lines,
                comments,
                itemDetail
                        .findInstance()
                        .filter(instance -> view.solution() != null)
                        .map(instance -> new PaperVersion.Question(instance, item.dropped() ? 0 : item.points(), 0)));
    }

    private static String verdictOn(AttemptItem item, QuestionView.SavableBox savable) {
        FeedbackView feedback = Objects.requireNonNull(savable.box().feedback());
        String text = item.draft().texts().getOrDefault(savable.box().ask().name(), "");
        return savable.box().label() + ": "
                + (text.isBlank() ? "no answer" : text + "\n" + (feedback.headline() + " " + feedback.detail()).strip())
                + (savable.answer().isEmpty() ? "" : "\nAnswer: " + plain(savable.answer()));
    }

    private static List<ReturnedPaper.Line> rubricOf(MarkingView marking) {
        List<ReturnedPaper.Line> lines = new ArrayList<>();
        marking.lines()
                .forEach(line -> lines.add(new ReturnedPaper.Line(
                        (line.ticked() ? "Applies: " : "Does not apply: ") + plain(line.wording()),
                        marking.dropped() ? "" : line.ticked() ? line.points() : "(" + line.points() + ")")));
        if (!marking.dropped() && !marking.adjustment().isEmpty()) {
            lines.add(new ReturnedPaper.Line("The marker’s adjustment", marking.adjustment()));
        }
        return lines;
    }

    private Optional<ReturnedPaper.Page> findPage(AttemptDetail detail, ScannedPaper.Page page) {
        return page.scan()
                .flatMap(scan -> new ScanStore(services.database).findPicture(scan.id()))
                .map(picture -> new ReturnedPaper.Page(
                        page.number(),
                        Picture.restore(picture.bytes()),
                        page.canBeCut() ? stamps(detail, page) : List.of()));
    }

    /** Each question's points stand beside its top, and each box's beside the box. */
    private static List<ReturnedPaper.Stamp> stamps(AttemptDetail detail, ScannedPaper.Page page) {
        double height = new PageMarks(page.layout().orElseThrow().id().size()).height();
        List<ReturnedPaper.Stamp> stamps = new ArrayList<>();
        for (AttemptDetail.ItemDetail itemDetail : detail.items()) {
            AttemptItem item = itemDetail.item();
            for (PageRegion region : page.regionsOf(item.place())) {
                if (region.kind() == PageRegion.Kind.QUESTION) {
                    String points = item.dropped()
                            ? "dropped"
                            : item.isPending()
                                    ? "pending"
                                    : Points.text(item.earned(true)) + "/" + Points.text(item.points());
                    stamps.add(new ReturnedPaper.Stamp(region.y() / height, "Q" + item.place() + " " + points, true));
                }
                IntStream.range(0, itemDetail.loaded().labels().size())
                        .filter(box -> region.kind() != PageRegion.Kind.WRITING
                                && region.part().equals(item.place() + PaperVersion.part(box)))
                        .mapToObj(box -> pointsOf(itemDetail, box))
                        .filter(points -> !points.isEmpty())
                        .forEach(points -> stamps.add(new ReturnedPaper.Stamp(
                                (region.y() + Math.min(region.height() / 2, 6)) / height,
                                region.part() + " " + points,
                                false)));
            }
        }
        stamps.sort(Comparator.comparingDouble(ReturnedPaper.Stamp::depth));
        return stamps;
    }

    /** It is empty unless the question's points are the sum of those of its boxes. */
    private static String pointsOf(AttemptDetail.ItemDetail itemDetail, int box) {
        AttemptItem item = itemDetail.item();
        List<Ask> asks = itemDetail.findInstance().map(Instance::asks).orElse(List.of());
        if (box >= asks.size()
                || item.dropped()
                || item.overridePoints() != null
                || item.isWritten()
                || item.findGivenShare().isPresent()) {
            return "";
        }
        Mark mark = item.draft().marks().parts().get(asks.get(box).name());
        double worth = PointShares.among(item.points(), asks).get(box);
        return mark == null || mark.verdict() == Verdict.PENDING
                ? ""
                : Points.text(worth * mark.credit()) + "/" + Points.text(worth);
    }

    private static String plain(List<TextSpan> spans) {
        return spans.stream().map(span -> span.text() + span.punctuation()).collect(Collectors.joining());
    }
}
