package org.cubeandconquer.cli.command;

import com.google.common.base.Joiner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.cli.files.Inputs;
import org.cubeandconquer.cli.print.RunFacts;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Invocation;
import org.cubeandconquer.cli.syntax.Syntax;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.cli.syntax.Verb;
import org.cubeandconquer.cli.syntax.Words;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CccBuilder;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Mode;
import org.cubeandconquer.engine.Providers;
import org.cubeandconquer.engine.job.JobSetup;

/** Turns the flags that choose and tune the solver's parts into a solver. */
final class Configuration {
  private Configuration() {}

  /** Returns the solver that the flags ask for, and notes its settings among the facts. */
  static Ccc solver(
      Invocation invocation, RunFacts facts, RunEvents events, ClauseConsumer theoryClauses) {
    Ccc ccc = verifying(builder(invocation, facts, events, theoryClauses).build(), invocation);
    if (!invocation.has(Flag.JOURNAL)) {
      return ccc;
    }
    facts.put("journal", invocation.text(Flag.JOURNAL));
    return ccc.withJournal(Path.of(invocation.text(Flag.JOURNAL)));
  }

  /** Returns the same for a call on a job, which adds the choices that the job has kept. */
  static JobSetup jobSetup(CommandJob job) {
    Invocation invocation = job.invocation;
    Map<String, String> choices = new LinkedHashMap<>();
    for (Map.Entry<Flag, String> given : invocation.values().entries()) {
      Flag flag = given.getKey();
      if (flag == Flag.SET) {
        set(given.getValue(), choices::put);
      } else if (flag == Flag.SEED) {
        choices.put("seed", given.getValue());
      } else if (flag == Flag.NO_TUNING) {
        choices.put("tuning", "false");
      } else if (flag.kind() != null) {
        choices.put(flag.kind().name(), given.getValue());
      }
    }
    return new JobSetup(
        builder(invocation, job.facts, job.events, (clause, size) -> {}),
        choices,
        invocation.has(Flag.PLUGINS) ? Path.of(invocation.text(Flag.PLUGINS)) : null,
        command(invocation, Flag.CHECK_AT_ONCE),
        job.console::warning);
  }

  /** Returns the words of a checker's command, or none if its flag was not given. */
  static List<String> command(Invocation invocation, Flag flag) {
    if (!invocation.has(flag)) {
      return List.of();
    } else if (!invocation.text(flag).contains("{formula}")
        || !invocation.text(flag).contains("{proof}")) {
      throw invocation.refusal(flag, "a command that names {formula} and {proof}");
    }
    return Words.of(invocation.text(flag));
  }

  private static CccBuilder builder(
      Invocation invocation, RunFacts facts, RunEvents events, ClauseConsumer theoryClauses) {
    Mode mode = mode(invocation);
    int processors = Math.min(CccBuilder.MAX_THREADS, Runtime.getRuntime().availableProcessors());
    int threads = (int) invocation.number(Flag.THREADS, 1, CccBuilder.MAX_THREADS, processors);
    long seed = invocation.number(Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE, 0);
    if (invocation.verb() == Verb.SOLVE || invocation.verb() == Verb.CUBE) {
      facts.put("mode", mode.toString());
    }
    facts.put("threads", threads);
    facts.put("seed", seed);

    CccBuilder builder = Ccc.builder().providers(providers(invocation));
    builder.mode(mode).threads(threads).seed(seed).listener(events);
    if (invocation.has(Flag.MEMORY_LIMIT)) {
      builder.memoryLimit(MemoryLimit.forSolver(invocation));
      facts.put("memory-limit", invocation.bytes(Flag.MEMORY_LIMIT));
    }
    if (invocation.has(Flag.THEORY_CLAUSES)) {
      if (!invocation.has(Flag.THEORY) || !invocation.has(Flag.PROOF)) {
        throw new UsageException("--theory-clauses needs --theory and --proof");
      }
      builder.theoryClauses(theoryClauses);
    }
    for (Flag flag : invocation.values().keySet()) {
      Kind<?> kind = flag.kind();
      // A check reads a proof, in formats that no provider writes.
      boolean isRead = flag == Flag.PROOF_FORMAT && invocation.verb() == Verb.CHECK;
      if (kind != null && !isRead) {
        builder.use(kind, invocation.text(flag));
      }
    }
    for (String setting : invocation.values().get(Flag.SET)) {
      set(setting, builder::set);
    }
    invocation.values().get(Flag.CANDIDATE).forEach(flags -> builder.candidate(candidate(flags)));
    builder.tuning(!invocation.has(Flag.NO_TUNING));
    return builder;
  }

  private static void set(String setting, BiConsumer<String, String> options) {
    int equals = setting.indexOf('=');
    if (equals < 0) {
      throw new UsageException("--set takes KIND.NAME.OPTION=VALUE, not '" + setting + "'");
    }
    options.accept(setting.substring(0, equals), setting.substring(equals + 1));
  }

  /** Returns the choices of some flags, such as {@code --split mine --set split.mine.depth=3}. */
  private static Map<String, String> candidate(String flags) {
    List<String> words = new ArrayList<>(List.of(Verb.SOLVE.toString(), Inputs.STANDARD));
    words.addAll(Words.of(flags));
    Invocation inner = Syntax.parse(words, () -> true);
    Map<String, String> choices = new HashMap<>();
    for (Map.Entry<Flag, String> given : inner.values().entries()) {
      Kind<?> kind = given.getKey().kind();
      if (given.getKey() == Flag.SET) {
        set(given.getValue(), choices::put);
      } else if (kind != null) {
        choices.put(kind.name(), given.getValue());
      } else {
        throw new UsageException(
            "--candidate takes flags that choose a provider, and --set, but not " + given.getKey());
      }
    }
    return choices;
  }

  private static Ccc verifying(Ccc ccc, Invocation invocation) {
    if (invocation.has(Flag.VERIFY_WITH)) {
      return ccc.withVerification(Words.of(invocation.text(Flag.VERIFY_WITH)));
    }
    return invocation.has(Flag.VERIFY) ? ccc.withVerification() : ccc;
  }

  /** Returns the built-in providers, with those of the folder that the user named. */
  static Providers providers(Invocation invocation) {
    Providers builtIn = Providers.load();
    return invocation.has(Flag.PLUGINS)
        ? builtIn.withPlugins(Path.of(invocation.text(Flag.PLUGINS)))
        : builtIn;
  }

  private static Mode mode(Invocation invocation) {
    boolean cubing = invocation.verb() == Verb.CUBE;
    Flag flag = cubing ? Flag.CUBE_MODE : Flag.MODE;
    List<Mode> modes = cubing ? List.of(Mode.CCC, Mode.CC) : List.of(Mode.values());
    String name = invocation.text(flag, cubing ? "ccc" : "auto");
    return modes.stream()
        .filter(mode -> mode.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> invocation.refusal(flag, "one of " + Joiner.on(", ").join(modes)));
  }
}
