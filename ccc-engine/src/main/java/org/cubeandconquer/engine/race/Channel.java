package org.cubeandconquer.engine.race;

import java.util.Queue;
import org.cubeandconquer.api.spi.QueueTransport;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.tree.CubeNode;

/**
 * The two queues.
 *
 * @param decisions from lookahead to CDCL
 * @param results the ids of the cubes that CDCL refuted
 */
record Channel(Queue<Decision> decisions, Queue<CubeNode> results) {
  static Channel open(Part<QueueTransport> transport) {
    QueueTransport provider = transport.provider();
    return new Channel(provider.create(transport.context()), provider.create(transport.context()));
  }
}
