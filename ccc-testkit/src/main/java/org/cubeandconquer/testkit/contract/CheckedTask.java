package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.spi.ConquerTask;

/** One cube of a {@link CheckedJob}. Solving it costs made-up work, and claims are checked. */
final class CheckedTask implements ConquerTask {
  private static final long WORK_PER_CONFLICT = 1000;

  private final CheckedJob job;
  private final Cube cube;
  private final boolean guest;
  private final long cost;
  private long work;

  CheckedTask(CheckedJob job, Cube cube, boolean guest) {
    this.job = job;
    this.cube = cube;
    this.guest = guest;
    cost = job.cost();
  }

  boolean isGuest() {
    return guest;
  }

  @Override
  public Cube cube() {
    return cube;
  }

  @Override
  public boolean isOpen() {
    return job.isOpen(cube);
  }

  @Override
  public boolean solve(Limits limits) {
    if (isOpen() && limits.start().exhausted(0, 0) == null) {
      long byConflicts = Math.min(cost, limits.conflicts()) * WORK_PER_CONFLICT;
      work += Math.min(cost - work, Math.min(limits.work(), byConflicts));
      if (work == cost) {
        job.close(cube, Oracle.model(job.formula(), cube).isPresent());
      }
    }
    return !isOpen();
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public boolean split() {
    return !guest && job.split(cube);
  }

  @Override
  public void refuted() {
    assertFalse(job.proving, "a strategy that calls refuted() cannot have the ability PROOFS");
    Oracle.assertRefuted(job.formula(), cube);
    job.close(cube, false);
  }

  @Override
  public void satisfied(Model model) {
    Oracle.assertModel(job.formula(), cube, model);
    job.close(cube, true);
  }
}
