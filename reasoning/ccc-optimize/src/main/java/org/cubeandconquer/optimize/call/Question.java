package org.cubeandconquer.optimize.call;

import java.util.List;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.logic.encode.Encoder;
import org.cubeandconquer.logic.graph.Evaluator;
import org.cubeandconquer.logic.graph.Node;
import org.cubeandconquer.logic.graph.Terms;
import org.cubeandconquer.logic.linear.Linear;

/** The objectives and the assumptions of one call, both as they were given and encoded. */
public final class Question {
  final List<Terms> given;
  final List<Linear> objectives;

  /** The assumptions, as literals. */
  final int[] literals;

  private final List<Node> assumptions;
  private final Encoder encoder;

  /** Adds the definitions that it needs to the encoder's clauses. */
  public Question(List<Terms> given, List<Node> assumptions, Encoder encoder) {
    this.given = given;
    this.assumptions = assumptions;
    this.encoder = encoder;
    given.forEach(encoder::reserve);
    literals = encoder.implicants(assumptions);
    objectives = given.stream().map(encoder::upperBound).toList();
  }

  long costOf(int objective, Model model) {
    return encoder.numbering.evaluator(model).valueOf(given.get(objective));
  }

  boolean assumptionsHoldIn(Model model) {
    Evaluator values = encoder.numbering.evaluator(model);
    return assumptions.stream().allMatch(values::isTrue);
  }
}
