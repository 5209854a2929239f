package org.cubeandconquer.spark.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.cubeandconquer.spark.executor.ExecutorSettings;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterTest {
  @ParameterizedTest
  @CsvSource({"6, 1, 6", "6, 2, 3", "7, 4, 1"})
  void countsSlotsFromCoresAndTheCoresOfATask(int cores, int ofATask, int slots) {
    SparkConf conf =
        new SparkConf()
            .setAppName("slots")
            .setMaster("local[" + cores + "]")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.task.cpus", String.valueOf(ofATask))
            // Users set this for their data, and it must not count.
            .set("spark.default.parallelism", "200");
    // Another test may have left its context running.
    SparkContext.getOrCreate(conf).stop();
    ExecutorSettings settings = new ExecutorSettings("auto", Map.of(), "", 0, false);
    JavaSparkContext spark = new JavaSparkContext(conf);
    try (spark;
        Cluster cluster = new Cluster(Formulas.pigeonhole(3), settings)) {
      assertEquals(slots, cluster.slots());
    }
  }
}
