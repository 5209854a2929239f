package org.cubeandconquer.cli.syntax;

import java.io.IOException;
import org.cubeandconquer.cli.print.Console;

/** A command that is no {@link Verb}: it declares its own flags, with picocli's annotations. */
public interface Tool {
  /** Runs the command, whose flags have been set, and returns the exit status. */
  int run(Console console) throws IOException;
}
