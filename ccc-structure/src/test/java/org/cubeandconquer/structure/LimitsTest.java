package org.cubeandconquer.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The work of the recognisers in all, and between two looks at the limits. */
class LimitsTest {
  private static final int N = 10_000;

  /** Formulas on which a careless loop takes the square of their size. */
  enum Shape {
    WIDE_CLAUSES {
      @Override
      void addTo(Cnf cnf) {
        int[] all = cnf.fresh(N);
        for (int absent : Arrays.copyOf(all, 10)) {
          cnf.add(Arrays.stream(all).filter(variable -> variable != absent).toArray());
        }
      }
    },
    WIDE_CLAUSE_FALSIFIED_BY_UNITS {
      @Override
      void addTo(Cnf cnf) {
        int[] all = cnf.fresh(5 * N);
        cnf.add(all);
        IntStream.range(2, all.length).forEach(i -> cnf.add(-all[i]));
      }
    },
    ONE_LITERAL_IN_EVERY_CLAUSE {
      @Override
      void addTo(Cnf cnf) {
        int hub = cnf.fresh();
        IntStream.range(0, N).forEach(unused -> cnf.add(hub, cnf.fresh(), cnf.fresh()));
        IntStream.range(0, N).forEach(i -> cnf.add(-hub, -2 - i));
      }
    },
    ONE_VARIABLE_IN_EVERY_XOR {
      @Override
      void addTo(Cnf cnf) {
        int hub = cnf.fresh();
        int[] ring = cnf.fresh(N / 2);
        for (int i = 0; i < ring.length; i++) {
          cnf.xor(0, hub, ring[i], ring[(i + 1) % ring.length]);
        }
      }
    },
    MANY_TWINS {
      @Override
      void addTo(Cnf cnf) {
        int[][] groups = cnf.matrix(20, N / 20);
        for (int i = 1; i < groups.length; i++) {
          cnf.add(
              IntStream.concat(Arrays.stream(groups[i - 1]), Arrays.stream(groups[i])).toArray());
        }
      }
    },
    MANY_CHOICES {
      @Override
      void addTo(Cnf cnf) {
        for (int[] choice : cnf.matrix(N / 3, 3)) {
          cnf.add(choice);
          cnf.atMost(1, choice, Cnf.Encoding.DIRECT);
        }
      }
    },
    ONE_LONG_XOR {
      @Override
      void addTo(Cnf cnf) {
        int sum = cnf.fresh();
        for (int input : cnf.fresh(N / 2)) {
          cnf.add(input, cnf.fresh(), -1);
          cnf.xor(0, sum, input, cnf.fresh());
          sum = cnf.variables;
        }
      }
    };

    abstract void addTo(Cnf cnf);
  }

  /** Counts the literals of a proof, and the most that came between two looks at the limits. */
  private static final class Watch implements ProofLog {
    private final boolean substitutions;
    private long literals;
    private long atLastLook;
    private long mostBetweenLooks;

    Watch(boolean substitutions) {
      this.substitutions = substitutions;
    }

    boolean look() {
      mostBetweenLooks = Math.max(mostBetweenLooks, literals - atLastLook);
      atLastLook = literals;
      return false;
    }

    @Override
    public void add(int[] lemma, int size) {
      literals += size;
    }

    @Override
    public boolean takesSubstitutions() {
      return substitutions;
    }

    @Override
    public void addSubstituted(int[] lemma, int size, int[] pairs) {
      literals += size + pairs.length;
    }

    @Override
    public void delete(int[] lemma, int size) {
      literals += size;
    }

    @Override
    public void publish() {}
  }

  @ParameterizedTest
  @EnumSource
  void anExtremeShapeCostsLittleAndHoldsAWorkLimit(Shape shape) {
    Cnf cnf = new Cnf();
    shape.addTo(cnf);
    Formula formula = cnf.formula();
    Context context = Chain.MAY_REMOVE.withProof(new Watch(true));
    for (Simplifier recogniser : Chain.ALL) {
      long steps = steps(recogniser, formula, Limits.NONE, context);
      assertTrue(
          steps < 20_000_000 + 300L * formula.literals(), recogniser.name() + " took " + steps);
      for (long limit = steps / 2; limit > Effort.STEPS_PER_POLL; limit /= 2) {
        long over = steps(recogniser, formula, Limits.NONE.withWork(limit), context) - limit;
        assertTrue(
            over <= Effort.STEPS_PER_POLL + 8L * formula.variables(),
            recogniser.name() + " went " + over + " steps past its limit");
      }
    }
  }

  @Test
  void writingAProofLooksAtTheLimits() {
    assertLooks(new CountingSimplifier(), Formulas.pigeonhole(16), false);
    assertLooks(new CountingSimplifier(), Formulas.pigeonhole(70), true);
    assertLooks(new SymmetrySimplifier(), Formulas.pigeonhole(40), true);
    assertLooks(new SymmetrySimplifier(), Families.binaryPigeons(23, 22).formula(), true);
    assertLooks(
        new ParitySimplifier(), Families.tseitin(400, 400, 1, 4, new Random(1)).formula(), false);
  }

  @Test
  void whatHasBeenReachedAtAnyLookIsProved() {
    Trials.run(
        1,
        random -> {
          for (Cnf cnf :
              List.of(
                  Families.pigeons(6, 5, 1, Cnf.Encoding.DIRECT),
                  Families.ramsey(9, 3, 4),
                  Families.linear(20, 16, 4, false, 4, random),
                  Families.tseitin(10, 10, 1, 4, random))) {
            Formula formula = cnf.shuffled(random);
            Chain.ALL.forEach(recogniser -> stopAtEachLook(recogniser, formula));
          }
        });
  }

  @Test
  void aFormulaWithoutStructureIsOnlySifted() {
    Formula formula = Formulas.uniform(3, 30_000, 120_000, new Random(1));
    for (Simplifier recogniser : Chain.ALL) {
      long steps = steps(recogniser, formula, Limits.NONE, Chain.MAY_REMOVE);
      assertTrue(steps < 8L * formula.literals(), recogniser.name() + " took " + steps);
    }
  }

  @Test
  void largeNumbersCostNothing() {
    Trials.run(
        2,
        random -> {
          Formula pigeons = spread(Families.pigeons(7, 6, 1, Cnf.Encoding.DIRECT).shuffled(random));
          Formula tseitin = spread(Families.tseitin(10, 10, 1, 4, random).shuffled(random));
          for (Simplifier recogniser : Chain.ALL) {
            Formula formula = recogniser instanceof ParitySimplifier ? tseitin : pigeons;
            CheckedProof proof = new CheckedProof(formula);
            assertTrue(steps(recogniser, formula, Limits.NONE, Chain.MAY_REMOVE) < 100_000);
            Chain.run(recogniser, formula, Chain.MAY_REMOVE.withProof(proof));
            assertTrue(proof.refuted());
          }
          Formula system = spread(Families.linear(40, 30, 4, true, 0, random).formula());
          Simplification solved = Chain.run(new ParitySimplifier(), system, Context.DEFAULT);
          Model model = solved.reconstruction().extend(Model.of(system.variables(), new BitSet()));
          assertEquals(OptionalInt.empty(), system.firstFalsified(model));
        });
  }

  @Test
  void tablesThatTheLiteralsCannotPayForNeedMoreEffort() {
    Formula.Builder builder = Formula.builder().addAll(Formulas.pigeonhole(5));
    Formula formula = builder.add(IntStream.range(100, 250_000).toArray()).build();
    Simplifier counting = new CountingSimplifier();
    assertEquals(
        "too many variables for its effort",
        counting.summary(Chain.run(counting, formula, Context.DEFAULT).statistics()));
    Context more = Context.DEFAULT.with(Recogniser.EFFORT, 200);
    assertTrue(Chain.isRefuted(Chain.run(counting, formula, more).formula()));
  }

  private static Formula spread(Formula formula) {
    Formula.Builder spread = Formula.builder();
    formula.forEach(
        (clause, size) -> spread.add(Arrays.stream(clause, 0, size).map(l -> l * 5_000).toArray()));
    return spread.build();
  }

  private static long steps(
      Simplifier recogniser, Formula formula, Limits limits, Context context) {
    return recogniser
        .simplify(formula, new BitSet(), true, limits, context, phases -> {})
        .statistics()
        .require("simplify." + recogniser.name() + ".steps");
  }

  private static void assertLooks(Simplifier recogniser, Formula formula, boolean substitutions) {
    Watch watch = new Watch(substitutions);
    steps(
        recogniser,
        formula,
        Limits.NONE.withCancellation(watch::look),
        Chain.MAY_REMOVE.withProof(watch));
    watch.look();
    assertTrue(
        watch.literals > 2 * Effort.STEPS_PER_POLL, watch.literals + " literals show nothing");
    assertTrue(
        watch.mostBetweenLooks <= Effort.STEPS_PER_POLL, watch.mostBetweenLooks + " literals");
  }

  private static void stopAtEachLook(Simplifier recogniser, Formula formula) {
    String stopped = "simplify." + recogniser.name() + ".stopped";
    for (int looks = 0; true; looks += 1 + looks / 2) {
      AtomicInteger left = new AtomicInteger(looks);
      CheckedProof proof = new CheckedProof(formula);
      Limits limits = Limits.NONE.withCancellation(() -> left.getAndDecrement() <= 0);
      Simplification result =
          recogniser.simplify(
              formula, new BitSet(), true, limits, Chain.MAY_REMOVE.withProof(proof));
      Chain.assertHolds(proof, result.formula());
      if (result.statistics().get(stopped) == 0) {
        assertTrue(looks > 0);
        return;
      }
      assertEquals(-1, left.get(), "it went on after it was cancelled");
    }
  }
}
