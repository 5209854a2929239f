package org.cubeandconquer.cli.progress;

import java.util.Arrays;
import java.util.function.LongSupplier;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.RunListener;
import org.jspecify.annotations.Nullable;

/** Follows a run's events, and words its state on request. It is thread-safe. */
public final class Meter implements RunListener {
  /** The weight that past work keeps at each reading: it halves in about two seconds. */
  private static final double MEMORY = 0.97;

  private final LongSupplier clock;
  private final long start;
  private final double[] recentWork = new double[Activity.values().length];
  private @Nullable Activity announced;
  private @Nullable Outlook outlook;

  /** Makes a meter that starts now, by a clock of nanoseconds. */
  public Meter(LongSupplier clock) {
    this.clock = clock;
    start = clock.getAsLong();
  }

  @Override
  public synchronized void phase(Phase phase) {
    announced = Activity.of(phase);
    Arrays.fill(recentWork, 0);
    outlook = null;
  }

  @Override
  public synchronized void worked(int worker, Approach approach, Phase phase, long nanos) {
    recentWork[Activity.of(approach, phase).index()] += (double) nanos;
  }

  @Override
  public void progress(Progress progress) {
    add(Reading.of(seconds(), progress));
  }

  synchronized void add(Reading reading) {
    // Each block of an iCNF file is a search of its own.
    if (outlook == null || reading.closed() < outlook.latest().closed()) {
      outlook = new Outlook(reading);
    } else {
      outlook.add(reading);
    }
    for (int i = 0; i < recentWork.length; i++) {
      recentWork[i] *= MEMORY;
    }
  }

  double seconds() {
    return (clock.getAsLong() - start) / 1e9;
  }

  /**
   * Returns the run's state in at most {@code width} characters.
   *
   * @param step what the command does outside the solver, such as to read, or null
   */
  synchronized String line(@Nullable String step, int width, boolean withBar) {
    return step != null
        ? Wording.line(step, seconds(), null, width, withBar)
        : Wording.line(mainActivity(), seconds(), outlook, width, withBar);
  }

  private String mainActivity() {
    Activity main = announced;
    double most = 0;
    for (Activity activity : Activity.values()) {
      if (recentWork[activity.index()] > most) {
        most = recentWork[activity.index()];
        main = activity;
      }
    }
    return main == null ? "start" : main.toString();
  }
}
