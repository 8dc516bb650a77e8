package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** One JSON object in the page, which the script reads by name with {@code block} of data.js. */
@FunctionalInterface
interface DataBlock {
    void writeFields(JsonGenerator json) throws IOException;
}
