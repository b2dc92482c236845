/** What a host adds to the views of a figure: layers of its own, and notes. */
package org.simplesets.view;
