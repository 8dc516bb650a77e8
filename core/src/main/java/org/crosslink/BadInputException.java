package org.crosslink;

import java.util.function.Supplier;
import org.crosslink.internal.input.text.InputException;

/**
 * A file, folder or value that cannot be used, or a problem too large for the heap. The message is for people: it names
 * the place, the value and the remedy, and its wording may change.
 */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private BadInputException(InputException internal) {
        super(internal.getMessage());
        setStackTrace(internal.getStackTrace());
    }

    /** Does some work, and lets no internal exception for bad input out of it. */
    static <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new BadInputException(e);
        }
    }
}
