package org.cubeandconquer.proof.check;

import java.util.concurrent.atomic.AtomicLongArray;

/** What the threads of a {@link ParallelPass} have found, by the refs of their equal stores. */
final class SharedMarks {
  /** A clause is needed, some thread has taken on its check, and it is RUP. */
  enum Mark {
    NEEDED,
    TAKEN,
    RUP
  }

  private static final int MARKS = Mark.values().length;

  /** Refs are at least three apart, so each has a place of its own. */
  private static final int REF_SHIFT = 1;

  /** Whether a thread has given up. */
  volatile boolean isIncomplete;

  private final AtomicLongArray bits;

  SharedMarks(int refs) {
    bits = new AtomicLongArray((int) (MARKS * (long) (refs >> REF_SHIFT) / Long.SIZE) + 2);
  }

  boolean has(int ref, Mark mark) {
    long bit = bit(ref, mark);
    return (bits.get((int) (bit / Long.SIZE)) >> bit & 1) != 0;
  }

  /** Sets a mark, and returns whether this call was the first to. */
  boolean set(int ref, Mark mark) {
    long bit = bit(ref, mark);
    return (bits.getAndAccumulate((int) (bit / Long.SIZE), 1L << bit, (a, b) -> a | b) >> bit & 1)
        == 0;
  }

  @SuppressWarnings("EnumOrdinal") // It is a place among bits.
  private static long bit(int ref, Mark mark) {
    return (long) MARKS * (ref >> REF_SHIFT) + mark.ordinal();
  }
}
