package org.cubeandconquer.count;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Counter;
import org.cubeandconquer.api.spi.CounterProvider;
import org.cubeandconquer.count.order.Ranking;
import org.cubeandconquer.count.search.Layout;
import org.cubeandconquer.count.simplify.Problem;
import org.cubeandconquer.count.simplify.Simplifier;
import org.cubeandconquer.count.solve.Effort;

/** Prepares a formula for counting by components: it simplifies it, and ranks its variables. */
public final class ComponentsProvider implements CounterProvider {
  static final Option<Boolean> SIMPLIFY =
      Option.flag("simplify", true, "Simplify the formula first, in ways that keep its count.");

  static final Option<Integer> CACHE =
      Option.integer(
          "cache",
          Integer.MAX_VALUE,
          0,
          Integer.MAX_VALUE,
          "The most kilobytes of remembered counts, within the memory that there is.");

  static final Option<Integer> MILESTONE =
      Option.integer(
          "milestone",
          200_000,
          0,
          Integer.MAX_VALUE,
          "The work from which a component's count is kept in a journal.");

  @Override
  public String name() {
    return "components";
  }

  @Override
  public String description() {
    return "Splits the formula into independent components, and remembers their counts.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SIMPLIFY, CACHE, MILESTONE);
  }

  @Override
  public Optional<Counter> create(
      Formula formula, BitSet counted, BitSet frozen, long bytes, Limits limits, Context context) {
    Effort effort = new Effort();
    effort.begin(limits);
    Numbering numbering = new Numbering(formula);
    Problem given =
        new Problem(
            numbering.clauses(formula), numbering.variables(counted), numbering.variables(frozen));
    Problem problem = context.get(SIMPLIFY) ? Simplifier.simplify(given, effort) : given;
    int[] depths = effort.isStopped() ? new int[0] : Ranking.depths(problem.cnf(), effort);
    if (effort.isStopped()) {
      return Optional.empty();
    }
    Variables variables = new Variables(numbering, counted, frozen);
    long capacity = Math.min(bytes, 1024L * context.get(CACHE));
    return Optional.of(
        new ComponentCounter(
            variables, new Layout(problem, depths), capacity, context.get(MILESTONE), effort));
  }
}
