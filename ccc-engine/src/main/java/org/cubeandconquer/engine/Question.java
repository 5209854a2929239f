package org.cubeandconquer.engine;

import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.engine.journal.Identity;
import org.jspecify.annotations.Nullable;

/** What a call that can be proved and journalled is asked. */
interface Question {
  /** Returns all clauses, as they were given. */
  Formula formula();

  Identity identity();

  /** Returns the cubes of a shard, or else null. */
  @Nullable List<Cube> shard();

  /** Refuses, before any work, a part that is missing or cannot log the proof. */
  void require(Settings settings, boolean proving);

  Outcome ask(Call call);

  /** Is a formula satisfiable? */
  record Solve(Formula formula) implements Question {
    @Override
    public Identity identity() {
      return Identity.of(formula);
    }

    @Override
    public @Nullable List<Cube> shard() {
      return null;
    }

    @Override
    public void require(Settings settings, boolean proving) {
      SolveCall.require(settings, settings.mode(), proving);
    }

    @Override
    public Outcome ask(Call call) {
      return new SolveCall(call).solve(formula);
    }
  }

  /**
   * Has one of some cubes a model?
   *
   * @param partial whether they need not cover the space
   */
  record Conquer(CubeList list, boolean partial) implements Question {
    @Override
    public Formula formula() {
      return list.formula();
    }

    @Override
    public Identity identity() {
      return Identity.of(formula()).conquering(list.allBlocks(), partial, list.shard, list.shards);
    }

    @Override
    public @Nullable List<Cube> shard() {
      return list.shards == 0
          ? null
          : list.blocks().stream().flatMap(block -> block.cubes().stream()).toList();
    }

    @Override
    public void require(Settings settings, boolean proving) {
      settings.require(proving, Kind.SIMPLIFIER, Kind.CDCL, Kind.LOOKAHEAD);
      settings.require(Kind.CONQUER, settings.conquer(), proving);
    }

    @Override
    public Outcome ask(Call call) {
      return new ConquerCall(call, list, !partial && list.shards == 0).conquer();
    }
  }
}
