/**
 * The patterns of ClusterSets (Geiger et al., Computer Graphics Forum 2021), with which section 6 of the paper compares
 * SimpleSets. Any points go in, with β. {@link org.simplesets.internal.compare.clusters.Clusters} runs the steps:
 *
 * <ol>
 *   <li>{@code BetaSkeleton} joins two sites of one category if the {@code Lens} between them is empty. A {@code
 *       SkeletonGraph} that is too dense is refused.
 *   <li>{@code GreedyForest} picks edges that cross few others, and then adds back those that cross no other category.
 *   <li>{@code FaceFilling} fills the faces of each {@code PlaneGraph} among them that hold no foreign point.
 * </ol>
 *
 * <p>No edge of a cluster crosses one of another, and no filled face holds a foreign point, unless the cluster too has
 * a point just there.
 */
package org.simplesets.internal.compare.clusters;
