package org.cubeandconquer.cdcl.decide;

import java.util.Arrays;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.PerVariable;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.Renumbering;

/**
 * The values that decisions give: the last one a variable had, and the ones it had on the longest
 * trails without a conflict (Biere and Fleury, 2020). A phase is 1, -1, or 0 for none.
 */
public final class Phases implements PerVariable {
  private final Trail trail;
  private final byte initial;
  private byte[] saved = new byte[0];
  private byte[] target = new byte[0];
  private byte[] best = new byte[0];
  private int targetSize;
  private int bestSize;

  Phases(State state) {
    trail = state.trail;
    boolean oddWorker = state.context.worker() % 2 == 1;
    initial = (byte) (state.context.get(Options.PHASE) != oddWorker ? 1 : -1);
  }

  /** Returns the literal of a variable that a decision should make true. */
  int choose(int var, boolean useTarget) {
    int phase = useTarget && target[var] != 0 ? target[var] : saved[var];
    return 2 * var + ((phase == 0 ? initial : phase) < 0 ? 1 : 0);
  }

  public void save(int lit) {
    saved[lit >> 1] = phaseOf(lit);
  }

  /** Saves the trail from {@code from} on. */
  void saveTrail(int from) {
    copy(from, trail.size, saved);
  }

  /** Takes note that the first {@code size} literals of the trail have no conflict. */
  void noteConsistent(int size) {
    if (size > targetSize) {
      targetSize = size;
      copy(trail.end(0), size, target);
    }
    if (size > bestSize) {
      bestSize = size;
      copy(trail.end(0), size, best);
    }
  }

  void resetToBest() {
    for (int var = 0; var < saved.length; var++) {
      saved[var] = best[var] == 0 ? saved[var] : best[var];
    }
    bestSize = 0;
  }

  void resetToInitial(boolean inverted) {
    Arrays.fill(saved, (byte) (inverted ? -initial : initial));
  }

  void forgetTarget() {
    Arrays.fill(target, (byte) 0);
    targetSize = 0;
  }

  /** Lets any trail beat the longest so far, which was made under another cube. */
  public void forgetRecords() {
    targetSize = 0;
    bestSize = 0;
  }

  @Override
  public void grow(int capacity) {
    saved = Arrays.copyOf(saved, capacity);
    target = Arrays.copyOf(target, capacity);
    best = Arrays.copyOf(best, capacity);
  }

  @Override
  public void renumber(Renumbering renumbering) {
    saved = renumbering.moved(saved, 1);
    target = renumbering.moved(target, 1);
    best = renumbering.moved(best, 1);
    forgetRecords();
  }

  private void copy(int from, int to, byte[] phases) {
    int[] lits = trail.lits;
    for (int i = from; i < to; i++) {
      phases[lits[i] >> 1] = phaseOf(lits[i]);
    }
  }

  private static byte phaseOf(int lit) {
    return (byte) (1 - 2 * (lit & 1));
  }
}
