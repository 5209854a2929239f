package org.cubeandconquer.optimize.call;

import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.logic.encode.Constraints;
import org.cubeandconquer.logic.graph.Node;
import org.cubeandconquer.logic.graph.Terms;
import org.jspecify.annotations.Nullable;

/** The calls on one problem, and what each leaves to the next: the solvers, and its best model. */
public final class Session implements AutoCloseable {
  private final Constraints constraints;
  private final Settings settings;
  private final Solvers solvers;
  private @Nullable Last last;

  /** The best model of the last call that had one. */
  private record Last(Model model, boolean optimal, List<Terms> objectives, Set<Integer> assumed) {
    /** Clauses only grow. So with more assumptions there is still nothing better. */
    boolean isOptimalFor(ProblemCall call) {
      return optimal
          && setOf(call.assumed).containsAll(assumed)
          && objectives.equals(call.question.given);
    }
  }

  public Session(Constraints constraints, Settings settings) {
    this.constraints = constraints;
    this.settings = settings;
    solvers = new Solvers(settings.solvers());
  }

  public Standing minimize(
      List<Terms> objectives,
      List<Node> assumptions,
      Limits limits,
      @Nullable Consumer<Standing> listener) {
    Question question = new Question(objectives, assumptions, constraints.encoder);
    Ledger ledger = new Ledger(question, constraints::holdIn, listener);
    ProblemCall call = new ProblemCall(question, ledger, limits, constraints, solvers, settings);
    Last before = last;
    if (before != null && ledger.startFrom(before.model) && before.isOptimalFor(call)) {
      for (int i = 0; i < objectives.size(); i++) {
        ledger.raise(i, ledger.cost(i));
      }
      return ledger.end(null, call.meter.statistics());
    }
    Standing end = search(call, ledger);
    Model best = end.model();
    if (best != null) {
      Model own = best.resized(call.formula.variables());
      last = new Last(own, end.proved(), objectives, setOf(call.assumed));
    }
    return end;
  }

  /** A solver that has thrown, or has run out of memory, may be in any state, so it goes. */
  private Standing search(ProblemCall call, Ledger ledger) {
    solvers.begin(call.formula);
    boolean sound = false;
    try {
      Result.Reason reason = call.run();
      sound = call.meter.reason() != Result.Reason.MEMORY_LIMIT;
      Statistics counts = call.meter.statistics();
      return ledger.end(reason, sound ? counts.plus(solvers.statistics()) : counts);
    } finally {
      if (sound) {
        solvers.end();
      } else {
        solvers.close();
      }
    }
  }

  @Override
  public void close() {
    solvers.close();
  }

  private static Set<Integer> setOf(int[] literals) {
    return new HashSet<>(Ints.asList(literals));
  }
}
