package org.swarf.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.Fixtures;
import org.swarf.answer.number.NumberAnswer;
import org.swarf.problem.Instance;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;

class BubbleTextTest {
    private static final BubbleField NUMBER = grid(BubbleField.Kind.NUMBER, 6, ".0123456789");
    private static final BubbleField CRANK = grid(BubbleField.Kind.CRANK, 6, "0123456789");
    private static final BubbleField ID = grid(BubbleField.Kind.STUDENT_ID, 10, "0123456789");
    private static final Bubble MINUS = bubble(Bubble.SIGN_COLUMN, "-");
    private static final Bubble CHANGED = bubble(Bubble.CORRECTION_COLUMN, Bubble.CORRECTION);

    private static Bubble bubble(int column, String value) {
        return new Bubble(column, value, 0, 0, 1.7);
    }

    private static BubbleField grid(BubbleField.Kind kind, int columns, String values) {
        List<Bubble> bubbles = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            for (String value : values.split("", -1)) {
                bubbles.add(bubble(column, value));
            }
        }
        bubbles.add(bubble(Bubble.SIGN_COLUMN, "-"));
        return new BubbleField("1a", kind, bubbles);
    }

    /** One character for each column, with _ for an empty one, after any sign. The marks come in no helpful order. */
    private static List<Bubble> marks(String columns) {
        List<Bubble> marks = new ArrayList<>(columns.startsWith("-") ? List.of(MINUS) : List.of());
        String digits = columns.replace("-", "");
        for (int i = 0; i < digits.length(); i++) {
            if (digits.charAt(i) != '_') {
                marks.add(0, bubble(i, digits.substring(i, i + 1)));
            }
        }
        return marks;
    }

    @ParameterizedTest
    @CsvSource({
        "23.86_,23.86,23.86",
        "__23.9,23.9,23.9",
        "-_1.50,-1.50,-1.5",
        ".417,.417,0.417",
        "-.5,-.5,-0.5",
        "120.,120.,120",
        "0012.5,0012.5,12.5",
        "000360,000360,360",
        "1.360,1.360,1.36",
        "0,0,0",
        "-0,-0,0"
    })
    void aNumberIsItsValuesFromLeftToRightAndTheGraderReadsIt(String columns, String text, double value) {
        assertThat(BubbleText.of(NUMBER, marks(columns))).isEqualTo(new BubbleText(text, ""));
        Instance instance = Fixtures.DEALER.deal(Fixtures.BANK.get("chip-ratio"), UnitSystem.SI, 1);
        NumberAnswer type = (NumberAnswer) instance.asks().get(0).type();
        assertThat(type.read(text, NumberStyle.POINT).value().orElseThrow().value())
                .isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "2_5,column is empty",
        "2._5,column is empty",
        "1.2.3,More than one decimal point",
        "-,No digit",
        "__.,No digit",
        "-.,No digit"
    })
    void marksThatMakeNoNumberAreAFault(String columns, String fault) {
        BubbleText read = BubbleText.of(NUMBER, marks(columns));
        assertThat(read.fault()).contains(fault);
        assertThat(read.isBlank()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "1_5_15,1 5/15",
        "_1_515,1 5/15",
        "010515,1 5/15",
        "__6_21,6/21",
        "0_6_21,6/21",
        "4_____,4",
        "4_0_15,4",
        "4_0___,4",
        "132549,13 25/49"
    })
    void aCrankIsTurnsHolesAndCircle(String columns, String text) {
        assertThat(BubbleText.of(CRANK, marks(columns))).isEqualTo(new BubbleText(text, ""));
    }

    @ParameterizedTest
    @CsvSource({"1_5___,not their circle", "1_5_0_,not their circle", "1___15,not the holes", "____15,not the holes"})
    void halfACrankIsAFault(String columns, String fault) {
        assertThat(BubbleText.of(CRANK, marks(columns)).fault()).contains(fault);
    }

    @Test
    void twoMarksInAColumnAndAChangeSuggestNoAnswer() {
        assertThat(BubbleText.of(NUMBER, List.of(bubble(0, "1"), bubble(0, "7"))))
                .isEqualTo(new BubbleText("", "Two bubbles are filled in one column."));
        for (List<Bubble> marks : List.of(List.of(CHANGED), List.of(bubble(0, "1"), CHANGED))) {
            assertThat(BubbleText.of(NUMBER, marks))
                    .isEqualTo(new BubbleText("", "The student changed this answer: read the box."));
        }
        assertThat(BubbleText.of(NUMBER, List.of()).isBlank()).isTrue();
    }

    @Test
    void onlyAChoiceOfSeveralTakesTwoOptions() {
        List<Bubble> single = List.of(bubble(0, "A"), bubble(0, "C"));
        List<Bubble> several = List.of(bubble(2, "C"), bubble(0, "A"));
        assertThat(BubbleText.of(new BubbleField("1a", BubbleField.Kind.ONE_CHOICE, single), single)
                        .fault())
                .contains("More than one option");
        assertThat(BubbleText.of(new BubbleField("1a", BubbleField.Kind.SEVERAL_CHOICES, several), several))
                .isEqualTo(new BubbleText("A, C", ""));
    }

    @ParameterizedTest
    @CsvSource({"007,007", "s0123-B,0123", "2027CS00112233,2700112233"})
    void anIdIsItsLastDigitsWithTheirZeros(String id, String digits) {
        assertThat(BubbleText.of(ID, BubbleText.fill(ID, id))).isEqualTo(new BubbleText(digits, ""));
        assertThat(BubbleText.of(ID, marks("00_7")).hasFault()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1234567", "1e3", "5/12"})
    void aTextThatDoesNotFitCannotBeFilled(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BubbleText.fill(NUMBER, text))
                .withMessageContaining(text);
    }
}
