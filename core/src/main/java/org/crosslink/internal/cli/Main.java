package org.crosslink.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.crosslink.internal.input.text.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code crosslink} command. */
@Command(
        name = "crosslink",
        description = "Plans which links a satellite network runs, and when.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        versionProvider = Version.class,
        footer = "%nExample:%n  crosslink plan examples/iridium-like.yaml --duration 2h --out out")
public final class Main {
    static final int DONE = 0;
    static final int PLAN_NOT_LEGAL = 1;
    static final int BAD_INPUT = 2;
    /** EX_SOFTWARE of sysexits.h. */
    static final int INTERNAL_FAULT = 70;

    private Main() {}

    public static void main(String[] args) {
        // The launcher knows whether standard error is a terminal; Java only knows it of input and output together.
        String terminal = System.getProperty("crosslink.terminal");
        boolean onTerminal = terminal == null ? hasConsole() : Boolean.parseBoolean(terminal);
        // A short output leaves in one write, so that a reader who wants only its first line does not fail the rest.
        Console console = new Console(utf8(FileDescriptor.out, false), utf8(FileDescriptor.err, true), onTerminal);
        Runtime.getRuntime().addShutdownHook(new Thread(console::interrupted, "crosslink-last-words"));
        if (Supervision.isAskedFor()) {
            Supervision.stopAtTheEndOfInput();
        }
        int status = run(console, args);
        console.ifInterrupted(null);
        System.exit(status);
    }

    @SuppressWarnings("SystemConsoleNull") // It is null off a terminal, in Java 17.
    private static boolean hasConsole() {
        return System.console() != null;
    }

    private static PrintWriter utf8(FileDescriptor descriptor, boolean flushesLines) {
        return new PrintWriter(new FileOutputStream(descriptor), flushesLines, StandardCharsets.UTF_8);
    }

    /** Runs one command line, and returns its exit status. */
    static int run(Console console, String... args) {
        List<String> arguments = List.of(args);
        CommandLine commandLine = new CommandLine(new Main())
                .addSubcommand(new NewCommand(console))
                .addSubcommand(new PlanCommand(console, arguments))
                .addSubcommand(new EvaluateCommand(console, arguments))
                .addSubcommand(new ExplainCommand(console))
                .addSubcommand(new VisibilityCommand(console))
                .addSubcommand(new ExportCommand(console))
                .addSubcommand(new SweepCommand(console))
                .addSubcommand(new ReplayCommand(console, arguments))
                .addSubcommand(new RankCommand(console))
                .addSubcommand(new ReplanCommand(console, arguments))
                .addSubcommand(new WeatherCommand(console))
                .addSubcommand(new CompletionCommand(console))
                .setExpandAtFiles(false)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((mistake, unused) -> badUsage(mistake, console))
                .setExecutionExceptionHandler((failure, unused, parsed) -> failed(failure, console));
        try (console) {
            int status = commandLine.execute(args);
            if (console.out().checkError()) {
                console.error("cannot write to standard output, so what was printed is not whole."
                        + " Check the free space where it goes, or the program that reads it.");
                return Math.max(status, BAD_INPUT);
            }
            return status;
        } catch (OutOfMemoryError e) {
            console.error(
                    "this problem does not fit in " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory. Shorten it with --duration, or allow more, as in JAVA_OPTS=-Xmx8g.");
            return BAD_INPUT;
        } catch (Error e) {
            // Left to Java it would exit with 1, which says that a plan is not legal.
            return failed(e, console);
        }
    }

    private static int badUsage(ParameterException mistake, Console console) {
        String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
        console.error(mistake.getMessage() + ". " + hint(mistake) + "See '" + command + " --help'.");
        return BAD_INPUT;
    }

    private static String hint(ParameterException mistake) {
        if (mistake instanceof OverwrittenOptionException twice
                && twice.getOverwritten() instanceof OptionSpec option
                && option.longestName().equals("--visibility")) {
            return "Give a folder of such files, or list them in a scenario file, as in visibility: [a.txt, b.txt]. ";
        }
        if (!(mistake instanceof UnmatchedArgumentException unknown)) {
            return "";
        }
        if (unknown.getUnmatched().stream().anyMatch(argument -> argument.matches("--start(=.*)?"))) {
            return "A scenario file sets the date of time 0, as in start: 2026-07-01T00:00:00Z. ";
        }
        String elsewhere = ofOtherCommands(unknown);
        if (!elsewhere.isEmpty()) {
            return elsewhere;
        }
        List<String> close = unknown.getSuggestions();
        return close.isEmpty() ? "" : "Did you mean '" + close.get(0) + "'? ";
    }

    /** Empty unless the first unknown argument is an option that other commands have. */
    private static String ofOtherCommands(UnmatchedArgumentException unknown) {
        CommandLine command = unknown.getCommandLine();
        if (command.getParent() == null || !unknown.isUnknownOption()) {
            return "";
        }
        String option = unknown.getUnmatched().get(0).replaceFirst("=.*", "");
        List<String> owners = command.getParent().getSubcommands().values().stream()
                .filter(other -> other.getCommandSpec().optionsMap().containsKey(option))
                .map(CommandLine::getCommandName)
                .toList();
        if (command.getCommand() instanceof SweepCommand && owners.contains("plan")) {
            return "A study file sets up its runs under 'vary', as in duration: [1h] or survive: [true]. ";
        }
        return owners.isEmpty() ? "" : "It is an option of " + String.join(", ", owners) + ". ";
    }

    private static int failed(Throwable failure, Console console) {
        if (failure instanceof InputException) {
            console.error(String.valueOf(failure.getMessage()));
            return BAD_INPUT;
        }
        console.error("a fault in Crosslink itself: " + failure
                + ". Please file a bug with the input; set CROSSLINK_DEBUG=1 to see where it arose.");
        if (System.getenv("CROSSLINK_DEBUG") != null) {
            failure.printStackTrace(console.err());
        }
        return INTERNAL_FAULT;
    }
}
