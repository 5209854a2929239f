package org.cubeandconquer.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.progress.Activity;
import org.jspecify.annotations.Nullable;

/** Sums a run's events for its report. A run that was left behind may still send some. */
public final class Recording implements RunListener {
  private static final int MOST_NOTICES = 20;

  final Sketch tree = new Sketch();
  final Histogram times = new Histogram();
  final Hardest hardest = new Hardest();
  final Timeline timeline = new Timeline();
  final History history = new History();
  final List<String> notices = new ArrayList<>();

  private final LongSupplier clock;
  private final long start;
  private final boolean cubing;
  private @Nullable Progress search;
  private double searchEnd;

  /** The phase that the calling thread is in alone, and of which no stretch is reported. */
  private @Nullable Activity solo;

  private double soloStart;
  private boolean ended;
  private double length;

  /**
   * Starts to record.
   *
   * @param clock gives nanoseconds
   * @param cubing whether a cube that is cut off stays so
   */
  public Recording(LongSupplier clock, boolean cubing) {
    this.clock = clock;
    this.cubing = cubing;
    start = clock.getAsLong();
  }

  @Override
  public synchronized void phase(Phase phase) {
    if (!ended) {
      endSolo();
      solo = phase == Phase.SIMPLIFY || phase == Phase.COVER ? Activity.of(phase) : null;
      soloStart = seconds();
    }
  }

  private void endSolo() {
    if (solo != null) {
      timeline.add(0, solo, soloStart, seconds());
    }
  }

  @Override
  public synchronized void progress(Progress progress) {
    if (!ended) {
      search = progress;
      searchEnd = seconds();
      history.offer(searchEnd, progress);
    }
  }

  @Override
  public synchronized void worked(int worker, Approach approach, Phase phase, long nanos) {
    if (!ended && solo == null) {
      searchEnd = seconds();
      timeline.add(worker, Activity.of(approach, phase), searchEnd - nanos / 1e9, searchEnd);
    }
  }

  @Override
  public void cutOff(CubeEvent event) {
    if (cubing) {
      add(event);
    }
  }

  @Override
  public void refuted(CubeEvent event) {
    add(event);
  }

  private synchronized void add(CubeEvent event) {
    if (ended) {
      return;
    }
    Cube cube = event.cube();
    Fate fate = Fate.of(event);
    long nanos = event.time().toNanos();
    tree.add(cube, fate, nanos);
    if (fate != Fate.JOURNAL) {
      times.add(fate, nanos);
      hardest.add(cube, fate, nanos, event.share());
    }
  }

  @Override
  public synchronized void notice(String sentence) {
    if (!ended && notices.size() < MOST_NOTICES) {
      notices.add("At " + Text.time(seconds()) + ": " + sentence);
    }
  }

  /** Stops recording, so that the parts may be read, and returns the seconds that it lasted. */
  public synchronized double end() {
    if (!ended) {
      ended = true;
      endSolo();
      if (search != null) {
        history.add(searchEnd, search);
      }
      length = seconds();
    }
    return length;
  }

  /** Returns the last search, unless none lasted long enough to be heard of. */
  synchronized Optional<Progress> search() {
    return Optional.ofNullable(search);
  }

  private double seconds() {
    return (clock.getAsLong() - start) / 1e9;
  }
}
