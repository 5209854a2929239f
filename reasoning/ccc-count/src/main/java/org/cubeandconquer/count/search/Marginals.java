package org.cubeandconquer.count.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.cubeandconquer.count.solve.Ints;

/**
 * Finds in how many models each variable is true, by one more pass from the root down, with the
 * counts from the cache (Darwiche, "A Differential Approach to Inference in Bayesian Networks",
 * 2003). A component's <em>weight</em> is the number of ways to set the variables outside it, over
 * all the branches that lead to it. Large components go first, so that each is visited once.
 */
public final class Marginals {
  /** A component to be visited, the decisions of one branch that leads to it, and its weight. */
  private static final class Visit {
    final Component component;
    final int variables;
    final int[] path;
    final long bytes;
    BigInteger weight = BigInteger.ZERO;

    Visit(Component component, int variables, int[] path, int weightBits) {
      this.component = component;
      this.variables = variables;
      this.path = path;
      bytes = 2 * component.bytes() + (long) Integer.BYTES * path.length + weightBits / Byte.SIZE;
    }
  }

  private static final Comparator<Visit> SMALLEST_FIRST =
      Comparator.<Visit>comparingInt(visit -> visit.variables)
          .thenComparing(visit -> visit.component.key, Arrays::compare);

  private final Search search;
  private final BigInteger[] counts;
  private final boolean[] inAPart;
  private final TreeSet<Visit> pending = new TreeSet<>(SMALLEST_FIRST);
  private long bytes;
  private BigInteger models = BigInteger.ZERO;

  private Marginals(Search search, int variables) {
    this.search = search;
    counts = new BigInteger[variables];
    inAPart = new boolean[variables];
    Arrays.fill(counts, BigInteger.ZERO);
  }

  /**
   * Returns nothing if the effort is stopped first.
   *
   * @param mostBytes beyond this memory it takes small components first, and so some again
   */
  public static Optional<Marginals> of(Search search, int[] assumptions, long mostBytes) {
    Marginals marginals = new Marginals(search, search.variables);
    TreeSet<Visit> pending = marginals.pending;
    marginals.models =
        marginals.visitHalf(search.splitter.everything(), assumptions, BigInteger.ONE);
    while (!pending.isEmpty() && !search.effort.isStopped()) {
      boolean full = marginals.bytes > mostBytes;
      marginals.visit(requireNonNull(full ? pending.pollFirst() : pending.pollLast()));
    }
    return search.effort.isStopped() ? Optional.empty() : Optional.of(marginals);
  }

  public BigInteger models() {
    return models;
  }

  /** Returns in how many of the models each counted variable is true. */
  public BigInteger[] counts() {
    return counts;
  }

  private void visit(Visit visit) {
    bytes -= visit.bytes;
    for (int sign = 0; sign < 2; sign++) {
      int[] path = Arrays.copyOf(visit.path, visit.path.length + 1);
      path[visit.path.length] = 2 * visit.component.decision + sign;
      visitHalf(visit.component, path, visit.weight);
    }
  }

  /** Returns the models of the whole formula that lie in it. */
  private BigInteger visitHalf(Component component, int[] path, BigInteger weight) {
    List<Component> parts = search.begin(component, path);
    BigInteger models = search.run().orElse(BigInteger.ZERO).multiply(weight);
    if (models.signum() == 0) {
      return models;
    }
    for (Component part : parts) {
      Ints variables = search.splitter.variablesOf(part);
      for (int i = 0; i < variables.size(); i++) {
        inAPart[variables.get(i)] = true;
      }
      if (part.decision >= 0) {
        BigInteger outside = models.divide(requireNonNull(part.count));
        postpone(new Visit(part, variables.size(), path, outside.bitLength()), outside);
      }
    }
    Ints variables = search.splitter.variablesOf(component);
    for (int i = 0; i < variables.size(); i++) {
      int var = variables.get(i);
      if (!inAPart[var] && !search.assignment.isFalse(2 * var)) {
        boolean free = search.assignment.isFree(var);
        counts[var] = counts[var].add(free ? models.shiftRight(1) : models);
      }
      inAPart[var] = false;
    }
    return models;
  }

  private void postpone(Visit visit, BigInteger weight) {
    bytes += pending.add(visit) ? visit.bytes : 0;
    Visit kept = requireNonNull(pending.floor(visit));
    kept.weight = kept.weight.add(weight);
  }
}
