package org.cubeandconquer.predictor.policy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The sizes of a job's cubes and pieces, and the pace of its records. */
public final class JobPolicy {
  /** What a task spends before its JVM is warm. */
  public static final double START_SECONDS = 2;

  /**
   * What a cube takes that a trial of the plan has refuted: a task lacks the lemmas that helped.
   */
  public static final double EASY_SECONDS = 0.03;

  /**
   * A plan runs on one machine, so it stops splitting after this once every task has some cubes.
   */
  public static final Duration SPLITTING = Duration.ofMinutes(2);

  /** The cubes for each task that a plan makes however long that takes. */
  public static final int FEWEST_CUBES = 2;

  /** Splits for each cube that is wanted. Where one half is always refuted, more would not help. */
  public static final int SPLITS_PER_CUBE = 8;

  /** The cubes for each task of a job on models, and those into which a long one is split again. */
  public static final int CUBES_OF_MODELS = 16;

  /** The cubes of a job on models that its estimate counts, and the time for each. */
  public static final int SAMPLES_OF_MODELS = 16;

  public static final Duration SAMPLE_OF_MODELS = Duration.ofSeconds(3);

  /** The most time for a sampled cube that is closed again as a piece. */
  public static final Duration SAMPLED_PIECE = Duration.ofSeconds(15);

  /** The most cubes of a subtree that is dealt whole, and of those that a task holds at once. */
  public static final int CUBES_OF_A_SUBTREE = 1 << 11;

  public static final int CUBES_OF_A_BATCH = 1 << 14;

  /** A cube of the user's is cut short here, which keeps the tree's depth within a stack. */
  public static final int DEEPEST_GIVEN = 1000;

  /** Cubes differ widely from their estimates, and only many of them average that out. */
  private static final int MOST_CUBES = 32;

  /** A smaller cube costs more to make than it gains, and a smaller piece to begin and to check. */
  private static final double CUBE_SECONDS = 0.5;

  private static final double PIECE_SECONDS = 4;

  /** What the cubes that are closed again as pieces have taken in all, if there are so many. */
  private static final double SAMPLED_SECONDS = 2;

  private static final int SAMPLED_PIECES = 6;

  /** A trial is half a turn or so, like those of the default conquer strategy. */
  private static final long WORK_PER_CONFLICT = 2000;

  private static final long LONGEST_PAUSE_MILLIS = 30_000;
  private static final int PAUSES = 20;

  /** How full a piece may end if a thread is idle, and how full it must. */
  private static final double SHARED_FULLNESS = 0.125;

  private static final double OVERFULL = 2;

  /** A piece ends well where one closed cube has this part of the work. */
  private static final double DOMINANT = 0.8;

  /** A closed cube with less of the work is searched again: its proof would repeat another's. */
  private static final double NEGLIGIBLE = 1.0 / 16;

  /** A plan's estimate counts as much as the measured time of this part of its round. */
  private static final double TRUST = 0.05;

  private JobPolicy() {}

  /** Returns a trial's conflicts. */
  public static long trialConflicts(Tuning tuning) {
    return Math.max(1, tuning.turnWork() / WORK_PER_CONFLICT);
  }

  /** Returns about how many subtrees a round deals, if closing them all takes some time. */
  public static long subtrees(int tasks, double seconds, boolean certificate) {
    double each = seconds / tasks / (certificate ? PIECE_SECONDS : CUBE_SECONDS);
    return (long) (tasks * Math.max(FEWEST_CUBES, Math.min(MOST_CUBES, each)));
  }

  /**
   * Returns the sampled cubes that are most like pieces: the largest, of those that fit the time.
   */
  public static <T> List<T> sampledPieces(List<T> solved, ToDoubleFunction<T> seconds) {
    List<T> chosen = new ArrayList<>();
    double left = SAMPLED_SECONDS;
    List<T> sorted =
        solved.stream().sorted(Comparator.comparingDouble(seconds).reversed()).toList();
    for (T cube : sorted) {
      boolean isLastChance = chosen.isEmpty() && cube.equals(sorted.get(sorted.size() - 1));
      if (chosen.size() < SAMPLED_PIECES && (seconds.applyAsDouble(cube) <= left || isLastChance)) {
        chosen.add(cube);
        left -= seconds.applyAsDouble(cube);
      }
    }
    return chosen;
  }

  /** Returns the pause before a task's next record. Thousands of tasks may share a file system. */
  public static long pauseMillis(Tuning tuning, long millisSoFar) {
    return Math.min(
        LONGEST_PAUSE_MILLIS, Math.max(tuning.checkpointMillis(), millisSoFar / PAUSES));
  }

  /** Returns whether to look for a good place to end a piece. */
  public static boolean mayEndAPiece(double fullness, boolean aThreadIsIdle) {
    return fullness >= (aThreadIsIdle ? SHARED_FULLNESS : 1);
  }

  /** Returns whether to end a piece, given the work on the largest closed cube and on them all. */
  public static boolean endsAPiece(double fullness, long largest, long all) {
    return fullness >= OVERFULL || (largest > 0 && largest >= DOMINANT * all);
  }

  /** Returns whether a closed cube of a piece that has ended early becomes a piece itself. */
  public static boolean isWorthAPiece(long work, long largest) {
    return work >= NEGLIGIBLE * largest;
  }

  /** Returns the time that the open share will take, given a plan and the time spent since. */
  public static double secondsLeft(
      double open, double planned, double plannedSeconds, double secondsSince) {
    double closed = Math.max(0, planned - open);
    return open * (secondsSince + TRUST * plannedSeconds) / (closed + TRUST * planned);
  }
}
