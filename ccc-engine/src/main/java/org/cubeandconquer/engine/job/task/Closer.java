package org.cubeandconquer.engine.job.task;

import java.io.IOException;
import java.util.List;
import org.cubeandconquer.engine.estimate.Branch;

/** One way to close a task's cubes. A model that is the job's answer ends the task's run. */
interface Closer extends AutoCloseable {
  /** Closes some subtrees, unless the run is over first. */
  void work(List<Branch> batch) throws IOException;

  /** Brings the ledger up to date. Another thread may call it at any time. */
  default void record() {}

  @Override
  default void close() {}
}
