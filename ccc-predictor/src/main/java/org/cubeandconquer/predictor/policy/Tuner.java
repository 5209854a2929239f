package org.cubeandconquer.predictor.policy;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest way to close a run's cubes, by measuring. The champion closes them for good.
 * Now and then, challengers get a cube that it has just closed, and their work is compared with its
 * own. One that is clearly ahead becomes the champion, and one that is behind drops out, as in
 * racing (Birattari and others, 2002). That a formula's own cubes are the benchmark is from Wu,
 * Barrett and Narodytska, "Cubing for Tuning" (2025). Any thread may call it.
 */
public final class Tuner {
  /** Its part of the time that the whole tree is expected to take. */
  private static final double PART = 0.05;

  /** That part should last for about this many runs on a cube, which sets the cubes' size. */
  private static final int RUNS = 25;

  /** The least work on a cube, in turns: that of two trials. */
  private static final int LEAST_TURNS = 3;

  /** And for each literal of the formula, so that loading it is a small part. */
  private static final int LEAST_WORK_PER_LITERAL = 60;

  /** Those who dropped out are tried again whenever the tree's time has grown by this factor. */
  private static final double REVIVAL = 4;

  /** An estimate can be far too high, so it also spends at most this part of the time so far. */
  private static final double PART_SO_FAR = 0.25;

  /** A cube may be this many times as large as is wanted. */
  private static final double OVERSIZE = 4;

  /** The turns after which a conqueror's pace is roughly known. */
  private static final int HEAD_START_TURNS = 25;

  /** A challenger is stopped at this multiple of the champion's work. */
  private static final double CUT_SHORT = 2;

  /**
   * The time of a unit of lookahead's work, in units of CDCL's: from 0.45 to 0.9 on six families.
   */
  private static final double LOOKAHEAD_WORK = 0.6;

  /** Checking lookahead's proof doubles its time, roughly, since it has no hints. */
  private static final double CHECKING_LOOKAHEAD = 2;

  /** Closes the cube of one round again, and counts the work. */
  public interface Replay {
    /** Returns the work that the search itself spent on the cube. */
    long spentBySearch();

    /** Returns a candidate's work on the cube, which is more than {@code most} if it gave up. */
    long work(Candidate candidate, long most);
  }

  private final Supplier<Alternatives> alternatives;
  private final long leastWork;
  private final double headStart;
  private final Pace pace = new Pace();
  private final Map<Candidate, Comparison> comparisons = new HashMap<>();
  private final Set<Candidate> droppedOut = new HashSet<>();
  private Set<Candidate> challengers = Set.of();
  private double lookaheadWork = LOOKAHEAD_WORK;
  private double seconds;
  private double closed;
  private boolean hasTriedCdcl;
  private boolean hasCompared;
  private double spent;
  private double lastRevival;
  private boolean isInARound;
  private volatile @Nullable Candidate champion;
  private volatile OptionalDouble lookaheadCost = OptionalDouble.empty();
  private volatile long wantedWork = Long.MAX_VALUE;
  private double expectedSeconds = Double.POSITIVE_INFINITY;

  /** Makes a tuner that asks for its alternatives only once it has a cube to try them on. */
  public Tuner(Supplier<Alternatives> alternatives, Tuning sizes) {
    leastWork = LEAST_TURNS * sizes.turnWork();
    headStart = (double) HEAD_START_TURNS * sizes.turnWork() / Limits.WORK_PER_SECOND;
    this.alternatives = alternatives;
  }

  /** Hears that the run's steps will be checked, at a cost that no replay shows. */
  public synchronized void expectACheck() {
    lookaheadWork = LOOKAHEAD_WORK * CHECKING_LOOKAHEAD;
  }

  /** Starts from the champion of an earlier start, unless the user has chosen otherwise since. */
  public synchronized void resume(Candidate earlier) {
    crown(
        alternatives.get().allow(earlier) ? earlier : new Candidate(earlier.conqueror(), Map.of()));
    hasTriedCdcl = true;
    hasCompared = true;
  }

  /** Hears of the time that an approach has spent, and of the share that it has closed. */
  public void note(Approach approach, double moreSeconds, double share) {
    if (approach == Approach.LOOKAHEAD || approach == Approach.CUBES) {
      synchronized (this) {
        seconds += moreSeconds;
        closed += share;
      }
    }
  }

  /** Decides whether a round is due, and on how large a cube. */
  public synchronized void update(Formula formula) {
    pace.note(seconds, closed, Math.max(0, 1 - closed));
    expectedSeconds = seconds + pace.secondsLeft();
    if (seconds < headStart) {
      return;
    } else if (!hasTriedCdcl && PART * expectedSeconds > CUT_SHORT * headStart) {
      // Lookahead's own cubes flatter it, so CDCL must be seen on cubes of its own too.
      crown(new Candidate(Approach.CUBES, Map.of()));
    }
    if (seconds > REVIVAL * lastRevival) {
      lastRevival = seconds;
      droppedOut.clear();
      // The conquerors differ fourfold from cube to cube, so one more cube must not decide alone.
      comparisons.keySet().removeIf(other -> !other.opposite().equals(champion));
    }
    boolean hasChallengers = champion == null || !droppedOut.containsAll(challengers);
    double size = Math.min(PART * expectedSeconds, seconds) / RUNS * Limits.WORK_PER_SECOND;
    long least = Math.max(leastWork, (long) LEAST_WORK_PER_LITERAL * formula.literals());
    boolean due = !isInARound && hasChallengers && canSpend();
    wantedWork = due ? Math.max(least, (long) size) : Long.MAX_VALUE;
  }

  private boolean canSpend() {
    return spent < Math.min(PART * expectedSeconds, PART_SO_FAR * seconds);
  }

  /** Returns whether a round is due, and a cube that was closed with some work would suit it. */
  public boolean wants(long work) {
    return work >= wantedWork && work / OVERSIZE <= wantedWork;
  }

  /**
   * Holds a round on one cube, on the caller's thread, unless none is due.
   *
   * @param closedBy the conqueror that the search has used on it
   */
  public void holdRound(Approach closedBy, Replay replay) {
    Candidate holder = begin(closedBy);
    if (holder == null) {
      return;
    }
    try {
      long replayed = 0;
      for (Candidate challenger : alternatives.get().around(holder)) {
        if (!mayRun(challenger, holder)) {
          continue;
        }
        // The other conqueror must beat solvers that are warm. A variant is compared cold with
        // cold, where little but the change itself makes a difference.
        boolean isVariant = challenger.conqueror() == holder.conqueror();
        if (isVariant && replayed == 0) {
          replayed = run(replay, holder, (long) (CUT_SHORT * replay.spentBySearch()));
        }
        double bar = weight(holder) * (isVariant ? replayed : replay.spentBySearch());
        long work = run(replay, challenger, (long) (CUT_SHORT * bar / weight(challenger)));
        hear(challenger, holder, weight(challenger) * work / bar);
      }
    } finally {
      end();
    }
  }

  private synchronized @Nullable Candidate begin(Approach closedBy) {
    Candidate now = champion == null ? new Candidate(closedBy, Map.of()) : champion;
    if (wantedWork == Long.MAX_VALUE || now.conqueror() != closedBy) {
      return null;
    }
    isInARound = true;
    wantedWork = Long.MAX_VALUE;
    hasTriedCdcl |= closedBy == Approach.CUBES;
    setChampion(now);
    return now;
  }

  private synchronized boolean mayRun(Candidate challenger, Candidate holder) {
    return holder.equals(champion) && !droppedOut.contains(challenger) && canSpend();
  }

  private long run(Replay replay, Candidate candidate, long most) {
    long work = Math.max(1, replay.work(candidate, most));
    synchronized (this) {
      spent += (double) work / Limits.WORK_PER_SECOND;
    }
    return work;
  }

  private synchronized double weight(Candidate candidate) {
    return candidate.conqueror() == Approach.LOOKAHEAD ? lookaheadWork : 1;
  }

  private synchronized void hear(Candidate challenger, Candidate holder, double ratio) {
    Comparison comparison = comparisons.computeIfAbsent(challenger, first -> new Comparison());
    comparison.add(ratio);
    hasCompared = true;
    if (comparison.isWon()) {
      crown(challenger);
      droppedOut.add(holder);
    } else if (comparison.isLost()) {
      droppedOut.add(challenger);
    }
    if (challenger.conqueror() != holder.conqueror()) {
      boolean isLookahead = challenger.conqueror() == Approach.LOOKAHEAD;
      setCost(isLookahead ? comparison.ratio() : 1 / comparison.ratio());
    }
  }

  private void crown(Candidate winner) {
    Candidate before = champion;
    if (before == null || before.conqueror() != winner.conqueror()) {
      pace.restart();
    }
    hasTriedCdcl |= winner.conqueror() == Approach.CUBES;
    setChampion(winner);
    comparisons.clear();
    droppedOut.clear();
    setCost(lookaheadCost.orElse(1));
  }

  private void setChampion(Candidate holder) {
    champion = holder;
    challengers = alternatives.get().around(holder);
  }

  /** The cost stays on the champion's side of 1, so that predictors do not follow mere noise. */
  private void setCost(double measured) {
    boolean byCdcl = requireNonNull(champion).conqueror() == Approach.CUBES;
    lookaheadCost =
        OptionalDouble.of(byCdcl ? Math.max(Math.nextUp(1.0), measured) : Math.min(1, measured));
  }

  private synchronized void end() {
    isInARound = false;
  }

  /** Returns the best candidate so far, or nothing before the first round. */
  public Optional<Candidate> champion() {
    return Optional.ofNullable(champion);
  }

  /** Returns the champion, once it has met a challenger: in this start or in an earlier one. */
  public synchronized Optional<Candidate> winner() {
    return hasCompared ? champion() : Optional.empty();
  }

  /** Returns {@link Progress#lookaheadCost}. */
  public OptionalDouble lookaheadCost() {
    return lookaheadCost;
  }
}
