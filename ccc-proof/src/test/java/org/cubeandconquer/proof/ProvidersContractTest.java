package org.cubeandconquer.proof;

import org.cubeandconquer.testkit.contract.CheckerContract;
import org.cubeandconquer.testkit.contract.ProofFormatContract;
import org.junit.jupiter.api.Nested;

class ProvidersContractTest {
  @Nested
  class ProofFormatProviders extends ProofFormatContract {}

  @Nested
  class CheckerProviders extends CheckerContract {}
}
