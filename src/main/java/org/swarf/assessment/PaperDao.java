package org.swarf.assessment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.Update;
import org.swarf.pdf.PdfDocument;
import org.swarf.problem.UnitSystem;

/** The SQL for exams on paper: their headings, their versions, and the questions on each version. */
public record PaperDao(Handle handle) {

    public Optional<PaperHeading> findHeading(long assessment) {
        return handle.select("SELECT * FROM paper WHERE assessment_id = ?", assessment)
                .map((row, context) -> heading(row))
                .findOne();
    }

    static PaperHeading heading(ResultSet row) throws SQLException {
        return new PaperHeading(
                row.getString("institution"),
                row.getString("course_line"),
                row.getString("date_line"),
                PdfDocument.Size.valueOf(row.getString("page_size")),
                row.getBoolean("formula_sheet"),
                row.getBoolean("answer_sheet"));
    }

    public Optional<Long> findSeed(long assessment) {
        return handle.select("SELECT seed FROM paper WHERE assessment_id = ? AND seed IS NOT NULL", assessment)
                .mapTo(Long.class)
                .findOne();
    }

    public void setHeading(long assessment, PaperHeading heading, Optional<Long> seed) {
        handle.execute("DELETE FROM paper WHERE assessment_id = ?", assessment);
        handle.createUpdate("""
                INSERT INTO paper (assessment_id, institution, course_line, date_line, page_size, formula_sheet, answer_sheet, seed)
                VALUES (:assessment, :institution, :course, :date, :size, :formulaSheet, :answerSheet, :seed)""")
                .bind("assessment", assessment)
                .bindMethods(heading)
                .bind("seed", seed.orElse(null))
                .execute();
    }

    public boolean hasVersions(long assessment) {
        return handle.select("SELECT id FROM paper_version WHERE assessment_id = ? FETCH FIRST 1 ROWS ONLY", assessment)
                .mapTo(long.class)
                .findOne()
                .isPresent();
    }

    public List<StoredPaper> versions(long assessment) {
        return handle.select("SELECT * FROM paper_version WHERE assessment_id = ? ORDER BY printing, place", assessment)
                .map(ConstructorMapper.of(StoredPaper.class))
                .list();
    }

    public Optional<StoredPaper> findVersion(long assessment, String code) {
        return handle.select("SELECT * FROM paper_version WHERE assessment_id = ? AND code = ?", assessment, code)
                .map(ConstructorMapper.of(StoredPaper.class))
                .findOne();
    }

    public void insert(long assessment, int place, StoredPaper paper) {
        handle.createUpdate("""
                INSERT INTO paper_version (id, assessment_id, place, code, seat_id, printing, named)
                VALUES (:id, :assessment, :place, :code, :enrolmentId, :printing, :named)""")
                .bind("assessment", assessment)
                .bind("place", place)
                .bindMethods(paper)
                .execute();
    }

    public void insert(PaperItem item) {
        bind(item, """
            INSERT INTO paper_item (paper_version_id, place, question_id, problem_id, version_id, units, drawn, rules, answer_key, omitted)
            VALUES (:paper, :place, :question, :problem, :version, :units, :drawn, :rules, :key, :omitted)""")
                .bind("omitted", item.omitted())
                .bind("question", item.questionId())
                .bind("problem", item.drawn().problemId())
                .bind("units", item.drawn().units())
                .bind("drawn", AnswerJson.of(item.drawn().values()))
                .execute();
    }

    /** Stores the item's problem version, rules and key. Its numbers are printed, so they never change. */
    public void update(PaperItem item) {
        bind(item, """
            UPDATE paper_item SET version_id = :version, rules = :rules, answer_key = :key
            WHERE paper_version_id = :paper AND place = :place""").execute();
    }

    /** Stores the key unless the item has one, which a regrade may have given it in the meantime. */
    public void setMissingKey(PaperItem item) {
        bind(item, """
            UPDATE paper_item SET answer_key = :key
            WHERE paper_version_id = :paper AND place = :place AND answer_key IS NULL""").execute();
    }

    private Update bind(PaperItem item, String sql) {
        return handle.createUpdate(sql)
                .bind("paper", item.paperVersionId())
                .bind("place", item.place())
                .bind("version", item.drawn().versionId())
                .bind("rules", item.rulesAndKey().rulesJson())
                .bind("key", item.rulesAndKey().keyJson());
    }

    /** Finds the rules of the exam's first paper. */
    public Optional<StoredRules> findRules(long assessment) {
        return handle.select("""
      SELECT i.rules FROM paper_version v JOIN paper_item i ON i.paper_version_id = v.id
      WHERE v.assessment_id = ? ORDER BY v.printing, v.place, i.place FETCH FIRST 1 ROWS ONLY""", assessment).mapTo(String.class).findOne().map(AnswerJson::rules);
    }

    public List<PaperItem> keylessItems() {
        return handle.select("SELECT * FROM paper_item WHERE answer_key IS NULL")
                .map((row, context) -> item(row))
                .list();
    }

    public List<PaperItem> items(long paperVersion) {
        return handle.select("SELECT * FROM paper_item WHERE paper_version_id = ? ORDER BY place", paperVersion)
                .map((row, context) -> item(row))
                .list();
    }

    public List<PaperItem> allItems(long assessment) {
        return handle.select(
                        "SELECT i.* FROM paper_version v JOIN paper_item i ON i.paper_version_id = v.id WHERE v.assessment_id = ? ORDER BY i.place",
                        assessment)
                .map((row, context) -> item(row))
                .list();
    }

    private static PaperItem item(ResultSet row) throws SQLException {
        return new PaperItem(
                row.getLong("paper_version_id"),
                row.getInt("place"),
                row.getLong("question_id"),
                AttemptDao.drawn(row),
                RulesAndKey.from(row),
                row.getBoolean("omitted"));
    }

    /** Every code that the course's papers have or have had. */
    public List<IssuedCode> issuedCodes(long course) {
        return handle.select("""
                        SELECT v.assessment_id, v.code, NULL FROM assessment a JOIN paper_version v ON v.assessment_id = a.id
                        WHERE a.course_id = ?
                        UNION ALL SELECT assessment_id, code, fingerprint FROM discarded_paper WHERE course_id = ?""", course, course)
                .map((row, context) -> new IssuedCode(row.getLong(1), row.getString(2), row.getString(3)))
                .list();
    }

    /** The codes of the papers that are not marked yet and have only dropped problems. */
    public List<String> unmarkedWithoutQuestions(long assessment) {
        return handle.select("""
                        SELECT code FROM paper_version v WHERE assessment_id = ?
                        AND NOT EXISTS (SELECT 1 FROM paper_sitting s WHERE s.paper_version_id = v.id)
                        AND NOT EXISTS (SELECT 1 FROM paper_item i JOIN pool_entry p ON p.question_id = i.question_id
                            AND p.problem_id = i.problem_id WHERE i.paper_version_id = v.id AND NOT p.dropped AND NOT i.omitted)""", assessment).mapTo(String.class).list();
    }

    public Set<String> discardedCodes(Assessment assessment) {
        return handle.select(
                        "SELECT code FROM discarded_paper WHERE course_id = ? AND assessment_id = ?",
                        assessment.courseId(),
                        assessment.id())
                .mapTo(String.class)
                .set();
    }

    public void recordDiscarded(Assessment assessment, String code, String fingerprint) {
        handle.execute(
                "DELETE FROM discarded_paper WHERE course_id = ? AND assessment_id = ? AND code = ?",
                assessment.courseId(),
                assessment.id(),
                code);
        handle.execute(
                "INSERT INTO discarded_paper (course_id, assessment_id, code, fingerprint) VALUES (?, ?, ?, ?)",
                assessment.courseId(),
                assessment.id(),
                code,
                fingerprint);
    }

    /** The enrolment for which each paper is entered, by the id of the paper. A photocopied one may have many. */
    public Map<Long, List<Long>> writers(long assessment) {
        return handle.select("""
        SELECT s.paper_version_id, t.seat_id FROM sitting t JOIN paper_sitting s ON s.sitting_id = t.id
        WHERE t.assessment_id = ?""", assessment)
                .map((row, context) -> Map.entry(row.getLong(1), row.getLong(2)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** The ids of the papers that have a question in US units. */
    public Set<Long> inUsUnits(long assessment) {
        return handle.select("""
        SELECT DISTINCT v.id FROM paper_version v JOIN paper_item i ON i.paper_version_id = v.id
        WHERE v.assessment_id = ? AND i.units = ?""", assessment, UnitSystem.US).mapTo(long.class).set();
    }

    public boolean isOnAPaper(long question) {
        return handle.select("SELECT place FROM paper_item WHERE question_id = ? FETCH FIRST 1 ROWS ONLY", question)
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }

    /** Records that a copy of the paper lacks this question. */
    public void setLeftOut(long paperVersion, int place) {
        handle.execute(
                "UPDATE paper_item SET left_out = TRUE WHERE paper_version_id = ? AND place = ? AND NOT left_out",
                paperVersion,
                place);
    }

    /** The codes of the papers on which this problem can count, although some copies were downloaded without it. */
    public List<String> downloadedWithout(long assessment, String problem) {
        return handle.select("""
        SELECT DISTINCT v.code FROM paper_version v JOIN paper_item i ON i.paper_version_id = v.id
        WHERE v.assessment_id = ? AND i.problem_id = ? AND i.left_out AND NOT i.omitted ORDER BY v.code""", assessment, problem).mapTo(String.class).list();
    }

    public void link(long attempt, long paperVersion) {
        handle.execute("INSERT INTO paper_sitting (sitting_id, paper_version_id) VALUES (?, ?)", attempt, paperVersion);
    }

    /** The code of the version that an attempt was written on. */
    public String codeOf(long attempt) {
        return handle.select(
                        "SELECT v.code FROM paper_sitting s JOIN paper_version v ON v.id = s.paper_version_id WHERE s.sitting_id = ?",
                        attempt)
                .mapTo(String.class)
                .one();
    }
}
