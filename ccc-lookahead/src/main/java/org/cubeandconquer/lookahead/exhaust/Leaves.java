package org.cubeandconquer.lookahead.exhaust;

import org.cubeandconquer.lookahead.path.IntStack;
import org.cubeandconquer.lookahead.path.Lemmas;
import org.cubeandconquer.lookahead.residual.Residual;

/** The proof of one exhaustive search, held back until it is known to be complete. */
final class Leaves {
  private final Lemmas lemmas;
  private final boolean enabled;

  /**
   * Cubes, each as its size and its literals, in an order in which each follows from those before.
   */
  private final IntStack cubes = new IntStack();

  /** The cubes whose two branches went to two lanes, each as its literals and its size. */
  private final IntStack forks = new IntStack();

  Leaves(Lemmas lemmas) {
    this.lemmas = lemmas;
    enabled = lemmas.enabled();
  }

  void clear() {
    cubes.cut(0);
    forks.cut(0);
  }

  /** Notes decisions that lead to a conflict, with the help of the cubes so far. */
  void refuted(int[] decisions, int size) {
    if (enabled && size > 0) {
      cubes.push(size);
      cubes.pushAll(decisions, size);
    }
  }

  /** Notes decisions that will be refuted once every lane has finished. */
  void forked(int[] decisions, int size) {
    if (enabled && size > 0) {
      forks.pushAll(decisions, size);
      forks.push(size);
    }
  }

  /** Logs the refutation of the node. */
  void log(Residual residual) {
    if (enabled) {
      // Latest first: a fork is closed by the forks under it.
      while (forks.size() > 0) {
        int size = forks.pop();
        cubes.push(size);
        for (; size > 0; size--) {
          cubes.push(forks.pop());
        }
      }
      lemmas.addRefutation(cubes, residual);
    }
  }
}
