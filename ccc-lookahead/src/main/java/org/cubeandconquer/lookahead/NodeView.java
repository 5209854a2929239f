package org.cubeandconquer.lookahead;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.spi.SplitView;
import org.cubeandconquer.lookahead.path.PathAssignment;
import org.cubeandconquer.lookahead.residual.VariableNumbering;
import org.cubeandconquer.lookahead.score.Preselection;

/** Shows the node at the end of the trail to the split heuristic. */
record NodeView(PathAssignment trail, VariableNumbering variables, Preselection candidates)
    implements SplitView {
  @Override
  public Cube cube() {
    return trail.cube();
  }

  @Override
  public int depth() {
    return trail.depth();
  }

  @Override
  public boolean isTrue(int literal) {
    int lit = variables.lit(literal);
    return lit == VariableNumbering.ABSENT ? trail.onPath(literal) : trail.values()[lit] > 0;
  }

  @Override
  public boolean canSplit(int variable) {
    int lit = variables.lit(variable);
    return variable > 0
        && lit != VariableNumbering.ABSENT
        && trail.values()[lit] == 0
        && candidates.isSplittable(lit >> 1);
  }
}
