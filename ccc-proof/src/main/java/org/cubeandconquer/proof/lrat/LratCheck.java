package org.cubeandconquer.proof.lrat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.limit.Stopped;
import org.cubeandconquer.proof.read.LratReader;
import org.jspecify.annotations.Nullable;

/**
 * The check of one LRAT proof (Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp, 2017). The
 * caller's thread reads a batch of steps while the others share the lemmas of the one before.
 */
public final class LratCheck {
  /** The steps, literals and hints of a batch. */
  private static final int BATCH = 200_000;

  /** One reader cannot feed more, and each holds all live clauses. */
  private static final int MOST_STRIPES = 8;

  private final Formula formula;
  private final Meter meter;
  private final List<LratStripe> stripes;
  private final Executor executor;
  private long lemmas;
  private boolean hasEmptyClause;

  /** The first lemma that looks as if a witness followed its clause. */
  private LratReader.@Nullable Step withWitness;

  /** Prepares to check a proof of a formula, whose clauses have the ids 1, 2 and so on. */
  public LratCheck(Formula formula, int threads, Meter meter) {
    this.formula = formula;
    this.meter = meter;
    int count = Math.max(1, Math.min(MOST_STRIPES, threads - 1));
    stripes =
        IntStream.range(0, count)
            .mapToObj(i -> new LratStripe(formula, i, count, meter.forHelper()))
            .toList();
    executor = threads == 1 ? Runnable::run : ForkJoinPool.commonPool();
  }

  /**
   * Reads up to the empty clause, or to the first lemma that fails.
   *
   * @throws InputException if the proof is damaged, or is LSR
   * @throws Stopped at a limit
   */
  public ProofChecker.Verdict run(LratReader reader) throws IOException {
    BitSet core = new BitSet();
    IntStream.range(0, formula.clauses())
        .filter(i -> formula.size(i) == 0)
        .limit(1)
        .forEach(core::set);
    hasEmptyClause = !core.isEmpty();
    for (List<LratReader.Step> next = read(reader); !next.isEmpty(); ) {
      List<LratReader.Step> batch = next;
      List<CompletableFuture<Integer>> checks =
          stripes.stream()
              .map(stripe -> CompletableFuture.supplyAsync(() -> stripe.take(batch), executor))
              .toList();
      next = read(reader);
      int good = checks.stream().mapToInt(LratCheck::join).min().orElseThrow();
      if (good < batch.size()) {
        return failure(batch.get(good));
      }
    }
    stripes.forEach(stripe -> core.or(stripe.core));
    return hasEmptyClause
        ? verified(core)
        : new ProofChecker.NotVerified("the LRAT proof ends without the empty clause");
  }

  private static int join(CompletableFuture<Integer> check) {
    try {
      return check.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof Stopped stopped ? stopped : e;
    }
  }

  private ProofChecker.Verdict failure(LratReader.Step lemma) throws InputException {
    String fault = "lemma " + lemma.id() + " does not follow by its hints in LRAT";
    if (withWitness != null) {
      throw new InputException(
          fault
              + ", and lemma "
              + withWitness.id()
              + " has a witness as in LSR or LPR, which are not read: check it with lsr-check, or"
              + " give the SR proof that it was made from");
    }
    return new ProofChecker.NotVerified(fault);
  }

  /** A witness starts with the first literal again, and has more. */
  private static boolean hasWitness(int[] literals) {
    for (int i = 1; i < literals.length - 1; i++) {
      if (literals[i] == literals[0]) {
        return true;
      }
    }
    return false;
  }

  private List<LratReader.Step> read(LratReader reader) throws IOException {
    List<LratReader.Step> batch = new ArrayList<>();
    for (long size = 0; size < BATCH && !hasEmptyClause && reader.next(); ) {
      LratReader.Step step = reader.step();
      batch.add(step);
      size += 1 + step.literals().length + step.hints().length;
      if (withWitness == null && hasWitness(step.literals())) {
        withWitness = step;
      }
      lemmas += step.deletion() ? 0 : 1;
      hasEmptyClause = !step.deletion() && step.literals().length == 0;
    }
    return batch;
  }

  private ProofChecker.Verdict verified(BitSet core) {
    Formula.Builder used = Formula.builder().declareVariables(formula.variables());
    for (int i = core.nextSetBit(0); i >= 0; i = core.nextSetBit(i + 1)) {
      meter.spend(1 + formula.size(i));
      used.add(formula.clause(i));
    }
    return new ProofChecker.Verified(
        used.build(),
        Statistics.EMPTY
            .plus("check.lemmas", lemmas)
            .plus("check.core-clauses", core.cardinality()));
  }
}
