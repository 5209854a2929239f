/** The {@code ccc} command. */
module org.cubeandconquer.cli {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires com.samskivert.jmustache;
  requires java.management;
  requires jdk.unsupported;
  requires org.apache.commons.cli;
  requires org.apache.commons.csv;
  requires org.cubeandconquer.api;
  requires org.cubeandconquer.engine;
  requires org.cubeandconquer.icnf;
  requires org.cubeandconquer.optimize;
}
