package org.crosslink.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosslink.internal.input.scenario.Requirement;
import org.jspecify.annotations.Nullable;

/** What a study's requirements ask of the whole network, or of one group, in the terms that bounds are in. */
final class Limits {
    /** The part of a distribution over weather that is no better than a clear sky. */
    private static final String OF_WEATHER = "\\.(mean|min|max|p\\d+)";

    private final List<Requirement> requirements;
    private final String prefix;

    /** {@code group} is null for the whole network. */
    Limits(List<Requirement> requirements, @Nullable String group) {
        this.requirements = requirements;
        prefix = group == null ? "" : Pattern.quote(Requirement.GROUPS + group + ".");
    }

    /** The highest floor on a figure whose name matches. Weather only takes links away, so a floor under it counts too. */
    Optional<Requirement> floor(String names) {
        String own = prefix + "(" + names + ")";
        return matching(own + "|weather\\." + own + OF_WEATHER, true)
                .max(Comparator.comparingDouble(Requirement::limit));
    }

    /** The lowest ceiling on a figure whose name matches. */
    Optional<Requirement> ceiling(String names) {
        return ceilings(names).min(Comparator.comparingDouble(Requirement::limit));
    }

    Stream<Requirement> ceilings(String names) {
        return matching(prefix + "(" + names + ")", false);
    }

    private Stream<Requirement> matching(String pattern, boolean isFloor) {
        return requirements.stream()
                .filter(each -> each.isFloor() == isFloor && each.figure().matches(pattern));
    }

    Optional<Requirement> availability() {
        return floor("availability|demand_served");
    }

    Optional<Requirement> longestOutage() {
        return ceiling("longest_outage_s");
    }

    /** The greatest share of the time that may be without a route. */
    double mostLost() {
        boolean allowsNoOutage =
                longestOutage().filter(each -> each.limit() == 0).isPresent();
        return allowsNoOutage ? 0 : 1 - availability().map(Requirement::limit).orElse(0.0);
    }
}
