/** The {@code ccc} command. */
module org.cubeandconquer.cli {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires java.management;
  requires org.cubeandconquer.api;
  requires org.cubeandconquer.engine;

  opens org.cubeandconquer.cli.bench to
      info.picocli;
}
