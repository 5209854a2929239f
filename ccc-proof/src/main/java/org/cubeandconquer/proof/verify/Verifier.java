package org.cubeandconquer.proof.verify;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.limit.Stopped;
import org.cubeandconquer.proof.pieces.Pieces;
import org.cubeandconquer.proof.pieces.Step;
import org.cubeandconquer.proof.pieces.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Verifies one run: a checker beside each solver, and nothing passed between them unchecked, as in
 * Schreiber's "Trusted Scalable SAT Solving" (2024). That signs a shared clause; within one JVM, an
 * object that only a check can make does the same.
 *
 * <p>If a limit breaks off a check whose result is needed, the verifier gives up: it checks nothing
 * more, its lemmas mean nothing, and {@link #flush} says so for good.
 */
public final class Verifier implements Verification {
  /**
   * The work that a check of the search may still do once a limit is reached, about 0.1 s. Mostly
   * its solver stops well within that, and a journal can then keep what it has found.
   */
  static final long GRACE = 10_000_000;

  private final @Nullable Steps hinted;
  private final @Nullable ForeignProofs foreign;
  private final Meter limits;
  private final Queue<CheckCounts> counts = new ConcurrentLinkedQueue<>();
  private final AtomicInteger newVariables = new AtomicInteger();
  private final LongAdder splits = new LongAdder();
  private final LongAdder recalled = new LongAdder();
  private final LongAdder foreignProofs = new LongAdder();
  private volatile Base base;
  private volatile boolean refuted;
  private volatile boolean givenUp;
  private volatile @Nullable SolverException refusal;
  private @Nullable CheckingLog simplifiers;

  /**
   * Starts from the user's formula.
   *
   * @param hinted takes each step with its hints; null if nobody wants those
   * @param foreign null if no other solver's proof can become part of those steps
   * @param limits is copied for each check
   */
  public Verifier(
      Formula formula, @Nullable Steps hinted, @Nullable ForeignProofs foreign, Meter limits) {
    this.limits = limits;
    this.hinted = hinted;
    this.foreign = foreign;
    base = new Base(formula, given(formula));
  }

  @Override
  public Log beginSimplifying(BitSet frozen) {
    if (hinted != null) {
      hinted.beginSimplifying();
    }
    simplifiers = newLog((BitSet) frozen.clone(), Step.Life.RELEASED, limits.fresh());
    return simplifiers;
  }

  @Override
  public void endSimplifying(Formula simplified) {
    CheckingLog log = requireNonNull(simplifiers, "no simplifier has begun");
    simplifiers = null;
    @Nullable Step[] steps = new Step[hinted == null ? 0 : simplified.clauses()];
    for (int i = 0; i < simplified.clauses() && !givenUp; i++) {
      Step step = log.follow(simplified.clause(i));
      if (step != null) {
        steps[i] = step;
      }
    }
    searchFromNowOn(simplified, steps);
    if (hinted != null && !givenUp) {
      hinted.endSimplifying();
    }
  }

  @Override
  public void resume(Formula simplified) {
    searchFromNowOn(simplified, given(simplified));
  }

  /** The variables of given cubes stay declared, so that no solver takes one for its own. */
  private void searchFromNowOn(Formula simplified, @Nullable Step[] steps) {
    int declared = base.formula.variables();
    Formula wide =
        simplified.variables() >= declared
            ? simplified
            : Formula.builder().addAll(simplified).declareVariables(declared).build();
    base = new Base(wide, steps);
  }

  @Override
  public Log newLog() {
    return newLog(null, Step.Life.HELD, limits.withGrace(GRACE));
  }

  private CheckingLog newLog(@Nullable BitSet frozen, Step.Life life, Meter meter) {
    CheckCounts own = new CheckCounts();
    counts.add(own);
    return new CheckingLog(this, base, frozen, new Tracer(hinted, life), own, meter);
  }

  @Override
  public Lemma recall(int[] clause) {
    recalled.increment();
    return checked(base, clause.clone(), given(clause));
  }

  @Override
  public Lemma join(Cube cube, Lemma first, Lemma second) {
    Checked one = own(first, base);
    Checked other = own(second, base);
    if (givenUp) {
      return checked(base, cube.negation(), null);
    }
    int[] rest = beyond(cube, one);
    int[] otherRest = beyond(cube, other);
    if (rest.length != 1 || otherRest.length != 1 || rest[0] != -otherRest[0]) {
      throw refuse("the halves of the cube " + Evidence.show(cube.toArray()) + " do not cover it");
    }
    splits.increment();
    int[] negation = cube.negation();
    if (hinted == null) {
      return checked(base, negation, null);
    }
    List<Step> hints = List.of(requireNonNull(one.step), requireNonNull(other.step));
    return checked(base, negation, hinted.derive(negation, hints, Step.Life.LASTING));
  }

  @Override
  public Lemma refute(Cube cube, InputStream proof) throws IOException {
    if (foreign == null) {
      throw refuse("another solver's proof cannot become part of this one");
    }
    Formula.Builder piece = Formula.builder().addAll(base.formula);
    Arrays.stream(cube.toArray()).forEach(piece::add);
    String fault;
    try {
      fault = foreign.faultOf(piece.build(), proof, limits.withGrace(GRACE));
    } catch (Stopped e) {
      giveUp();
      return checked(base, cube.negation(), null);
    }
    if (fault != null) {
      throw refuse("the proof of the cube " + Evidence.show(cube.toArray()) + " fails: " + fault);
    }
    foreignProofs.increment();
    return checked(base, cube.negation(), given(cube.negation()));
  }

  @Override
  public void requireRefuted(Cube cube, Lemma... lemmas) {
    if (!refuted
        && !givenUp
        && Arrays.stream(lemmas).noneMatch(lemma -> beyond(cube, own(lemma, base)).length == 0)) {
      throw refuse("nothing that was checked refutes the cube " + Evidence.show(cube.toArray()));
    }
  }

  @Override
  public boolean flush() {
    // A solver may have caught it.
    SolverException earlier = refusal;
    if (earlier != null) {
      throw earlier;
    }
    return !givenUp && (hinted == null || hinted.flush());
  }

  @Override
  public Statistics statistics() {
    return counts.stream()
        .map(CheckCounts::statistics)
        .reduce(new CheckCounts().statistics(), Statistics::plus)
        .plus("verify.splits", splits.sum())
        .plus("verify.recalled", recalled.sum())
        .plus("verify.external-proofs", foreignProofs.sum())
        .plus("verify.pieces", hinted == null ? 0 : hinted.accepted());
  }

  void giveUp() {
    givenUp = true;
  }

  boolean hasGivenUp() {
    return givenUp;
  }

  /** Returns whether no LRAT is made of the steps. */
  boolean isAlone() {
    return hinted == null;
  }

  boolean keepsDefinitions() {
    return hinted == null || hinted.keepsDefinitions();
  }

  /** Returns 0 if LRAT is made of the steps, in which all solvers' clauses are one set. */
  int newVariable(Base of) {
    long variable = (long) of.formula.variables() + newVariables.incrementAndGet();
    return isAlone() && variable <= Formula.MAX_VARIABLE ? (int) variable : 0;
  }

  Checked checked(Base of, int[] dimacs, @Nullable Step step) {
    if (dimacs.length == 0) {
      refuted = true;
    }
    return new Checked(of, dimacs, step);
  }

  /** Returns a lemma that is known to follow from a base. */
  Checked own(Lemma lemma, Base of) {
    if (lemma instanceof Checked checked && checked.base == of) {
      return checked;
    }
    throw refuse("a lemma was not checked against the formula that is being searched");
  }

  @Nullable Step given(int[] clause) {
    return hinted == null ? null : hinted.given(clause);
  }

  SolverException refuse(String fault) {
    SolverException failure = Pieces.notVerified(fault);
    refusal = failure;
    return failure;
  }

  private @Nullable Step[] given(Formula formula) {
    @Nullable Step[] steps = new Step[hinted == null ? 0 : formula.clauses()];
    Meter meter = limits.fresh();
    try {
      for (int i = 0; i < steps.length; i++) {
        meter.spend(1 + formula.size(i));
        steps[i] = given(formula.clause(i));
      }
    } catch (Stopped e) {
      giveUp();
    }
    return steps;
  }

  /** Returns the literals of a lemma that a cube does not make false. */
  private static int[] beyond(Cube cube, Checked lemma) {
    int[] falsified = cube.negation();
    Arrays.sort(falsified);
    return Arrays.stream(lemma.dimacs)
        .filter(literal -> Arrays.binarySearch(falsified, literal) < 0)
        .toArray();
  }
}
