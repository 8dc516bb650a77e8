package org.crosslink.internal.input.text;

/** Bad input. The message is all that the user sees: the place, the offending value, and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Builds the message.
     *
     * @param problem what is wrong, quoting the value; no capital and no full stop
     * @param remedy what to do about it, as a sentence
     */
    InputException(Place place, String problem, String remedy) {
        super(place + ": " + problem + ". " + remedy);
    }

    private InputException(String message) {
        super(message);
    }

    /** An error that was put off, from the message that was kept of it. */
    public static InputException again(String message) {
        return new InputException(message);
    }

    /** The same error, with a sentence from a caller that knows more. */
    public InputException followedBy(String sentence) {
        return new InputException(getMessage() + " " + sentence);
    }
}
