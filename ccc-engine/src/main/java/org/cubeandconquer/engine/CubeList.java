package org.cubeandconquer.engine;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.engine.tree.Block;

/**
 * Clauses and cubes in the order of an iCNF file: a cube is asked of the clauses before it. It can
 * listen to a {@link FormulaFormat} as that reads.
 */
public final class CubeList implements FormulaFormat.Listener {
  private static final int MAX_SHARDS = 1_000_000;

  /** The number of this shard, from 1, and of all; or 0 for a whole list. */
  final int shard;

  final int shards;
  private final Formula.Builder clauses = Formula.builder();
  private final List<Block> blocks = new ArrayList<>();
  private boolean clauseSinceCube = true;

  /** Makes an empty list. */
  public CubeList() {
    this(0, 0);
  }

  private CubeList(int shard, int shards) {
    this.shard = shard;
    this.shards = shards;
  }

  /** Returns the list of a formula's clauses and then some cubes. */
  public static CubeList of(Formula formula, Iterable<Cube> cubes) {
    CubeList list = new CubeList();
    list.clauses.addAll(formula);
    cubes.forEach(list::cube);
    return list;
  }

  @Override
  public void clause(int[] literals, int size) {
    clauses.add(literals, size);
    clauseSinceCube = true;
  }

  @Override
  public void cube(Cube cube) {
    for (int i = 0; i < cube.size(); i++) {
      clauses.declareVariables(Math.abs(cube.literal(i)));
    }
    if (clauseSinceCube) {
      blocks.add(new Block(clauses.build(), new ArrayList<>()));
      clauseSinceCube = false;
    }
    blocks.get(blocks.size() - 1).cubes().add(cube);
  }

  @Override
  public void variables(int count) {
    clauses.declareVariables(count);
  }

  /** Returns all clauses. The variables of the cubes are declared in it. */
  public Formula formula() {
    return clauses.build();
  }

  /**
   * Returns one share of the list so far: all its clauses, and the cubes that fall to it when they
   * are dealt out in turn. Conquering a shard gives a model or {@link Result.Reason#SHARD_REFUTED},
   * and never the answer unsatisfiable: see {@link Ccc#merge(List, Limits)}.
   *
   * @param number from 1 to {@code count}
   */
  public CubeList shard(int number, int count) {
    if (shards != 0) {
      throw new IllegalStateException("a shard cannot be divided again");
    }
    if (number < 1 || number > count || count > MAX_SHARDS) {
      throw new IllegalArgumentException(
          "a shard is I/N, with I from 1 to N and N at most "
              + MAX_SHARDS
              + ", not "
              + number
              + "/"
              + count);
    }
    CubeList share = new CubeList(number, count);
    share.clauses.addAll(formula());
    for (Block block : blocks) {
      share.blocks.add(new Block(block.formula(), List.copyOf(block.cubes())));
    }
    return share;
  }

  /** Returns the number of cubes. */
  public long cubes() {
    long count = 0;
    for (Block block : blocks()) {
      count += block.cubes().size();
    }
    return count;
  }

  /** Returns the blocks, with the cubes of every shard. */
  List<Block> allBlocks() {
    return blocks;
  }

  /** Returns the blocks in which it has cubes of its own. */
  List<Block> blocks() {
    if (shards == 0) {
      return blocks;
    }
    List<Block> own = new ArrayList<>();
    long dealt = 0;
    for (Block block : blocks) {
      List<Cube> cubes = new ArrayList<>();
      for (Cube cube : block.cubes()) {
        if (dealt++ % shards == shard - 1) {
          cubes.add(cube);
        }
      }
      if (!cubes.isEmpty()) {
        own.add(new Block(block.formula(), cubes));
      }
    }
    return own;
  }
}
