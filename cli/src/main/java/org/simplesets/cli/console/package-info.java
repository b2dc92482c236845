/**
 * The standard streams, and what is said on them: the library's notices in the terms of flags, failures and progress.
 */
package org.simplesets.cli.console;
