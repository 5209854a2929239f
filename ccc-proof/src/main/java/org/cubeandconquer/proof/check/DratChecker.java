package org.cubeandconquer.proof.check;

import static org.cubeandconquer.proof.clauses.ClauseStore.NONE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.lrat.LratCheck;
import org.cubeandconquer.proof.pieces.OutsideChecker;
import org.cubeandconquer.proof.pieces.Pieces;
import org.cubeandconquer.proof.read.LratReader;
import org.cubeandconquer.proof.read.ProofReader;
import org.cubeandconquer.proof.verify.ForeignProofs;
import org.cubeandconquer.proof.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** Checks DRAT and SR proofs, binary or text, backward and core first. */
public final class DratChecker implements ProofChecker {
  /** The default makes files of about 20 MB, beside which a checker's start costs little. */
  static final Option<Integer> PIECE_SIZE =
      Option.integer(
          "piece-size",
          4_000_000,
          1,
          500_000_000,
          "The literals and hints at which a piece goes to an outside checker.");

  private static final int LITERALS_SHOWN = 40;
  private static final int FEWEST_TO_SHARE = 20_000;

  /** A proof of up to this size that fails as SR is read again as DRAT. */
  private static final int REREAD_BYTES = 1 << 24;

  /** For {@link java.util.ServiceLoader}. */
  public DratChecker() {}

  @Override
  public String name() {
    return "drat";
  }

  @Override
  public String description() {
    return "Checks binary or textual DRAT and SR backward, and can write a core and LRAT.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PIECE_SIZE);
  }

  @Override
  public Verdict check(
      Formula formula,
      InputStream proof,
      @Nullable OutputStream lrat,
      Limits limits,
      Context context)
      throws IOException {
    Budget budget = limits.start();
    BufferedInputStream again = new BufferedInputStream(proof);
    again.mark(REREAD_BYTES);
    BufferedInputStream in = new BufferedInputStream(again);
    if (LratReader.recognises(in)) {
      if (lrat != null) {
        throw new InputException("this proof is LRAT already: check it without asking for LRAT");
      }
      return new LratCheck(formula, new LratReader(in), context.threads()).run(budget);
    }
    try {
      ForwardPass forward = new ForwardPass(formula, lrat == null, budget);
      Verdict verdict = check(formula, forward, in, lrat, budget, context.threads());
      if (verdict instanceof Verified || !forward.metSr()) {
        return verdict;
      } else if (lrat != null) {
        throw new InputException(
            "the proof has SR steps, which LRAT cannot express: check it without asking for LRAT");
      }
      // A DRAT lemma that has its first literal three times looks like SR.
      ForwardPass asDrat = new ForwardPass(formula, false, budget);
      return rewinds(again)
              && check(formula, asDrat, again, null, budget, 1) instanceof Verified drat
          ? drat
          : verdict;
    } catch (Stopped e) {
      return new NotVerified(String.valueOf(e.getMessage()));
    }
  }

  private static Verdict check(
      Formula formula,
      ForwardPass forward,
      InputStream in,
      @Nullable OutputStream lrat,
      Budget budget,
      int threads)
      throws IOException, Stopped {
    ProofReader reader = ProofReader.open(in);
    Replay replay = forward.run(reader);
    if (replay.conflict() == NONE) {
      return new NotVerified(
          "the proof ends without a conflict after "
              + replay.lemmas()
              + (replay.lemmas() == 1 ? " lemma" : " lemmas")
              + ": it was cut short, or it is for another formula");
    }
    // Threads need more lemmas than one does, and not the same ones each time.
    boolean shares = lrat == null && threads > 1 && replay.lemmas() >= FEWEST_TO_SHARE;
    BackwardPass shared = shares ? ParallelPass.tryOn(replay, threads, budget) : null;
    if (shared != null) {
      return verified(formula, shared);
    }
    Derivations derivations = new Derivations(lrat != null);
    BackwardPass backward = new BackwardPass(replay, derivations, budget);
    int failed = backward.run();
    if (failed != NONE) {
      return new NotVerified(describe(failed, replay, reader));
    }
    if (lrat != null) {
      new LratWriter(replay, derivations, lrat).write(formula);
    }
    return verified(formula, backward);
  }

  private static Verified verified(Formula formula, BackwardPass backward) {
    Formula core = core(formula, backward.replay());
    return new Verified(core, backward.statistics().plus("check.core-clauses", core.clauses()));
  }

  private static boolean rewinds(BufferedInputStream marked) {
    try {
      marked.reset();
      return true;
    } catch (IOException tooLong) {
      return false;
    }
  }

  @Override
  public Verification verify(
      Formula formula, List<String> outside, Limits limits, Context context) {
    Pieces pieces =
        outside.isEmpty()
            ? null
            : new Pieces(new OutsideChecker(outside, limits.start()), context.get(PIECE_SIZE));
    return new Verifier(formula, pieces, new ForeignProofs(this, pieces));
  }

  private static Formula core(Formula formula, Replay replay) {
    Formula.Builder core = Formula.builder().declareVariables(formula.variables());
    for (int i = 0; i < formula.clauses(); i++) {
      if (replay.needsOriginal(i)) {
        core.add(formula.clause(i));
      }
    }
    return core.build();
  }

  private static String describe(int lemma, Replay replay, ProofReader reader) {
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
