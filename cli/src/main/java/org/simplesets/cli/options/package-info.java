/** The command's flags, in the groups of its help. Each group checks its values, and hands them to the library. */
package org.simplesets.cli.options;
