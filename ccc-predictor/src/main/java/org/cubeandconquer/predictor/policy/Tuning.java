package org.cubeandconquer.predictor.policy;

import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;

/**
 * The sizes and budgets of a run. Tests shrink them to reach rare paths with small formulas.
 *
 * @param openingConflicts what CDCL gives a small formula before anything is set up, since most
 *     formulas that a program asks about are solved sooner than a thread is started
 * @param queuedCubes how far cubing may run ahead of conquering
 * @param turnWork what a thread does before it asks for its next plan
 * @param coverWork the least budget of the check that given cubes cover the space
 * @param checkpointMillis the pause between two checkpoints of a journal
 * @param journalSlackBytes what checkpoints may take before the journal is compacted
 */
public record Tuning(
    int openingConflicts,
    int queuedCubes,
    long turnWork,
    long coverWork,
    long checkpointMillis,
    long journalSlackBytes) {
  public static final Tuning DEFAULT =
      new Tuning(
          1500, 1024, Limits.WORK_PER_SECOND / 100, 10 * Limits.WORK_PER_SECOND, 500, 4 << 20);

  /** The CDCL run that a split heuristic may ask for, to see what the conflicts are about. */
  public static final Limits SURVEY =
      Limits.NONE.withConflicts(5000).withWork(Limits.WORK_PER_SECOND / 5);

  /** The least that a call of a solver is charged, so that clocks advance whatever it reports. */
  public static final long WORK_OF_A_CALL = 100;

  /** A thread with nothing to do naps, each time for twice as long, between these two times. */
  public static final long SHORTEST_NAP_NANOS = 50_000;

  public static final long LONGEST_NAP_NANOS = 2_000_000;

  /** Above this, loading a formula twice costs more than an opening can save. */
  private static final int OPENING_LITERALS = 20_000;

  private static final int TURNS_PER_SLICE = 10;

  /** Leaves lookahead a say among the variables that a trial never met. */
  private static final double LEAST_INTEREST = 0.02;

  /**
   * Returns the factor on lookahead's score of a variable, given its relative count in a trial's
   * conflicts. Against the count itself, its root saves a tenth to a third of the work on five
   * families of ten, and ties on the others. Within the noise are: counting short lemmas, the first
   * literals of each, the parent's trial, or variables of both signs for more; and starting with
   * either of the halves by the sign that the lemmas have.
   */
  public static double interest(double relativeCount) {
    return LEAST_INTEREST + Math.sqrt(relativeCount);
  }

  /**
   * Returns whether lookahead should split a cube in which some turns of an enumeration have found
   * no model: soon if a thread has nothing to do, and else only so that a journal shows progress.
   */
  public static boolean splitsABarrenCube(int turns, boolean aThreadIsIdle) {
    return turns >= (aThreadIsIdle ? 3 : 1000);
  }

  /** Returns the conflicts of a formula's opening, or 0 if it gets none. */
  public int openingConflicts(Formula formula) {
    return formula.literals() <= OPENING_LITERALS ? openingConflicts : 0;
  }

  /** Returns the most that CDCL does on a cube before its thread reports progress. */
  public long sliceWork() {
    return TURNS_PER_SLICE * turnWork;
  }
}
