/** Names from the data: what those of columns tell of roles and units, and how those of categories are spelled. */
package org.simplesets.internal.names;
