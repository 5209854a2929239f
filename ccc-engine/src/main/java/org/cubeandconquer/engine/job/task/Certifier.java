package org.cubeandconquer.engine.job.task;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Threads;
import org.cubeandconquer.predictor.policy.Candidate;
import org.jspecify.annotations.Nullable;

/** Closes cubes as pieces of the certificate. Each thread makes one piece after another. */
final class Certifier implements Closer {
  private final Run run;
  private final Formula formula;
  private final Candidate champion;
  private final Attachments files;
  private final Ledger ledger;
  private final Deque<Branch> waiting = new ArrayDeque<>();
  private int inHand;
  private volatile boolean aThreadIsIdle;

  Certifier(Run run, Formula formula, Candidate champion, Attachments files, Ledger ledger) {
    this.run = run;
    this.formula = formula;
    this.champion = champion;
    this.files = files;
    this.ledger = ledger;
    run.memory().makeRoomFor(formula);
  }

  @Override
  public void work(List<Branch> batch) {
    synchronized (this) {
      waiting.addAll(batch);
    }
    Threads.run(run, run.memory().threads(), thread -> makePieces());
  }

  private void makePieces() {
    for (Branch subtree = take(); subtree != null; subtree = take()) {
      List<Branch> rest = List.of();
      try {
        rest = search(subtree);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        giveBack(rest);
      }
    }
  }

  /** Returns what is left of a subtree. */
  private List<Branch> search(Branch subtree) throws IOException {
    long start = run.now();
    PieceSearch search = new PieceSearch(run, formula, champion, subtree, run.limits());
    Model model = search.search(files.projection(), () -> aThreadIsIdle);
    if (model != null) {
      run.satisfied(model);
      return List.of();
    }
    List<Entry> entries = new ArrayList<>();
    for (PieceSearch.Leaf leaf : search.result()) {
      entries.add(leaf.entry(leaf.isPiece() && !run.hasFailed() ? files.ofPiece(leaf) : null));
    }
    ledger.put(subtree.cube(), entries);
    run.statistics().book(Phase.CONQUER, run.now() - start);
    return OpenCubes.subtreesOf(subtree.cube(), entries);
  }

  private synchronized @Nullable Branch take() {
    while (waiting.isEmpty() && inHand > 0 && !run.isOver()) {
      aThreadIsIdle = true;
      try {
        wait();
      } catch (InterruptedException e) {
        run.stop(Result.Reason.CANCELLED);
      }
    }
    Branch next = run.isOver() ? null : waiting.poll();
    inHand += next == null ? 0 : 1;
    return next;
  }

  private synchronized void giveBack(List<Branch> rest) {
    inHand--;
    Lists.reverse(rest).forEach(waiting::push);
    aThreadIsIdle = false;
    notifyAll();
  }
}
