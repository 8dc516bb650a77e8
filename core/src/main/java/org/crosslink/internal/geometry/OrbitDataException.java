package org.crosslink.internal.geometry;

import java.util.Locale;
import java.util.function.Supplier;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.errors.LocalizedException;

/** Data that makes no orbit. Whoever read it adds the file and the line. */
public final class OrbitDataException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_REASON = 160;

    private final String problem;
    private final String remedy;

    OrbitDataException(String problem, String remedy) {
        super(problem);
        this.problem = problem;
        this.remedy = remedy;
    }

    /** Calls Orekit with a user's values. If it refuses them, its reason follows the problem, in English. */
    static <T> T unlessOrekitRefuses(String problem, String remedy, Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException e) {
            String reason = "";
            if (e instanceof LocalizedException orekit) {
                reason = orekit.getMessage(Locale.ENGLISH);
            } else if (e instanceof MathRuntimeException hipparchus) {
                reason = hipparchus.getMessage(Locale.ENGLISH);
            }
            reason = reason.replaceAll("[\\s\\p{Cc}]+", " ").strip();
            reason = reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "..." : reason;
            throw new OrbitDataException(reason.isEmpty() ? problem : problem + " (" + reason + ")", remedy);
        }
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
