package org.swarf.working;

import java.util.Optional;

/**
 * One line of working that is not empty, with its verdict.
 *
 * @param number its place in the text from 1, counting empty lines too
 * @param text the line as it was typed
 * @param tex the line as it was read, or empty if it is a remark or cannot be read
 * @param mistake the id of the likely slip
 * @param message plain text for the student, which never gives an answer away
 */
public record MarkedLine(
        int number, String text, String tex, LineVerdict verdict, Optional<String> mistake, String message) {}
