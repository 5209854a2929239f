package org.cubeandconquer.cli.syntax;

/** What {@code --help} prints. */
public final class Help {
  static final String SUMMARY = "a SAT solver built on Concurrent Cube-and-Conquer";
  static final String FILES =
      """
      Input may be compressed with gzip, xz, bzip2, zstd or lzma. Output is compressed
      if its name ends in .gz, .xz, .bz2, .zst or .lzma. - is standard input, which is
      also read if it is a pipe or a file and no FILE is named.""";
  static final String EXIT_STATUS =
      "10 for SATISFIABLE, 20 for UNSATISFIABLE, 30 for OPTIMUM FOUND,\n"
          + "0 for UNKNOWN or VERIFIED, 1 for NOT VERIFIED or an error.";

  private static final String BENCH =
      """

      The same command resumes a race. With -o alone, only the report is made.
      Example:
        ccc bench formulas -o race --solver 'cdcl=ccc --mode cdcl --threads 1' \\
          --solver 'kissat=kissat --seed={seed}'
      """;

  private static final int WIDTH = 80;
  private static final int FLAG_WIDTH = 29;
  private static final int VERB_WIDTH = 14;

  private Help() {}

  /** Returns the help that lists the commands. */
  public static String general() {
    StringBuilder help = new StringBuilder("Usage: " + Verb.SOLVE.synopsis() + "\n");
    help.append("       ccc COMMAND ...\nCCC is " + SUMMARY + ".\n" + FILES + "\n\n");
    help.append(row(Flag.HELP)).append(row(Flag.VERSION)).append("Commands:\n");
    for (Verb verb : Verb.values()) {
      help.append(row("  " + verb, VERB_WIDTH, verb.summary));
    }
    return help
        + "\n'ccc COMMAND --help' lists a command's flags.\nExit status:\n"
        + EXIT_STATUS
        + "\n";
  }

  /** Returns the help that lists the flags that matter to a command. */
  public static String of(Verb verb) {
    StringBuilder help =
        new StringBuilder("Usage: " + verb.synopsis() + "\n" + verb.summary + "\n\n");
    verb.listedFlags().forEach(flag -> help.append(row(flag)));
    return help + (verb == Verb.BENCH ? BENCH : "");
  }

  private static String row(Flag flag) {
    return row((flag.names.size() > 1 ? "  " : "      ") + flag.usage(), FLAG_WIDTH, flag.help);
  }

  /** Returns a term, and beside it its meaning, broken between words. */
  private static String row(String term, int width, String meaning) {
    String indent = " ".repeat(width);
    String lines = meaning.replaceAll("(.{1," + (WIDTH - width) + "})( |$)", indent + "$1\n");
    return term.length() < width - 1 ? term + lines.substring(term.length()) : term + "\n" + lines;
  }
}
