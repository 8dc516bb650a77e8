package org.crosslink.internal.output.result;

import static org.crosslink.internal.output.result.SummaryText.INDENT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.rules.Acquisitions;
import org.jspecify.annotations.Nullable;

/** A plan's acquisitions beside their caps, for {@code summary.json} and in words. */
final class AcquisitionOutput {
    /** Starlink's lasers are reported to make 1.25 an hour, so a rate well above that is worth a word. */
    private static final double FEW_PER_HOUR = 3;

    private static final Set<String> METHODS_WITHOUT_CAPS = Set.of("grid", "genetic");

    private record Rate(String type, double perHour, double cap, double excess) {
        boolean hasCap() {
            return Double.isFinite(cap);
        }
    }

    private final List<Rate> rates = new ArrayList<>();
    private final @Nullable String reason;

    AcquisitionOutput(Evaluation evaluation, Origin origin) {
        Scenario scenario = evaluation.scenario();
        Acquisitions acquisitions = evaluation.acquisitions();
        List<String> types = scenario.network().types();
        for (int type = 0; type < types.size(); type++) {
            rates.add(new Rate(
                    types.get(type),
                    acquisitions.perTerminalHour(type),
                    scenario.caps().perTerminalHour(types.get(type)),
                    acquisitions.excessPerTerminalHour(type, scenario.caps())));
        }
        reason = reasonForExcess(scenario, origin);
    }

    private static @Nullable String reasonForExcess(Scenario scenario, Origin origin) {
        String method = origin.method();
        if (method == null) {
            return null;
        }
        if (METHODS_WITHOUT_CAPS.contains(method)) {
            return "since the " + method + " method follows no cap";
        }
        return "to keep satellites connected" + (scenario.pins().isEmpty() ? "" : " or pinned links up")
                + (origin.keepsPast() ? ", or in the past that was kept" : "");
    }

    void putFigures(Json summary) {
        Json byType = new Json();
        rates.forEach(rate -> byType.put(rate.type(), rate.perHour()));
        List<Json> exceeded = rates.stream()
                .filter(rate -> rate.excess() > 0)
                .map(rate -> new Json()
                        .put("type", rate.type())
                        .put("cap", rate.cap())
                        .put("excess", rate.excess())
                        .put("reason", reason))
                .toList();
        summary.put("acquisitions_per_terminal_hour", byType).put("acquisition_caps_exceeded", exceeded);
    }

    void putProblem(Json problem) {
        Json caps = new Json();
        rates.stream().filter(Rate::hasCap).forEach(rate -> caps.put(rate.type(), rate.cap()));
        problem.put("max_acquisitions_per_hour", caps);
    }

    List<String> lines() {
        if (rates.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        lines.add(rates.stream()
                .map(rate -> String.format(Locale.ROOT, "%s %.2f", rate.type(), rate.perHour())
                        + (rate.hasCap() ? " (cap " + plain(rate.cap(), 6) + ")" : ""))
                .collect(Collectors.joining(", ", "Acquisitions  ", " per terminal per hour")));
        for (Rate rate : rates) {
            if (rate.excess() > 0) {
                lines.add(INDENT + rate.type() + " is " + plain(rate.excess(), 3) + " above its cap"
                        + (reason == null ? "" : ", " + reason));
            }
        }
        rates.stream()
                .filter(rate ->
                        Family.of(rate.type()) == Family.CROSS && !rate.hasCap() && rate.perHour() > FEW_PER_HOUR)
                .findFirst()
                .ifPresent(rate -> lines.add(
                        INDENT + "for fewer, plan with a cap, such as --max-acquisitions " + rate.type() + "=1.25"));
        return lines;
    }

    /** Significant digits, so that a small excess does not read as 0. */
    private static String plain(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
