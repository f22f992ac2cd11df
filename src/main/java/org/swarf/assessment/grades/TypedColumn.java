package org.swarf.assessment.grades;

/** A column of the gradebook whose marks staff type or import, such as a lab. Students see it once it is released. */
public record TypedColumn(long id, String title, double outOf, boolean released) {}
