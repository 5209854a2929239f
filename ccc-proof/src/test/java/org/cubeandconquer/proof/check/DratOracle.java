package org.cubeandconquer.proof.check;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;

/** DRAT by its definition: forward, every lemma, and no data structure to get wrong. */
final class DratOracle {
  /** The outcome of a proof whose lemmas all hold up to a conflict. */
  static final int REFUTES = 0;

  /** The outcome of a proof whose lemmas all hold, and lead to no conflict. */
  static final int INCOMPLETE = -1;

  private DratOracle() {}

  /** Returns the number of the first lemma that fails, from 1, or one of the two outcomes. */
  static int judge(Formula formula, List<Step> steps) {
    List<List<Integer>> clauses = Step.clausesOf(formula);
    int lemmas = 0;
    for (Step step : steps) {
      Set<Integer> units = propagate(clauses, List.of());
      if (units == null) {
        return REFUTES;
      }
      if (!step.deletion()) {
        lemmas++;
        if (!follows(clauses, step.literals())) {
          return lemmas;
        }
        clauses.add(step.literals());
      } else if (Collections.disjoint(units, step.literals())) {
        // A true clause stays, since units are never taken back.
        Set<Integer> deleted = Set.copyOf(step.literals());
        clauses.stream()
            .filter(clause -> Set.copyOf(clause).equals(deleted))
            .findFirst()
            .ifPresent(clauses::remove);
      }
    }
    return propagate(clauses, List.of()) == null ? REFUTES : INCOMPLETE;
  }

  /** Returns the literals that are true once a clause is false, or null at a conflict. */
  static Set<Integer> propagate(List<List<Integer>> clauses, List<Integer> falsified) {
    Set<Integer> units = new HashSet<>();
    for (int literal : falsified) {
      if (units.contains(literal)) {
        return null;
      }
      units.add(-literal);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (List<Integer> clause : clauses) {
        int open = 0;
        boolean several = false;
        for (int literal : clause) {
          if (!units.contains(-literal)) {
            several |= open != 0 && open != literal;
            open = literal;
          }
        }
        if (open == 0) {
          return null;
        }
        changed |= !several && units.add(open);
      }
    }
    return units;
  }

  private static boolean follows(List<List<Integer>> clauses, List<Integer> lemma) {
    if (propagate(clauses, lemma) == null) {
      return true;
    }
    if (lemma.isEmpty()) {
      return false;
    }
    int clash = -lemma.get(0);
    return clauses.stream()
        .filter(clause -> clause.contains(clash))
        .filter(clause -> clause.stream().noneMatch(literal -> clause.contains(-literal)))
        .map(clause -> Stream.concat(lemma.stream(), clause.stream().filter(l -> l != clash)))
        .allMatch(resolvent -> propagate(clauses, resolvent.toList()) == null);
  }
}
