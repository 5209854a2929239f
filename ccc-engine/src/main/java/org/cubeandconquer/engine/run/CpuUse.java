package org.cubeandconquer.engine.run;

import com.google.common.base.Ticker;
import java.time.Duration;

/** Tells how much of the time that a run's threads have booked they had a processor. */
public final class CpuUse {
  private final Run run;
  private final double cpuBefore = cpuSeconds();
  private final double bookedBefore;

  /** Starts to measure. */
  public CpuUse(Run run) {
    this.run = run;
    bookedBefore = booked();
  }

  /** Returns the CPU time of the whole process, or NaN if the system does not tell. */
  public static double cpuSeconds() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(time -> time.toNanos() / 1e9)
        .orElse(Double.NaN);
  }

  /** Returns 1, or less if the machine has had more to do than it has processors. */
  public double fraction() {
    double fraction = (cpuSeconds() - cpuBefore) / (booked() - bookedBefore);
    boolean isRealTime = run.resources().ticker().equals(Ticker.systemTicker());
    return isRealTime && fraction > 0 && fraction < 1 ? fraction : 1;
  }

  private double booked() {
    return run.statistics().times().values().stream().mapToLong(Duration::toNanos).sum() / 1e9;
  }
}
