/** The hints that a homework allows, and how many of them each student has asked for. */
package org.swarf.assessment.hint;
