/** What the class has learned: scores, students who are falling behind, and learning outcomes. */
package org.swarf.web.analysis;
