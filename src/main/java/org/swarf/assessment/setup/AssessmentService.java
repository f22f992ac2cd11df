package org.swarf.assessment.setup;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.AudienceDao;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PrintingDao;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.ShortNameList;
import org.swarf.assessment.VersionPins;
import org.swarf.assessment.attempt.LateWorkRescorer;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.assessment.attempt.ReleasePolicy;
import org.swarf.assessment.attempt.ReopeningCheck;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.SectionDao;
import org.swarf.storage.Database;

/** Finds assessments, and makes, changes, publishes and deletes them. */
public record AssessmentService(
        Database database, Clock clock, ChangeLog log, PracticeLock lock, LateWorkRescorer rescorer, VersionPins pins) {
    /** Returns all of the course's assessments for staff. A student gets the published ones that are set for them. */
    public List<Assessment> seenBy(CourseMember member) {
        return database
                .read(handle ->
                        new AssessmentDao(handle).inCourse(member.course().id()))
                .stream()
                .filter(assessment -> isSeenBy(member, assessment))
                .toList();
    }

    public Assessment get(CourseMember member, long id) {
        return find(member.course().id(), id)
                .filter(assessment -> isSeenBy(member, assessment))
                .orElseThrow(() -> UserException.noSuch("assessment in this course"));
    }

    /** A student's own work is never hidden from them, whatever has become of their section. */
    private boolean isSeenBy(CourseMember member, Assessment assessment) {
        Enrolment person = member.enrolment();
        return member.isStaff()
                || (assessment.published()
                        && (assessment.isSetFor(person)
                                || database.read(
                                        handle -> new AudienceDao(handle).hasWork(assessment.id(), person.id()))));
    }

    /** Finds an assessment, whether or not it is published. */
    public Optional<Assessment> find(long courseId, long id) {
        return database.read(handle -> new AssessmentDao(handle).find(courseId, id));
    }

    public boolean isStarted(Assessment assessment) {
        return database.read(handle -> new AttemptDao(handle).hasStudents(assessment.id()));
    }

    /** Whether its questions cannot be changed now. Their points always can. */
    public boolean isFixed(Assessment assessment) {
        return assessment.isOnPaper()
                ? database.read(handle -> new PrintingDao(handle).presentHasPapers(assessment.id()))
                : isStarted(assessment);
    }

    /** Whether a student who has finished, and has no extension, sees the solutions now. */
    public boolean isReleased(Assessment assessment) {
        return database.read(handle -> ReleasePolicy.isReleased(handle, assessment, clock.instant()));
    }

    /** Whether a student was ever shown solutions to it, or could see some now. */
    public boolean mayHaveShownSolutions(Assessment assessment) {
        return isStarted(assessment)
                && (isReleased(assessment)
                        || database.read(handle -> new AttemptDao(handle).hasShownSolutions(assessment.id())));
    }

    public Assessment create(CourseMember actor, Assessment.Kind kind, AssessmentSettings settings) {
        Assessment assessment = new Assessment(
                Database.newId(),
                actor.course().id(),
                kind,
                false,
                false,
                settings.validated(kind),
                actor.course().timeZone(),
                false);
        database.change(handle -> {
            requireSections(handle, actor, assessment.settings().sections());
            new AssessmentDao(handle).insert(assessment);
        });
        return assessment;
    }

    private static void requireSections(Handle handle, CourseMember actor, SectionSettings sections) {
        if (!sections.isUsed()) {
            return;
        }
        if (!sections.everyone() && sections.audience().isEmpty()) {
            throw UserException.invalid("Tick at least one section, or set it for the whole class.");
        }
        List<String> existing = new SectionDao(handle).in(actor.course().id());
        sections.named().stream()
                .filter(name -> !existing.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw UserException.conflict(
                            "There is no section “" + name + "”. It may have been renamed or deleted.");
                });
    }

    /** The students whose extensions or accommodations delay the release of an exam's marks after it has closed. */
    public List<Enrolment> stillWriting(Assessment assessment) {
        return ReleasePolicy.waitsForEveryone(assessment)
                ? database.read(handle -> ReleasePolicy.stillWriting(handle, assessment, clock.instant()))
                : List.of();
    }

    /**
     * Changes the settings. A later due date or a smaller penalty raises scores at once, but only a regrade lowers one.
     *
     * @param anyway whether to let students continue who may have seen their solutions
     * @return the number of students whose score rose
     */
    public long change(CourseMember actor, Assessment assessment, AssessmentSettings wanted, boolean anyway) {
        AssessmentSettings settings = wanted.validated(assessment.kind());
        long raised = AttemptStartLock.changingWithResult(database, assessment, handle -> {
            Assessment before = get(actor, assessment.id());
            AssessmentSettings old = before.settings();
            if (!settings.marksPapersLike(old) && new PrintingDao(handle).presentHasPapers(assessment.id())) {
                throw UserException.conflict(
                        "The papers are made, and are marked by the rules that are printed on them. To change the units, the significant figures or the method marks, begin a new printing under Papers.");
            }
            requireSections(handle, actor, settings.sections());
            new AssessmentDao(handle).setSettings(assessment.id(), settings);
            if (!settings.sections().equals(old.sections())) {
                new ScheduleChanges(handle, clock.instant(), rescorer)
                        .followAudience(before, get(actor, assessment.id()));
            }
            Assessment after = get(actor, assessment.id());
            if (!anyway && !assessment.isOnPaper() && settings.allowMoreThan(old)) {
                requireNoneReopened(handle, before, after);
            }
            String differences =
                    SettingsDifferences.between(old, settings, actor.course().zone());
            if (!differences.isEmpty() && (assessment.published() || isStarted(assessment))) {
                log.add(actor.enrolment(), null, settings.title() + ": " + differences, "");
            }
            long count = 0;
            if (!assessment.isExam()
                    && (!settings.dueAt().equals(old.dueAt())
                            || settings.latePenalty() != old.latePenalty()
                            || !settings.sections().equals(old.sections()))) {
                for (Attempt attempt : new AttemptDao(handle).lockAll(assessment.id())) {
                    count += rescorer.rescore(handle, after, attempt) ? 1 : 0;
                }
            }
            return count;
        });
        lock.refresh();
        return raised;
    }

    private void requireNoneReopened(Handle handle, Assessment before, Assessment after) {
        List<String> reopened = new ReopeningCheck(handle, clock.instant()).reopenedBy(before, after);
        if (!reopened.isEmpty()) {
            throw UserException.invalid(
                    ShortNameList.of(reopened)
                            + " may have seen the solutions to their numbers, and this lets them write on. To do it anyway, tick the box above the Save button.");
        }
    }

    /** Finds the students of this member of staff who would not get their whole time. It need not be published. */
    public CutShort cutShort(CourseMember viewer, Assessment assessment) {
        return database.read(handle -> CutShort.in(
                handle,
                assessment,
                new AudienceDao(handle)
                        .students(assessment.courseId()).stream()
                                .filter(viewer::sees)
                                .toList(),
                clock.instant()));
    }

    /** Publishing pins the current version of every problem. Publishing again, as from a stale tab, moves no pin. */
    public void setPublished(CourseMember actor, Assessment assessment, boolean published) {
        if (published) {
            pins.storeEditsAhead(assessment);
        }
        changing(assessment, handle -> {
            AssessmentDao dao = new AssessmentDao(handle);
            if (published && dao.questions(assessment.id()).isEmpty()) {
                throw UserException.conflict("Add a question before you publish it.");
            }
            if (assessment.isOnPaper()) {
                throw UserException.conflict(
                        "An exam on paper is published by making its papers, and withdrawn by discarding them.");
            }
            if (!published && isStarted(assessment)) {
                throw UserException.conflict(
                        "Students have started it, so it stays in their sight. To stop it, move its closing time.");
            }
            if (!published) {
                dao.unpin(assessment.id());
            } else if (!get(actor, assessment.id()).published()) {
                pins.pin(handle, assessment);
            }
            dao.setPublished(assessment.id(), published);
            log.add(actor.enrolment(), null, assessment.title() + (published ? ": published" : ": withdrawn"), "");
        });
    }

    /** The titles of its problems that have been edited since it was published. Its students do not get those edits. */
    public List<String> editedSincePublished(Assessment assessment) {
        return pins.titlesEditedSincePinned(assessment);
    }

    public void setReleased(CourseMember actor, Assessment assessment, boolean released) {
        database.change(handle -> {
            new AssessmentDao(handle).setReleased(assessment.id(), released);
            log.add(
                    actor.enrolment(),
                    null,
                    assessment.title() + (released ? ": solutions released" : ": release taken back"),
                    "");
        });
    }

    public void delete(CourseMember actor, Assessment assessment) {
        changing(assessment, handle -> {
            if (isStarted(assessment)) {
                throw UserException.conflict(
                        "Students have started it, and their answers are never thrown away. Drop its questions if it should not count.");
            }
            if (new PaperDao(handle).hasVersions(assessment.id())) {
                throw UserException.conflict("Its papers could not be marked afterwards. Discard them first.");
            }
            new AssessmentDao(handle).delete(assessment.id());
            log.add(actor.enrolment(), null, assessment.title() + ": deleted", "");
        });
    }

    private void changing(Assessment assessment, Consumer<Handle> work) {
        AttemptStartLock.changing(database, assessment, work);
        lock.refresh();
    }
}
