package org.cubeandconquer.cli.optimize;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.cli.html.Axis;
import org.cubeandconquer.cli.html.Plot;
import org.cubeandconquer.cli.html.Text;

/** The best cost and the lower bound over time, and their plot. */
public final class BoundsHistory {
  /** Of changes that are nearer than this part of the run's age, only the last is kept. */
  private static final double RESOLUTION = 0.002;

  /** The first bounds are far apart, so the plot's range is theirs after this part of the run. */
  private static final double SETTLED = 0.05;

  private record Point(double seconds, double value) {}

  private final List<Point> costs = new ArrayList<>();
  private final List<Point> lowerBounds = new ArrayList<>();

  public void addCost(double seconds, BigInteger cost) {
    add(costs, new Point(seconds, cost.doubleValue()));
  }

  public void addLowerBound(double seconds, BigInteger bound) {
    add(lowerBounds, new Point(seconds, bound.doubleValue()));
  }

  /** Returns the plot of a run that lasted some seconds, or nothing if it has had no model. */
  public String svg(double length) {
    if (costs.isEmpty()) {
      return "";
    }
    double settled = costs.get(0).seconds + SETTLED * (length - costs.get(0).seconds);
    double least = valueAt(lowerBounds, settled);
    double most = valueAt(costs, settled);
    double step =
        Axis.linear("", Math.max(most - least, Math.max(6, Math.abs(most) / 1e6))).ticks().get(1);
    double base = step * Math.floor(least / step);
    Axis up = Axis.linear("", most - base + step / 2).named(tick -> Text.plain(base + tick));
    Axis across = Axis.linear("seconds", Math.max(1e-3, length));
    Plot plot = new Plot(across, up, 640, 300);
    draw(plot, 0, "best cost", within(costs, least, most), base, across.end());
    draw(plot, 1, "lower bound", within(lowerBounds, least, most), base, across.end());
    return plot.svg("The best cost and the lower bound over time");
  }

  private static void add(List<Point> series, Point point) {
    int size = series.size();
    if (size > 1 && point.seconds < series.get(size - 2).seconds * (1 + RESOLUTION)) {
      series.remove(size - 1);
    }
    series.add(point);
  }

  private static double valueAt(List<Point> series, double seconds) {
    int at = 0;
    while (at + 1 < series.size() && series.get(at + 1).seconds <= seconds) {
      at++;
    }
    return series.get(at).value;
  }

  private static List<Point> within(List<Point> series, double least, double most) {
    return series.stream().filter(point -> point.value >= least && point.value <= most).toList();
  }

  private static void draw(
      Plot plot, int series, String name, List<Point> points, double base, double end) {
    double[] across = new double[2 * points.size()];
    double[] up = new double[across.length];
    for (int i = 0; i < across.length; i++) {
      int next = (i + 1) / 2;
      across[i] = next < points.size() ? Math.min(end, points.get(next).seconds) : end;
      up[i] = points.get(i / 2).value - base;
    }
    plot.curve(series, across, up);
    plot.legend(series, name);
  }
}
