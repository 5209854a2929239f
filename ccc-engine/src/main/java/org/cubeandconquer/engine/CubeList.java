package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.engine.journal.CubeBlock;
import org.cubeandconquer.engine.journal.CubesHash;
import org.cubeandconquer.engine.journal.JournalIdentity;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.jspecify.annotations.Nullable;

/**
 * Clauses and cubes in the order of an iCNF file: a cube is asked of the clauses before it. It can
 * listen to a {@link FormulaFormat} as that reads.
 */
public final class CubeList implements FormulaFormat.Listener {
  private static final int MAX_SHARDS = 1_000_000;

  /** The number of this shard, from 1, and of all; or 0 for a whole list. */
  private final int shard;

  private final int shards;
  private final Formula.Builder clauses = Formula.builder();

  /** What was added to this list itself. A shard has few such cubes, or none. */
  private final List<CubeBlock> blocks = new ArrayList<>();

  /** Of the list that a shard came from: its own cubes, and the hash and the number of all. */
  private final List<CubeBlock> inherited = new ArrayList<>();

  private @Nullable CubesHash inheritedHash;
  private long inheritedCount;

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
      blocks.add(new CubeBlock(clauses.build(), new PackedCubes()));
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
   * Returns one shard of the list so far: all its clauses, and the cubes that fall to it when they
   * are dealt out in turn. Conquering a shard gives a model or {@link Result.Reason#SHARD_REFUTED},
   * and never the answer unsatisfiable: see {@link Ccc#merge(List, Limits)}.
   *
   * @param number from 1 to {@code count}
   */
  public CubeList shard(int number, int count) {
    checkState(!isShard(), "a shard cannot be divided again");
    checkArgument(
        number >= 1 && number <= count && count <= MAX_SHARDS,
        "a shard is I/N, with I from 1 to N and N at most %s, not %s/%s",
        MAX_SHARDS,
        number,
        count);
    CubeList dealt = new CubeList(number, count);
    dealt.clauses.addAll(formula());
    for (CubeBlock block : dealt.deal(blocks)) {
      // So that the shard does not keep this list's copy of the clauses alive too.
      boolean all = block.formula().clauses() == formula().clauses();
      dealt.inherited.add(all ? new CubeBlock(dealt.formula(), block.cubes()) : block);
    }
    dealt.inheritedHash = hash();
    dealt.inheritedCount = cubes();
    return dealt;
  }

  /** Returns the number of cubes. */
  public long cubes() {
    return ownBlocks().stream().mapToLong(block -> block.cubes().size()).sum();
  }

  boolean isShard() {
    return shards != 0;
  }

  /** Returns the first record of its journal. A shard's holds all that a merge needs. */
  JournalRecord.Opening opening(boolean partial, String proofFormat) {
    JournalIdentity identity =
        JournalIdentity.of(formula()).conquering(hash(), partial, shard, shards);
    if (!isShard()) {
      return JournalRecord.Opening.of(identity, proofFormat);
    }
    Collection<Cube> own = new PackedCubes();
    ownBlocks().forEach(block -> own.addAll(block.cubes()));
    return new JournalRecord.Opening(identity, proofFormat, "", formula(), own);
  }

  /** Returns the blocks in which it has cubes of its own. */
  List<CubeBlock> ownBlocks() {
    return isShard() ? Stream.concat(inherited.stream(), deal(blocks).stream()).toList() : blocks;
  }

  private CubesHash hash() {
    return (inheritedHash == null ? CubesHash.empty() : inheritedHash).plus(blocks);
  }

  /** Returns what falls to this shard of the blocks that follow the inherited ones. */
  private List<CubeBlock> deal(List<CubeBlock> whole) {
    List<CubeBlock> own = new ArrayList<>();
    long dealt = inheritedCount;
    for (CubeBlock block : whole) {
      Collection<Cube> cubes = new PackedCubes();
      for (Cube cube : block.cubes()) {
        if (dealt++ % shards == shard - 1) {
          cubes.add(cube);
        }
      }
      if (!cubes.isEmpty()) {
        own.add(new CubeBlock(block.formula(), cubes));
      }
    }
    return own;
  }
}
