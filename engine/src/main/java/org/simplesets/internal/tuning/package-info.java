/**
 * Chooses for the page what the user left open. The paper leaves this to its user; docs/choices.md has the rules.
 *
 * <ol>
 *   <li>{@code Core} sets far outliers aside, and the rest gives the {@code PageScale}.
 *   <li>{@code Spread} measures how the locations lie, and {@code Tuning} makes a first guess from that.
 *   <li>{@code Cohesion} judges trial partitions by the neighbours that they keep together.
 * </ol>
 *
 * <p>The choices have few digits, and do not depend on the order of the rows.
 */
package org.simplesets.internal.tuning;
