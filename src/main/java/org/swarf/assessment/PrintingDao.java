package org.swarf.assessment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.swarf.problem.UnitSystem;

/** The SQL for the printings of an exam on paper. Lock the assessment before changing them. */
public record PrintingDao(Handle handle) {
    /** Returns the printings in order. The last is the present one, which may have no papers yet. */
    public List<Printing> of(Assessment exam) {
        List<Printing> printings = new ArrayList<>(
                handle.select("SELECT * FROM earlier_printing WHERE assessment_id = ? ORDER BY serial", exam.id())
                        .map((row, context) -> earlier(exam, row))
                        .list());
        PaperDao papers = new PaperDao(handle);
        printings.add(new Printing(
                presentNumber(exam.id()), exam, papers.findHeading(exam.id()), papers.findSeed(exam.id()), true));
        return printings;
    }

    public int presentNumber(long assessment) {
        return handle.select(
                        "SELECT COALESCE(MAX(serial), 0) + 1 FROM earlier_printing WHERE assessment_id = ?", assessment)
                .mapTo(int.class)
                .one();
    }

    /** The exam with the rules that are printed on this paper. Mark a paper by nothing else. */
    public Assessment asPrinted(Assessment exam, StoredPaper paper) {
        return handle.select(
                        "SELECT * FROM earlier_printing WHERE assessment_id = ? AND serial = ?",
                        exam.id(),
                        paper.printing())
                .map((row, context) -> earlier(exam, row).exam())
                .findOne()
                .orElse(exam);
    }

    /** The assessment with the rules by which this attempt is marked. It reads nothing unless it is on paper. */
    public Assessment asSat(Assessment assessment, long attempt) {
        return !assessment.isOnPaper()
                ? assessment
                : handle.select("""
                SELECT p.* FROM paper_sitting s JOIN paper_version v ON v.id = s.paper_version_id
                JOIN earlier_printing p ON p.assessment_id = v.assessment_id AND p.serial = v.printing
                WHERE s.sitting_id = ?""", attempt)
                        .map((row, context) -> earlier(assessment, row).exam())
                        .findOne()
                        .orElse(assessment);
    }

    /** Whether the present printing has papers, which fix the exam's questions and rules. */
    public boolean presentHasPapers(long assessment) {
        return handle.select(
                        "SELECT id FROM paper_version WHERE assessment_id = ? AND printing = ? FETCH FIRST 1 ROWS ONLY",
                        assessment,
                        presentNumber(assessment))
                .mapTo(long.class)
                .findOne()
                .isPresent();
    }

    /** Records the present printing as it stands, and so begins the next. */
    public void closePresent(long assessment) {
        handle.execute("""
                INSERT INTO earlier_printing (assessment_id, serial, units, units_required, figures, method_marks, minutes,
                    instructions, institution, course_line, date_line, page_size, formula_sheet, answer_sheet, seed)
                SELECT a.id, CAST(? AS INTEGER), a.units, a.units_required, a.figures, a.method_marks, a.minutes,
                    a.instructions, p.institution, p.course_line, p.date_line, p.page_size, p.formula_sheet, p.answer_sheet, p.seed
                FROM assessment a JOIN paper p ON p.assessment_id = a.id WHERE a.id = ?""", presentNumber(assessment), assessment);
        handle.execute("UPDATE paper SET seed = NULL WHERE assessment_id = ?", assessment);
    }

    /** The numbers of the printings of which a paper is marked or scanned. */
    public Set<Integer> used(long assessment) {
        return handle.select("""
        SELECT DISTINCT printing FROM paper_version v WHERE assessment_id = ?
        AND (EXISTS (SELECT 1 FROM paper_sitting s WHERE s.paper_version_id = v.id)
            OR EXISTS (SELECT 1 FROM scan_page p WHERE p.assessment_id = v.assessment_id AND p.version = v.code))""", assessment).mapTo(int.class).set();
    }

    /** Deletes a printing's papers, and whatever was kept only for them. The last papers take every printing with them. */
    public void deletePapers(long assessment, int printing) {
        handle.execute("DELETE FROM paper_version WHERE assessment_id = ? AND printing = ?", assessment, printing);
        if (printing == presentNumber(assessment)) {
            handle.execute("UPDATE paper SET seed = NULL WHERE assessment_id = ?", assessment);
        }
        handle.execute("""
        DELETE FROM question WHERE assessment_id = ? AND retired
        AND NOT EXISTS (SELECT 1 FROM paper_item i WHERE i.question_id = question.id)""", assessment);
        if (!new PaperDao(handle).hasVersions(assessment)) {
            handle.execute("DELETE FROM earlier_printing WHERE assessment_id = ?", assessment);
        }
        new PageLayoutDao(handle).deleteUnusedShapes(assessment);
    }

    private static Printing earlier(Assessment exam, ResultSet row) throws SQLException {
        AssessmentSettings printed = exam.settings().toBuilder()
                .units(UnitSystem.valueOf(row.getString("units")))
                .unitsRequired(row.getBoolean("units_required"))
                .figures(row.getInt("figures"))
                .methodMarks(row.getInt("method_marks"))
                .minutes(row.getInt("minutes"))
                .instructions(row.getString("instructions"))
                .build();
        return new Printing(
                row.getInt("serial"),
                new Assessment(
                        exam.id(),
                        exam.courseId(),
                        exam.kind(),
                        exam.published(),
                        exam.released(),
                        printed,
                        exam.timeZone(),
                        exam.mock(),
                        exam.adjustments()),
                Optional.of(PaperDao.heading(row)),
                Optional.ofNullable(row.getObject("seed", Long.class)),
                false);
    }
}
