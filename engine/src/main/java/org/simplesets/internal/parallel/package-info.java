/** Runs independent tasks as an {@link org.simplesets.run.Execution} asks, with results in a fixed order. */
package org.simplesets.internal.parallel;
