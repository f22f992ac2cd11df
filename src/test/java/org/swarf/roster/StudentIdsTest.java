package org.swarf.roster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentIdsTest {
    @ParameterizedTest
    @CsvSource({
        "'#0140', 0140, true",
        "'#a1', '#A1', true",
        "3700001.0, 3700001, true",
        "21.001, 21001, false",
        "0140, 140, true",
        "'#00107', 0107, true",
        "000, 0, true",
        "1070, 107, false",
        "0A1, A1, false",
        "1#4, 14, false",
        "'#', '', false",
        "'', '', false"
    })
    void caseALeadingHashLeadingZerosAndANumberFormatDoNotCount(String one, String other, boolean same) {
        assertThat(StudentIds.same(one, other)).isEqualTo(same);
        assertThat(StudentIds.same(other, one)).isEqualTo(same);
    }
}
