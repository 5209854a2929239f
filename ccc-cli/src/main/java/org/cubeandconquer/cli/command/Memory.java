package org.cubeandconquer.cli.command;

import org.cubeandconquer.cli.syntax.Arguments;
import org.cubeandconquer.cli.syntax.Flag;

/** What {@code --memory-limit} means inside the JVM. The launcher sizes the heap from it. */
final class Memory {
  /** The JVM itself takes about half of this. */
  private static final long LEAST = 128L << 20;

  /** The parts of the process, and of the heap, that long-lived data can fill. */
  private static final double OF_PROCESS = 0.8;

  private static final double OF_HEAP = 0.85;
  private static final int DEEPEST_CAUSE = 20;

  private Memory() {}

  /**
   * Returns the bytes that the solver may keep alive under the flag, which must have been given.
   */
  static long forSolver(Arguments arguments) {
    long limit = arguments.bytes(Flag.MEMORY_LIMIT);
    if (limit < LEAST) {
      throw arguments.refusal(
          Flag.MEMORY_LIMIT, "at least 128M, since Java itself needs half that");
    }
    return (long) Math.min(OF_PROCESS * limit, OF_HEAP * Runtime.getRuntime().maxMemory());
  }

  /** Returns whether a failure comes of a full heap, whichever thread happened to meet it. */
  static boolean ranOut(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      if (cause instanceof OutOfMemoryError) {
        return !String.valueOf(cause.getMessage()).contains("native thread");
      }
      cause = cause.getCause();
    }
    return false;
  }
}
