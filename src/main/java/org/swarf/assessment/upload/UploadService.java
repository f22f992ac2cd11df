package org.swarf.assessment.upload;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.answer.written.WrittenAnswer;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.WrittenValues;
import org.swarf.assessment.attempt.AnswerWriter;
import org.swarf.assessment.attempt.AttemptService;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.course.Enrolment;
import org.swarf.drawing.Picture;
import org.swarf.drawing.UploadedPages;
import org.swarf.problem.WrittenInstance;
import org.swarf.storage.Database;

/**
 * Adds pages to a written answer, and takes them out. Either is saved as a change of the answer, by the same rules of
 * time as typing.
 */
public record UploadService(Database database, ItemLoader loader, Quota quota) {
    /** The most bytes of pages that are stored for one person in a course, and for a whole course. */
    public record Quota(long perPerson, long perCourse) {
        public static final Quota USUAL = new Quota(50L << 20, 10L << 30);
    }

    /**
     * The question that a request is for.
     *
     * @param attemptId the attempt that the page shows. Someone else may have signed in on that browser since
     * @param arrived when the whole request had reached the server, so that decoding a file costs the student no time
     */
    public record Target(Assessment assessment, Enrolment enrolment, long attemptId, int place, Instant arrived) {}

    /** The ids of the pages that the answer has afterwards, and whether the change came too late to count. */
    public record Change(List<Long> files, boolean late) {}

    /** The item of a request, in its locked attempt. */
    private record Locked(
            AttemptDao dao,
            Schedule schedule,
            Attempt attempt,
            AttemptItem item,
            LoadedItem.Ready loaded,
            Instant arrived) {
        List<Long> files() {
            return WrittenValues.responseIn(item).files();
        }

        /** The exam may have been submitted from another device while this request waited or its file was decoded. */
        boolean isOver() {
            Instant submitted = attempt.submittedAt();
            boolean overtaken = submitted != null && arrived.isBefore(submitted) && !attempt.solutionsShown();
            return !overtaken && schedule.isOver(attempt, now());
        }

        /** Text may have been saved meanwhile, and the time of an answer must not run backwards. */
        private Instant now() {
            return Collections.max(List.of(arrived, item.draft().savedAt()));
        }

        Change save(List<Long> files) {
            if (files.equals(files())) {
                return new Change(files, false);
            }
            AnswerWriter writer = new AnswerWriter(dao, schedule, attempt, now());
            if (isOver()) {
                writer.keepLate(item, WrittenValues.withFiles(item, files));
                return new Change(files(), true);
            }
            writer.save(item, loaded, WrittenValues.withFiles(item, files), List.of());
            dao.updateTotals(attempt);
            return new Change(files, false);
        }
    }

    /**
     * Adds the pages of a file to the end of the answer: all of them, or none. A page that the answer has already is not
     * added again. Pages that come too late are kept in the answer's history.
     */
    public Change add(Target target, Supplier<byte[]> file) {
        // Decoding is most of the work, so it is done only for a question that takes files, and outside the lock.
        database.change(handle -> requireTakesFiles(lock(handle, target)));
        List<Picture> pages;
        try {
            pages = UploadedPages.read(file, WrittenAnswer.MAX_PAGES);
        } catch (IllegalArgumentException e) {
            throw UserException.invalid(String.valueOf(e.getMessage()));
        }
        return database.write(handle -> {
            Locked locked = lock(handle, target);
            Set<Long> files = new LinkedHashSet<>(locked.files());
            pages.forEach(page -> files.add(store(new AnswerFileDao(handle), target, locked.item(), page)));
            if (files.size() > WrittenAnswer.MAX_PAGES && !locked.isOver()) {
                throw UserException.invalid("An answer may have " + WrittenAnswer.MAX_PAGES
                        + " pages, and this would make " + files.size() + ". Remove a page, or send fewer.");
            }
            return locked.save(List.copyOf(files));
        });
    }

    /** Takes a page out of the answer, if it is there. The page stays in the answer's history. */
    public Change remove(Target target, long file) {
        return database.write(handle -> {
            Locked locked = lock(handle, target);
            if (locked.isOver()) {
                throw UserException.conflict("This question takes no more changes, so the page stays.");
            }
            return locked.save(locked.files().stream().filter(id -> id != file).toList());
        });
    }

    private long store(AnswerFileDao dao, Target target, AttemptItem item, Picture page) {
        return dao.findCopy(item.id(), page).orElseGet(() -> {
            long course = target.assessment().courseId();
            if (dao.bytesOf(target.enrolment().id()) + page.size() > quota.perPerson()) {
                throw full("Your uploads in this course have filled their " + (quota.perPerson() >> 20) + " MB.");
            }
            if (dao.bytesIn(course) + page.size() > quota.perCourse()) {
                throw full("The uploads of this course have filled their " + (quota.perCourse() >> 30) + " GB.");
            }
            return dao.insert(course, item.id(), page, target.arrived());
        });
    }

    private static UserException full(String what) {
        return UserException.conflict(what + " Keep the file, and ask your instructor how to hand it in.");
    }

    private static void requireTakesFiles(Locked locked) {
        if (!(locked.loaded().instance() instanceof WrittenInstance written
                && written.answerType().takesFiles())) {
            throw UserException.conflict("This question takes no files.");
        }
    }

    private Locked lock(Handle handle, Target target) {

        AttemptDao dao = new AttemptDao(handle);
        long assessment = target.assessment().id();
        Attempt attempt = AttemptService.lockOwn(dao, target.assessment(), target.enrolment(), target.attemptId());
        AttemptItem item = dao.items(attempt.id()).stream()
                .filter(each -> each.place() == target.place())
                .findFirst()
                .orElseThrow(() -> UserException.noSuch("question"));
        if (!(loader.load(handle, item) instanceof LoadedItem.Ready ready)) {
            throw UserException.conflict(
                    "This question cannot be opened just now. Keep the file, and tell your instructor.");
        }
        // The dates may have changed while the file was decoded.
        AssessmentDao assessments = new AssessmentDao(handle);
        Schedule schedule = new Schedule(
                assessments.find(target.assessment().courseId(), assessment).orElseThrow(),
                target.enrolment(),
                assessments.extension(assessment, target.enrolment().id()));
        return new Locked(dao, schedule, attempt, item, ready, target.arrived());
    }
}
