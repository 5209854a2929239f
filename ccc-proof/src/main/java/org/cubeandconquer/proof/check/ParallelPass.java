package org.cubeandconquer.proof.check;

import java.util.List;
import java.util.stream.Stream;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.limit.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Checks a proof's RUP lemmas on several threads, after Lammich's GRATgen (2017). Each goes
 * backward through a copy of its own, and takes the needed lemmas that it comes to first. A thread
 * makes only earlier lemmas needed, and comes to those itself, so none is missed.
 *
 * <p>RAT and SR must see all that later steps need. So one last pass checks whatever is left.
 */
final class ParallelPass {
  /** A copy with its watches takes about this many times the bytes of its clauses. */
  private static final int COPY_FACTOR = 3;

  private ParallelPass() {}

  /**
   * Returns a copy of the replay that has been checked, with its pass; or null if that failed or
   * did not fit. The replay is left as it was, since a pass alone may need fewer lemmas.
   */
  static @Nullable BackwardPass tryOn(Replay replay, int threads, Meter meter) {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    long copies = Math.min(threads, free / (COPY_FACTOR * replay.store().bytes()));
    if (copies < 2) {
      return null;
    }
    SharedMarks marks = new SharedMarks(replay.store().refs());
    List<Meter> meters = Stream.generate(meter::forHelper).limit(copies).toList();
    meters.parallelStream().forEach(own -> checkSome(replay, marks, own));
    // A thread that was stopped has left needed units out.
    if (marks.isIncomplete) {
      meter.look();
      return null;
    }
    BackwardPass last = new BackwardPass(replay.copy(), new Derivations(false), meter);
    return last.runAfter(marks) ? last : null;
  }

  private static void checkSome(Replay replay, SharedMarks marks, Meter meter) {
    try {
      new BackwardPass(replay.copy(), new Derivations(false), meter).runBeside(marks);
    } catch (Stopped e) {
      marks.isIncomplete = true;
    }
  }
}
