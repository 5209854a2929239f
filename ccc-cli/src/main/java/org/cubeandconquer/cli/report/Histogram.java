package org.cubeandconquer.cli.report;

import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.cubeandconquer.cli.html.Axis;
import org.cubeandconquer.cli.html.Plot;
import org.cubeandconquer.cli.html.Text;

/** The cubes, binned by the logarithm of their time. */
final class Histogram {
  private static final int BINS_PER_DECADE = 5;
  private static final double SHORTEST_SECONDS = 1e-6;

  private final TreeMap<Integer, Sum> bins = new TreeMap<>();

  void add(Fate fate, long nanos) {
    double decades = Math.log10(Math.max(1, nanos / 1e9 / SHORTEST_SECONDS));
    bins.computeIfAbsent((int) (BINS_PER_DECADE * decades), bin -> new Sum()).add(fate, nanos);
  }

  /** Returns a plot of how many cubes each bin has, and one of their time. There must be some. */
  String svg() {
    return plot("cubes", "Cubes by their time", Sum::cubes)
        + plot("seconds in all", "Time by the cubes' time", Sum::seconds);
  }

  private String plot(String unit, String title, ToDoubleBiFunction<Sum, Fate> measure) {
    double most = 0;
    for (Sum sum : bins.values()) {
      most =
          Math.max(
              most,
              sum.fates().stream().mapToDouble(fate -> measure.applyAsDouble(sum, fate)).sum());
    }
    Axis across =
        Axis.decades("time of one cube", edge(bins.firstKey() + 0.5), edge(bins.lastKey() + 0.5));
    Plot plot = new Plot(across.named(Text::time), Axis.linear(unit, 1.05 * most), 400, 200);
    bins.forEach(
        (bin, sum) -> {
          double low = 0;
          for (Fate fate : sum.fates()) {
            double high = low + measure.applyAsDouble(sum, fate);
            String tooltip =
                Text.format(
                    "%s to %s: %,d %s, %s in all",
                    Text.time(bin == 0 ? 0 : edge(bin)),
                    Text.time(edge(bin + 1)),
                    sum.cubes(fate),
                    fate,
                    Text.time(sum.seconds(fate)));
            plot.box(fate.index(), edge(bin + 0.04), edge(bin + 0.96), low, high, tooltip);
            low = high;
          }
        });
    return plot.svg(title);
  }

  private static double edge(double bin) {
    return SHORTEST_SECONDS * Math.pow(10, bin / BINS_PER_DECADE);
  }
}
