/** An exact model counter. */
module org.cubeandconquer.count {
  requires static org.jspecify;
  requires org.cubeandconquer.api;

  provides org.cubeandconquer.api.spi.CounterProvider with
      org.cubeandconquer.count.ComponentsProvider;
}
