package org.cubeandconquer.engine;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.FormulaFormat;

/**
 * Clauses and cubes in the order of an iCNF file: a cube is asked of the clauses before it. It can
 * listen to a {@link FormulaFormat} as that reads.
 */
public final class CubeList implements FormulaFormat.Listener {
  private final Formula.Builder clauses = Formula.builder();
  private final List<Block> blocks = new ArrayList<>();
  private boolean clauseSinceCube = true;

  /** Makes an empty list. */
  public CubeList() {}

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

  /** Returns the number of cubes. */
  public long cubes() {
    long count = 0;
    for (Block block : blocks) {
      count += block.cubes().size();
    }
    return count;
  }

  List<Block> blocks() {
    return blocks;
  }
}
