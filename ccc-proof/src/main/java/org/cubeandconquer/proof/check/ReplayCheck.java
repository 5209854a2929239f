package org.cubeandconquer.proof.check;

import static org.cubeandconquer.proof.clauses.ClauseStore.NONE;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.ProofChecker.NotVerified;
import org.cubeandconquer.api.spi.ProofChecker.Verdict;
import org.cubeandconquer.api.spi.ProofChecker.Verified;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.read.ProofReader;
import org.jspecify.annotations.Nullable;

/** Takes a replayed DRAT or SR proof to its verdict, backward and core first. */
final class ReplayCheck {
  private static final int LITERALS_SHOWN = 40;
  private static final int FEWEST_TO_SHARE = 20_000;

  private final Formula formula;
  private final Replay replay;
  private final Meter meter;

  ReplayCheck(Formula formula, Replay replay, Meter meter) {
    this.formula = formula;
    this.replay = replay;
    this.meter = meter;
  }

  /** Takes the reader that was replayed, which can say where a lemma stands. */
  Verdict run(ProofReader reader, @Nullable OutputStream lrat, int threads) throws IOException {
    if (replay.conflict() == NONE) {
      return new NotVerified(
          "the proof ends without a conflict after "
              + replay.lemmas()
              + (replay.lemmas() == 1 ? " lemma" : " lemmas")
              + ": it was cut short, or it is for another formula");
    }
    // Threads need more lemmas than one does, and not the same ones each time.
    boolean shares = lrat == null && threads > 1 && replay.lemmas() >= FEWEST_TO_SHARE;
    BackwardPass shared = shares ? ParallelPass.tryOn(replay, threads, meter) : null;
    if (shared != null) {
      return verified(shared);
    }
    Derivations derivations = new Derivations(lrat != null);
    BackwardPass backward = new BackwardPass(replay, derivations, meter);
    int failed = backward.run();
    if (failed != NONE) {
      return new NotVerified(describe(failed, reader));
    }
    if (lrat != null) {
      new LratWriter(formula, replay, derivations, lrat, meter).write();
    }
    return verified(backward);
  }

  private Verified verified(BackwardPass backward) {
    Formula.Builder needed = Formula.builder().declareVariables(formula.variables());
    for (int i = 0; i < formula.clauses(); i++) {
      meter.spend(1 + formula.size(i));
      if (backward.replay().needsOriginal(i)) {
        needed.add(formula.clause(i));
      }
    }
    Formula core = needed.build();
    return new Verified(core, backward.statistics().plus("check.core-clauses", core.clauses()));
  }

  private String describe(int lemma, ProofReader reader) {
    ClauseStore store = replay.store();
    String name = "lemma " + store.number(lemma) + " at " + reader.describe(store.position(lemma));
    int[] dimacs = store.litsFromPivot(lemma);
    if (dimacs.length == 0) {
      return name + ", the empty clause, does not follow by unit propagation";
    }
    Arrays.setAll(dimacs, i -> replay.variables().dimacs(dimacs[i]));
    // Propagation has shuffled all but the pivot, so they are shown in a fixed order.
    String others =
        Arrays.stream(dimacs, 1, dimacs.length)
            .boxed()
            .sorted(Comparator.comparingInt(Math::abs))
            .limit(LITERALS_SHOWN - 1)
            .map(literal -> " " + literal)
            .collect(Collectors.joining());
    String end = dimacs.length > LITERALS_SHOWN ? " ... 0" : " 0";
    String rule = replay.witnesses().containsKey(lemma) ? "SR by its witness" : "RAT";
    return name + " is neither RUP nor " + rule + ": " + dimacs[0] + others + end;
  }
}
