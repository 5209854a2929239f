package org.cubeandconquer.count;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Counter;
import org.cubeandconquer.count.search.Cache;
import org.cubeandconquer.count.search.Layout;
import org.cubeandconquer.count.search.Marginals;
import org.cubeandconquer.count.search.Milestones;
import org.cubeandconquer.count.search.Search;
import org.cubeandconquer.count.solve.Effort;
import org.jspecify.annotations.Nullable;

/** A prepared formula, its cache, and the workers that share both. */
final class ComponentCounter implements Counter {
  /** The memory of {@link Marginals}: one part in this many of the cache's. */
  private static final int CACHE_PER_MARGINALS = 4;

  private final Variables variables;
  private final Layout layout;
  private final Cache cache;
  private final long capacity;
  private final long milestoneWork;

  /** Of the preparation and of each worker. The workers themselves may be garbage. */
  private final List<Effort> efforts = new CopyOnWriteArrayList<>();

  private @Nullable Milestones milestones;

  ComponentCounter(
      Variables variables, Layout layout, long capacity, long milestoneWork, Effort preparation) {
    this.variables = variables;
    this.layout = layout;
    this.capacity = capacity;
    this.milestoneWork = milestoneWork;
    efforts.add(preparation);
    cache = new Cache(capacity);
  }

  @Override
  public Worker newWorker() {
    SearchWorker worker = new SearchWorker();
    efforts.add(worker.effort);
    return worker;
  }

  @Override
  public void shed() {
    cache.shed();
  }

  @Override
  public byte[] save() {
    return milestones().save(cache);
  }

  @Override
  public boolean restore(byte[] saved) {
    return milestones().restore(saved, cache);
  }

  /** Only a count with a journal pays for the fingerprint. */
  private synchronized Milestones milestones() {
    if (milestones == null) {
      milestones = new Milestones(layout);
    }
    return milestones;
  }

  @Override
  public Statistics statistics() {
    return Statistics.of(
        Map.of(
            "counter.decisions", sum(Effort::decisions),
            "counter.conflicts", sum(Effort::conflicts),
            "counter.work", sum(Effort::work),
            "counter.forgotten", cache.forgotten()));
  }

  private long sum(ToLongFunction<Effort> count) {
    return efforts.stream().mapToLong(count).sum();
  }

  private final class SearchWorker implements Worker {
    private final Effort effort = new Effort();
    private final Search search = new Search(layout, cache, milestoneWork, effort);

    /** What the search is counting. */
    private Variables.@Nullable Assumptions current;

    @Override
    public Optional<BigInteger> count(Cube assumptions, Limits limits) {
      effort.begin(limits);
      if (current == null || !current.cube.equals(assumptions)) {
        current = variables.new Assumptions(assumptions);
        search.begin(current.lits);
      }
      return search.run().map(current::scaled);
    }

    @Override
    public BigInteger lowerBound() {
      return current == null ? BigInteger.ZERO : current.scaled(search.lowerBound());
    }

    @Override
    public Optional<IntFunction<BigInteger>> countByVariable(Cube cube, Limits limits) {
      Variables.Assumptions assumptions = variables.new Assumptions(cube);
      current = null;
      effort.begin(limits);
      return Marginals.of(search, assumptions.lits, capacity / CACHE_PER_MARGINALS)
          .map(
              found -> variable -> assumptions.whereTrue(variable, found.models(), found.counts()));
    }

    @Override
    public long work() {
      return effort.work();
    }

    @Override
    public long conflicts() {
      return effort.conflicts();
    }
  }
}
