package org.cubeandconquer.cli;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.cubeandconquer.cli.command.Runner;
import org.cubeandconquer.cli.command.Stop;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.cli.syntax.Arguments;
import org.cubeandconquer.cli.syntax.Grammar;
import org.cubeandconquer.cli.syntax.PlainLine;

/** One call of the command, from its words to its exit status. */
final class Cli {
  private static final int ERROR = 1;
  private static final Set<String> GENERAL_FLAGS = Set.of("-h", "--help", "-V", "--version");

  /** What a call needs of the process that it runs in. */
  interface Host {
    /** Returns the time since the process started. */
    Duration uptime();

    /** Arranges that Ctrl-C requests a stop. */
    void onInterrupt(Stop stop);

    /** Returns the columns of the terminal on standard error, or 0 if there is none. */
    default int terminalWidth() {
      return 0;
    }
  }

  private final InputStream in;
  private final Console console;
  private final Host host;

  Cli(InputStream in, Console console, Host host) {
    this.in = in;
    this.console = console;
    this.host = host;
  }

  /** Returns the release, from the module or else from the jar's manifest. */
  static String version() {
    Module module = Cli.class.getModule();
    String version =
        module.isNamed()
            ? module.getDescriptor().rawVersion().orElse(null)
            : Cli.class.getPackage().getImplementationVersion();
    return version != null ? version : "unpackaged";
  }

  static Grammar grammar() {
    return new Grammar("ccc " + version(), Main.tools());
  }

  /** Runs a command line and returns the exit status. Whatever fails gives one message. */
  int run(List<String> words) {
    try {
      return dispatch(words);
    } catch (IOException
        | ExecutionException
        | InterruptedException
        | RuntimeException
        | VirtualMachineError
        | LinkageError e) {
      Failures.report(e, console);
      return ERROR;
    }
  }

  private int dispatch(List<String> words)
      throws IOException, ExecutionException, InterruptedException {
    if (words.isEmpty()) {
      console.complain(grammar().help());
      return ERROR;
    }
    String first = words.get(0);
    if (GENERAL_FLAGS.contains(first) || PlainLine.mayNameTool(first)) {
      Grammar grammar = grammar();
      if (GENERAL_FLAGS.contains(first) || grammar.hasCommand(first)) {
        return grammar.execute(words, console);
      }
    }
    List<String> ordered = PlainLine.withVerbFirst(words);
    Arguments arguments = PlainLine.parse(ordered);
    if (arguments == null) {
      arguments = grammar().parse(ordered, console);
    }
    if (arguments == null) {
      return 0;
    }
    Stop stop = new Stop();
    host.onInterrupt(stop);
    return new Runner(arguments, console, stop)
        .run(version(), in, host::uptime, host::terminalWidth);
  }
}
