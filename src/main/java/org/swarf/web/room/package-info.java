/** The live page of an exam, and notices to students. */
package org.swarf.web.room;
