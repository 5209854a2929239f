package org.cubeandconquer.proof.check;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.ProofChecker.NotVerified;
import org.cubeandconquer.api.spi.ProofChecker.Verdict;
import org.cubeandconquer.api.spi.ProofChecker.Verified;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.limit.Stopped;
import org.cubeandconquer.proof.lrat.LratCheck;
import org.cubeandconquer.proof.read.LratReader;
import org.cubeandconquer.proof.read.ProofReader;
import org.cubeandconquer.proof.read.ProofSource;
import org.cubeandconquer.proof.read.Reading;
import org.jspecify.annotations.Nullable;

/** The check of one proof file, which is called wrong only once every reading of it has failed. */
final class WholeProof {
  private static final String INEXPRESSIBLE =
      "the proof has SR steps, which LRAT cannot express: check it without asking for LRAT";

  private final Formula formula;
  private final ProofSource proof;
  private final @Nullable OutputStream lrat;
  private final int threads;
  private final Meter meter;
  private final Deque<Reading> untried = new ArrayDeque<>();

  /** Whether the proof holds, but only with witnesses, and LRAT is wanted. */
  private boolean inexpressible;

  /** What came of one reading. There is no verdict if the proof was refused. */
  private record Attempt(@Nullable Verdict verdict, String fault) {}

  /** Takes, as {@code lrat}, what receives the needed lemmas of a proof that has no hints. */
  WholeProof(
      Formula formula, ProofSource proof, @Nullable OutputStream lrat, int threads, Meter meter) {
    this.formula = formula;
    this.proof = proof;
    this.lrat = lrat;
    this.threads = threads;
    this.meter = meter;
  }

  /**
   * Returns the verdict of the first reading that holds, or else that of the likeliest.
   *
   * @throws Stopped at a limit
   */
  Verdict check(List<Reading> likeliestFirst) throws IOException {
    untried.addAll(likeliestFirst);
    Reading likeliest = untried.remove();
    Attempt first = attempt(likeliest);
    Attempt last = first;
    while (!(last.verdict instanceof Verified) && !untried.isEmpty()) {
      if (!proof.rewind()) {
        throw new InputException(
            String.format(
                "as %s, %s; it may be %s, but cannot be read twice: give it as a file, or name its"
                    + " format",
                likeliest, first.fault(), untried.element()));
      }
      last = attempt(untried.remove());
    }
    if (last.verdict instanceof Verified) {
      return last.verdict;
    } else if (inexpressible) {
      throw new InputException(INEXPRESSIBLE);
    } else if (first.verdict == null) {
      throw new InputException(first.fault());
    }
    return first.verdict;
  }

  private Attempt attempt(Reading reading) throws IOException {
    try {
      Verdict verdict = reading == Reading.LRAT ? checkWithHints() : checkWithoutHints(reading);
      return new Attempt(
          verdict, verdict instanceof NotVerified failure ? failure.explanation() : "");
    } catch (InputException refusal) {
      return new Attempt(null, String.valueOf(refusal.getMessage()));
    }
  }

  private Verdict checkWithHints() throws IOException {
    if (lrat != null) {
      throw new InputException("this proof is LRAT already: check it without asking for LRAT");
    }
    return new LratCheck(formula, threads, meter).run(new LratReader(proof));
  }

  private Verdict checkWithoutHints(Reading reading) throws IOException {
    ForwardPass forward = new ForwardPass(formula, reading, meter);
    ProofReader reader;
    Replay replay;
    try {
      reader = ProofReader.open(proof);
      replay = forward.run(reader);
    } finally {
      untried.removeIf(forward::wouldBeTheSameAs);
    }
    boolean plain = replay.witnesses().isEmpty();
    Verdict verdict =
        new ReplayCheck(formula, replay, meter).run(reader, plain ? lrat : null, threads);
    if (verdict instanceof Verified && lrat != null && !plain) {
      inexpressible = true;
      throw new InputException(INEXPRESSIBLE);
    }
    return verdict;
  }
}
