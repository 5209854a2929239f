package org.cubeandconquer.spark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CccBuilder;
import org.cubeandconquer.engine.Kind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. Every refusal is an {@link IllegalArgumentException} fit to show a user. */
@Command(
    name = "spark-submit [SPARK-OPTIONS] ccc-spark-all.jar",
    description = "Runs the tasks of a job, or solves a DIMACS file, on Apache Spark.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class Arguments {
  /** The kinds whose options the driver sets. The options of all others go to the executors. */
  private static final Pattern OF_DRIVER =
      Pattern.compile("(conquer|simplifier|format|theory)\\..*");

  private static final String PARTS = "conquer.spark." + SparkStrategy.PARTS.name();

  private final CccBuilder builder = SparkStrategy.builder();

  @Parameters(
      paramLabel = "JOB|FILE",
      description = "A job's folder that all machines share, or a DIMACS file on the driver's.")
  Path file = Path.of("");

  @Option(
      names = "--journal",
      paramLabel = "DIR",
      description = "Record the run; the same command carries on from there.")
  private @Nullable Path journal;

  @Option(names = "--verify", description = "Check each step on the machine that makes it.")
  private boolean verify;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Then say UNKNOWN.")
  private double seconds = Double.POSITIVE_INFINITY;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of all randomness.")
  private long seed;

  @Option(
      names = "--set",
      paramLabel = "KIND.NAME.OPTION=VALUE",
      description = "Set an option of a provider.")
  private List<String> options = new ArrayList<>();

  @Option(names = "--branching", paramLabel = "NAME", description = "CDCL's branching heuristic.")
  void branching(String name) {
    builder.use(Kind.BRANCHING, name);
  }

  @Option(names = "--phase", paramLabel = "NAME", description = "CDCL's phase heuristic.")
  void phase(String name) {
    builder.use(Kind.PHASE, name);
  }

  @Option(names = "--restart", paramLabel = "NAME", description = "CDCL's restart heuristic.")
  void restart(String name) {
    builder.use(Kind.RESTART, name);
  }

  @Option(names = "--reduction", paramLabel = "NAME", description = "CDCL's reduction heuristic.")
  void reduction(String name) {
    builder.use(Kind.REDUCTION, name);
  }

  @Option(names = "--theory", paramLabel = "NAME", description = "A constraint given as code.")
  void theory(String name) {
    builder.use(Kind.THEORY, name);
  }

  @Option(names = "-q", description = "Print no comments.")
  boolean quiet;

  @Option(names = "-n", description = "Print no model.")
  boolean noModel;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  @Option(names = "--proof", paramLabel = "FILE", arity = "0..1", hidden = true)
  private @Nullable String proof;

  Limits limits() {
    if (!(seconds >= 0)) {
      throw new IllegalArgumentException("--time-limit takes 0 or more seconds, not " + seconds);
    }
    return Limits.NONE.withTime(Duration.ofNanos((long) (seconds * 1e9)));
  }

  Ccc solver(RunListener listener) {
    if (proof != null) {
      throw new IllegalArgumentException(
          "--proof is not supported on Spark; give --verify, or submit a job that was planned with --certificate");
    }
    builder.seed(seed).listener(listener);
    StringJoiner parts = new StringJoiner(" ");
    for (String option : options) {
      String[] sides = option.split("=", 2);
      if (sides.length != 2) {
        throw new IllegalArgumentException(
            "--set takes KIND.NAME.OPTION=VALUE, not '" + option + "'");
      }
      if (sides[0].equals(PARTS)) {
        parts.add(sides[1]);
      } else if (OF_DRIVER.matcher(option).matches()) {
        builder.set(sides[0], sides[1]);
      } else {
        parts.add(option);
      }
    }
    if (parts.length() > 0) {
      builder.set(PARTS, parts.toString());
    }
    Ccc ccc = builder.build();
    // Now, since an easy formula never reaches the strategy and a large one takes long to.
    SparkStrategy.executors(
        ccc.context(Kind.CONQUER, ccc.provider(Kind.CONQUER)), Map.of(), verify);
    ccc = verify ? ccc.withVerification() : ccc;
    return journal == null ? ccc : ccc.withJournal(journal);
  }
}
