/** Works out, from its geometry, what a drawing that was stored without its stacking no longer says. */
package org.simplesets.internal.stored;
