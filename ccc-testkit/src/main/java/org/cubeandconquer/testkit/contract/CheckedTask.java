package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.Finding;

/** One cube of a {@link CheckedJob}. Solving it costs made-up work, and claims are checked. */
final class CheckedTask implements ConquerTask {
  private static final long WORK_PER_CONFLICT = 1000;

  private final CheckedJob job;
  private final Cube cube;
  private final boolean guest;
  private final Set<CheckedTask> hand;
  private final long cost;
  private long reported;
  private long work;

  CheckedTask(CheckedJob job, Cube cube, boolean guest, Set<CheckedTask> hand) {
    this.hand = hand;
    this.job = job;
    this.cube = cube;
    this.guest = guest;
    cost = job.cost();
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
    return work + reported;
  }

  @Override
  public boolean split() {
    return !guest && job.split(cube);
  }

  @Override
  public List<ConquerTask> split(Finding.Split split) {
    int variable = split.variable();
    assertFalse(
        cube.contains(variable) || cube.contains(-variable),
        "it split " + cube + " on " + variable);
    Cube positive = Oracle.extended(cube, variable);
    Cube negative = Oracle.extended(cube, -variable);
    boolean done = !guest && hand.contains(this) && job.replace(cube, positive, negative);
    release();
    return done
        ? List.of(job.newTask(positive, false, hand), job.newTask(negative, false, hand))
        : List.of();
  }

  @Override
  public void spent(long work, Duration time) {
    assertFalse(work < 0 || time.isNegative(), "it spent less than nothing");
    reported += work;
  }

  @Override
  public void release() {
    if (hand.remove(this) && !guest) {
      job.giveBack(cube);
    }
  }

  @Override
  public void refuted(Cube failed) {
    assertFalse(job.proving, "a strategy that calls refuted() cannot have the ability PROOFS");
    assertTrue(
        Arrays.stream(failed.toArray()).allMatch(cube::contains),
        "it blamed " + failed + " for the cube " + cube);
    Oracle.assertRefuted(job.formula(), failed);
    job.close(cube, false);
  }

  @Override
  public void satisfied(Model model) {
    Oracle.assertModel(job.formula(), cube, model);
    job.close(cube, true);
  }
}
