package org.cubeandconquer.engine.run;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.RunListener;
import org.jspecify.annotations.Nullable;

/** Calls the user's listener, one thread at a time. With no listener, no cube is even built. */
public final class Announcer {
  private static final long PROGRESS_NANOS = 100_000_000;

  private final @Nullable RunListener listener;
  private volatile long lastProgress = System.nanoTime();

  Announcer(@Nullable RunListener listener) {
    this.listener = listener;
  }

  public boolean isHeard() {
    return listener != null;
  }

  public synchronized void cutOff(Cube cube) {
    if (listener != null) {
      listener.cutOff(cube);
    }
  }

  public synchronized void refuted(Cube cube) {
    if (listener != null) {
      listener.refuted(cube);
    }
  }

  /** Passes progress on, if that is due. */
  public void progress(Progress progress) {
    if (listener != null && isDue()) {
      synchronized (this) {
        if (isDue()) {
          listener.progress(progress);
          lastProgress = System.nanoTime();
        }
      }
    }
  }

  private boolean isDue() {
    return System.nanoTime() - lastProgress >= PROGRESS_NANOS;
  }
}
