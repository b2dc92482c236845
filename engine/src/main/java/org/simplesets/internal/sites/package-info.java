/**
 * Points without their duplicates. The paper assumes distinct points in general position; real tables repeat rows, and
 * come in any order.
 *
 * <p>{@code Distinct} sorts by coordinates and joins what is equal, exactly. {@link
 * org.simplesets.internal.sites.Sites} does so for a whole input, keeping categories apart, and leads back to the rows.
 * {@link org.simplesets.internal.sites.LocationIndex} does so for the points of one shape, and finds those near a
 * place. Either way the numbering follows from the coordinates alone, so no later step can depend on the order of the
 * rows.
 */
package org.simplesets.internal.sites;
