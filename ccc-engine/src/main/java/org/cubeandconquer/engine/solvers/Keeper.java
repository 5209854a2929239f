package org.cubeandconquer.engine.solvers;

import java.util.List;
import org.cubeandconquer.api.Cube;

/** Keeps short learned clauses from one start of a run to the next. Any thread may call it. */
public interface Keeper {
  boolean wants(int size, int glue);

  /** Takes a clause of which the proof holds a copy that nobody will delete. */
  void keep(int[] literals, int size);

  /** Returns the clauses of earlier starts, each as the cube of its literals. */
  List<Cube> inherited();
}
