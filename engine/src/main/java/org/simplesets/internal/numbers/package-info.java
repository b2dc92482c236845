/** Numbers as text, the same in every locale and on every version of Java. */
package org.simplesets.internal.numbers;
