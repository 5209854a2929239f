package org.cubeandconquer.icnf;

import org.cubeandconquer.testkit.contract.CompressionContract;
import org.cubeandconquer.testkit.contract.FormatContract;
import org.junit.jupiter.api.Nested;

class ProvidersContractTest {
  @Nested
  class FormatProviders extends FormatContract {}

  @Nested
  class CompressionProviders extends CompressionContract {}
}
