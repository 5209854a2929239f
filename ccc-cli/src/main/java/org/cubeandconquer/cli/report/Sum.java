package org.cubeandconquer.cli.report;

import java.util.Arrays;
import java.util.List;

/** The number and the time of some cubes, by their fate. */
final class Sum {
  private static final int FATES = Fate.values().length;

  private final long[] cubes = new long[FATES];
  private final long[] nanos = new long[FATES];

  void add(Fate fate, long time) {
    cubes[fate.index()]++;
    nanos[fate.index()] += time;
  }

  /** Returns this sum without some of its parts. */
  Sum minus(List<Sum> parts) {
    Sum rest = new Sum();
    for (int i = 0; i < FATES; i++) {
      rest.cubes[i] = cubes[i];
      rest.nanos[i] = nanos[i];
      for (Sum part : parts) {
        rest.cubes[i] -= part.cubes[i];
        rest.nanos[i] -= part.nanos[i];
      }
    }
    return rest;
  }

  /** Returns the fates that some cube had. */
  List<Fate> fates() {
    return Arrays.stream(Fate.values()).filter(fate -> cubes(fate) > 0).toList();
  }

  long cubes(Fate fate) {
    return cubes[fate.index()];
  }

  long cubes() {
    return total(cubes);
  }

  double seconds(Fate fate) {
    return nanos[fate.index()] / 1e9;
  }

  double seconds() {
    return total(nanos) / 1e9;
  }

  private static long total(long[] values) {
    long total = 0;
    for (long value : values) {
      total += value;
    }
    return total;
  }
}
