package org.cubeandconquer.cli;

import java.util.concurrent.Callable;

/** Waits for what another process does, however slow the machine. A test's timeout ends a hang. */
final class Waiting {
  private Waiting() {}

  static void until(Callable<Boolean> event) throws Exception {
    while (!event.call()) {
      Thread.sleep(10);
    }
  }
}
