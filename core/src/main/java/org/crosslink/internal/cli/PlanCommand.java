package org.crosslink.internal.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.crosslink.internal.planning.MethodChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "plan",
        description = "Plans which links to run, and when.",
        footer = "%nExample:%n  crosslink plan examples/iridium-like.yaml --duration 2h --out out")
final class PlanCommand implements Callable<Integer> {
    @Mixin
    private final Search search;

    PlanCommand(Console console, List<String> arguments) {
        search = new Search(console, arguments);
    }

    @Override
    public Integer call() {
        search.run(MethodChoice::method);
        return Main.DONE;
    }
}
