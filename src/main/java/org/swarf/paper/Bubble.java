package org.swarf.paper;

/** A bubble of an answer sheet. Its centre and radius are in millimetres, from the top left corner of the page. */
public record Bubble(int column, String value, double x, double y, double r) {}
