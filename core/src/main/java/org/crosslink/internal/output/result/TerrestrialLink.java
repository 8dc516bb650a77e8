package org.crosslink.internal.output.result;

/** Two stations that are joined in the steps [firstStep, endStep): all of them, but for a table's gaps and outages. */
public record TerrestrialLink(int from, int to, double lengthKm, int firstStep, int endStep) {}
