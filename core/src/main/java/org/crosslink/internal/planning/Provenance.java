package org.crosslink.internal.planning;

import java.util.Objects;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.search.Method;

/** How a plan was made: the {@code run} of its summary. */
public final class Provenance {
    private Provenance() {}

    /** The version in the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** For a plan that no search made. */
    public static Json ofVersion() {
        return new Json().put("version", version());
    }

    public static Json of(Method method, long seed, Stop.Reason ended) {
        return ofVersion()
                .put("method", method.name())
                .putAll(method.options())
                .put("seed", seed)
                .put("ended", Summary.label(ended));
    }
}
