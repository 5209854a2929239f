package org.cubeandconquer.cdcl.searcher;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Searcher;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;
import org.cubeandconquer.cdcl.walk.ProbSat;
import org.cubeandconquer.cdcl.walk.WalkClauses;
import org.cubeandconquer.cdcl.walk.Walker;
import org.cubeandconquer.cdcl.walk.WeightTransfer;
import org.jspecify.annotations.Nullable;

/**
 * Two long walks, which solve different formulas. {@link ProbSat} starts from the units and the
 * phases that CDCL has, and {@link WeightTransfer} from the best that ProbSat has reached. The one
 * that has come nearer to a model gets most of the turns.
 */
final class TwoWalks implements Searcher {
  /** Each step of the second walk reads all false clauses, so it waits until there are so few. */
  private static final int FEW_FALSE = 500;

  /** The walk that is behind gets one turn in this many. */
  private static final int CYCLE = 4;

  private final Formula formula;
  private final SplittableRandom random;

  /** Numbers the variables without gaps. A walker's variable is this one's plus one. */
  private final Variables variables = new Variables();

  /** The walks so far, the leading one first. */
  private final List<Walker> walks = new ArrayList<>();

  private @Nullable WalkClauses clauses;
  private int turns;

  TwoWalks(Formula formula, SplittableRandom random) {
    this.formula = formula;
    this.random = random;
  }

  @Override
  public long search(Others others, Limits limits) {
    if (clauses == null) {
      clauses = load(others);
      Model phases = others.phases().orElse(Model.of());
      walks.add(
          new ProbSat(
              clauses,
              ProbSat.forLongWalks(clauses),
              variable -> phases.satisfies(variables.dimacs(2 * variable - 2)),
              random));
    } else if (walks.size() == 1 && fewestFalse() <= FEW_FALSE) {
      walks.add(0, new WeightTransfer(clauses, walks.get(0)::best, random));
    }
    long work = walks.get(++turns % CYCLE == 0 ? walks.size() - 1 : 0).walk(limits.work());
    walks.sort(Comparator.comparingInt(Walker::fewestFalse));
    if (fewestFalse() == 0) {
      offerModel(walks.get(0), others);
    }
    return work;
  }

  @Override
  public int fewestFalse() {
    return walks.isEmpty() ? Integer.MAX_VALUE : walks.get(0).fewestFalse();
  }

  @Override
  public Statistics statistics() {
    return Statistics.of(Map.of("searcher.flips", walks.stream().mapToLong(Walker::flips).sum()));
  }

  private WalkClauses load(Others others) {
    Formula.Builder withUnits = Formula.builder().addAll(formula);
    for (int unit : others.units().toArray()) {
      withUnits.add(unit);
    }
    Formula all = withUnits.build();
    all.forEach(this::intern);
    WalkClauses loaded = new WalkClauses(variables.count());
    IntList own = new IntList();
    boolean[] seen = new boolean[2 * variables.count()];
    all.forEach(
        (clause, size) -> {
          renumber(clause, size, seen, own);
          loaded.accept(own.data, own.size);
        });
    return loaded;
  }

  private void intern(int[] clause, int size) {
    for (int i = 0; i < size; i++) {
      variables.intern(clause[i]);
    }
  }

  /** Puts a clause into a list, in the walkers' numbers and without repeats. */
  private void renumber(int[] clause, int size, boolean[] seen, IntList into) {
    into.clear();
    for (int i = 0; i < size; i++) {
      int lit = variables.find(clause[i]);
      if (!seen[lit]) {
        seen[lit] = true;
        into.add(Integer.signum(clause[i]) * ((lit >> 1) + 1));
      }
    }
    for (int i = 0; i < size; i++) {
      seen[variables.find(clause[i])] = false;
    }
  }

  private void offerModel(Walker walk, Others others) {
    BitSet values = new BitSet();
    for (int var = 0; var < variables.count(); var++) {
      values.set(variables.dimacs(2 * var), walk.best(var + 1));
    }
    Model model = Model.of(formula.variables(), values);
    // An empty clause is the one that a walk does not see.
    if (formula.firstFalsified(model).isEmpty()) {
      others.offerModel(model);
    }
  }
}
