package org.cubeandconquer.engine.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.engine.tree.CubeNode;

/** The tasks that one worker holds. They share its clock, so its time is booked once. */
final class Hand {
  private final Search search;
  private final int worker;
  private final Splitter splitter;
  private final Set<Task> tasks = new LinkedHashSet<>();
  private Approach approach = Approach.CUBES;
  private long bookedClock;
  private long bookedTime;

  Hand(Search search, int worker, Splitter splitter) {
    this.search = search;
    this.worker = worker;
    this.splitter = splitter;
  }

  Task take(CubeNode node, Task.Role role) {
    Task task = new Task(search, worker, splitter, this, node, role);
    tasks.add(task);
    return task;
  }

  /** Returns whether it held the task. */
  boolean drop(Task task) {
    return tasks.remove(task);
  }

  void releaseAll() {
    for (Task task : List.copyOf(tasks)) {
      task.release();
    }
  }

  /** Starts the time that {@link #book} gives to an approach. */
  void startClock(Approach next) {
    approach = next;
    bookedTime = System.nanoTime();
    bookedClock = search.run.clock();
  }

  /** Books the time since the last booking, and returns it. */
  long book(Phase phase) {
    long nanos = System.nanoTime() - bookedTime;
    search.gauges.book(worker, approach, phase, bookedClock, bookedTime);
    startClock(approach);
    return nanos;
  }
}
