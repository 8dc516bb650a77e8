package org.crosslink.bench;

/** A benchmark cannot run, or has found a wrong result. The message says all. */
final class BenchException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BenchException(String message) {
        super(message);
    }
}
