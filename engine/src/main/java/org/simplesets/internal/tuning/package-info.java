/**
 * Chooses the settings that the user left open. Any points go in. The choices have few digits, and do not depend on the
 * order of the rows or on how often a row is repeated.
 */
package org.simplesets.internal.tuning;
