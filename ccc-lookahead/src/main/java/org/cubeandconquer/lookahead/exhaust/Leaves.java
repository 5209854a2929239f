package org.cubeandconquer.lookahead.exhaust;

import java.util.Arrays;
import org.cubeandconquer.lookahead.path.IntStack;
import org.cubeandconquer.lookahead.path.Lemmas;
import org.cubeandconquer.lookahead.residual.Residual;

/** The proof of one exhaustive search, held back until it is known to be complete. */
final class Leaves {
  private final Lemmas lemmas;
  private final boolean enabled;

  /** Cubes, each as its size and its literals. Each follows from the ones before it. */
  private final IntStack cubes = new IntStack();

  /** In order: the offset of a cube to add, or the complement of the offset of one to delete. */
  private final IntStack steps = new IntStack();

  /** By lane: the offsets of the cubes that justify its flipped decisions. */
  private final IntStack[] inUse = new IntStack[Long.SIZE];

  /** The offsets of the cubes that are needed until the node is refuted. */
  private final IntStack kept = new IntStack();

  /** The cubes whose two branches went to two lanes, each as its literals and its size. */
  private final IntStack forks = new IntStack();

  Leaves(Lemmas lemmas) {
    this.lemmas = lemmas;
    enabled = lemmas.enabled();
    Arrays.setAll(inUse, lane -> new IntStack());
  }

  void clear() {
    cubes.cut(0);
    steps.cut(0);
    kept.cut(0);
    forks.cut(0);
    for (IntStack offsets : inUse) {
      offsets.cut(0);
    }
  }

  /** Notes decisions that lead to a conflict, with the help of the cubes so far. */
  void refuted(int lane, int[] decisions, int size) {
    if (enabled) {
      int offset = addCube(size);
      cubes.pushAll(decisions, size);
      // It subsumes the lane's longer cubes, and a checker's time grows with the cubes in use.
      IntStack offsets = inUse[lane];
      while (offsets.size() > 0 && cubes.get(offsets.get(offsets.size() - 1)) > size) {
        steps.push(~offsets.pop());
      }
      offsets.push(offset);
    }
  }

  /** Notes that a lane has ended. Those that forked from it may still rest on its cubes. */
  void ended(int lane) {
    while (inUse[lane].size() > 0) {
      kept.push(inUse[lane].pop());
    }
  }

  /** Notes decisions that will be refuted once every lane has finished. */
  void forked(int[] decisions, int size) {
    if (enabled) {
      forks.pushAll(decisions, size);
      forks.push(size);
    }
  }

  /** Logs the refutation of the node, once every lane has ended. */
  void log(Residual residual) {
    if (!enabled) {
      return;
    }
    // Latest first: a fork is closed by the forks under it.
    while (forks.size() > 0) {
      int size = forks.pop();
      kept.push(addCube(size));
      for (; size > 0; size--) {
        cubes.push(forks.pop());
      }
    }
    // The last cube is empty: it refutes the node, and stays until the node is left.
    while (kept.size() > 0) {
      int offset = kept.pop();
      if (cubes.get(offset) > 0) {
        steps.push(~offset);
      }
    }
    lemmas.addRefutation(cubes, steps, residual);
  }

  private int addCube(int size) {
    int offset = cubes.size();
    steps.push(offset);
    cubes.push(size);
    return offset;
  }
}
