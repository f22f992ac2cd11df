package org.swarf.assessment.upload;

import java.util.List;
import org.swarf.account.UserException;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.storage.Database;

/** Reads the stored pages of written answers. */
public record AnswerFileStore(Database database) {
    /** A page is there only for its owner and the staff who see them. Nobody else can tell that it exists. */
    public AnswerFile get(CourseMember viewer, long id) {
        return database.read(handle -> viewer.isStaff()
                        ? new AnswerFileDao(handle)
                                .findInCourse(viewer.course().id(), id)
                                .filter(file -> !viewer.limited() || viewer.sees(new AnswerFileDao(handle).ownerOf(id)))
                        : new AnswerFileDao(handle).findOwn(viewer.enrolment().id(), id))
                .orElseThrow(() -> UserException.noSuch("uploaded page"));
    }

    /** Every page that a person has uploaded in a course, including those that were late or were taken out again. */
    public List<AnswerFile> of(Enrolment enrolment) {
        return database.read(handle -> new AnswerFileDao(handle).of(enrolment.id()));
    }

    public String base64(AnswerFile file) {
        return database.read(handle -> new AnswerFileDao(handle).base64(file.id()));
    }
}
