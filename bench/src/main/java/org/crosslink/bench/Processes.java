package org.crosslink.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** Runs other programs. */
final class Processes {
    private Processes() {}

    /** Runs a program, which must succeed, and returns all that it printed. */
    static String output(ProcessBuilder program) {
        String command = String.join(" ", program.command());
        try {
            Process process = program.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            int status = process.onExit().join().exitValue();
            if (status != 0) {
                throw new Failure(command + " ended with status " + status + ":\n" + output);
            }
            return output;
        } catch (IOException e) {
            throw new Failure("cannot run " + command + ": " + e.getMessage());
        }
    }
}
