package org.cubeandconquer.engine.search;

import java.util.concurrent.locks.ReentrantLock;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.spi.Searcher;
import org.cubeandconquer.api.spi.SearcherProvider;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.predictor.policy.SearcherQuota;
import org.cubeandconquer.predictor.policy.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Gives a searcher the turns that the policy allows it, on whichever thread asks when one is due.
 */
final class SearcherTurns {
  private final Run run;
  private final Progress progress;
  private final Part<SearcherProvider> part;
  private final Searcher.Others others;
  private final SearcherQuota quota;
  private final ReentrantLock searching = new ReentrantLock();
  private @Nullable Searcher searcher;
  private boolean finished;

  SearcherTurns(Run run, Progress progress, Part<SearcherProvider> part, Searcher.Others others) {
    this.run = run;
    this.progress = progress;
    this.part = part;
    this.others = others;
    quota = new SearcherQuota(progress.formula());
  }

  /** Takes a turn if one is due, and returns whether it did. */
  boolean takeIfDue(Limits turn) {
    if (!searching.tryLock()) {
      return false;
    }
    try {
      boolean due = !finished && quota.isDue(progress);
      if (due) {
        take(turn);
      }
      return due;
    } finally {
      searching.unlock();
    }
  }

  private void take(Limits turn) {
    long start = run.clock();
    if (searcher == null) {
      searcher = part.provider().create(progress.formula(), part.context());
    }
    long work = searcher.search(others, turn);
    finished = work <= 0;
    run.spend(0, Math.max(Tuning.WORK_OF_A_CALL, work));
    quota.note((run.clock() - start) / 1e9, searcher.fewestFalse());
  }

  /** Hands the searcher's counts to the run. No thread is running. */
  void close() {
    if (searcher != null) {
      run.statistics().add(searcher.statistics());
    }
  }
}
