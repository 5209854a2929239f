package org.cubeandconquer.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.WithoutDeletions;
import org.cubeandconquer.engine.search.Search;
import org.cubeandconquer.engine.solvers.Conquerors;
import org.cubeandconquer.engine.tree.Block;

/**
 * Solves cubes that the caller gives, block by block, and then checks that they cover the space.
 */
final class ConquerCall {
  private final Call call;
  private final Settings settings;
  private final Run run;
  private final CubeList list;
  private final boolean mustCover;

  /** The clauses that a model must satisfy. */
  private Formula asked;

  private double earlierSeconds;

  ConquerCall(Call call, CubeList list, boolean mustCover) {
    this.call = call;
    this.list = list;
    this.mustCover = mustCover;
    settings = call.settings;
    run = call.run;
    asked = list.formula();
  }

  Outcome conquer() {
    earlierSeconds = call.journalledSeconds();
    call.guard(this::conquerBlocks);
    return call.outcome(list.formula(), asked.clauses());
  }

  private void conquerBlocks() {
    List<Block> blocks = list.blocks();
    Formula all = list.formula();
    // Later clauses could name any variable, so only a list with all its clauses first is
    // simplified.
    boolean plain = blocks.size() == 1 && blocks.get(0).formula().clauses() == all.clauses();
    Formula simplified = plain ? simplify(all, blocks.get(0).cubes()) : all;
    run.announcer().phase(Phase.CONQUER);
    try (Conquerors conquerors = call.conquerors(Formula.of(), false, settings.conquerShares())) {
      List<Cube> refuted = new ArrayList<>();
      for (Block block : blocks) {
        if (run.isOver()) {
          return;
        }
        asked = block.formula();
        Formula formula = plain ? simplified : asked;
        int threads =
            blocks.size() == 1
                ? settings.threads()
                : Math.min(settings.threads(), block.cubes().size());
        conquerors.extend(formula);
        try (Search search = Search.ofCubes(run, formula, conquerors, block.cubes(), threads)) {
          call.follow(search, refuted.size());
          search.conquerWith(settings.conquer());
        }
        refuted.addAll(block.cubes());
      }
      if (run.isOver()) {
        return;
      }
      if (mustCover) {
        conquerors.extend(simplified);
        call.checkCover(conquerors.ofCubes(0), refuted, earlierSeconds);
      } else {
        call.cubesRefuted();
      }
    }
  }

  private Formula simplify(Formula formula, List<Cube> cubes) {
    ProofLog log = list.shards == 0 ? run.newLog() : new WithoutDeletions(run.newLog());
    return call.simplify(formula, variablesOf(cubes), false, log).formula();
  }

  private static BitSet variablesOf(List<Cube> cubes) {
    BitSet variables = new BitSet();
    for (Cube cube : cubes) {
      for (int i = 0; i < cube.size(); i++) {
        variables.set(Math.abs(cube.literal(i)));
      }
    }
    return variables;
  }
}
