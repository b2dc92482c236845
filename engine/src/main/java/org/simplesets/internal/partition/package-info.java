/**
 * Merges points into banks and islands, earliest merge first. {@code Partitioner} takes points
 * and checked rules, and gives the forest of merges. Every row ends in exactly one pattern of its own category, no
 * pattern's cover radius exceeds the time, and neither the order of the rows nor the last time changes a merge.
 */
package org.simplesets.internal.partition;
