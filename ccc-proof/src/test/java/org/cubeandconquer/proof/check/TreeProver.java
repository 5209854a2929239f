package org.cubeandconquer.proof.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;

/**
 * Refutes small formulas by splitting. Its proofs have what solvers' proofs have: definitions that
 * are RAT and needed, copies, lemmas that lead nowhere, and deletions in any order of literals.
 */
final class TreeProver {
  private final List<List<Integer>> clauses;
  private final List<Step> steps = new ArrayList<>();
  private final List<Integer> variables = new ArrayList<>();
  private final Random random;

  private TreeProver(Formula formula, Random random) {
    this.random = random;
    clauses = Step.clausesOf(formula);
    IntStream.rangeClosed(1, formula.variables()).forEach(variables::add);
  }

  /** Returns a proof, or nothing if the formula has a model. */
  static Optional<List<Step>> prove(Formula formula, Random random) {
    TreeProver prover = new TreeProver(formula, random);
    for (int i = random.nextInt(6); i > 0; i--) {
      prover.define();
    }
    return prover.refute(List.of()) ? Optional.of(prover.steps) : Optional.empty();
  }

  /** Names the disjunction of two literals, and uses the name in the clauses that have both. */
  private void define() {
    List<Integer> source = clauses.isEmpty() ? List.of() : pick(clauses);
    if (source.size() < 2) {
      return;
    }
    int a = source.get(0);
    int b = source.get(1);
    int name = variables.get(variables.size() - 1) + (random.nextInt(4) == 0 ? 1_000_000 : 1);
    variables.add(name);
    List<List<Integer>> before = List.copyOf(clauses);
    add(List.of(name, -a));
    add(List.of(name, -b));
    add(List.of(-name, a, b));
    for (List<Integer> clause : before) {
      if (clause.contains(a) && clause.contains(b)) {
        add(clause.stream().map(literal -> literal == a || literal == b ? name : literal).toList());
        delete(clause);
      }
    }
  }

  private boolean refute(List<Integer> lemma) {
    Set<Integer> units = DratOracle.propagate(clauses, lemma);
    if (units == null) {
      add(lemma);
      return true;
    }
    List<Integer> free =
        variables.stream().filter(v -> !units.contains(v) && !units.contains(-v)).toList();
    if (free.isEmpty()) {
      return false;
    }
    int variable = pick(free);
    List<Integer> left = Stream.concat(Stream.of(variable), lemma.stream()).toList();
    List<Integer> right = Stream.concat(lemma.stream(), Stream.of(-variable)).toList();
    if (!refute(left) || !refute(right)) {
      return false;
    }
    add(lemma);
    if (random.nextInt(4) == 0) {
      add(left);
    }
    delete(left);
    if (random.nextBoolean()) {
      delete(right);
    }
    return true;
  }

  private void add(List<Integer> lemma) {
    clauses.add(lemma);
    steps.add(Step.add(lemma));
  }

  private void delete(List<Integer> clause) {
    clauses.remove(clause);
    List<Integer> shuffled = new ArrayList<>(clause);
    Collections.shuffle(shuffled, random);
    steps.add(Step.delete(shuffled));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
