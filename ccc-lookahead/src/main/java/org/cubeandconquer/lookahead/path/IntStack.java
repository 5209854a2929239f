package org.cubeandconquer.lookahead.path;

import java.util.Arrays;

/** A growing stack of integers. */
public final class IntStack {
  private int[] items = new int[16];
  private int size;

  /** Returns the number of items. */
  public int size() {
    return size;
  }

  /** Returns an item, counting from the bottom. */
  public int get(int index) {
    return items[index];
  }

  /** Adds an item. */
  public void push(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Adds the first {@code count} items of an array. */
  public void pushAll(int[] source, int count) {
    if (size + count > items.length) {
      items = Arrays.copyOf(items, 2 * (size + count));
    }
    System.arraycopy(source, 0, items, size, count);
    size += count;
  }

  /** Removes and returns the top item. */
  public int pop() {
    return items[--size];
  }

  /** Keeps at most the bottom {@code count} items. */
  public void cut(int count) {
    size = Math.min(size, count);
  }

  /** Returns the backing array, which the next push may replace. */
  int[] array() {
    return items;
  }
}
