package org.cubeandconquer.proof.pieces;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cubeandconquer.api.Budget;

/** A program that checks LRAT. No shell reads its command. */
public final class OutsideChecker {
  private static final Pattern FILE = Pattern.compile("\\{(formula|proof)}");
  private static final Pattern VERDICT = Pattern.compile("s .*|c (NOT )?VERIFIED");

  /** What cake_lpr, lrat-trim and lrat-check say. */
  private static final Pattern YES = Pattern.compile("s VERIFIED( UNSAT)?|c VERIFIED");

  /** The exit status of lrat-trim's yes. The others have 0. */
  private static final int UNSATISFIABLE = 20;

  private static final long POLL_MILLIS = 10;
  private static final int GRACE_POLLS = 20;

  private final List<String> command;
  private final Budget budget;

  /** Takes the program with its arguments, and what ends the wait for it. */
  public OutsideChecker(List<String> command, Budget budget) {
    this.command = List.copyOf(command);
    this.budget = budget;
  }

  /**
   * Returns true if the program accepts a piece, and false if the run was stopped first. An exit
   * status is no verdict, since cake_lpr refuses with 0.
   */
  boolean accepts(PieceFolder folder) throws IOException {
    Process process = start(folder);
    try {
      process.getOutputStream().close();
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (isStopped()) {
          return false;
        }
      }
      // Ctrl-C in a terminal reaches the program a moment before it stops the run.
      for (int poll = 0; process.exitValue() > 128 && poll < GRACE_POLLS; poll++) {
        if (isStopped()) {
          return false;
        }
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      kill(process);
    }
    requireVerdict(process.exitValue(), folder);
    return true;
  }

  private void requireVerdict(int status, PieceFolder folder) throws IOException {
    List<String> lines =
        Files.readAllLines(folder.output(), ISO_8859_1).stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    List<String> verdicts = lines.stream().filter(VERDICT.asMatchPredicate()).toList();
    boolean yes = !verdicts.isEmpty() && verdicts.stream().allMatch(YES.asMatchPredicate());
    if (!yes || (status != 0 && status != UNSATISFIABLE)) {
      String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1).replaceAll("[^ -~]", "?");
      throw Pieces.notVerified(
          name()
              + (yes ? " exited with status " + status : " did not say 's VERIFIED'")
              + (last.isEmpty() ? "" : String.format(", and ended with '%.200s'", last))
              + folder.whereKept());
    }
  }

  private boolean isStopped() {
    return budget.exhausted(0, 0) != null;
  }

  private Process start(PieceFolder folder) throws IOException {
    List<String> words = command.stream().map(word -> withFiles(word, folder)).toList();
    try {
      return new ProcessBuilder(words)
          .redirectErrorStream(true)
          .redirectOutput(folder.output().toFile())
          .start();
    } catch (IOException e) {
      folder.delete();
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw Pieces.notVerified(name() + " cannot be started: " + cause.getMessage());
    }
  }

  private static String withFiles(String word, PieceFolder folder) {
    return FILE.matcher(word)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    (name.group(1).equals("proof") ? folder.proof("lrat") : folder.formula())
                        .toString()));
  }

  private static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  private String name() {
    return "the checker '" + command.get(0) + "'";
  }
}
