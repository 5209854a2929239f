package org.cubeandconquer.lookahead;

import org.cubeandconquer.testkit.contract.CutoffContract;
import org.cubeandconquer.testkit.contract.DirectionContract;
import org.cubeandconquer.testkit.contract.LookaheadContract;
import org.cubeandconquer.testkit.contract.SplitContract;
import org.junit.jupiter.api.Nested;

class ProvidersContractTest {
  @Nested
  class LookaheadProviders extends LookaheadContract {}

  @Nested
  class SplitProviders extends SplitContract {}

  @Nested
  class DirectionProviders extends DirectionContract {}

  @Nested
  class CutoffProviders extends CutoffContract {}
}
