package org.cubeandconquer.engine.run;

import java.util.function.Consumer;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.RunListener;
import org.jspecify.annotations.Nullable;

/** Calls the user's listener, one thread at a time. */
public final class Announcer {
  private static final long PROGRESS_NANOS = 100_000_000;

  private final @Nullable RunListener listener;
  private volatile long lastProgress = System.nanoTime();

  Announcer(@Nullable RunListener listener) {
    this.listener = listener;
  }

  public void phase(Phase phase) {
    tell(to -> to.phase(phase));
  }

  public void notice(String sentence) {
    tell(to -> to.notice(sentence));
  }

  public void worked(int worker, Approach approach, Phase phase, long nanos) {
    tell(to -> to.worked(worker, approach, phase, nanos));
  }

  public void cutOff(CubeEvent event) {
    tell(to -> to.cutOff(event));
  }

  public void refuted(CubeEvent event) {
    tell(to -> to.refuted(event));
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

  private void tell(Consumer<RunListener> news) {
    if (listener != null) {
      synchronized (this) {
        news.accept(listener);
      }
    }
  }

  private boolean isDue() {
    return System.nanoTime() - lastProgress >= PROGRESS_NANOS;
  }
}
