package org.cubeandconquer.proof.limit;

import org.cubeandconquer.api.Result;

/** Ends a check whose budget has run out. The state of that check is of no use afterwards. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  Stopped(Result.Reason reason) {
    super(
        switch (reason) {
          case TIME_LIMIT -> "the time limit passed before the check was done";
          case CANCELLED -> "the check was cancelled";
          default -> "a limit was reached before the check was done";
        });
  }
}
