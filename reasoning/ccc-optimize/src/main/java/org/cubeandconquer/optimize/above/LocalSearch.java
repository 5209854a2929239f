package org.cubeandconquer.optimize.above;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.optimize.rows.Program;
import org.cubeandconquer.optimize.rows.Rows;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Search;

/**
 * Flips variables while that lowers the penalties of violated rows. Where no flip does, it raises
 * the prices: those of the violated hard rows, or if there are none, those of the violated soft
 * ones. So it swings to and fro across the edge of the feasible region. The scheme follows SATLike
 * (Lei and Cai, 2018) and NuWLS (Chu, Cai and Luo, 2023), and for linear rows NuPBO (Chu and
 * others, 2023).
 *
 * <p>Prices that only rise lose sight of the objective. So it goes in walks, mostly short, each of
 * which starts from the best model with fresh prices.
 */
public final class LocalSearch implements Search {
  /** A flip is the best of so many that gain. */
  private static final int SAMPLES = 20;

  /** The shortest walk has this many flips, and one for each variable. */
  private static final int LEAST_FLIPS = 1000;

  /**
   * No one price suits all problems, so each walk draws its own: a soft row of the mean cost starts
   * at up to this many times a hard one, and rises by steps of down to this part of that.
   */
  private static final double PRICE_RANGE = 100;

  private final Bounds bounds;
  private final Program program;
  private final SoftRows soft;
  private final Scores scores;
  private final SplittableRandom random;
  private final Patience patience;
  private final double meanCost;

  /** When each variable was last flipped. */
  private final long[] flipped;

  /** Where a walk starts: the latest of the cheapest models, or at first the cheapest values. */
  private final boolean[] home;

  private final SparseSet awayFromHome;
  private long homeCost = Long.MAX_VALUE;

  /** Whether it has seen that for itself. A model of an earlier call may lack helpers' values. */
  private boolean isHomeAModel;

  /** The price of a soft row of the mean cost, and its steps, where a hard row has 1. */
  private double softPrice;

  private long flips;
  private long lastFlip;
  private long walks;

  public LocalSearch(Bounds bounds, Program program, SplittableRandom random) {
    this.bounds = bounds;
    patience = new Patience(bounds);
    this.program = program;
    this.random = random;
    soft = new SoftRows(program);
    scores = new Scores(soft);
    flipped = new long[soft.rows.variables];
    meanCost =
        Arrays.stream(soft.costs).filter(cost -> cost > 0).asDoubleStream().average().orElse(1);
    home = new boolean[program.costs.length];
    awayFromHome = new SparseSet(flipped.length);
    setHome(lit -> program.costs[lit] == 0 && (program.costs[lit ^ 1] > 0 || random.nextBoolean()));
  }

  @Override
  public double quota() {
    return homeCost == 0 ? 0 : patience.quota();
  }

  @Override
  public long run(long work) {
    long start = scores.work;
    long firstFlip = flips;
    while (scores.work - start < 2 * work && homeCost > 0) {
      if (flips >= lastFlip) {
        startWalk();
      }
      step();
      if (scores.violatedHard.size == 0 && scores.cost <= homeCost) {
        moveHome();
      }
    }
    boolean better = isHomeAModel && homeCost <= bounds.wanted() - program.constant;
    patience.note(work, better && bounds.offer(soft.model(home)));
    bounds.meter.count("flips", flips - firstFlip);
    // A visit to a term is about half of the unit of work.
    return bounds.meter.charge((scores.work - start) / 2);
  }

  private void moveHome() {
    if (scores.cost < homeCost) {
      lastFlip = Math.max(lastFlip, flips + LEAST_FLIPS);
    }
    homeCost = scores.cost;
    isHomeAModel = true;
    while (awayFromHome.size > 0) {
      int lit = 2 * awayFromHome.pop();
      home[lit] = scores.isTrue(lit);
      home[lit + 1] = !home[lit];
    }
  }

  private void startWalk() {
    if (bounds.hasModel() && bounds.wanted() - program.constant < homeCost - 1) {
      homeCost = bounds.wanted() - program.constant + 1;
      Model best = bounds.best();
      setHome(lit -> best.satisfies(program.dimacs(lit)));
    }
    for (int lit = 0; lit < home.length; lit += 2) {
      if (scores.isTrue(lit) != home[lit]) {
        scores.flip(lit >> 1);
      }
      awayFromHome.set(lit >> 1, false);
    }
    scores.clearPrices();
    softPrice = Math.pow(PRICE_RANGE, random.nextDouble());
    for (int row = 0; row < soft.rows.count; row++) {
      raisePrice(row);
    }
    softPrice /= Math.pow(PRICE_RANGE, random.nextDouble());
    lastFlip = flips + (LEAST_FLIPS + flipped.length) * Long.lowestOneBit(++walks);
  }

  private void setHome(IntPredicate isTrue) {
    for (int lit = 0; lit < home.length; lit += 2) {
      home[lit] = isTrue.test(lit);
      home[lit + 1] = !home[lit];
    }
    isHomeAModel = false;
  }

  private void step() {
    scores.work += 10;
    SparseSet violated = scores.violatedHard.size > 0 ? scores.violatedHard : scores.violatedSoft;
    if (scores.gaining.size > 0) {
      flip(bestOfSample());
    } else if (violated.size > 0) {
      for (int i = 0; i < violated.size; i++) {
        raisePrice(violated.members[i]);
      }
      flip(bestOfRow(violated.draw(random)));
    }
  }

  private void raisePrice(int row) {
    scores.raisePrice(row, soft.costs[row] == 0 ? 1 : softPrice * soft.costs[row] / meanCost);
  }

  private int bestOfSample() {
    SparseSet gaining = scores.gaining;
    int best = -1;
    for (int i = 0; i < Math.min(SAMPLES, gaining.size); i++) {
      best = better(best, gaining.size <= SAMPLES ? gaining.members[i] : gaining.draw(random));
    }
    return best;
  }

  private int bestOfRow(int row) {
    Rows rows = soft.rows;
    int best = -1;
    for (int at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      if (!scores.isTrue(rows.lits[at])) {
        best = better(best, rows.lits[at] >> 1);
      }
    }
    return best;
  }

  /** Of two that gain the same, the one that has rested longer is better. */
  private int better(int best, int other) {
    scores.work++;
    return best < 0
            || scores.gains[other] > scores.gains[best]
            || (scores.gains[other] == scores.gains[best] && flipped[other] < flipped[best])
        ? other
        : best;
  }

  private void flip(int variable) {
    flips++;
    if (variable >= 0) {
      scores.flip(variable);
      flipped[variable] = flips;
      awayFromHome.set(variable, true);
    }
  }
}
