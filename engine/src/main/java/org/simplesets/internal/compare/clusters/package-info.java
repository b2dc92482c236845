/**
 * The patterns of ClusterSets (Geiger et al., Computer Graphics Forum 2021). Any points go in. No edge of a cluster
 * crosses one of another, and no filled face holds a foreign point, unless the cluster too has a point just there.
 */
package org.simplesets.internal.compare.clusters;
