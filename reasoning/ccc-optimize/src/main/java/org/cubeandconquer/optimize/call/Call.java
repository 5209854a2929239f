package org.cubeandconquer.optimize.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.optimize.above.LinearSearch;
import org.cubeandconquer.optimize.cores.CoreSearch;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Meter;
import org.cubeandconquer.optimize.shared.Oracle;
import org.cubeandconquer.optimize.shared.Search;
import org.jspecify.annotations.Nullable;

/** Minimises the objectives in turn, each among the models that are optimal for those before it. */
abstract class Call {
  final Question question;
  final Meter meter;
  final List<Stage> ended = new ArrayList<>();
  private final Ledger ledger;

  Call(Question question, Ledger ledger, Limits limits) {
    this.question = question;
    this.ledger = ledger;
    meter = new Meter(limits);
  }

  /** Searches until the stage's bounds are over. */
  abstract void search(Stage stage);

  /** Returns whether closed bounds may be believed. If not, the meter has stopped. */
  abstract boolean confirm(Stage stage);

  /** Returns the linear search, which waits until a call for a core has outlasted a turn. */
  static Search linearSearch(Stage stage, CoreSearch cores, Supplier<Oracle> oracle) {
    return new Later(
        () -> stage.bounds().hasModel() && cores.workOfCall() > 0,
        () -> new LinearSearch(stage.bounds(), oracle.get(), stage.derivation()));
  }

  /** Returns null if the ledger's model is optimal, or there is none; and else why it stopped. */
  final Result.@Nullable Reason run() {
    int count = question.objectives.size();
    for (int i = 0; i < count; i++) {
      Bounds bounds =
          new Bounds(question.objectives.get(i), ledger.best(), ledger.judgeOf(i), meter);
      Stage stage = new Stage(bounds, i + 1 < count);
      if (!bounds.isOver()) {
        search(stage);
      }
      if (!bounds.isClosed() || !confirm(stage)) {
        return meter.reason();
      }
      if (!bounds.hasModel()) {
        break;
      }
      ledger.raise(i, stage.optimum());
      ended.add(stage);
    }
    return null;
  }
}
