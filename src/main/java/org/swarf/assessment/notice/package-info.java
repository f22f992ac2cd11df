/** Notices from the staff, on a course's page or on every open copy of an exam. */
package org.swarf.assessment.notice;
