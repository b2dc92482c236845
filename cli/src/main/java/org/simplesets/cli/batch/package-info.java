/**
 * Goes through the inputs, groups, methods and times of one run, and writes their outputs. One failure stops no other.
 */
package org.simplesets.cli.batch;
