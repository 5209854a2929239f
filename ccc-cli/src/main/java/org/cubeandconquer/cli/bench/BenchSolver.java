package org.cubeandconquer.cli.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.cli.syntax.Words;

/**
 * A solver in the race.
 *
 * @param command the command as the user gave it
 * @param self the words that stand for the program {@code ccc}, or none for another program
 * @param words the rest, with their placeholders
 */
record BenchSolver(String name, String command, List<String> self, List<String> words) {
  private static final String FILE = "{file}";
  private static final String STATS = "--stats";
  private static final Pattern NAMED = Pattern.compile("([^=,\\p{Cc}]+)=(\\P{Cc}*)");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(file|seed|tmp)}");

  /**
   * Parses {@code NAME=COMMAND}.
   *
   * @param self the words that the program {@code ccc} stands for
   */
  static BenchSolver parse(String text, List<String> self) {
    Matcher named = NAMED.matcher(text.replaceAll("\\s", " "));
    // Without a name, the first '=' is often that of a flag.
    if (!named.matches()
        || named.group(1).isBlank()
        || named.group(1).contains(" -")
        || named.group(2).isBlank()) {
      throw new UsageException(
          "--solver takes NAME=COMMAND, as in 'kissat=kissat --seed={seed}', not '" + text + "'");
    }
    String command = named.group(2).strip();
    List<String> words = Words.of(command);
    boolean ours = words.get(0).equals("ccc");
    if (ours) {
      words.remove(0);
      words.addAll(0, List.of("--seed", "{seed}"));
    }
    if (!command.contains(FILE)) {
      words.add(FILE);
    }
    return new BenchSolver(
        named.group(1).strip(), command, ours ? self : List.of(), List.copyOf(words));
  }

  /**
   * The command of one run.
   *
   * @param stats the word after its {@code --stats}, if it has that flag
   */
  record Call(List<String> words, Optional<Path> stats) {}

  /**
   * Returns a run's command. Ours writes its statistics to {@code stats}, unless it names a file.
   */
  Call call(Path file, int seed, Path tmp, Path stats) {
    Map<String, Object> values = Map.of("file", file, "seed", seed, "tmp", tmp);
    List<String> filled = words.stream().map(word -> fill(word, values)).toList();
    List<String> all = new ArrayList<>(self);
    if (!self.isEmpty() && statsFile(filled).isEmpty()) {
      all.addAll(List.of(STATS, stats.toString()));
    }
    all.addAll(filled);
    return new Call(all, statsFile(all));
  }

  private static String fill(String word, Map<String, Object> values) {
    return PLACEHOLDER
        .matcher(word)
        .replaceAll(at -> Matcher.quoteReplacement(String.valueOf(values.get(at.group(1)))));
  }

  private static Optional<Path> statsFile(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).startsWith(STATS + "=")) {
        return Optional.of(Path.of(words.get(i).substring(STATS.length() + 1)));
      }
      if (words.get(i).equals(STATS) && i + 1 < words.size()) {
        return Optional.of(Path.of(words.get(i + 1)));
      }
    }
    return Optional.empty();
  }
}
