/** What the builders of figures have been told. A figure keeps a copy, which nobody changes. */
package org.simplesets.internal.figure.settings;
