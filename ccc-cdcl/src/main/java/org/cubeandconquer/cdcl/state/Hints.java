package org.cubeandconquer.cdcl.state;

import java.util.Arrays;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Tells the proof which reasons a lemma rests on, so that its check needs no search. They are
 * gathered afterwards, and only if the proof asks, so analysis and minimization know nothing of it.
 */
public final class Hints {
  /** On the stack, it stands for the newest fingerprint that waits. No lit is negative. */
  private static final int WAITING = -1;

  private final Trail trail;
  private final ClauseArena arena;
  private final Proof proof;
  private final IntList marked = new IntList();
  private final IntList stack = new IntList();
  private long[] waiting = new long[16];
  private int waitingSize;

  public Hints(Trail trail, ClauseArena arena, Proof proof) {
    this.trail = trail;
    this.arena = arena;
    this.proof = proof;
  }

  /**
   * Walks depth first from a clause back to a lemma's literals, and names each reason after those
   * that it needs. The clause is given as a reason for {@code lit}. No variable may be marked.
   */
  public void give(int lit, int reason, IntList lemma) {
    if (!proof.takesHints()) {
      return;
    }
    for (int i = 0; i < lemma.size; i++) {
      mark(lemma.get(i));
    }
    enter(lit, reason);
    while (!stack.isEmpty()) {
      int next = stack.pop();
      if (next == WAITING) {
        proof.hint(waiting[--waitingSize]);
      } else if (trail.mark(next) == 0) {
        mark(next);
        enter(next ^ 1, trail.reason(next));
      }
    }
    trail.unmark(marked);
  }

  private void enter(int lit, int reason) {
    if (reason == Trail.NO_REASON) {
      return;
    }
    stack.add(WAITING);
    long fingerprint = 0;
    if (reason < 0) {
      fingerprint = visit(lit) + visit(Trail.otherOf(reason));
    } else {
      for (int i = 0, size = arena.size(reason); i < size; i++) {
        fingerprint += visit(arena.lit(reason, i));
      }
    }
    if (waitingSize == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * waitingSize);
    }
    waiting[waitingSize++] = fingerprint;
  }

  private long visit(int lit) {
    if (trail.mark(lit) == 0 && trail.level(lit) > 0) {
      stack.add(lit);
    }
    return proof.fingerprint(lit);
  }

  private void mark(int lit) {
    trail.setMark(lit, 1);
    marked.add(lit);
  }
}
