package org.crosslink.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs other programs. */
final class Processes {
    private static final Path SYSTEM_PYTHON = Path.of("/usr/bin/python3");

    private Processes() {}

    /** The Python that the system's packages are for, which the one on PATH need not be. */
    static String systemPython() {
        return System.getenv()
                .getOrDefault(
                        "CROSSLINK_PYTHON", Files.isExecutable(SYSTEM_PYTHON) ? SYSTEM_PYTHON.toString() : "python3");
    }

    /** Runs a program, which must succeed, and returns its standard output, without its warnings. */
    static String output(ProcessBuilder program) {
        String command = String.join(" ", program.command());
        try {
            Process process = program.start();
            FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
            new Thread(errors).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            int status = process.waitFor();
            if (status != 0) {
                throw new BenchException(
                        command + " ended with status " + status + ":\n" + output + new String(errors.get(), UTF_8));
            }
            return output;
        } catch (IOException | ExecutionException | InterruptedException e) {
            throw new BenchException("cannot run " + command + ": " + e.getMessage());
        }
    }
}
