package org.cubeandconquer.spark.driver;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * The open cubes that no batch has, and the rules for dealing them out.
 *
 * @param <C> a cube
 */
public final class BatchScheduler<C> {
  private static final int MOST_CUBES = 64;

  /** A batch takes this part of the time so far, so the idle end of a run stays a small part. */
  private static final int SLICES = 8;

  /** What a batch gets after one of no length has achieved nothing. */
  private static final long LEAST_STRETCH_NANOS = 1_000_000;

  private final ToIntFunction<C> size;
  private final long shortestNanos;
  private final long longestNanos;
  private final NavigableMap<Integer, Deque<C>> bySize = new TreeMap<>();
  private int waiting;

  /** The least time of a batch, as long as shorter ones achieve nothing. */
  private long stretchNanos;

  /** The cubes of a batch, in the order in which they are to be tried, and its time. */
  public record Next<C>(List<C> cubes, long nanos) {}

  /** Makes a scheduler whose batches take from {@code shortest} to {@code longest}. */
  public BatchScheduler(ToIntFunction<C> size, Duration shortest, Duration longest) {
    this.size = size;
    longestNanos = longest.toNanos();
    shortestNanos = Math.min(shortest.toNanos(), longestNanos);
  }

  /** Returns how many batches should be out: a few more than can run, so that no slot waits. */
  public static int batchesFor(int slots) {
    return slots + 1 + slots / 8;
  }

  public void add(C cube) {
    bySize.computeIfAbsent(size.applyAsInt(cube), key -> new ArrayDeque<>()).push(cube);
    waiting++;
  }

  public boolean isEmpty() {
    return waiting == 0;
  }

  /** Returns whether more cubes would make for fuller batches. */
  boolean wantsMore(int slots) {
    return waiting < (long) MOST_CUBES * slots;
  }

  /**
   * Deals one slot's portion. The longest cubes go first, which keeps the open ones few, and the
   * shortest goes last, to fill whatever time they leave.
   *
   * @param out the batches that have not come back
   */
  public Next<C> deal(int slots, int out, long elapsedNanos) {
    boolean scarce = out + waiting < slots;
    List<C> cubes = new ArrayList<>();
    for (int left = Math.min(MOST_CUBES, waiting / slots); left > 1; left--) {
      cubes.add(take(bySize.lastEntry()));
    }
    cubes.add(take(bySize.firstEntry()));
    // Slots are idle until a batch comes back with the parts of its cube.
    long nanos = scarce ? 0 : Math.min(longestNanos, elapsedNanos / SLICES);
    return new Next<>(cubes, Longs.max(shortestNanos, stretchNanos, nanos));
  }

  /**
   * Hears that a batch of some length has come back. One step of lookahead may take longer than a
   * batch, so batches are stretched until they achieve something.
   */
  void returned(long nanos, boolean fruitless) {
    stretchNanos =
        fruitless ? Longs.max(stretchNanos, 2 * nanos, LEAST_STRETCH_NANOS) : stretchNanos * 3 / 4;
  }

  private C take(Map.Entry<Integer, Deque<C>> ofOneSize) {
    C cube = ofOneSize.getValue().pop();
    if (ofOneSize.getValue().isEmpty()) {
      bySize.remove(ofOneSize.getKey());
    }
    waiting--;
    return cube;
  }
}
