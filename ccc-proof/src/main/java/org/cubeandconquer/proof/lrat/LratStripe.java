package org.cubeandconquer.proof.lrat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.proof.clauses.DenseVariables;
import org.cubeandconquer.proof.clauses.LiteralSet;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.read.LratReader;

/** Follows all steps of an LRAT proof, and checks its own part of the lemmas. */
final class LratStripe {
  private enum Chain {
    CONFLICT,
    NO_CONFLICT,
    BROKEN
  }

  /** The formula's clauses that its lemmas have used. */
  final BitSet core = new BitSet();

  private final Formula formula;
  private final int place;
  private final int stripes;
  private final Meter meter;
  private final DenseVariables variables;
  private final Map<Long, int[]> clauses = new HashMap<>();
  private final LiteralSet distinct = new LiteralSet();

  /** By lit: the number of clauses that have it, and whether it is assumed false. */
  private int[] occurrences = {};

  private boolean[] isFalse = {};
  private int[] falsified = {};
  private int size;
  private int nextHint;
  private long[] hints = {};
  private long lemmas;

  /** Prepares to check one lemma in every so many. */
  LratStripe(Formula formula, int place, int stripes, Meter meter) {
    this.meter = meter;
    this.formula = formula;
    this.place = place;
    this.stripes = stripes;
    variables = new DenseVariables(formula);
    for (int i = 0; i < formula.clauses(); i++) {
      put(i + 1, lits(formula.clause(i)));
    }
  }

  /** Takes the next steps, and returns how many come before the first that it finds to fail. */
  int take(List<LratReader.Step> steps) {
    for (int i = 0; i < steps.size(); i++) {
      LratReader.Step step = steps.get(i);
      hints = step.hints();
      meter.spend(hints.length);
      if (step.deletion()) {
        Arrays.stream(hints).forEach(this::remove);
        continue;
      }
      int[] lemma = lits(step.literals());
      if (lemmas++ % stripes == place && !follows(lemma)) {
        return i;
      }
      put(step.id(), lemma);
    }
    return steps.size();
  }

  private boolean follows(int[] lemma) {
    undo(0);
    Arrays.stream(lemma).forEach(this::falsify);
    nextHint = 0;
    Chain chain = followHints();
    return chain == Chain.CONFLICT
        || (chain == Chain.NO_CONFLICT && lemma.length > 0 && isRat(lemma[0] ^ 1));
  }

  /** Each clause with the pivot's negation must be satisfied without it, or lead to a conflict. */
  private boolean isRat(int negated) {
    int shared = size;
    Set<Long> named = new HashSet<>();
    while (nextHint < hints.length) {
      long id = -hints[nextHint++];
      int[] candidate = clauses.get(id);
      if (candidate != null && has(candidate, negated)) {
        use(id);
        named.add(id);
        boolean blocked = isBlocked(candidate, negated);
        Arrays.stream(candidate).filter(lit -> lit != negated).forEach(this::falsify);
        if (!blocked && followHints() != Chain.CONFLICT) {
          return false;
        }
        undo(shared);
      }
      while (nextHint < hints.length && hints[nextHint] > 0) {
        nextHint++;
      }
    }
    return named.size() == occurrences[negated]
        || clauses.entrySet().stream()
            .filter(clause -> has(clause.getValue(), negated) && !named.contains(clause.getKey()))
            .allMatch(clause -> isBlocked(clause.getValue(), negated));
  }

  private boolean isBlocked(int[] candidate, int negated) {
    return Arrays.stream(candidate).anyMatch(lit -> lit != negated && isFalse[lit ^ 1]);
  }

  /** Takes the hints up to the next candidate. Each must be unit or false. */
  private Chain followHints() {
    while (nextHint < hints.length && hints[nextHint] > 0) {
      long id = hints[nextHint++];
      int[] clause = clauses.get(id);
      if (clause == null) {
        return Chain.BROKEN;
      }
      use(id);
      meter.spend(clause.length);
      int open = 0;
      for (int lit : clause) {
        if (!isFalse[lit] && open != 0) {
          return Chain.BROKEN;
        }
        open = isFalse[lit] ? open : lit;
      }
      if (open == 0) {
        return Chain.CONFLICT;
      }
      falsify(open ^ 1);
    }
    return Chain.NO_CONFLICT;
  }

  private void use(long id) {
    if (id <= formula.clauses()) {
      core.set((int) id - 1);
    }
  }

  private void falsify(int lit) {
    if (!isFalse[lit]) {
      isFalse[lit] = true;
      falsified[size++] = lit;
    }
  }

  private void undo(int kept) {
    while (size > kept) {
      isFalse[falsified[--size]] = false;
    }
  }

  private int[] lits(int[] dimacs) {
    meter.spend(1 + dimacs.length);
    distinct.clear();
    for (int literal : dimacs) {
      distinct.add(variables.lit(literal));
    }
    if (2 * variables.count() + 2 > isFalse.length) {
      isFalse = Arrays.copyOf(isFalse, 4 * variables.count() + 2);
      falsified = Arrays.copyOf(falsified, isFalse.length);
      occurrences = Arrays.copyOf(occurrences, isFalse.length);
    }
    int[] lits = new int[distinct.size()];
    Arrays.setAll(lits, distinct::get);
    return lits;
  }

  private void put(long id, int[] lits) {
    remove(id);
    if (id > 0) {
      clauses.put(id, lits);
      count(lits, 1);
    }
  }

  private void remove(long id) {
    int[] lits = clauses.remove(id);
    if (lits != null) {
      count(lits, -1);
    }
  }

  private void count(int[] lits, int change) {
    meter.spend(lits.length);
    for (int lit : lits) {
      occurrences[lit] += change;
    }
  }

  private boolean has(int[] lits, int lit) {
    meter.spend(1 + lits.length);
    return Arrays.stream(lits).anyMatch(own -> own == lit);
  }
}
