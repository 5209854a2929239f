package org.cubeandconquer.engine.solvers;

import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.spi.ClauseExchange;
import org.cubeandconquer.api.spi.ProofLog;

/**
 * Stands between a solver and its exchange, to fill a keeper and to hand over what that has kept.
 */
final class Tap implements ClauseExchange {
  private static final int INHERITED_GLUE = 2;

  private final ClauseExchange others;
  private final Keeper keeper;
  private final ProofLog log;
  private List<Cube> owed;

  Tap(ClauseExchange others, Keeper keeper, ProofLog log) {
    this.others = others;
    this.keeper = keeper;
    this.log = log;
    owed = keeper.inherited();
  }

  @Override
  public boolean wants(int size, int glue) {
    return keeper.wants(size, glue) || others.wants(size, glue);
  }

  @Override
  public void export(int[] literals, int size, int glue) {
    if (keeper.wants(size, glue)) {
      log.add(literals, size);
      log.publish();
      keeper.keep(literals, size);
    }
    if (others.wants(size, glue)) {
      others.export(literals, size, glue);
    }
  }

  @Override
  public boolean hasImports() {
    return others.hasImports() || !owed.isEmpty();
  }

  @Override
  public void drain(Importer importer) {
    for (Cube clause : owed) {
      int[] literals = clause.toArray();
      log.add(literals, literals.length);
      importer.accept(literals, literals.length, Math.min(INHERITED_GLUE, literals.length - 1));
    }
    owed = List.of();
    others.drain(importer);
  }
}
