package org.swarf.working;

/**
 * How one line of working is read. It does not depend on whether the line is true, so an exam may show it.
 *
 * @param number its place in the text from 1, counting empty lines too
 * @param tex the line as it was read, or empty if it is a remark or cannot be read
 * @param fault why the line cannot be read, or empty
 */
public record LinePreview(int number, String text, String tex, String fault) {}
