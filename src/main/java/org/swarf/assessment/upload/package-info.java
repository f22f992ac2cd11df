/** The photographs and PDF pages that students hand in with written answers. */
package org.swarf.assessment.upload;
