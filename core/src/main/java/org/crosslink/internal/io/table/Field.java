package org.crosslink.internal.io.table;

/**
 * A column as one table has it.
 *
 * @param index its place in a row, from 0
 * @param heading as it was typed
 * @param scale what turns its numbers into the unit that is read
 */
public record Field(int index, String heading, double scale) {}
