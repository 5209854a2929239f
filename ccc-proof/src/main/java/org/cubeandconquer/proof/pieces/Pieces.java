package org.cubeandconquer.proof.pieces;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.limit.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Puts the steps of all threads into one order, and cuts that into pieces. A piece starts only from
 * given clauses and from the claims of earlier pieces, so no argument runs in a circle. The thread
 * that fills a piece waits for its check, which bounds the pieces on disk.
 */
public final class Pieces implements Steps {
  private final OutsideChecker checker;
  private final long budget;
  private final Meter limits;
  private final AtomicLong accepted = new AtomicLong();
  private final List<CompletableFuture<?>> running = new ArrayList<>();
  private List<Step> steps = new ArrayList<>();
  private long size;
  private long serial;
  private boolean simplifying;
  private volatile boolean stopped;
  private volatile @Nullable SolverException refusal;

  /** Takes, as {@code budget}, the literals and hints at which a piece is full. */
  public Pieces(OutsideChecker checker, long budget, Meter limits) {
    this.limits = limits;
    this.checker = checker;
    this.budget = budget;
  }

  /** Returns the failure of a run whose check has failed. */
  public static SolverException notVerified(String fault) {
    return new SolverException("not verified: " + fault);
  }

  @Override
  public Step given(int[] clause) {
    int[] dimacs = Arrays.stream(clause).distinct().toArray();
    synchronized (this) {
      Step step = new Step(dimacs, Step.NO_HINTS, Step.Life.LASTING, ++serial);
      step.given = true;
      return step;
    }
  }

  /** Adds a step to the current piece, and has that checked if it is full. */
  @Override
  public Step derive(int[] dimacs, List<Step> hints, Step.Life life) {
    Step[] used = hints.toArray(Step.NO_HINTS);
    Step step;
    boolean full;
    synchronized (this) {
      step = new Step(dimacs, used, life, ++serial);
      steps.add(step);
      size += dimacs.length + used.length;
      full = size >= budget && !simplifying;
    }
    if (full) {
      checkPiece(budget);
    }
    return step;
  }

  /**
   * Starts a piece that is never cut, since a variable that it defines means nothing in another.
   */
  @Override
  public void beginSimplifying() {
    synchronized (this) {
      simplifying = true;
    }
  }

  /** Has the simplifiers' piece checked. */
  @Override
  public void endSimplifying() {
    synchronized (this) {
      simplifying = false;
    }
    checkPiece(0);
  }

  /** Has all steps so far checked, and returns false if a check was stopped. */
  @Override
  public boolean flush() {
    checkPiece(0);
    List<CompletableFuture<?>> others;
    synchronized (this) {
      others = List.copyOf(running);
    }
    others.forEach(CompletableFuture::join);
    SolverException failure = refusal;
    if (failure != null) {
      throw failure;
    }
    return !stopped;
  }

  @Override
  public long accepted() {
    return accepted.get();
  }

  /** Has the files of a piece checked, and deletes them unless they are refused. */
  public void confirm(PieceFolder folder) throws IOException {
    if (checker.accepts(folder)) {
      accepted.incrementAndGet();
    } else {
      stopped = true;
    }
    folder.delete();
  }

  private void checkPiece(long leastSize) {
    CompletableFuture<?> done = new CompletableFuture<>();
    Piece piece;
    synchronized (this) {
      if (size < leastSize || steps.isEmpty()) {
        return;
      }
      piece = new Piece(steps);
      steps = new ArrayList<>();
      size = 0;
      running.removeIf(CompletableFuture::isDone);
      running.add(done);
    }
    boolean ended = false;
    try {
      check(piece);
      ended = true;
    } catch (Stopped e) {
      // The piece stays unchecked, as if the checker had been stopped.
    } catch (IOException e) {
      throw refuse(notVerified("a piece cannot be written: " + e.getMessage()));
    } catch (SolverException e) {
      throw refuse(e);
    } finally {
      if (!ended) {
        stopped = true;
      }
      done.complete(null);
    }
  }

  private void check(Piece piece) throws IOException {
    if (piece.hasClaims() && !stopped) {
      PieceFolder folder = PieceFolder.create();
      try {
        piece.write(folder, limits.fresh());
      } catch (IOException | Stopped e) {
        folder.delete();
        throw e;
      }
      confirm(folder);
    }
    piece.forgetHints();
  }

  private SolverException refuse(SolverException failure) {
    refusal = failure;
    return failure;
  }
}
