package org.crosslink.internal.geometry;

/** Data that makes no orbit. Whoever read it adds the file and the line. */
public final class OrbitDataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String remedy;

    OrbitDataException(String problem, String remedy) {
        super(problem);
        this.problem = problem;
        this.remedy = remedy;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
