package org.cubeandconquer.queue;

import org.cubeandconquer.testkit.contract.QueueContract;

class TransportsContractTest extends QueueContract {}
