package org.crosslink.internal.spark;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.study.Job;
import org.crosslink.internal.study.Runner;
import org.jspecify.annotations.Nullable;

/** Connects to Spark for the length of a sweep. Settings come from {@code spark.*} system properties. */
public final class SparkCluster implements Runner.Cluster {
    private static final String ON_THIS_MACHINE = "local(\\[.*])?|spark://(127\\.0\\.0\\.1|localhost):\\d+";

    @Override
    public Runner at(String master) {
        return new Runner() {
            private @Nullable JavaSparkContext spark;

            @Override
            public void run(List<Job> jobs, Path out, Listener listener) {
                if (spark == null) {
                    spark = connect(master);
                }
                new Dispatch(spark, out, listener).run(jobs);
            }

            @Override
            public void close() {
                if (spark != null) {
                    spark.close();
                    spark = null;
                }
            }
        };
    }

    static JavaSparkContext connect(String master) {
        SparkConf conf = new SparkConf()
                .setMaster(master)
                // Clusters often default to Kryo, which cannot fill records and holds a result to 64 MB. Only files'
                // bytes travel in this context, so no other serializer would gain anything.
                .set("spark.serializer", JavaSerializer.class.getName())
                .setIfMissing("spark.app.name", "Crosslink")
                .setIfMissing("spark.ui.enabled", "false")
                // In the C locale, Java cannot make a file whose name is not ASCII.
                .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8")
                .setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkCluster.class)));
        if (master.matches(ON_THIS_MACHINE) && System.getenv("SPARK_LOCAL_IP") == null) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        try {
            return new JavaSparkContext(conf);
        } catch (Exception e) { // Scala declares none of its checked exceptions.
            throw unusable(master, reason(e));
        }
    }

    /** Spark's messages go on with whole stack traces. */
    static String reason(Exception e) {
        return String.valueOf(e.getMessage()).lines().findFirst().orElse(e.toString());
    }

    static InputException unusable(String master, String reason) {
        return Place.option("--spark")
                .error(
                        "cannot run on " + Place.quote(master) + " (" + reason + ")",
                        "Give local[2], or spark://HOST:PORT of a master that is up. Finished runs are kept.");
    }
}
