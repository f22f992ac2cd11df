/** The answer type for text and files that a person marks. */
package org.swarf.answer.written;
