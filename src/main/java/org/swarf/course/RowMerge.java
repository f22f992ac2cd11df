package org.swarf.course;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.roster.StudentIds;
import org.swarf.storage.Database;

/**
 * Merges two rows of one student. No work is deleted. Where both rows have work on one assessment, the instructor says which
 * counts, and the other is set aside in a removed row of its own.
 */
public record RowMerge(Database database, ChangeLog log) {
    /**
     * What one row has in one assessment or typed column.
     *
     * @param started whether there is an attempt or a marked paper
     * @param given the points of a typed mark, or the share of an overridden total
     */
    public record Work(
            long id,
            String title,
            boolean typed,
            boolean started,
            @Nullable Double given,
            boolean excused) {}

    /** An assessment or a typed column in which either row has work. */
    public record Line(
            long id,
            String title,
            @Nullable Work kept,
            @Nullable Work other,
            boolean losesExtension) {
        /** Whether only one of the two can count. Two equal marks without an attempt need no choice. */
        public boolean clashes() {
            return kept != null && other != null && (kept.started || !kept.equals(other));
        }
    }

    /**
     * What a merge will do.
     *
     * @param kept the row whose name and ID stay
     * @param merged that row afterwards, with the proposed account
     */
    public record Preview(Enrolment kept, Enrolment other, Enrolment merged, List<Line> lines) {
        public boolean hasTwoAccounts() {
            return kept.accountId() != null && other.accountId() != null;
        }

        public boolean hasClashes() {
            return lines.stream().anyMatch(Line::clashes);
        }
    }

    /**
     * The instructor's decisions. Each names one of the two enrolments.
     *
     * @param counting whose work counts, by the id of each line that clashes
     * @param account whose account stays in the course. It matters only if both have one.
     */
    public record Choices(Map<Long, Long> counting, long account) {}

    /** Returns the two rows with the one first whose details are more likely to be right: the one that the staff entered. */
    public List<Enrolment> inOrderOfTrust(Enrolment one, Enrolment other) {
        Set<Long> unverified = database.read(handle -> new CourseDao(handle).unverifiedEnrolments(one.courseId()));
        return Stream.of(one, other)
                .sorted(Comparator.comparing((Enrolment row) -> !row.active())
                        .thenComparing(row -> unverified.contains(row.id()))
                        .thenComparing(row -> row.studentId().isEmpty())
                        .thenComparing(row -> row.accountId() != null)
                        .thenComparing(row -> -row.studentId().length()))
                .toList();
    }

    /** Whether this is a student's row, and not one that only holds earlier work. */
    public boolean canMerge(Enrolment row) {
        return row.isStudent() && !database.read(handle -> new RowMergeDao(handle).isBarred(row.id()));
    }

    /** The rows that hold this student's work which was set aside. */
    public List<Enrolment> setAsideFor(Enrolment owner) {
        return database.read(handle -> new RowMergeDao(handle)
                .setAsideFor(owner.id()).stream()
                        .flatMap(id -> new CourseDao(handle).findEnrolment(id).stream())
                        .toList());
    }

    public Preview preview(Course course, long keptId, long otherId) {
        return database.read(handle -> {
            CourseDao courses = new CourseDao(handle);
            Enrolment kept = courses.getEnrolment(course, keptId);
            Enrolment other = courses.getEnrolment(course, otherId);
            if (keptId == otherId) {
                throw UserException.invalid("Choose another row than this one.");
            }
            Stream.of(kept, other).filter(row -> !canMerge(row)).findFirst().ifPresent(row -> {
                throw UserException.invalid(row.nameAndId()
                        + " is on the staff, or only holds work that is set aside, so that row cannot be merged.");
            });
            RowMergeDao dao = new RowMergeDao(handle);
            return new Preview(kept, other, merged(dao, kept, other), lines(dao, keptId, otherId));
        });
    }

    private static Enrolment merged(RowMergeDao dao, Enrolment kept, Enrolment other) {
        boolean othersAccount = other.accountId() != null
                && (kept.accountId() == null || (dao.cameFromAnLms(other.id()) && !dao.cameFromAnLms(kept.id())));
        return new Enrolment(
                kept.id(),
                kept.courseId(),
                othersAccount ? other.accountId() : kept.accountId(),
                CourseRole.STUDENT,
                kept.name(),
                kept.studentId().isEmpty() ? other.studentId() : kept.studentId(),
                kept.email().isEmpty() ? other.email() : kept.email(),
                Math.max(kept.timeFactor(), other.timeFactor()),
                kept.active() || other.active(),
                kept.section().isEmpty() ? other.section() : kept.section(),
                kept.familyName().isEmpty() && kept.name().contains(other.familyName())
                        ? other.familyName()
                        : kept.familyName(),
                kept.pastClosing() || other.pastClosing());
    }

    private static List<Line> lines(RowMergeDao dao, long kept, long other) {
        Map<Long, Work> ofKept = dao.work(kept);
        Map<Long, Work> ofOther = dao.work(other);
        Set<Long> keptExtended = dao.extended(kept);
        Set<Long> otherExtended = dao.extended(other);
        Map<Long, Work> all = new LinkedHashMap<>(ofKept);
        all.putAll(ofOther);
        return all.values().stream()
                .map(work -> new Line(
                        work.id,
                        work.title,
                        ofKept.get(work.id),
                        ofOther.get(work.id),
                        (!ofKept.containsKey(work.id) && keptExtended.contains(work.id))
                                || (!ofOther.containsKey(work.id) && otherExtended.contains(work.id))))
                .toList();
    }

    /**
     * Merges the rows, and returns the one that remains.
     *
     * @param guard runs the change of both rows' section and extra time, and may refuse it. It is {@code ExtensionService.changeEnrolments}.
     */
    public Enrolment merge(CourseMember actor, long keptId, long otherId, Choices choices, Consumer<Runnable> guard) {
        return database.write(handle -> {
            CourseDao courses = new CourseDao(handle);
            courses.lockAsInstructor(actor);
            Preview preview = lockAndPreview(handle, actor.course(), keptId, otherId);
            requireChoices(preview, choices);
            guard.accept(() -> align(courses, preview));
            long setAside = join(courses, preview, choices);
            log.add(
                    actor.enrolment(),
                    preview.kept,
                    "Merged with a second row of the same student"
                            + (setAside == 0
                                    ? ""
                                    : ", with work set aside in " + setAside + (setAside == 1 ? " case" : " cases")),
                    "");
            return courses.getEnrolment(actor.course(), keptId);
        });
    }

    /**
     * Merges the row that a student made by joining with the code into the one that their invitation offers, if both have the
     * same ID and nothing is left for an instructor to decide. Returns whether it did.
     */
    boolean mergeOwnRows(Enrolment offered, Enrolment own) {
        return database.write(handle -> {
            CourseDao courses = new CourseDao(handle);
            courses.lock(own.courseId());
            if (!own.active()
                    || !offered.active()
                    || offered.accountId() != null
                    || !canMerge(own)
                    || !canMerge(offered)
                    || !StudentIds.same(own.studentId(), offered.studentId())
                    || !courses.unverifiedEnrolments(own.courseId()).contains(own.id())) {
                return false;
            }
            Preview preview = lockAndPreview(handle, courses.get(own.courseId()), offered.id(), own.id());
            if (preview.lines.stream()
                    .anyMatch(line -> line.clashes()
                            || line.losesExtension
                            || (line.kept != null && !hasSameDates(preview.kept, preview.merged))
                            || (line.other != null && !hasSameDates(preview.other, preview.merged)))) {
                return false;
            }
            align(courses, preview);
            join(courses, preview, new Choices(Map.of(), own.id()));
            log.add(offered, null, "Used their link, which merged the row that they had made with the code", "");
            return true;
        });
    }

    private static boolean hasSameDates(Enrolment one, Enrolment other) {
        return one.section().equals(other.section())
                && one.timeFactor() == other.timeFactor()
                && one.pastClosing() == other.pastClosing();
    }

    /** The locks keep a new attempt from arriving in a row that is about to be deleted. */
    private Preview lockAndPreview(Handle handle, Course course, long kept, long other) {
        new RowMergeDao(handle).lock(kept);
        new RowMergeDao(handle).lock(other);
        return preview(course, kept, other);
    }

    private static void requireChoices(Preview preview, Choices choices) {
        Set<Long> rows = Set.of(preview.kept.id(), preview.other.id());
        for (Line line : preview.lines) {
            if (line.clashes() && !rows.contains(choices.counting.getOrDefault(line.id, 0L))) {
                throw UserException.invalid(
                        "Both rows have work in “" + line.title + "”. Choose which of the two counts.");
            }
        }
        if (preview.hasTwoAccounts() && !rows.contains(choices.account)) {
            throw UserException.invalid("Both rows have an account. Choose the one that stays in the course.");
        }
    }

    private static void align(CourseDao courses, Preview preview) {
        for (Enrolment row : List.of(preview.kept, preview.other)) {
            new SectionDao(courses.handle()).place(row.id(), preview.merged.section());
            courses.setTimeFactor(row.id(), preview.merged.timeFactor());
            courses.setPastClosing(row.id(), preview.merged.pastClosing());
        }
    }

    /** Moves everything to the kept row, and returns in how many lines work was set aside. */
    private static long join(CourseDao courses, Preview preview, Choices choices) {
        RowMergeDao dao = new RowMergeDao(courses.handle());
        Enrolment merged = preview.merged;
        long kept = merged.id();
        long other = preview.other.id();
        whereOthersDatesHold(dao, preview).forEach(assessment -> dao.moveWork(assessment, other, kept));

        long holder = preview.hasClashes() ? addHolder(courses, merged) : 0;
        for (Line line : preview.lines) {
            boolean othersCounts =
                    line.kept == null || (line.clashes() && choices.counting.getOrDefault(line.id, kept) == other);
            if (line.clashes()) {
                dao.moveWork(line.id, othersCounts ? kept : other, holder);
            }
            if (othersCounts) {
                dao.moveWork(line.id, other, kept);
            }
        }
        boolean othersAccount = preview.hasTwoAccounts() ? choices.account == other : preview.other.accountId() != null;
        dao.dropSharedMemberships(othersAccount ? kept : other, othersAccount ? other : kept);
        dao.absorb(other, kept, (othersAccount ? preview.other : preview.kept).accountId());
        courses.setDetails(kept, merged.name(), merged.studentId(), merged.email());
        courses.setFamilyName(kept, merged.familyName());
        courses.setActive(kept, merged.active());
        return preview.lines.stream().filter(Line::clashes).count();
    }

    /**
     * Of the assessments that neither row has begun, returns those in which the other row's dates hold: it has an extension or
     * kept dates that are still of use, or it was in the section in which the kept row arrives only by this merge.
     */
    private static Set<Long> whereOthersDatesHold(RowMergeDao dao, Preview preview) {
        long kept = preview.kept.id();
        Set<Long> assessments = new HashSet<>(dao.keptDates(preview.other.id()));
        assessments.removeAll(dao.keptDates(kept));
        if (!preview.kept.section().equals(preview.merged.section())) {
            assessments.addAll(dao.arrivedAfter(kept));
        }
        assessments.addAll(dao.extended(preview.other.id()));
        assessments.removeAll(dao.extended(kept));
        preview.lines.forEach(line -> assessments.remove(line.id));
        return assessments;
    }

    /** Adds the row for work that is set aside. It has no ID or address, so no class list or LMS can match it. */
    private static long addHolder(CourseDao courses, Enrolment owner) {
        long id = Database.newId();
        courses.insert(new Enrolment(
                id,
                owner.courseId(),
                null,
                CourseRole.STUDENT,
                owner.name() + " (work set aside)",
                "",
                "",
                owner.timeFactor(),
                false,
                owner.section(),
                FamilyNames.of(owner),
                owner.pastClosing()));
        new RowMergeDao(courses.handle()).markSetAside(id, owner.id());
        return id;
    }
}
