package org.cubeandconquer.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.engine.Outcome;
import org.jspecify.annotations.Nullable;

/** Prints in the form of the SAT Competition. Progress and errors go to standard error. */
final class Printer implements RunListener {
  private static final int WIDTH = 66;
  private static final double FIRST_PROGRESS_SECONDS = 5;

  /** Each line of progress waits for the run to grow by this factor, so a log stays short. */
  private static final double PROGRESS_GROWTH = 1.2;

  private final PrintWriter out;
  private final PrintWriter err;
  private final long start = System.nanoTime();
  private double nextProgress = FIRST_PROGRESS_SECONDS;
  private boolean quiet;

  Printer(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  void silenceComments() {
    quiet = true;
  }

  @Override
  public void progress(Progress progress) {
    double seconds = seconds();
    if (!quiet && seconds >= nextProgress) {
      nextProgress = Math.max(seconds + FIRST_PROGRESS_SECONDS, seconds * PROGRESS_GROWTH);
      err.format(
          Locale.ROOT,
          "ccc: %.0f s, %.1f%% of the space closed, %d cubes conquered\n",
          seconds,
          100 * progress.closedShare(),
          progress.conquered());
      err.flush();
    }
  }

  @Override
  public void notice(String sentence) {
    comment(oneLine(sentence));
  }

  void summary(Outcome outcome) {
    Duration onExecutors = outcome.times().getOrDefault("conquer", Duration.ZERO);
    comment(
        String.format(
            Locale.ROOT,
            "%.1f s; %d cubes conquered in %.1f s of the executors' time",
            seconds(),
            outcome.statistics().get("cubes.conquered"),
            onExecutors.toMillis() / 1e3));
    outcome.verification().ifPresent(checked -> text("c verified: " + checked + "\n"));
  }

  void comment(String text) {
    if (!quiet) {
      text("c " + text + "\n");
    }
  }

  /** Prints the answer, and returns its exit status. */
  int answer(Result result, boolean withModel) {
    if (result instanceof Result.Satisfiable satisfiable) {
      text("s SATISFIABLE\n");
      if (withModel) {
        model(satisfiable.model().toArray());
      }
      return 10;
    } else if (result instanceof Result.Unknown unknown) {
      return open(unknown.reason(), "");
    }
    text("s UNSATISFIABLE\n");
    return 20;
  }

  /** Prints that there is no answer, after the limit and the remark that there may be. */
  int open(Result.@Nullable Reason stoppedBy, String remark) {
    if (stoppedBy != null) {
      boolean late = stoppedBy == Result.Reason.TIME_LIMIT;
      comment(late ? "the time limit has passed" : "the run was interrupted");
    }
    if (!remark.isEmpty()) {
      comment(remark);
    }
    text("s UNKNOWN\n");
    return 0;
  }

  /** Prints the number of all models, and returns its exit status. */
  int count(BigInteger models) {
    boolean any = models.signum() > 0;
    text((any ? "s SATISFIABLE" : "s UNSATISFIABLE") + "\nc models: " + models + "\n");
    return any ? 10 : 20;
  }

  void model(int[] literals) {
    StringBuilder line = new StringBuilder("v");
    for (int literal : literals) {
      line.append(' ').append(literal);
      if (line.length() > WIDTH) {
        out.append(line).append('\n');
        line.setLength(1);
      }
    }
    text(line + " 0\n");
  }

  void text(String text) {
    out.print(text);
    if (out.checkError()) {
      throw new UncheckedIOException("standard output: cannot write", new IOException());
    }
  }

  void warning(String message) {
    err.print("ccc: warning: " + oneLine(message) + "\n");
    err.flush();
  }

  void error(String message) {
    err.print("ccc: error: " + oneLine(message) + "\n");
    err.flush();
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R|\\p{Cc}", " ");
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
