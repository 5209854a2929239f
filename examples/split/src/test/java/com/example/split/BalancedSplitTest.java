package com.example.split;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Mode;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.contract.SplitContract;
import org.junit.jupiter.api.Test;

class BalancedSplitTest extends SplitContract {
  BalancedSplitTest() {
    super(new BalancedSplit());
  }

  @Test
  void guidesLookaheadToAVanDerWaerdenNumber() {
    Ccc ccc = Ccc.builder().mode(Mode.LOOKAHEAD).use(Kind.SPLIT, "balanced").build();
    assertInstanceOf(Result.Satisfiable.class, ccc.solve(Formulas.waerden(34, 4, 4)).result());
    assertInstanceOf(Result.Unsatisfiable.class, ccc.solve(Formulas.waerden(35, 4, 4)).result());
  }
}
