package org.crosslink.internal.bound;

import java.util.Arrays;

/**
 * The least cost of variables between 0 and 1 under sparse rows, approached from below. Rows may be added as it goes.
 *
 * <p>Proof. Give each row a price, which is not negative unless the row is an equation. Taking the priced rows from the cost
 * can only lower it where they hold, and what is left is least with each variable at 0 or at 1. So {@link #bound} is true at
 * any prices, however far the iterations are from their end.
 *
 * <p>The prices come from primal-dual steps, scaled by each row's and column's size, reflected, and drawn toward the start of
 * their round (Halpern's iteration).
 */
final class LinearProgram {
    /** Far more than rounding can add to a bound, for each term. */
    private static final double ROUNDING = 1e-12;

    // By variable.
    private int variables;
    private double[] cost = new double[64];
    private double[] value = new double[64];
    private double[] columnSize = new double[64];

    // By row.
    private int rows;
    private int[] endTerm = new int[64];
    private double[] least = new double[64];
    private double[] price = new double[64];
    private double[] lowestPrice = new double[64];
    private double[] rowStride = new double[64];

    // By term.
    private int terms;
    private int[] variableOf = new int[64];
    private float[] factorOf = new float[64];

    int addVariable(double itsCost) {
        if (variables == cost.length) {
            cost = Arrays.copyOf(cost, 2 * variables);
            value = Arrays.copyOf(value, 2 * variables);
            columnSize = Arrays.copyOf(columnSize, 2 * variables);
        }
        cost[variables] = itsCost;
        return variables++;
    }

    /** Adds to the row in the making, which {@link #atLeast} or {@link #isZero} ends. It needs at least one term. */
    void term(int variable, int factor) {
        if (terms == variableOf.length) {
            variableOf = Arrays.copyOf(variableOf, 2 * terms);
            factorOf = Arrays.copyOf(factorOf, 2 * terms);
        }
        variableOf[terms] = variable;
        factorOf[terms++] = (float) factor;
        columnSize[variable] += Math.abs(factor);
    }

    void atLeast(int sum) {
        endRow(sum, 0);
    }

    void isZero() {
        endRow(0, Double.NEGATIVE_INFINITY);
    }

    private void endRow(int sum, double itsLowestPrice) {
        if (rows == endTerm.length) {
            endTerm = Arrays.copyOf(endTerm, 2 * rows);
            least = Arrays.copyOf(least, 2 * rows);
            price = Arrays.copyOf(price, 2 * rows);
            lowestPrice = Arrays.copyOf(lowestPrice, 2 * rows);
            rowStride = Arrays.copyOf(rowStride, 2 * rows);
        }
        double size = 0;
        for (int term = rows == 0 ? 0 : endTerm[rows - 1]; term < terms; term++) {
            size += Math.abs(factorOf[term]);
        }
        endTerm[rows] = terms;
        least[rows] = sum;
        lowestPrice[rows] = itsLowestPrice;
        rowStride[rows++] = 1 / size;
    }

    /** An iteration's work is in proportion to these. */
    int terms() {
        return terms;
    }

    /** In the last iteration. The values keep the rows only roughly. */
    double value(int variable) {
        return value[variable];
    }

    /** The cost of the values, which is no bound. */
    double estimate() {
        double sum = 0;
        for (int variable = 0; variable < variables; variable++) {
            sum += cost[variable] * value[variable];
        }
        return sum;
    }

    /** One round. Its last iteration is a plain step, which leaves the values and prices within their limits. */
    void iterate(int iterations) {
        double[] firstValue = Arrays.copyOf(value, variables);
        double[] firstPrice = Arrays.copyOf(price, rows);
        double[] reflected = new double[variables];
        double[] stride = new double[variables];
        Arrays.setAll(stride, variable -> 1 / Math.max(1, columnSize[variable]));
        double[] pricedCost = pricedCosts();
        for (int iteration = 1; iteration <= iterations; iteration++) {
            double anchor = iteration == iterations ? 0 : 1.0 / (iteration + 1);
            double overshoot = iteration == iterations ? 0 : 1;
            stepValues(pricedCost, stride, reflected, firstValue, anchor, overshoot);
            stepPrices(pricedCost, reflected, firstPrice, anchor, overshoot);
        }
    }

    /** Leaves the plain costs in place of the priced ones. */
    private void stepValues(
            double[] pricedCost, double[] stride, double[] reflected, double[] first, double anchor, double overshoot) {
        for (int variable = 0; variable < reflected.length; variable++) {
            double now = value[variable];
            double next = Math.min(1, Math.max(0, now - stride[variable] * pricedCost[variable]));
            reflected[variable] = 2 * next - now;
            value[variable] = (1 - anchor) * (next + overshoot * (next - now)) + anchor * first[variable];
        }
        System.arraycopy(cost, 0, pricedCost, 0, variables);
    }

    private void stepPrices(double[] pricedCost, double[] reflected, double[] first, double anchor, double overshoot) {
        for (int row = 0, firstTerm = 0; row < first.length; firstTerm = endTerm[row++]) {
            int end = endTerm[row];
            double lacking = least[row];
            for (int term = firstTerm; term < end; term++) {
                lacking -= factorOf[term] * reflected[variableOf[term]];
            }
            double now = price[row];
            double next = Math.max(lowestPrice[row], now + rowStride[row] * lacking);
            double drawn = (1 - anchor) * (next + overshoot * (next - now)) + anchor * first[row];
            price[row] = drawn;
            for (int term = firstTerm; drawn != 0 && term < end; term++) {
                pricedCost[variableOf[term]] -= factorOf[term] * drawn;
            }
        }
    }

    private double[] pricedCosts() {
        double[] priced = Arrays.copyOf(cost, variables);
        for (int row = 0, term = 0; row < rows; row++) {
            for (; term < endTerm[row]; term++) {
                priced[variableOf[term]] -= factorOf[term] * price[row];
            }
        }
        return priced;
    }

    /** No values that keep the rows cost less. */
    double bound() {
        double sum = -ROUNDING * terms;
        for (int row = 0; row < rows; row++) {
            sum += least[row] * price[row];
        }
        for (double priced : pricedCosts()) {
            sum += Math.min(0, priced);
        }
        return sum;
    }
}
