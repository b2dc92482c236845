/**
 * What the library has to say, as values. A {@link org.simplesets.notice.Notice} tells of something that was skipped,
 * assumed or left out, and comes with the result. A {@link org.simplesets.notice.Refusal} is an exception that carries
 * one. Either has a kind, the lines that it concerns and the settings that would help, so no caller needs to parse
 * text.
 */
package org.simplesets.notice;
