/**
 * What the steps of the partition share: the settled {@code Rules}, and the patterns of the paper's section 3.1,
 * "Islands and Banks", as they are during a run.
 *
 * <p>Sites go into a {@code LivePartition}, each as a point. The {@code Sources} of a merge describe what it would
 * make: its hull, or with a {@code BankJoin} its polyline. Once a merge is timed and admitted, the partition replaces
 * the sources by one new {@code LivePattern}. Each site is in exactly one live pattern at all times.
 *
 * <p>Only a merge writes to the partition or its patterns. A query is given a {@code PartitionView}, and keeps its
 * notes in objects of its own, such as {@code PatternNotes}. So queries may nest, and between merges threads may query
 * at once, each through its own view.
 */
package org.simplesets.internal.partition.state;
