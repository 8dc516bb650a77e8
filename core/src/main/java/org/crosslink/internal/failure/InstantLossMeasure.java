package org.crosslink.internal.failure;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.run.Run;

/** The measure of an objective whose routes are the shortest of each instant. {@link LossRanking} takes their mean. */
interface InstantLossMeasure extends LossMeasure {
    /** A column of the ranking, and where its values come from. */
    record Figure(String name, int decimalsShown, ToDoubleFunction<Loss> value) {}

    Scenario scenario();

    /** The lines of sight that a step's routes may use. */
    Sightlines lines(int step, List<Contact> contacts);

    /** Gives the losses at one instant. Returns whether there is any route before a loss. */
    boolean forEach(Detours detours, Consumer<Loss> action);

    /** The least harmful first. */
    Comparator<Loss> byHarm();

    /** What a route gains in length is a mean over the share of the time with a route, and NaN if there is none. */
    List<Figure> figures(double timeWithRoute);

    @Override
    default Ranking rank(Plan plan, Run run) {
        return ranking(LossRanking.of(this, plan, run));
    }

    @Override
    default Ranking rankLinks(Plan plan, Run run) {
        return ranking(LossRanking.ofLinks(this, plan, run));
    }

    private Ranking ranking(LossRanking.Result result) {
        List<Figure> figures = figures(result.timeWithRoute());
        return new Ranking(
                figures.stream()
                        .map(figure -> new Ranking.Column(figure.name(), figure.decimalsShown()))
                        .toList(),
                result.losses().stream().map(loss -> row(loss, figures)).toList());
    }

    private static Ranking.Row row(Loss loss, List<Figure> figures) {
        return new Ranking.Row(
                loss.lost(),
                figures.stream()
                        .map(figure -> figure.value().applyAsDouble(loss))
                        .toList());
    }
}
