package org.cubeandconquer.engine.run;

import com.google.common.base.Ticker;
import java.time.Duration;

/** Tells how much of the time that a run's threads have booked they had a processor. */
public final class CpuShare {
  private final Run run;
  private final double cpuBefore = cpuSeconds();
  private final double bookedBefore;

  /** Starts to measure. */
  public CpuShare(Run run) {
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
  public double share() {
    double share = (cpuSeconds() - cpuBefore) / (booked() - bookedBefore);
    boolean isRealTime = run.resources().ticker().equals(Ticker.systemTicker());
    return isRealTime && share > 0 && share < 1 ? share : 1;
  }

  private double booked() {
    return run.statistics().times().values().stream().mapToLong(Duration::toNanos).sum() / 1e9;
  }
}
