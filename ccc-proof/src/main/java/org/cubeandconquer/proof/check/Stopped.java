package org.cubeandconquer.proof.check;

import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Result;

/** Ends a check whose budget has run out. */
final class Stopped extends Exception {
  private static final long serialVersionUID = 1;

  private Stopped(Result.Reason reason) {
    super(
        switch (reason) {
          case TIME_LIMIT -> "the time limit passed before the check was done";
          case CANCELLED -> "the check was cancelled";
          default -> "a limit was reached before the check was done";
        });
  }

  static void ifExhausted(Budget budget, long work) throws Stopped {
    Result.Reason reason = budget.exhausted(0, work);
    if (reason != null) {
      throw new Stopped(reason);
    }
  }
}
