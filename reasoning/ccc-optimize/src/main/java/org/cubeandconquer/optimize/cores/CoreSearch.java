package org.cubeandconquer.optimize.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.logic.linear.Sink;
import org.cubeandconquer.optimize.cores.Reformulation.Term;
import org.cubeandconquer.optimize.rows.Program;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.IntList;
import org.cubeandconquer.optimize.shared.Oracle;
import org.cubeandconquer.optimize.shared.Search;
import org.jspecify.annotations.Nullable;

/**
 * Assumes that terms are false, and rewrites the objective by each core that the solver returns.
 *
 * <p>It goes in rounds. A round assumes only the terms above a threshold, which falls when they
 * have a model; and terms that are too dear for a better model are made false for good (Ansótegui,
 * Bonet, Gabàs and Levy, 2012). The terms that a core brings wait for the next round, which keeps
 * the calls easy (Berg and Järvisalo, 2017).
 */
public final class CoreSearch implements Search {
  /** A fall of the threshold lets in the next weight, and those down to this part of it. */
  private static final int STRATUM = 8;

  private final Bounds bounds;
  private final Oracle oracle;
  private final Derivation derivation;
  private final KnownCores known;
  private final Reformulation cost;
  private final CoreReducer reducer;

  /** Whether models as good as the best must stay, since a later objective chooses among them. */
  private final boolean keepsTies;

  private final List<Term> assumed = new ArrayList<>();
  private long threshold = Long.MAX_VALUE;

  /** No open term is heavier. */
  private long heaviest = Long.MAX_VALUE;

  private volatile long workOfCall;

  public CoreSearch(
      Bounds bounds, Oracle oracle, Derivation derivation, KnownCores known, boolean keepsTies) {
    this.bounds = bounds;
    this.oracle = oracle;
    this.derivation = derivation;
    this.known = known;
    this.keepsTies = keepsTies;
    cost = new Reformulation(bounds.objective, oracle);
    reducer = new CoreReducer(oracle, bounds);
  }

  /** Takes the steps that need no search. */
  public void open(@Nullable Program program) {
    if (program != null) {
      bounds.meter.charge(new EasySteps(program, cost, this::take).run());
    }
    known.forEachThatFits(
        oracle.assumed(),
        cost,
        failed -> {
          bounds.meter.count("cores-reused", 1);
          takeCore(failed);
        });
    bounds.raise(cost.lower);
    if (bounds.hasModel()) {
      startRound();
    }
  }

  /** Returns the work that has gone into the call that is still open. Every thread may ask. */
  public long workOfCall() {
    return workOfCall;
  }

  @Override
  public double quota() {
    return 1;
  }

  @Override
  public long run(long work) {
    long start = oracle.solver.work();
    while (oracle.solver.work() - start < work && !bounds.isOver()) {
      harden();
      assumed.removeIf(term -> !term.isOpen() || term.weight < threshold);
      int[] literals = new int[assumed.size()];
      Arrays.setAll(literals, i -> -cost.literalOf(assumed.get(i)));
      long before = oracle.solver.work();
      Result result = oracle.solve(literals, work, bounds);
      long used = workOfCall + oracle.solver.work() - before;
      workOfCall = result instanceof Result.Unknown ? used : 0;
      if (result instanceof Result.Satisfiable found) {
        bounds.offer(found.model());
        startRound();
      } else if (result instanceof Result.Unsatisfiable refuted) {
        learn(refuted.failed().toArray(), used);
      } else {
        break;
      }
    }
    reducer.offerModel();
    return oracle.solver.work() - start;
  }

  private void startRound() {
    int before = assumed.size();
    collect();
    if (assumed.size() == before) {
      long next = 1;
      for (Term term : cost.terms) {
        next = term.isOpen() && term.weight < threshold ? Math.max(next, term.weight) : next;
      }
      threshold = Math.max(1, next / STRATUM);
      collect();
    }
    assumed.sort(Comparator.comparingLong(term -> -term.weight));
  }

  private void collect() {
    assumed.clear();
    for (Term term : cost.terms) {
      if (term.isOpen() && term.weight >= threshold) {
        assumed.add(term);
      }
    }
  }

  private void harden() {
    long room = bounds.wanted() - cost.lower + (keepsTies ? 1 : 0);
    if (!bounds.hasModel() || heaviest <= room) {
      return;
    }
    IntList tooDear = new IntList();
    heaviest = 0;
    for (Term term : cost.terms) {
      if (term.isOpen() && term.weight > room) {
        tooDear.add(term.index);
      } else if (term.isOpen()) {
        heaviest = Math.max(heaviest, term.weight);
      }
    }
    if (tooDear.size > 0) {
      bounds.meter.count("hardened", tooDear.size);
      take(new Step(tooDear.toArray(), 0));
    }
  }

  private void learn(int[] blamed, long work) {
    int[] failed = reducer.reduce(heaviestFirst(blamed), work);
    bounds.meter.count("cores", 1);
    known.add(failed, oracle.guard());
    oracle.sink.add(Sink.negated(failed));
    takeCore(failed);
    bounds.raise(cost.lower);
  }

  private int[] heaviestFirst(int[] failed) {
    return Arrays.stream(failed)
        .boxed()
        .sorted(Comparator.comparingLong(literal -> -weightOf(-literal)))
        .mapToInt(literal -> literal)
        .toArray();
  }

  private long weightOf(int literal) {
    Term term = cost.termOf(literal);
    return term == null ? 0 : term.weight;
  }

  private void takeCore(int[] failed) {
    int[] core = reducer.ownPart(failed);
    if (core.length == 0) {
      bounds.close();
    } else {
      Arrays.setAll(core, i -> Objects.requireNonNull(cost.termOf(-core[i])).index);
      take(new Step(core, 1));
    }
  }

  private void take(Step step) {
    derivation.add(step);
    cost.apply(step, step.hardens() ? oracle.guard() : Sink.FALSE);
  }
}
