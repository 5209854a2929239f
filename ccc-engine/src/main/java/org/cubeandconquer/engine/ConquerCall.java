package org.cubeandconquer.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.cover.CoverCheck;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.search.Search;
import org.cubeandconquer.engine.solvers.Conqueror;
import org.cubeandconquer.engine.solvers.Conquerors;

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

  ConquerCall(Call call, CubeList list, boolean mustCover) {
    this.call = call;
    this.list = list;
    this.mustCover = mustCover;
    settings = call.settings;
    run = call.run;
    asked = list.formula();
  }

  Outcome conquer() {
    call.require(Kind.SIMPLIFIER, Kind.CDCL, Kind.LOOKAHEAD);
    settings.require(Kind.CONQUER, settings.conquer(), run.isProving());
    run.guard(this::conquerBlocks);
    return call.outcome(asked, list.formula().variables());
  }

  private void conquerBlocks() {
    List<Block> blocks = list.blocks();
    Formula all = list.formula();
    // Later clauses could name any variable, so only a list with all its clauses first is
    // simplified.
    boolean plain = blocks.size() == 1 && blocks.get(0).formula().clauses() == all.clauses();
    Formula simplified =
        plain ? call.simplify(all, variablesOf(blocks.get(0).cubes()), false).formula() : all;
    run.announcer().phase(Phase.CONQUER);
    try (Conquerors conquerors =
        new Conquerors(run, Formula.of(), false, settings.conquerShares())) {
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
          search.conquerWith(settings.conquer());
        }
        refuted.addAll(block.cubes());
      }
      if (run.isOver()) {
        return;
      }
      if (mustCover) {
        conquerors.extend(simplified);
        checkCover(conquerors.ofCubes(0), refuted);
      } else {
        run.finish(new Result.Unsatisfiable(Cube.EMPTY));
      }
    }
  }

  private void checkCover(Conqueror solver, List<Cube> refuted) {
    run.announcer().phase(Phase.COVER);
    long start = System.nanoTime();
    long budget = settings.tuning().coverWork() + solver.work() / 2;
    new CoverCheck(run, solver, budget).check(refuted);
    run.ledger().book(Phase.COVER, start);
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
