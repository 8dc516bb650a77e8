package org.crosslink.internal.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.crosslink.internal.study.Job;
import org.crosslink.internal.study.Study;
import org.crosslink.internal.study.Trial;
import org.jspecify.annotations.Nullable;

/**
 * The executor's side. It lays the inputs out in a scratch folder as they lie on the driver, and makes the run by the
 * code that threads use. The fingerprint shows that it read the same bytes.
 *
 * @param study the study file's name in the parcel
 */
record RemoteRun(Broadcast<Parcel> inputs, String study, int index, String fingerprint) implements Serializable {
    /** The files of the result folder, or why there are none. */
    record Outcome(Parcel results, @Nullable String failure, List<String> warnings) implements Serializable {}

    static RemoteRun of(Job job, Broadcast<Parcel> inputs) {
        Trial trial = job.trial();
        return new RemoteRun(inputs, fromRoot(trial.study().file()), trial.index(), job.fingerprint());
    }

    static Parcel inputs(Job job) {
        List<Path> files = new ArrayList<>(job.files());
        files.add(job.trial().study().file());
        return Parcel.of(files, RemoteRun::fromRoot);
    }

    /** A fault of this executor's disk is thrown, so that Spark tries another. */
    Outcome call() throws IOException {
        Path scratch = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "crosslink-");
        try {
            Path root = scratch.resolve("in").toAbsolutePath().normalize();
            inputs.value().unpack(root);
            return run(root, scratch.resolve("out"));
        } finally {
            try (Stream<Path> all = Files.walk(scratch)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private Outcome run(Path root, Path results) throws IOException {
        List<String> warnings = new CopyOnWriteArrayList<>();
        try {
            Study.read(root.resolve(study), warning -> {})
                    .trial(index)
                    .run(
                            fingerprint,
                            path -> path.startsWith(root) ? path.normalize() : root.resolve(fromRoot(path)),
                            results,
                            TaskContext.get().cpus(),
                            warning -> warnings.add(warning.replace(root.toString(), "")));
        } catch (RuntimeException | Error e) {
            return new Outcome(new Parcel(Map.of()), Trial.failure(e).replace(root.toString(), ""), warnings);
        }
        try (Stream<Path> files = Files.list(results)) {
            return new Outcome(Parcel.of(files.toList(), file -> String.valueOf(file.getFileName())), null, warnings);
        }
    }

    private static String fromRoot(Path file) {
        List<String> names = new ArrayList<>();
        file.toAbsolutePath().normalize().forEach(name -> names.add(name.toString()));
        return String.join("/", names);
    }
}
