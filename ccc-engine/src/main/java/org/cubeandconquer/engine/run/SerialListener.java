package org.cubeandconquer.engine.run;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.RunListener;
import org.jspecify.annotations.Nullable;

/** Calls the user's listener, if there is one, from one thread at a time. */
public final class SerialListener {
  private static final long PROGRESS_NANOS = 100_000_000;

  private final @Nullable RunListener listener;
  private final AtomicLong lastProgress = new AtomicLong(System.nanoTime());

  public SerialListener(@Nullable RunListener listener) {
    this.listener = listener;
  }

  public void tell(Consumer<RunListener> news) {
    if (listener != null) {
      synchronized (this) {
        news.accept(listener);
      }
    }
  }

  public void phase(Phase phase) {
    tell(to -> to.phase(phase));
  }

  public void notice(String sentence) {
    tell(to -> to.notice(sentence));
  }

  /** Passes progress on, if that is due. */
  public void progress(Progress progress) {
    if (listener != null) {
      long last = lastProgress.get();
      long now = System.nanoTime();
      if (now - last >= PROGRESS_NANOS && lastProgress.compareAndSet(last, now)) {
        tell(to -> to.progress(progress));
        lastProgress.set(System.nanoTime());
      }
    }
  }
}
