package org.swarf.assessment.gradeexport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.analysis.ClassWorkFixture;
import org.swarf.assessment.grades.LetterScale;
import org.swarf.assessment.grades.MarkEdit;
import org.swarf.assessment.grades.TypedColumn;
import org.swarf.assessment.grades.TypedMark;
import org.swarf.assessment.grades.WorkPlacement;
import org.swarf.course.Enrolment;

/** The expected files follow the sources that {@code docs/grade-exports.md} names. */
class LmsLayoutTest {
    @AutoClose
    private final ClassWorkFixture work = new ClassWorkFixture();

    /** Ann has 4 of 6, is excused from the exam and has 9.5 of 10 in the lab. Bo missed the homework, and his exam is pending. */
    @Test
    void eachLmsGetsItsLayout() {
        Assessment homework = work.homework("Set 1", 2);
        Assessment exam = work.marking.exam("burr");
        Enrolment ann = work.student("00107", "Änn van Berg", "ann@example.edu");
        Enrolment bo = work.student("B2", "Bo Wolf", "bo@example.edu");
        work.services.sections.place(work.instructor, ann, work.services.sections.add(work.instructor, "A"));
        work.answer(homework, ann, "110");
        work.excuse(exam, ann);
        work.submit(exam, bo, "w");
        TypedColumn lab = work.services.typedColumns.add(work.instructor, "Lab, first", 10, WorkPlacement.NONE);
        work.services.typedColumns.save(
                work.instructor, lab.id(), List.of(new MarkEdit(ann.id(), "", TypedMark.of(9.5))), "");
        work.services.gradingSchemes.setLetters(work.instructor, LetterScale.USUAL);
        work.course.setClock("2027-10-09T08:00");

        assertThat(lines(new CanvasLayout(), 0))
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,Sample exam,Set 1,\"Lab, first\",Override Score,Final Grade",
                        "Points Possible,,,,,6,6,10,,(read only)",
                        "Änn van Berg,,00107,,A,EX,4,9.5,84.38,B",
                        "Bo Wolf,,B2,,,,0,,,");
        assertThat(lines(new CanvasLayout(), 2).get(2)).startsWith("Änn van Berg,,,ann,A,");
        assertThat(lines(new MoodleLayout(), 1))
                .containsExactly(
                        "Email address,Name,Sample exam,Set 1,\"Lab, first\",Course per cent,Course letter",
                        "ann@example.edu,Änn van Berg,,4,9.5,84.38,B",
                        "bo@example.edu,Bo Wolf,,0,,,");
        assertThat(lines(new BrightspaceLayout(), 0))
                .containsExactly(
                        "OrgDefinedId,Sample exam Points Grade,Set 1 Points Grade,\"Lab, first Points Grade\",Course letter Text Grade,"
                                + "Adjusted Final Grade Numerator,Adjusted Final Grade Denominator,End-of-Line Indicator",
                        "#00107,,4,9.5,B,84.38,100,#",
                        "#B2,,0,,,,,#");
        assertThat(lines(new BlackboardLayout(), 0))
                .map(line -> line.replace('"', '\''))
                .containsExactly(
                        "'Last Name','First Name','Username','Student ID','Sample exam [Total Pts: 6 Score]','Set 1 [Total Pts: 6 Score]',"
                                + "'Lab, first [Total Pts: 10 Score]','Course per cent [Total Pts: 100 Score]','Course letter [Total Pts: 0 Text]'",
                        "'van Berg','Änn','ann','00107','','4','9.5','84.38','B'",
                        "'Wolf','Bo','bo','B2','','0','','',''");
    }

    @Test
    void titlesThatAnLmsWouldMisreadAreChanged() {
        List<String> titles =
                List.of("Quiz", "quiz", "Quiz (2)", "Final Score", "Section", "1.2.3", "=1+1", "A |77 <b>");
        IntStream.range(0, titles.size()).forEach(day -> work.homework(titles.get(day), day + 2));
        assertThat(sheet(new CanvasLayout(), 0).columns())
                .extracting(LmsSheet.Column::title)
                .containsExactly(
                        "Quiz",
                        "quiz - 2",
                        "Quiz [2]",
                        "Final-Score",
                        "Section - 2",
                        "No. 1.2.3",
                        "'=1+1",
                        "A |77 <b>");
        assertThat(sheet(new BlackboardLayout(), 0).columns().get(7).title()).isEqualTo("A /77 <b>");
        assertThat(sheet(new BrightspaceLayout(), 0).columns().get(7).title()).isEqualTo("A |77 (b)");
    }

    @Test
    void studentsWhoCannotBeMatchedAreLeftOutAndNamed() {
        work.homework("Set 1", 2);
        work.student("", "A Nobody", "");
        work.student("=7*7", "B Formula", "sam@one.example");
        work.student("12.345.678", "C Dotted", "Sam@two.example");
        work.student("1", "Same Name", "");
        work.student("2", "Same Name", "");
        work.student("3", "=Points Possible", "");
        assertThat(sheet(new CanvasLayout(), 0).leftOut())
                .extracting(out -> out.student().name())
                .containsExactly("C Dotted", "B Formula", "A Nobody");
        assertThat(lines(new CanvasLayout(), 0))
                .endsWith("Same Name (1),,1,,,,", "Same Name (2),,2,,,,", "'=Points-Possible,,3,,,,");
        assertThat(lines(new BrightspaceLayout(), 0)).contains("#=7*7,,,,#", "#12.345.678,,,,#");
        assertThat(sheet(new BlackboardLayout(), 0).leftOut())
                .extracting(LmsSheet.LeftOut::why)
                .startsWith("shares “Sam” with another student", "shares “sam” with another student", "has none");
    }

    @Test
    void anOpenHomeworkHasItsPointsSoFarAndUnsetWorkHasNoZero() {
        Enrolment ann = work.student("1", "Ann Berg", "");
        Enrolment bo = work.student("2", "Bo Cole", "");
        work.services.sections.add(work.instructor, "B");
        work.homework("For B", 2, SectionSettings.only("B"));
        Assessment open = work.homework("Open", 20);
        work.check(open, ann, "100");
        work.check(open, bo, "000");
        work.course.setClock("2027-10-09T08:00");
        assertThat(lines(new MoodleLayout(), 0))
                .containsExactly("ID number,Name,For B,Open,Course per cent", "1,Ann Berg,,2,", "2,Bo Cole,,,");
    }

    private LmsSheet sheet(LmsLayout layout, int key) {
        return LmsSheet.of(
                layout, layout.keys().get(key), work.services.standings.of(work.instructor), column -> true, true);
    }

    private List<String> lines(LmsLayout layout, int key) {
        String file = new String(layout.file(sheet(layout, key)), UTF_8);
        assertThat(file).startsWith("\uFEFF").endsWith("\r\n");
        return file.substring(1).lines().toList();
    }
}
