package org.crosslink.internal.output.report;

import java.io.IOException;
import java.io.Writer;

/** Writes the text of a JSON value that a page holds. */
@FunctionalInterface
public interface JsonSource {
    void writeTo(Writer out) throws IOException;
}
