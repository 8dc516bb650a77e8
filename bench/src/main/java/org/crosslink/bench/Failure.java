package org.crosslink.bench;

/** A benchmark cannot run, or has found a wrong result. The message says all. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
        super(message);
    }
}
