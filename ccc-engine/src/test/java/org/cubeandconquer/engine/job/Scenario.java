package org.cubeandconquer.engine.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CccBuilder;
import org.cubeandconquer.engine.JobFixtures;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.testkit.Formulas;

/** A random question, its true answer, and the calls on a job that asks it. */
final class Scenario {
  final JobWish wish;
  final boolean isSatisfiable;

  /** Each as its literals of the variables that tell models apart; null unless they are wanted. */
  final Set<Cube> models;

  private final Formula hidden;
  private final Random random;
  private final boolean simplifies;

  Scenario(Random random) {
    this.random = random;
    boolean enumerates = random.nextInt(3) == 0;
    int variables = enumerates ? 6 + random.nextInt(6) : 40 + random.nextInt(50);
    Formula formula =
        enumerates
            ? Formulas.uniform(3, variables, variables * (1 + random.nextInt(3)), random)
            : random.nextInt(4) == 0
                ? Formulas.medium(random)
                : Formulas.uniform(3, variables, variables * 9 / 2, random);
    hidden = random.nextInt(4) == 0 ? Formulas.uniform(3, 6, 5, random) : null;
    Formula both =
        hidden == null ? formula : Formula.builder().addAll(formula).addAll(hidden).build();
    BitSet projection = null;
    int told = formula.variables();
    if (enumerates && random.nextBoolean()) {
      told = 3 + random.nextInt(variables - 2);
      projection = new BitSet();
      projection.set(1, told + 1);
    }
    GivenCubes cubes = random.nextInt(3) == 0 && told >= 3 ? cubes(told) : null;
    wish =
        new JobWish(
            formula,
            random.nextBoolean(),
            enumerates,
            random.nextBoolean(),
            projection,
            null,
            cubes,
            null);
    isSatisfiable = JobFixtures.satisfiable(both);
    models = enumerates ? allModels(both, told) : null;
    simplifies = random.nextBoolean();
  }

  /** They overlap, repeat literals, contradict themselves and leave gaps. */
  private GivenCubes cubes(int variables) {
    GivenCubes cubes = new GivenCubes();
    for (int left = 1 + random.nextInt(12); left > 0; left--) {
      int[] literals = new int[random.nextInt(5)];
      Arrays.setAll(
          literals,
          i -> (1 + random.nextInt(Math.min(6, variables))) * (random.nextBoolean() ? 1 : -1));
      cubes.add(Cube.of(literals));
    }
    return cubes;
  }

  private static Set<Cube> allModels(Formula formula, int told) {
    Set<Cube> models = new HashSet<>();
    for (long values = 0; values < 1L << formula.variables(); values++) {
      Model model = Model.of(formula.variables(), BitSet.valueOf(new long[] {values << 1}));
      if (formula.firstFalsified(model).isEmpty()) {
        models.add(Cube.of(Arrays.copyOf(model.toArray(), told)));
      }
    }
    return models;
  }

  /** Each call has another seed, budgets and heuristics, as another release would. */
  JobSetup setup() {
    CccBuilder builder = JobFixtures.builder(random.nextInt(4) == 0 ? 3 : 1, random);
    if (hidden != null) {
      builder.use(Kind.THEORY, JobFixtures.theory(hidden, random.nextLong()));
    }
    Map<String, String> choices =
        Map.of(
            "seed", String.valueOf(random.nextInt(100)),
            "split", random.nextBoolean() ? "new-clauses" : "assigned-variables",
            "conquer.trials.conflicts", String.valueOf(1 + random.nextInt(20)),
            "checker.drat.job-piece-size", String.valueOf(1 << random.nextInt(16)));
    if (!simplifies) {
      builder.use(Kind.SIMPLIFIER, "none");
    }
    return new JobSetup(builder, choices, null, List.of(), warning -> {});
  }

  JobPlan plan(Jobs job, JobWish first) throws IOException {
    return plan(job, first, 1 + random.nextInt(4));
  }

  JobPlan plan(Jobs job, JobWish first, int tasks) throws IOException {
    return job.plan(first, tasks, setup(), "ccc", Limits.NONE, Duration.ofMinutes(1));
  }

  /** Returns the job's status, having asserted that all it says is true. */
  JobStatus status(Path folder) throws IOException {
    List<Cube> listed = new ArrayList<>();
    JobStatus status =
        new Jobs(folder).status(any -> {}, null, model -> listed.add(Cube.of(model)));
    if (status.result() instanceof Result.Satisfiable found) {
      assertTrue(wish.formula().firstFalsified(found.model()).isEmpty());
      assertTrue(hidden == null || hidden.firstFalsified(found.model()).isEmpty());
      assertNull(models);
    } else if (models == null) {
      assertFalse(isSatisfiable && status.result() instanceof Result.Unsatisfiable);
    } else if (status.result() instanceof Result.Unknown) {
      assertTrue(status.models().intValueExact() <= models.size());
    } else {
      assertEquals(models.size(), status.models().intValueExact());
      assertEquals(wish.onlyCount() ? 0 : models.size(), listed.size());
      assertEquals(wish.onlyCount() ? Set.of() : models, Set.copyOf(listed));
    }
    return status;
  }

  List<String> check(Path folder, boolean takesAxioms) throws IOException {
    Path axioms = takesAxioms ? folder.resolve("certificate/axioms") : null;
    Ccc ccc = JobFixtures.builder(2, random).build();
    return new Jobs(folder)
        .check(ccc, wish.formula(), 1, 1, List.of(), axioms, Limits.NONE)
        .faults();
  }
}
