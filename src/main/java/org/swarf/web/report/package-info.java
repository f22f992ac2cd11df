/** The forms with which students report a problem or ask for a second look, and the inbox in which staff reply. */
package org.swarf.web.report;
