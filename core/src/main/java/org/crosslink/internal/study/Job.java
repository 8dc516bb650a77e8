package org.crosslink.internal.study;

import java.nio.file.Path;
import java.util.List;

/**
 * A run that has been checked.
 *
 * @param files those that it reads, besides the study file
 * @param fingerprint of its values and those files
 * @param leastBytes the heap that it needs, by estimate
 */
public record Job(Trial trial, List<Path> files, String fingerprint, double leastBytes) {}
