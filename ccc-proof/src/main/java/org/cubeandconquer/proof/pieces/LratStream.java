package org.cubeandconquer.proof.pieces;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.proof.clauses.DenseVariables;
import org.cubeandconquer.proof.clauses.LiteralSet;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.lrat.LratOutput;
import org.cubeandconquer.proof.write.NumberWriter;

/** Writes the steps of all threads as one textual LRAT proof, as they come. A serial is an id. */
public final class LratStream implements Steps {
  private final Formula formula;
  private final LratOutput out;
  private final LiteralSet literals = new LiteralSet();
  private final DenseVariables variables;

  /**
   * To an LRAT checker a clause that repeats a literal may never look unit, so a copy stands in for
   * it. All are copied then, since the candidates of a RAT lemma must stay in the order of ids.
   */
  private boolean copies;

  private int given;
  private boolean isComplete;

  /** Starts the proof of a formula. */
  public LratStream(Formula formula, OutputStream lrat) {
    this.formula = formula;
    variables = new DenseVariables(formula);
    out =
        new LratOutput(
            new NumberWriter(lrat, Meter.endless()), formula.variables(), formula.literals());
    for (int i = 0; i < formula.clauses(); i++) {
      out.given(formula.clause(i));
      copies |= load(formula.clause(i)).size() < formula.size(i);
    }
  }

  @Override
  public synchronized Step given(int[] clause) {
    boolean isTautology = load(clause).isTautology();
    if (given == formula.clauses()) {
      if (!isTautology) {
        throw new SolverException("a clause came without a proof, so there can be no LRAT");
      }
      return new Step(clause, Step.NO_HINTS, Step.Life.LASTING, 0);
    }
    Step original = new Step(clause, Step.NO_HINTS, Step.Life.LASTING, ++given);
    if (!copies || isTautology) {
      return original;
    }
    Step copy =
        derive(Arrays.stream(clause).distinct().toArray(), List.of(original), Step.Life.LASTING);
    delete(original);
    return copy;
  }

  @Override
  public synchronized Step derive(int[] dimacs, List<Step> hints, Step.Life life) {
    try {
      int id = isComplete ? 0 : write(dimacs, hints);
      isComplete |= dimacs.length == 0;
      return new Step(dimacs, Step.NO_HINTS, life, id);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int write(int[] dimacs, List<Step> hints) throws IOException {
    int id = out.beginLemma(dimacs);
    for (int i = 0; i < hints.size(); i++) {
      if (hints.get(i) == Step.CANDIDATE) {
        out.candidate((int) hints.get(++i).serial());
      } else {
        out.hint((int) hints.get(i).serial());
      }
    }
    out.endLemma();
    return id;
  }

  @Override
  public synchronized void delete(Step step) {
    try {
      if (!isComplete) {
        out.delete((int) step.serial(), step.dimacs);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean keepsDefinitions() {
    return true;
  }

  @Override
  public synchronized boolean flush() {
    try {
      out.finish();
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private LiteralSet load(int[] clause) {
    literals.clear();
    for (int literal : clause) {
      literals.add(variables.lit(literal));
    }
    return literals;
  }
}
