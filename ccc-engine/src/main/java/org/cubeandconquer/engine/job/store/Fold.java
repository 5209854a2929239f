package org.cubeandconquer.engine.job.store;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.function.Predicate;
import org.cubeandconquer.api.Cube;
import org.jspecify.annotations.Nullable;

/**
 * Adds up entries as they stream by, and holds only the way to the current one.
 *
 * <p>A cube is closed if an entry says so, or if both sides of some variable are closed. Two starts
 * may have split one cube in different ways. Given {@code 1}, {@code -1 2}, {@code -1 -2} and
 * {@code -1 3}, all closed, the root is closed by the first three, and its count is theirs alone:
 * each cube takes its models from one variable. A side that no entry mentions is open.
 *
 * <p>Entries out of the tree's order could hide that a cube is closed, and could never close one.
 */
public final class Fold {
  private final Iterator<Entry> entries;
  private final Predicate<Standing> keepsHalves;
  private @Nullable Entry next;

  /** The literals that the next entry has in common with the one before it. */
  private int common;

  private Fold(Iterator<Entry> entries, Predicate<Standing> keepsHalves) {
    this.entries = entries;
    this.keepsHalves = keepsHalves;
  }

  /**
   * Returns how a cube stands.
   *
   * @param entries all within that cube, in the tree's order
   * @param keepsHalves says of a node whether its halves are wanted
   */
  public static Standing of(Cube root, Iterator<Entry> entries, Predicate<Standing> keepsHalves) {
    if (!entries.hasNext()) {
      return Standing.open(1, 0);
    }
    Fold fold = new Fold(entries, keepsHalves);
    fold.next = entries.next();
    checkArgument(fold.next.isWithin(root), "an entry lies outside its cube");
    return fold.node(root.size());
  }

  /** Takes all entries within the first literals of the next one. */
  private Standing node(int size) {
    Standing best = null;
    do {
      Entry entry = requireNonNull(next);
      Standing found;
      if (entry.cube().size() == size) {
        found = Standing.of(entry);
        next = entries.hasNext() ? entries.next() : null;
        common = next == null ? -1 : Entry.common(entry.cube(), next.cube());
      } else {
        found = fork(size, entry.cube().literal(size), best == null ? 0 : best.share());
      }
      best = best == null ? found : best.orBetter(found);
    } while (common >= size);
    return best;
  }

  private Standing fork(int size, int literal, double share) {
    Standing first = node(size + 1);
    Standing second =
        common == size && nextHas(size, -literal)
            ? node(size + 1)
            : Standing.open(share > 0 ? Math.max(0, share - first.share()) : first.share(), 0);
    Standing fork =
        Standing.of(
            literal > 0
                ? new Standing.Halves(literal, first, second)
                : new Standing.Halves(-literal, second, first));
    return keepsHalves.test(fork) ? fork : fork.withoutHalves();
  }

  private boolean nextHas(int place, int literal) {
    return next != null && next.cube().size() > place && next.cube().literal(place) == literal;
  }
}
