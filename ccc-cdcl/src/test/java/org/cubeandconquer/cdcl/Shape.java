package org.cubeandconquer.cdcl;

import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;

/** Formulas of extreme shapes, on which a careless pass takes quadratic time or worse. */
enum Shape {
  /** Ten clauses, each over all variables but one, and their negations. */
  LONG_CLAUSES,
  /** Many long clauses, of which each pair has a tautology as its resolvent. */
  CLASHING_CLAUSES,
  /** Random clauses that all hold the same literal. */
  ONE_LITERAL_EVERYWHERE,
  /** Copies of one gate, which all stand in one clause and each feed another gate. */
  TWIN_GATES,
  /** Copies of one clause and of one wide gate. */
  TWIN_CLAUSES,
  /** A unit that takes reasoning to find, and then a chain that shortens a clause link by link. */
  CHAIN_OF_UNITS,
  /** An exactly-one constraint with a binary clause for each pair. */
  PAIRWISE;

  /** Returns a formula with some dozen literals for each unit of {@code size}. */
  Formula formula(int size) {
    Formula.Builder formula = Formula.builder();
    int side = (int) Math.sqrt(size);
    switch (this) {
      case LONG_CLAUSES -> addLongClauses(formula, size);
      case CLASHING_CLAUSES -> addClashingClauses(formula, 4 * side);
      case ONE_LITERAL_EVERYWHERE -> addWithOneLiteral(formula, size);
      case TWIN_GATES -> addTwinGates(formula, size);
      case TWIN_CLAUSES -> addTwinClauses(formula, 3 * side);
      case CHAIN_OF_UNITS -> addChain(formula, size);
      case PAIRWISE -> addPairwise(formula, 3 * side);
    }
    return formula.build();
  }

  private static void addLongClauses(Formula.Builder formula, int size) {
    for (int i = 1; i <= 10; i++) {
      int absent = i;
      int[] clause = IntStream.rangeClosed(1, size).filter(v -> v != absent).toArray();
      formula.add(clause).add(Cube.of(clause).negation());
    }
  }

  private static void addClashingClauses(Formula.Builder formula, int side) {
    Random random = new Random(side);
    for (int i = 0; i < side; i++) {
      formula.add(IntStream.rangeClosed(1, side).map(v -> random.nextBoolean() ? v : -v).toArray());
    }
  }

  private static void addWithOneLiteral(Formula.Builder formula, int size) {
    Random random = new Random(size);
    int hub = size / 2 + 1;
    for (int i = 0; i < 3 * size; i++) {
      int first = 1 + random.nextInt(hub - 3);
      int other = (1 + random.nextInt(hub - 1)) * (random.nextBoolean() ? 1 : -1);
      formula.add(hub, random.nextBoolean() ? first : -first, -first - 1, other);
    }
    formula.add(-hub, 1, 2).add(-hub, -1, -2);
  }

  private static void addTwinGates(Formula.Builder formula, int size) {
    int a = 3 * size + 1;
    for (int twin = 1; twin <= size; twin++) {
      addAnd(formula, twin, a, a + 1);
      addAnd(formula, size + twin, twin, 2 * size + twin);
    }
    formula.add(IntStream.rangeClosed(1, 2 * size).toArray());
    formula.add(IntStream.rangeClosed(size + 1, 3 * size).map(v -> -v).toArray());
  }

  private static void addAnd(Formula.Builder formula, int output, int a, int b) {
    formula.add(-output, a).add(-output, b).add(output, -a, -b);
  }

  private static void addTwinClauses(Formula.Builder formula, int side) {
    addPairwise(formula, side / 2);
    for (int i = 0; i < side; i++) {
      formula.add(IntStream.rangeClosed(1, side / 2).toArray()).add(1, -2, side).add(-1, 2, side);
    }
  }

  private static void addChain(Formula.Builder formula, int size) {
    for (int signs = 0; signs < 4; signs++) {
      formula.add(1, (signs < 2 ? 1 : -1) * (size + 1), (signs % 2 == 0 ? 1 : -1) * (size + 2));
    }
    for (int link = 1; link < size; link++) {
      formula.add(-link, link + 1);
    }
    formula.add(IntStream.rangeClosed(1, size + 4).map(v -> -v).toArray());
  }

  private static void addPairwise(Formula.Builder formula, int side) {
    formula.add(IntStream.rangeClosed(1, side).toArray());
    for (int a = 1; a <= side; a++) {
      for (int b = 1; b < a; b++) {
        formula.add(-a, -b);
      }
    }
  }
}
