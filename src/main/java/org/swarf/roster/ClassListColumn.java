package org.swarf.roster;

/**
 * A column of a class list, and what it is used for.
 *
 * @param index counted from 0
 * @param heading empty where the list has no header
 * @param example the first of its cells below the header
 */
public record ClassListColumn(int index, String heading, String example, Use use) {
    /** What a column is used for. The parts of a name are joined in this order. */
    public enum Use {
        LEFT_OUT("Left out"),
        ID("ID"),
        GIVEN_NAME("Given name"),
        FULL_NAME("Full name"),
        MIDDLE_NAME("Middle name"),
        FAMILY_NAME("Family name"),
        EMAIL("E-mail"),
        SECTION("Section"),
        EXTRA_TIME("Extra time");

        private final String words;

        Use(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        boolean isName() {
            return this == GIVEN_NAME || this == FULL_NAME || this == MIDDLE_NAME || this == FAMILY_NAME;
        }
    }

    /** The column's letter in a spreadsheet, such as C. */
    public String letter() {
        return CellPatterns.letter(index);
    }
}
