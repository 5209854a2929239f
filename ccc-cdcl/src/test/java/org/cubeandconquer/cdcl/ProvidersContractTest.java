package org.cubeandconquer.cdcl;

import org.cubeandconquer.testkit.contract.CdclContract;
import org.cubeandconquer.testkit.contract.SimplifierContract;
import org.junit.jupiter.api.Nested;

class ProvidersContractTest {
  @Nested
  class CdclProviders extends CdclContract {}

  @Nested
  class SimplifierProviders extends SimplifierContract {}
}
