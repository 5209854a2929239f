package org.cubeandconquer.cli.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.cli.html.Table;
import org.cubeandconquer.cli.html.Text;

/** The few cubes that took longest. */
final class Hardest {
  private static final int KEPT = 8;
  private static final int MOST_LITERALS = 16;

  private record Entry(Cube cube, Fate fate, long nanos, double share) {}

  private final PriorityQueue<Entry> entries =
      new PriorityQueue<>(Comparator.comparingLong(Entry::nanos));

  void add(Cube cube, Fate fate, long nanos, double share) {
    if (entries.size() < KEPT || nanos > entries.element().nanos) {
      entries.add(new Entry(cube, fate, nanos, share));
      if (entries.size() > KEPT) {
        entries.remove();
      }
    }
  }

  String html() {
    Table table = new Table(List.of("longest cubes", "literals", "fate", "time", "share"));
    for (Entry entry :
        entries.stream().sorted(Comparator.comparingLong(Entry::nanos).reversed()).toList()) {
      table.add(
          List.of(
              literals(Arrays.stream(entry.cube.toArray()).boxed().toList()),
              Integer.toString(entry.cube.size()),
              entry.fate.toString(),
              Text.time(entry.nanos / 1e9),
              Text.format("%.3g%%", 100 * entry.share)));
    }
    return table.html();
  }

  /** Returns a cube's literals, without the middle of a long one. */
  static String literals(List<Integer> literals) {
    int size = literals.size();
    if (size > MOST_LITERALS) {
      int end = MOST_LITERALS / 3;
      return literals(literals.subList(0, end))
          + " … "
          + literals(literals.subList(size - end, size));
    }
    return size == 0
        ? "the empty cube"
        : literals.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
