package org.cubeandconquer.structure.counting;

import java.util.HashSet;
import java.util.Set;
import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Excerpt;

/**
 * Sifts a formula whose index would cost more than the allowance. A regular one is taken whole, as
 * it may be all counting in some encoding. Of any other it takes what is plainly pigeons and holes:
 * choices, and the binary clauses between their literals. A choice is a clause whose literals are
 * each in one other clause at most, and whose negations are each in several.
 */
public final class CountingSieve implements ClauseConsumer {
  /** The steps of allowance for each literal of a formula that is taken without sifting. */
  private static final long STEPS_PER_FREE_LITERAL = 6;

  /** In a regular formula, the variables have at most so many different counts of their clauses. */
  private static final int MAX_KINDS = 20;

  private enum Pass {
    COUNT,
    TAKE_CHOICES,
    TAKE_EXCLUSIONS
  }

  private final Effort effort;
  private final Formula.Builder taken = Formula.builder();

  // By DIMACS literal, plus the number of variables.
  private final int[] occurrences;
  private final boolean[] inChoice;

  private final int variables;
  private Pass pass = Pass.COUNT;

  private CountingSieve(int variables, Effort effort) {
    this.variables = variables;
    this.effort = effort;
    occurrences = new int[2 * variables + 1];
    inChoice = new boolean[occurrences.length];
  }

  /** Returns the clauses. Counting only refutes, so what it leaves out need not be frozen. */
  public static Excerpt sift(Formula formula, Effort effort) {
    if (formula.literals() * STEPS_PER_FREE_LITERAL <= effort.allowance()) {
      return Excerpt.whole(formula);
    }
    CountingSieve sieve = new CountingSieve(formula.maxUsedVariable(), effort);
    formula.forEach(sieve);
    if (sieve.isRegular()) {
      return Excerpt.whole(formula);
    }
    sieve.pass = Pass.TAKE_CHOICES;
    formula.forEach(sieve);
    if (sieve.taken.build().clauses() > 0) {
      sieve.pass = Pass.TAKE_EXCLUSIONS;
      formula.forEach(sieve);
    }
    return Excerpt.whole(sieve.taken.build());
  }

  @Override
  public void accept(int[] literals, int size) {
    effort.pass(size);
    if (pass == Pass.COUNT) {
      for (int i = 0; i < size; i++) {
        occurrences[variables + literals[i]]++;
      }
    } else if (pass == Pass.TAKE_CHOICES && size > 1 && isChoice(literals, size)) {
      taken.add(literals, size);
      for (int i = 0; i < size; i++) {
        inChoice[variables + literals[i]] = true;
      }
    } else if (pass == Pass.TAKE_EXCLUSIONS
        && size == 2
        && inChoice[variables - literals[0]]
        && inChoice[variables - literals[1]]) {
      taken.add(literals, size);
    }
  }

  private boolean isRegular() {
    Set<Long> kinds = new HashSet<>();
    for (int variable = 1; variable <= variables && kinds.size() <= MAX_KINDS; variable++) {
      effort.pass(8);
      long positive = occurrences[variables + variable];
      long negative = occurrences[variables - variable];
      kinds.add(Math.max(positive, negative) * Integer.MAX_VALUE + Math.min(positive, negative));
    }
    return kinds.size() <= MAX_KINDS;
  }

  private boolean isChoice(int[] literals, int size) {
    for (int i = 0; i < size; i++) {
      if (occurrences[variables + literals[i]] > 2 || occurrences[variables - literals[i]] < 2) {
        return false;
      }
    }
    return true;
  }
}
