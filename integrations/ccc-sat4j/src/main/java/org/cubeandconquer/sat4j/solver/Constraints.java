package org.cubeandconquer.sat4j.solver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;

/** A solver's constraints, in the order in which they were added. */
final class Constraints implements Serializable {
  private static final long serialVersionUID = 1;

  /** Also holds removed ones, until they are half of all; but never as its last. */
  private final ArrayList<Constraint> all = new ArrayList<>();

  private int size;
  private long added;

  /** Null if they must be found again. */
  private transient @Nullable Units units;

  int size() {
    return size;
  }

  /** Returns the number of the newest constraint that it has ever had. */
  long added() {
    return added;
  }

  @Nullable Constraint last() {
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  /** Returns those whose numbers are above {@code after} and up to {@code upTo}. */
  List<Constraint> between(long after, long upTo) {
    List<Constraint> found = new ArrayList<>();
    for (int i = indexAfter(after), end = indexAfter(upTo); i < end; i++) {
      if (!all.get(i).removed) {
        found.add(all.get(i));
      }
    }
    return found;
  }

  /** Adds a constraint, unless it throws. */
  void add(Constraint constraint) throws ContradictionException {
    if (!constraint.force(units())) {
      throw new ContradictionException("a constraint cannot hold, given those before it");
    }
    constraint.number = ++added;
    all.add(constraint);
    size++;
  }

  /** Returns a caller's handle as a constraint, or throws if it is none of these. */
  Constraint own(IConstr handle) {
    if (handle instanceof Constraint constraint) {
      int index = indexAfter(constraint.number - 1);
      if (index < all.size() && all.get(index) == constraint) {
        return constraint;
      }
    }
    throw new NoSuchElementException("this solver does not have the constraint " + handle);
  }

  void remove(Constraint constraint) {
    constraint.removed = true;
    size--;
    units = constraint.gaveUnit ? null : units;
    while (!all.isEmpty() && all.get(all.size() - 1).removed) {
      all.remove(all.size() - 1);
    }
    if (all.size() > 2 * size) {
      all.removeIf(one -> one.removed);
    }
  }

  private Units units() {
    if (units == null) {
      Units found = new Units();
      between(0, added).forEach(constraint -> constraint.force(found));
      units = found;
    }
    return units;
  }

  /** Returns the index of the first constraint with a larger number. */
  private int indexAfter(long number) {
    int low = 0;
    int high = all.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).number <= number) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
