package org.cubeandconquer.optimize.cores;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.logic.linear.Count;
import org.cubeandconquer.logic.linear.Linear;
import org.cubeandconquer.logic.linear.Sink;
import org.cubeandconquer.optimize.shared.Oracle;
import org.jspecify.annotations.Nullable;

/**
 * An objective, rewritten as a lower bound plus terms that can all be false: OLL (Morgado, Dodaro
 * and Marques-Silva, 2014). If one of a, b and c must be true, then
 *
 * <pre>
 * 5 a + 3 b + 3 c = 3 + 2 a + 3 (two of them are true) + 3 (three of them are true)
 * </pre>
 *
 * <p>A count's next place becomes a term only once the one before it has been in a core. The same
 * steps give the same terms in any solver, though their literals differ.
 */
final class Reformulation {
  /** A literal of the objective, or a place of a count; and what is left of its weight. */
  static final class Term {
    final int index;
    long weight;
    boolean hardened;

    /** It is 0 until it is asked for, since a place costs clauses. */
    private int literal;

    private final int place;
    private final @Nullable Count count;

    /** Whether this stands for the later places too, each of which has its weight. */
    private boolean last;

    private Term(int index, long weight, @Nullable Count count, int place) {
      this.index = index;
      this.weight = weight;
      this.count = count;
      this.place = place;
      last = count != null && place < count.most;
    }

    boolean isOpen() {
      return weight > 0 && !hardened;
    }
  }

  final List<Term> terms = new ArrayList<>();
  long lower;

  private final Oracle oracle;
  private final Map<Integer, Term> byLiteral = new HashMap<>();

  Reformulation(Linear objective, Oracle oracle) {
    this.oracle = oracle;
    lower = objective.constant;
    for (int i = 0; i < objective.literals.length; i++) {
      Term term = add(objective.weights[i], null, 0);
      term.literal = objective.literals[i];
      byLiteral.put(term.literal, term);
    }
  }

  int literalOf(Term term) {
    if (term.literal == 0 && term.count != null) {
      term.literal = term.count.atLeast(term.place);
      byLiteral.put(term.literal, term);
    }
    return term.literal;
  }

  int[] literalsOf(Step step) {
    int[] literals = new int[step.terms.length];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = literalOf(terms.get(step.terms[i]));
    }
    return literals;
  }

  @Nullable Term termOf(int literal) {
    return byLiteral.get(literal);
  }

  /** Rewrites the objective, and tells the solver what the step says if a condition is true. */
  void apply(Step step, int condition) {
    int[] literals = literalsOf(step);
    if (step.hardens()) {
      for (int i = 0; i < literals.length; i++) {
        terms.get(step.terms[i]).hardened = true;
        oracle.sink.addIf(condition, -literals[i]);
      }
      return;
    }
    if (step.least == 1) {
      oracle.sink.addIf(condition, literals);
    }
    long weight = Long.MAX_VALUE;
    for (int index : step.terms) {
      weight = Math.min(weight, terms.get(index).weight);
    }
    lower += weight * step.least;
    for (int index : step.terms) {
      Term term = terms.get(index);
      if (term.last) {
        term.last = false;
        add(term.weight, term.count, term.place + 1);
      }
      term.weight -= weight;
    }
    if (step.least < literals.length) {
      add(weight, oracle.countOf(literals), step.least + 1);
    }
  }

  /**
   * Returns the objective as one sum, given that the steps hold. It leaves out places that only a
   * model above a bound could reach, and is then still above that bound.
   */
  Linear upTo(long bound) {
    Linear.Builder cost = new Linear.Builder().add(lower, Sink.TRUE);
    for (Term term : terms) {
      if (term.isOpen()) {
        cost.add(term.weight, literalOf(term));
      }
      if (term.isOpen() && term.last && term.count != null) {
        long more = Math.min(term.count.most - term.place, (bound - lower) / term.weight);
        for (int i = 1; i <= more; i++) {
          cost.add(term.weight, term.count.atLeast(term.place + i));
        }
      }
    }
    return cost.build();
  }

  private Term add(long weight, @Nullable Count count, int place) {
    Term term = new Term(terms.size(), weight, count, place);
    terms.add(term);
    return term;
  }
}
