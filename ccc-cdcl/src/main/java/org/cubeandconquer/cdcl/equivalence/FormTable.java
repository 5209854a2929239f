package org.cubeandconquer.cdcl.equivalence;

import java.util.Arrays;
import org.cubeandconquer.cdcl.util.IntList;

/** A hash table from normal forms to the first gate that had each, and its output. */
final class FormTable {
  /** What {@link #putIfAbsent} returns for a new form. */
  static final int ABSENT = 0;

  private static final int NEXT = 0;
  private static final int GATE = 1;
  private static final int OUTPUT = 2;
  private static final int TABLE = 3;
  private static final int SIZE = 4;
  private static final int SUPPORT = 5;

  private final IntList entries = new IntList();
  private final int[] buckets;

  FormTable(int gates) {
    buckets = new int[2 * Integer.highestOneBit(gates + 1)];
    entries.add(ABSENT);
  }

  /** Returns the entry of an equal form. If there is none, it makes one for this gate. */
  int putIfAbsent(NormalForm form, int gate) {
    IntList support = form.support;
    int hash = form.table;
    for (int i = 0; i < support.size; i++) {
      hash = (hash + support.get(i)) * 0x9e3779b9;
    }
    int bucket = (hash ^ hash >>> 15) & (buckets.length - 1);
    for (int entry = buckets[bucket]; entry != ABSENT; entry = entries.get(entry + NEXT)) {
      int from = entry + SUPPORT;
      int to = from + entries.get(entry + SIZE);
      if (entries.get(entry + TABLE) == form.table
          && Arrays.equals(entries.data, from, to, support.data, 0, support.size)) {
        return entry;
      }
    }
    entries.add(buckets[bucket]);
    buckets[bucket] = entries.size - 1;
    entries.add(gate);
    entries.add(form.output);
    entries.add(form.table);
    entries.add(support.size);
    entries.addAll(support.data, 0, support.size);
    return ABSENT;
  }

  int gate(int entry) {
    return entries.get(entry + GATE);
  }

  int output(int entry) {
    return entries.get(entry + OUTPUT);
  }
}
