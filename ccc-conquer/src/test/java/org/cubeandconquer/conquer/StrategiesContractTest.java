package org.cubeandconquer.conquer;

import org.cubeandconquer.testkit.contract.ConquerContract;

class StrategiesContractTest extends ConquerContract {
  StrategiesContractTest() {
    super(
        new TrialStrategy(),
        new AdaptiveStrategy(),
        new SerialStrategy(),
        new ParallelStrategy(),
        new PortfolioStrategy());
  }
}
