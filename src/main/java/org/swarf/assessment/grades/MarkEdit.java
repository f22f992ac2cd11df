package org.swarf.assessment.grades;

/**
 * A change to one student's mark in a typed column.
 *
 * @param seen the {@linkplain TypedMark#text text} of the mark that whoever makes the change was shown
 */
public record MarkEdit(long enrolmentId, String seen, TypedMark wanted) {}
