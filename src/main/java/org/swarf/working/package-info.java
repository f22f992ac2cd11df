/**
 * Marks a student's working line by line, and finds the steps whose method it shows.
 */
package org.swarf.working;
