package org.cubeandconquer.python;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets Python handle its signals during one search, which it does only while it runs code of its
 * own. A handler that raises, as that of Ctrl-C does, cancels the search. Its exception waits until
 * the solver has stopped in good order.
 */
final class Signals implements BooleanSupplier {
  private static final long INTERVAL_NANOS = 50_000_000;

  private final Runnable python;
  private long last = System.nanoTime();
  private @Nullable RuntimeException raised;

  /** Takes any function of Python's. */
  Signals(Runnable python) {
    this.python = python;
  }

  @Override
  public boolean getAsBoolean() {
    if (raised == null && System.nanoTime() - last > INTERVAL_NANOS) {
      try {
        python.run();
      } catch (RuntimeException e) {
        raised = e;
      }
      last = System.nanoTime();
    }
    return raised != null;
  }

  void rethrow() {
    if (raised != null) {
      throw raised;
    }
  }
}
