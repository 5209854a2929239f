package org.cubeandconquer.engine.run;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Theory;
import org.cubeandconquer.api.spi.TheoryProvider;

/** The theory that a run was given. Any thread may call it. */
public final class RunTheory {
  private final Part<TheoryProvider> part;
  private final ClauseConsumer axioms;
  private final Supplier<BitSet> observed = Suppliers.memoize(this::findObserved);

  /** Hands each clause that a solver gets from the theory to {@code axioms}, one at a time. */
  public RunTheory(Part<TheoryProvider> part, ClauseConsumer axioms) {
    this.part = part;
    this.axioms = axioms;
  }

  public String name() {
    return part.provider().name();
  }

  /** Returns its name and its options, which tell it from any other theory. */
  public String identity() {
    StringJoiner words = new StringJoiner(" ").add(name());
    Context context = part.context();
    part.provider().options().forEach(option -> words.add(option + "=" + context.get(option)));
    return words.toString();
  }

  /** Returns a new set of its variables. */
  public BitSet observed() {
    return (BitSet) observed.get().clone();
  }

  /** Returns a CDCL solver's context with the theory in it. */
  public Context addTo(Context solver) {
    return addTo(solver, (clause, size) -> {});
  }

  /**
   * Returns the same, and has the solver's own log hear of each clause that the theory gives it.
   */
  public Context addTo(Context solver, ClauseConsumer solversLog) {
    ClauseConsumer both =
        (clause, size) -> {
          solversLog.accept(clause, size);
          log(clause, size);
        };
    return solver.withHeuristic(Theory.class, own -> create(own.worker(), both));
  }

  /** Returns whether a new instance, which no search has touched, has no objection to a model. */
  public boolean accepts(Model model) {
    Theory theory = create(0, (clause, size) -> {});
    for (int variable : theory.observed()) {
      theory.assigned(model.satisfies(variable) ? variable : -variable);
    }
    Objections objections = new Objections(model);
    theory.propagate(objections);
    return !objections.any && theory.check(objections).isEmpty();
  }

  private BitSet findObserved() {
    BitSet variables = new BitSet();
    Arrays.stream(create(0, (clause, size) -> {}).observed()).forEach(variables::set);
    return variables;
  }

  private Theory create(int worker, ClauseConsumer clauses) {
    Context context = part.context().withWorker(worker);
    return new CheckedTheory(name(), () -> part.provider().create(context), clauses);
  }

  private synchronized void log(int[] clause, int size) {
    axioms.accept(clause, size);
  }

  /** Notes whether a theory asks for anything that a model does not give. */
  private static final class Objections implements Theory.Solver {
    private final Model model;
    boolean any;

    Objections(Model model) {
      this.model = model;
    }

    @Override
    public int value(int literal) {
      return model.satisfies(literal) ? 1 : -1;
    }

    @Override
    public void addClause(int... literals) {
      any |= Arrays.stream(literals).noneMatch(model::satisfies);
    }

    @Override
    public void imply(int literal) {
      addClause(literal);
    }
  }
}
