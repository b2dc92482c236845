/** The laid-out page. The package is not exported; it keeps its name because a deprecated method returns its class. */
package org.simplesets.page;
