package org.cubeandconquer.optimize.cores;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cubeandconquer.optimize.cores.Reformulation.Term;
import org.cubeandconquer.optimize.rows.Exclusions;
import org.cubeandconquer.optimize.rows.Program;
import org.cubeandconquer.optimize.rows.Rows;

/** Finds the steps that need no solver, but only propagation on the rows. */
final class EasySteps {
  /**
   * A call of the solver takes time for each term. With more than these, cores that are at hand are
   * taken as they come, though the solver's would be better.
   */
  private static final int MANY_TERMS = 5000;

  private final Program program;
  private final Reformulation cost;
  private final Consumer<Step> taker;

  /** The taker applies each step at once. */
  EasySteps(Program program, Reformulation cost, Consumer<Step> taker) {
    this.program = program;
    this.cost = cost;
    this.taker = taker;
  }

  /** Returns the work that it took. */
  long run() {
    for (Term term : cost.terms) {
      if (program.valueOf(cost.literalOf(term)) > 0) {
        taker.accept(new Step(new int[] {term.index}, 1));
      }
    }
    long work = takeCliques();
    if (cost.terms.size() > MANY_TERMS) {
      takeRows();
    }
    return work;
  }

  /** A row whose lits all have a cost is a core as it stands. */
  private void takeRows() {
    Rows rows = program.rows;
    for (int row = 0; row < rows.count; row++) {
      int at = rows.starts[row];
      while (at < rows.starts[row + 1] && isOpen(rows.lits[at])) {
        at++;
      }
      if (at == rows.starts[row + 1]) {
        int[] terms =
            Arrays.stream(rows.lits, rows.starts[row], at).map(lit -> termOf(lit).index).toArray();
        taker.accept(new Step(terms, 1));
      }
    }
  }

  private boolean isOpen(int lit) {
    return program.costs[lit] > 0 && termOf(lit).isOpen();
  }

  /**
   * Of terms that exclude each other, all but one are true. Cores would take many calls to show
   * that (Ignatiev, Morgado and Marques-Silva, 2019).
   */
  private long takeCliques() {
    Exclusions graph = new Exclusions(program);
    double[] worth = new double[program.costs.length];
    Arrays.setAll(worth, lit -> program.costs[lit]);
    int[] order =
        IntStream.range(0, worth.length)
            .filter(lit -> graph.neighbours(lit).length > 0)
            .boxed()
            .sorted(Comparator.comparingInt(lit -> graph.neighbours(lit).length))
            .mapToInt(lit -> lit)
            .toArray();
    for (int first : order) {
      while (worth[first] > 0 && graph.hasWorkLeft()) {
        int[] clique = graph.clique(first, worth);
        if (clique.length < 2) {
          break;
        }
        int[] terms = Arrays.stream(clique).map(lit -> termOf(lit).index).toArray();
        taker.accept(new Step(terms, clique.length - 1));
        Arrays.stream(clique).forEach(lit -> worth[lit] = termOf(lit).weight);
      }
    }
    return graph.work;
  }

  private Term termOf(int lit) {
    return Objects.requireNonNull(cost.termOf(program.dimacs(lit)));
  }
}
