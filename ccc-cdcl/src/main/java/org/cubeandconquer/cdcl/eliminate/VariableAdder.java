package org.cubeandconquer.cdcl.eliminate;

import java.util.function.IntSupplier;
import org.cubeandconquer.api.spi.VariableHeap;
import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.state.Allowance;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Marks;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Bounded variable addition (Manthey, Heule and Biere, 2012). If each of some factors occurs with
 * each of some quotients, a new variable that joins the two turns their product into their sum.
 */
public final class VariableAdder {
  /** The work that each saved clause earns, so that a large encoding is replaced in one run. */
  private static final int WORK_PER_SAVED_CLAUSE = 200;

  private final Variables variables;
  private final ClauseArena arena;
  private final Meter meter;
  private final Occurrences occurrences;
  private final ProductFinder product;
  private final IntList pair = new IntList();

  public VariableAdder(
      Variables variables, ClauseArena arena, Marks marks, Meter meter, Occurrences occurrences) {
    this.variables = variables;
    this.arena = arena;
    this.meter = meter;
    this.occurrences = occurrences;
    product = new ProductFinder(arena, marks, meter, occurrences);
  }

  /**
   * Adds up to as many variables as there are, beginning with the most frequent literals.
   *
   * @param source makes a variable and returns its positive literal, or {@link Variables#NONE}
   * @param minGain the clauses that each must save
   */
  public void run(IntSupplier source, int minGain, long budget) {
    Allowance allowance = new Allowance(meter, budget);
    long most = 2L * variables.count();
    VariableHeap candidates = new VariableHeap();
    for (int lit = 0; lit < 2 * variables.count(); lit++) {
      schedule(lit, candidates);
    }
    while (variables.count() < most && !candidates.isEmpty() && allowance.isLeft()) {
      product.grow(variables.count());
      long gain = product.find(candidates.pop());
      if (gain >= minGain) {
        int fresh = source.getAsInt();
        if (fresh == Variables.NONE) {
          return;
        }
        replaceProduct(fresh);
        allowance.earn(1);
        allowance.grant(WORK_PER_SAVED_CLAUSE * gain);
        schedule(fresh, candidates);
        schedule(fresh ^ 1, candidates);
        for (int i = 0; i < product.factors.size; i++) {
          schedule(product.factors.get(i), candidates);
        }
      }
    }
  }

  private void schedule(int lit, VariableHeap candidates) {
    if (occurrences.count(lit) > 2) {
      candidates.setScore(lit, occurrences.count(lit));
      candidates.add(lit);
    }
  }

  private void replaceProduct(int fresh) {
    occurrences.grow();
    for (int i = 0; i < product.factors.size; i++) {
      occurrences.derive(pair.setTo(fresh, product.factors.get(i)));
    }
    for (int i = 0; i < product.quotients(); i++) {
      IntList lits = product.quotientOf(product.clauses.get(i));
      lits.add(fresh ^ 1);
      lits.swap(0, lits.size - 1);
      occurrences.derive(lits);
    }
    for (int i = 0; i < product.clauses.size; i++) {
      // Two quotients share their clauses if the formula repeats one.
      if (!arena.is(product.clauses.get(i), ClauseArena.GARBAGE)) {
        occurrences.remove(product.clauses.get(i));
      }
    }
    meter.count(Count.ADDED_VARIABLES);
  }
}
