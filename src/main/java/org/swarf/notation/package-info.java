/**
 * Reads mathematics as students type it, into the syntax tree of formulas. The strict syntax of problem files is in
 * {@code formula}.
 */
package org.swarf.notation;
