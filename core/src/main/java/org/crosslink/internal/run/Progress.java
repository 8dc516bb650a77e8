package org.crosslink.internal.run;

/** Hears how far long work has come. Any thread may call it, often, so it must be quick. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (phase, done, total) -> {};

    void report(String phase, long done, long total);
}
