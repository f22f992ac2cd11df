/** Uploading the pages of a written answer, and showing them. */
package org.swarf.web.upload;
