package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.ClauseExchange;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.Formulas;

/** Makes random calls to a CDCL solver, plays its peers, and checks all that it says. */
final class CheckedSolver implements ClauseExchange, AutoCloseable {
  private final Formula.Builder clauses = Formula.builder();
  private final CheckedProof proof = new CheckedProof(Formula.of());
  private final List<int[]> imports = new ArrayList<>();
  private final Random random;
  private final boolean proving;
  private final IncrementalSolver solver;
  private Cube assumptions = Cube.EMPTY;

  CheckedSolver(CdclProvider provider, Context context, Random random) {
    this.random = random;
    Context connected = context.withWorker(random.nextInt(4));
    if (random.nextBoolean()) {
      connected = ProviderContract.proving(provider, connected, proof);
    }
    if (provider.abilities().contains(Ability.CLAUSE_SHARING) && random.nextBoolean()) {
      connected = connected.withExchange(this);
    }
    proving = connected.proof().enabled();
    solver = provider.create(connected);
  }

  void add(Formula formula) {
    clauses.addAll(formula);
    formula.forEach(proof::assume);
    solver.addFormula(formula);
  }

  /** Adds a clause, or moves to a cube that extends the last one or has nothing to do with it. */
  void change() {
    Formula formula = clauses.build();
    int variables = formula.variables() + 2;
    switch (random.nextInt(4)) {
      case 0 -> {
        int[] clause = Formulas.cube(1 + random.nextInt(4), variables, random).toArray();
        clauses.add(clause);
        proof.assume(clause, clause.length);
        solver.addClause(clause);
      }
      case 1 -> assumptions = Oracle.cube(4, formula, random);
      default ->
          assumptions =
              Oracle.extended(assumptions, Formulas.cube(1, variables, random).literal(0));
    }
    int[] shared = Formulas.cube(3, Math.max(1, formula.variables()), random).toArray();
    if (Oracle.implies(formula, shared)) {
      imports.add(shared);
    }
  }

  void solve() {
    boolean limited = random.nextInt(4) == 0;
    Limits limits = limited ? Limits.NONE.withConflicts(random.nextInt(5)) : Limits.NONE;
    Result result = solver.solve(assumptions, limits);
    if (result instanceof Result.Satisfiable satisfiable) {
      Oracle.assertModel(clauses.build(), assumptions, satisfiable.model());
    } else if (result instanceof Result.Unsatisfiable unsatisfiable) {
      checkFailed(unsatisfiable.failed());
      solver.cubeRefuted();
      assumptions = Cube.EMPTY;
    } else {
      assertTrue(limited, "it gave up without a limit: " + result);
    }
  }

  private void checkFailed(Cube failed) {
    assertTrue(
        Arrays.stream(failed.toArray()).allMatch(assumptions::contains),
        "it blames " + failed + ", but the assumptions were " + assumptions);
    Oracle.assertRefuted(clauses.build(), failed);
    assertTrue(!proving || proof.implies(failed.negation()), "the proof does not refute " + failed);
  }

  @Override
  public boolean wants(int size, int glue) {
    return size <= 4;
  }

  @Override
  public void export(int[] literals, int size, int glue) {
    int[] clause = Arrays.copyOf(literals, size);
    String exported = "it exported " + Arrays.toString(clause);
    assertTrue(Oracle.implies(clauses.build(), clause), exported + ", which is not implied");
    assertTrue(!proving || proof.implies(clause), exported + " before logging it");
  }

  @Override
  public boolean hasImports() {
    return !imports.isEmpty();
  }

  @Override
  public void drain(Importer importer) {
    for (int[] clause : imports) {
      proof.assume(clause, clause.length);
      importer.accept(clause, clause.length, clause.length - 1);
    }
    imports.clear();
  }

  @Override
  public void close() {
    solver.close();
  }
}
