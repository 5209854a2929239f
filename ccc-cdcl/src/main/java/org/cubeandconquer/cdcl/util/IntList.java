package org.cubeandconquer.cdcl.util;

import java.util.Arrays;

/** A growing list of ints. Its fields are open so that hot loops can hold them in registers. */
public final class IntList {
  /** The longest array that every JVM allocates. */
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 16;

  public int[] data = new int[8];
  public int size;

  /** Returns a longer copy of an array, with at least {@code needed} elements. */
  public static int[] enlarged(int[] array, long needed) {
    if (needed > MAX_LENGTH) {
      throw new OutOfMemoryError("the solver's clauses no longer fit into one Java array");
    }
    long length = Math.max(needed, array.length + (long) array.length / 2);
    return Arrays.copyOf(array, (int) Math.min(MAX_LENGTH, length));
  }

  public void add(int value) {
    if (size == data.length) {
      data = enlarged(data, size + 1L);
    }
    data[size++] = value;
  }

  public void addAll(int[] values, int from, int count) {
    if (count > data.length - size) {
      data = enlarged(data, (long) size + count);
    }
    System.arraycopy(values, from, data, size, count);
    size += count;
  }

  /** Replaces the contents by two values. */
  public IntList setTo(int first, int second) {
    data[0] = first;
    data[1] = second;
    size = 2;
    return this;
  }

  public int get(int index) {
    return data[index];
  }

  public int pop() {
    return data[--size];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void swap(int i, int j) {
    int first = data[i];
    data[i] = data[j];
    data[j] = first;
  }

  public int[] toArray() {
    return Arrays.copyOf(data, size);
  }

  /** Returns the first index of a value, or -1. */
  public int indexOf(int value) {
    for (int i = 0; i < size; i++) {
      if (data[i] == value) {
        return i;
      }
    }
    return -1;
  }
}
