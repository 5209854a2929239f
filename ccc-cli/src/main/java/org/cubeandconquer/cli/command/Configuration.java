package org.cubeandconquer.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.cubeandconquer.cli.print.Ledger;
import org.cubeandconquer.cli.syntax.Arguments;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.cli.syntax.Verb;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CccBuilder;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Mode;
import org.cubeandconquer.engine.Providers;

/** Turns the flags that choose and tune the solver's parts into a solver. */
final class Configuration {
  private static final Map<Flag, Kind<?>> KINDS =
      Map.ofEntries(
          Map.entry(Flag.CDCL, Kind.CDCL),
          Map.entry(Flag.SIMPLIFIER, Kind.SIMPLIFIER),
          Map.entry(Flag.LOOKAHEAD, Kind.LOOKAHEAD),
          Map.entry(Flag.SPLIT, Kind.SPLIT),
          Map.entry(Flag.DIRECTION, Kind.DIRECTION),
          Map.entry(Flag.CUTOFF, Kind.CUTOFF),
          Map.entry(Flag.QUEUE, Kind.QUEUE),
          Map.entry(Flag.CONQUER, Kind.CONQUER),
          Map.entry(Flag.PREDICTOR, Kind.PREDICTOR),
          Map.entry(Flag.FORMAT, Kind.FORMAT),
          Map.entry(Flag.PROOF_FORMAT, Kind.PROOF_FORMAT),
          Map.entry(Flag.CHECKER, Kind.CHECKER));

  private Configuration() {}

  /** Returns the solver that the flags ask for, and notes its settings in the ledger. */
  static Ccc solver(Arguments arguments, Ledger ledger, Audience audience) {
    Mode mode = mode(arguments);
    int threads =
        arguments.has(Flag.THREADS)
            ? (int) arguments.number(Flag.THREADS, 1, CccBuilder.MAX_THREADS)
            : Math.min(CccBuilder.MAX_THREADS, Runtime.getRuntime().availableProcessors());
    long seed =
        arguments.has(Flag.SEED) ? arguments.number(Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE) : 0;
    if (arguments.verb() == Verb.SOLVE || arguments.verb() == Verb.CUBE) {
      ledger.fact("mode", mode.toString());
    }
    ledger.fact("threads", threads);
    ledger.fact("seed", seed);

    CccBuilder builder = Ccc.builder().providers(providers(arguments));
    builder.mode(mode).threads(threads).seed(seed);
    if (arguments.has(Flag.MEMORY_LIMIT)) {
      builder.memoryLimit(Memory.forSolver(arguments));
      ledger.fact("memory-limit", arguments.bytes(Flag.MEMORY_LIMIT));
    }
    if (!audience.isEmpty()) {
      builder.listener(audience);
    }
    for (Flag flag : arguments.values().keySet()) {
      Kind<?> kind = KINDS.get(flag);
      if (kind != null) {
        builder.use(kind, arguments.text(flag));
      }
    }
    for (String setting : arguments.all(Flag.SET)) {
      int equals = setting.indexOf('=');
      if (equals < 0) {
        throw new UsageException("--set takes KIND.NAME.OPTION=VALUE, not '" + setting + "'");
      }
      builder.set(setting.substring(0, equals), setting.substring(equals + 1));
    }
    if (!arguments.has(Flag.JOURNAL)) {
      return builder.build();
    }
    ledger.fact("journal", arguments.text(Flag.JOURNAL));
    return builder.build().withJournal(Path.of(arguments.text(Flag.JOURNAL)));
  }

  /** Returns the built-in providers, with those of the folder that the user named. */
  static Providers providers(Arguments arguments) {
    Providers builtIn = Providers.load();
    return arguments.has(Flag.PLUGINS)
        ? builtIn.withPlugins(Path.of(arguments.text(Flag.PLUGINS)))
        : builtIn;
  }

  private static Mode mode(Arguments arguments) {
    boolean cubing = arguments.verb() == Verb.CUBE;
    Flag flag = cubing ? Flag.CUBE_MODE : Flag.MODE;
    List<Mode> modes = cubing ? List.of(Mode.CCC, Mode.CC) : List.of(Mode.values());
    if (!arguments.has(flag)) {
      return cubing ? Mode.CCC : Mode.AUTO;
    }
    StringJoiner names = new StringJoiner(", ", "one of ", "");
    for (Mode mode : modes) {
      if (mode.toString().equalsIgnoreCase(arguments.text(flag))) {
        return mode;
      }
      names.add(mode.toString());
    }
    throw arguments.refusal(flag, names.toString());
  }
}
