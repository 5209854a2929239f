package org.cubeandconquer.count;

import org.cubeandconquer.testkit.contract.CounterContract;

class ComponentsContractTest extends CounterContract {}
