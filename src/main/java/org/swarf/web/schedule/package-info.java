/** A course's front page for staff and students, and its schedule. */
package org.swarf.web.schedule;
