package org.crosslink.internal.study;

import java.nio.file.Path;
import java.util.List;

/** Where a study's runs are made. The results do not depend on it. */
public interface Runner extends AutoCloseable {
    /** Any thread may call it. */
    interface Listener {
        /** The job's result folder is in place. */
        void done(Job job);

        void failed(Job job, String reason);

        void warn(String warning);
    }

    /** The service that the Spark module provides. */
    interface Cluster {
        /** Connects only once there is work. */
        Runner at(String master);
    }

    /** Runs one or more jobs into their folders under {@code out}, and tells the listener how each ended. */
    void run(List<Job> jobs, Path out, Listener listener);

    /** Gives up whatever it kept from one call of {@link #run} to the next. */
    @Override
    default void close() {}
}
