/** Transports for the decision queue and the result queue. */
module org.cubeandconquer.queue {
  requires static org.jspecify;
  requires org.cubeandconquer.api;

  provides org.cubeandconquer.api.spi.QueueTransport with
      org.cubeandconquer.queue.LockFreeTransport,
      org.cubeandconquer.queue.BlockingTransport;
}
