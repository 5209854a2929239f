package org.cubeandconquer.spark;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CccBuilder;
import org.cubeandconquer.engine.Kind;

/** The command line. Every refusal is an {@link IllegalArgumentException} fit to show a user. */
final class Arguments {
  /** The kinds whose options the driver sets. The options of all others go to the executors. */
  private static final Pattern OF_DRIVER =
      Pattern.compile("(conquer|simplifier|format|theory)\\..*");

  private static final String PARTS = "conquer.spark." + SparkStrategy.PARTS.name();

  private static final Map<Flag, Kind<?>> KINDS =
      Map.of(
          Flag.BRANCHING, Kind.BRANCHING,
          Flag.PHASE, Kind.PHASE,
          Flag.RESTART, Kind.RESTART,
          Flag.REDUCTION, Kind.REDUCTION,
          Flag.THEORY, Kind.THEORY);

  private final CommandLine line;

  /** Parses the words with Commons CLI, set up as in {@code ccc}. */
  Arguments(String... words) {
    Options options = new Options();
    Stream.of(Flag.values()).forEach(flag -> options.addOption(flag.option()));
    try {
      line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(options, withPlainSwitches(words));
    } catch (MissingArgumentException e) {
      throw misuse("--" + e.getOption().getLongOpt() + " needs a value");
    } catch (UnrecognizedOptionException e) {
      throw misuse("'" + e.getOption() + "' is no flag here");
    } catch (ParseException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
  }

  /** Earlier releases took a switch with a value, as in {@code --verify=true}. */
  private static String[] withPlainSwitches(String[] words) {
    return Stream.of(words)
        .filter(word -> !word.matches("(--verify|-[qn])=(?i)false"))
        .map(word -> word.replaceFirst("^(--verify|-[qn])=(?i)true$", "$1"))
        .toArray(String[]::new);
  }

  private static IllegalArgumentException misuse(String fault) {
    return new IllegalArgumentException(fault + "; see --help");
  }

  boolean has(Flag flag) {
    return line.hasOption(flag.option());
  }

  private List<String> values(Flag flag) {
    return has(flag) ? List.of(line.getOptionValues(flag.option())) : List.of();
  }

  /** Returns the last value of a flag that was given. */
  private String text(Flag flag) {
    return values(flag).get(values(flag).size() - 1);
  }

  /** Returns the job's folder or the DIMACS file. */
  Path file() {
    List<String> operands = line.getArgList();
    if (operands.isEmpty()) {
      throw misuse("JOB or FILE is missing");
    } else if (operands.size() > 1) {
      throw misuse("'" + operands.get(1) + "' is one argument too many");
    }
    return Path.of(operands.get(0));
  }

  Limits limits() {
    if (!has(Flag.TIME_LIMIT)) {
      return Limits.NONE;
    }
    Double seconds = Doubles.tryParse(text(Flag.TIME_LIMIT));
    if (seconds == null || !(seconds >= 0)) {
      throw refusal(Flag.TIME_LIMIT, "0 or more seconds");
    }
    return Limits.NONE.withTime(Duration.ofNanos((long) (seconds * 1e9)));
  }

  private long seed() {
    try {
      return has(Flag.SEED) ? Long.parseLong(text(Flag.SEED)) : 0;
    } catch (NumberFormatException e) {
      throw refusal(Flag.SEED, "a whole number");
    }
  }

  private IllegalArgumentException refusal(Flag flag, String expected) {
    return new IllegalArgumentException(flag + " takes " + expected + ", not '" + text(flag) + "'");
  }

  Ccc solver(RunListener listener) {
    if (has(Flag.PROOF)) {
      throw new IllegalArgumentException(
          "--proof is not supported on Spark; give --verify, or submit a job that was planned with"
              + " --certificate");
    }
    CccBuilder builder = SparkStrategy.builder().seed(seed()).listener(listener);
    for (Flag flag : Flag.values()) {
      if (has(flag) && KINDS.containsKey(flag)) {
        builder.use(KINDS.get(flag), text(flag));
      }
    }
    StringJoiner parts = new StringJoiner(" ");
    for (String option : values(Flag.SET)) {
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
    boolean verify = has(Flag.VERIFY);
    // Now, since an easy formula never reaches the strategy and a large one takes long to.
    SparkStrategy.executors(
        ccc.context(Kind.CONQUER, ccc.provider(Kind.CONQUER)), Map.of(), verify);
    ccc = verify ? ccc.withVerification() : ccc;
    return has(Flag.JOURNAL) ? ccc.withJournal(Path.of(text(Flag.JOURNAL))) : ccc;
  }
}
