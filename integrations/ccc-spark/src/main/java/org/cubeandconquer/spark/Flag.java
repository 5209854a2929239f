package org.cubeandconquer.spark;

import com.google.common.base.Strings;
import org.apache.commons.cli.Option;

/** The flags of the command, which mean what they mean to {@code ccc}. */
enum Flag {
  JOURNAL("--journal", "DIR", "Record the run; the same command carries on from there."),
  VERIFY("--verify", "", "Check each step on the machine that makes it."),
  TIME_LIMIT("--time-limit", "SECONDS", "Then say UNKNOWN."),
  SEED("--seed", "N", "The seed of all randomness."),
  SET("--set", "KIND.NAME.OPTION=VALUE", "Set an option of a provider."),
  BRANCHING("--branching", "NAME", "CDCL's branching heuristic."),
  PHASE("--phase", "NAME", "CDCL's phase heuristic."),
  RESTART("--restart", "NAME", "CDCL's restart heuristic."),
  REDUCTION("--reduction", "NAME", "CDCL's reduction heuristic."),
  THEORY("--theory", "NAME", "A constraint given as code."),
  QUIET("-q", "", "Print no comments."),
  NO_MODEL("-n", "", "Print no model."),
  HELP("--help", "", "Print this help."),

  /** Known only so that its refusal can say what to do instead. */
  PROOF("--proof", "FILE", "");

  private static final int HELP_COLUMN = 32;

  private final String spelling;
  private final String label;
  private final String help;

  Flag(String spelling, String label, String help) {
    this.spelling = spelling;
    this.label = label;
    this.help = help;
  }

  /** Returns the command's help. */
  static String usage() {
    StringBuilder text =
        new StringBuilder(
            """
            Usage: spark-submit [SPARK-OPTIONS] ccc-spark-all.jar JOB|FILE [FLAG...]
            Runs the tasks of a job, or solves a DIMACS file, on Apache Spark.
            All machines must share a job's folder. Only the driver's needs a DIMACS file.

            """);
    for (Flag flag : values()) {
      if (!flag.help.isEmpty()) {
        String form = "  " + flag + (flag.label.isEmpty() ? "" : "=" + flag.label);
        text.append(Strings.padEnd(form, HELP_COLUMN, ' ')).append(flag.help).append('\n');
      }
    }
    return text.toString();
  }

  /** Returns it as Commons CLI knows it. */
  Option option() {
    String name = spelling.replaceFirst("--?", "");
    Option.Builder option =
        spelling.startsWith("--")
            ? Option.builder(this == HELP ? "h" : null).longOpt(name)
            : Option.builder(name);
    return (this == PROOF ? option.optionalArg(true) : option.hasArg(!label.isEmpty())).get();
  }

  @Override
  public String toString() {
    return spelling;
  }
}
