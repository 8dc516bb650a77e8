package org.crosslink.internal.output.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.RouteSink;

/** {@code routes.csv}. Each route is written as it is found, since there may be far more than memory holds. */
public final class RoutesTable implements RouteSink {
    private static final List<String> HEADER = List.of("start_s", "end_s", "from", "to", "rate_mbps", "via");

    /** Significant digits and not decimals, so that however many routes share a link, their sum is off by under 1e-8. */
    private static final MathContext RATE_DIGITS = new MathContext(9);

    private final Network network;
    private final TableWriter table;

    private RoutesTable(Network network, Writer out) throws IOException {
        this.network = network;
        table = new TableWriter(out, HEADER);
    }

    public static void write(Evaluation evaluation, Writer out) throws IOException {
        try {
            evaluation.figures().routes(new RoutesTable(evaluation.scenario().network(), out));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public void accept(double startSeconds, double endSeconds, List<Integer> nodes, double rateMbps) {
        int last = nodes.size() - 1;
        table.number(startSeconds).number(endSeconds);
        table.text(network.name(nodes.get(0))).text(network.name(nodes.get(last)));
        if (Double.isFinite(rateMbps)) {
            table.number(new BigDecimal(rateMbps, RATE_DIGITS).doubleValue());
        } else {
            table.text("");
        }
        table.names(nodes.subList(1, last).stream().map(network::name).toList());
        try {
            table.endRow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
