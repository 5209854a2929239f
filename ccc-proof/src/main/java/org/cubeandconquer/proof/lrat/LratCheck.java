package org.cubeandconquer.proof.lrat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.proof.read.LratReader;

/**
 * The check of one LRAT proof (Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp, 2017). The
 * caller's thread reads a batch of steps while the others share the lemmas of the one before.
 */
public final class LratCheck {
  /** The hints and steps of a batch. */
  private static final int BATCH = 200_000;

  /** One reader cannot feed more, and each holds all live clauses. */
  private static final int MOST_SHARES = 8;

  private final Formula formula;
  private final LratReader reader;
  private final List<LratShare> shares;
  private final Executor executor;
  private long lemmas;
  private long work;
  private boolean hasEmptyClause;

  /** Prepares to check a proof of a formula, whose clauses have the ids 1, 2 and so on. */
  public LratCheck(Formula formula, LratReader reader, int threads) {
    this.formula = formula;
    this.reader = reader;
    int count = Math.max(1, Math.min(MOST_SHARES, threads - 1));
    shares = IntStream.range(0, count).mapToObj(i -> new LratShare(formula, i, count)).toList();
    executor = threads == 1 ? Runnable::run : ForkJoinPool.commonPool();
  }

  /** Reads up to the empty clause, or to the first lemma that fails. */
  public ProofChecker.Verdict run(Budget budget) throws IOException {
    BitSet core = new BitSet();
    IntStream.range(0, formula.clauses())
        .filter(i -> formula.size(i) == 0)
        .limit(1)
        .forEach(core::set);
    hasEmptyClause = !core.isEmpty();
    for (List<LratReader.Step> next = read(); !next.isEmpty(); ) {
      if (budget.exhausted(0, work) != null) {
        return new ProofChecker.NotVerified("a limit was reached before the check was done");
      }
      List<LratReader.Step> batch = next;
      List<CompletableFuture<Integer>> checks =
          shares.stream()
              .map(share -> CompletableFuture.supplyAsync(() -> share.take(batch), executor))
              .toList();
      next = read();
      int good = checks.stream().mapToInt(CompletableFuture::join).min().orElseThrow();
      if (good < batch.size()) {
        return new ProofChecker.NotVerified(
            "lemma " + batch.get(good).id() + " does not follow by its hints");
      }
    }
    shares.forEach(share -> core.or(share.core));
    return hasEmptyClause
        ? verified(core)
        : new ProofChecker.NotVerified("the LRAT proof ends without the empty clause");
  }

  private List<LratReader.Step> read() throws IOException {
    List<LratReader.Step> batch = new ArrayList<>();
    for (long end = work + BATCH; work < end && !hasEmptyClause && reader.next(); ) {
      LratReader.Step step = reader.step();
      batch.add(step);
      work += 1 + step.hints().length;
      lemmas += step.deletion() ? 0 : 1;
      hasEmptyClause = !step.deletion() && step.literals().length == 0;
    }
    return batch;
  }

  private ProofChecker.Verdict verified(BitSet core) {
    Formula.Builder used = Formula.builder().declareVariables(formula.variables());
    core.stream().forEach(clause -> used.add(formula.clause(clause)));
    return new ProofChecker.Verified(
        used.build(),
        Statistics.EMPTY
            .plus("check.lemmas", lemmas)
            .plus("check.core-clauses", core.cardinality()));
  }
}
