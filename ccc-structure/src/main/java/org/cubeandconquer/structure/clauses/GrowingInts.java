package org.cubeandconquer.structure.clauses;

import java.util.Arrays;

/** A growing list of ints. */
public final class GrowingInts {
  private int[] items = new int[8];
  private int size;

  /** Appends an item. */
  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Returns an item. */
  public int get(int index) {
    return items[index];
  }

  /** Removes and returns the last item. */
  public int pop() {
    return items[--size];
  }

  /** Returns the number of items. */
  public int size() {
    return size;
  }

  /** Returns whether there is no item. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Removes every item. */
  public void clear() {
    size = 0;
  }

  /** Returns a copy of the items. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
