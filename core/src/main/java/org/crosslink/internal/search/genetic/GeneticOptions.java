package org.crosslink.internal.search.genetic;

/**
 * The five parameters of the report's section 3.3.1. Each is at least 1, and c3 and c4 are at most c2.
 *
 * @param attempts c1, new configurations tried in each iteration
 * @param kept c2, configurations kept for each step
 * @param intersected c3, best configurations whose common links become the framework
 * @param watched c4, best configurations that are checked for improvement
 * @param patience c5, iterations in a row without improvement that end a step's search
 */
public record GeneticOptions(int attempts, int kept, int intersected, int watched, int patience) {
    /** The values of the report's section 4.2. */
    public static final GeneticOptions REPORT = new GeneticOptions(100, 10, 3, 3, 5);
}
