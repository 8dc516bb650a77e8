package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** What an objective adds to each step of a {@link Playback}. It counts toward the page's size. */
interface StepData {
    /** Steps come in order, from the first on. */
    void addStep(int step);

    /** The size of what has been added. */
    long characters();

    /** Writes one field. */
    void writeTo(JsonGenerator json) throws IOException;
}
