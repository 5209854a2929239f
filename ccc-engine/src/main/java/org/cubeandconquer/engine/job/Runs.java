package org.cubeandconquer.engine.job;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CccBuilder;
import org.cubeandconquer.engine.Enumeration;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Providers;
import org.cubeandconquer.engine.job.store.Question;
import org.cubeandconquer.engine.job.store.Round;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.RunTheory;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.predictor.policy.Candidate;
import org.jspecify.annotations.Nullable;

/** Makes the runs of one call, with the choices of the job and those of the caller. */
final class Runs {
  private final Map<String, String> choices = new LinkedHashMap<>();
  private final List<String> verifyWith;
  private final Ccc heard;
  private final Ccc silent;
  private final @Nullable Candidate champion;

  /**
   * Resolves the choices.
   *
   * @param earlier the round whose choices hold unless the caller has others, or null
   * @param ownPlugins the job's folder of jars, which need not exist; or null
   */
  Runs(JobSetup setup, @Nullable Round earlier, @Nullable Path ownPlugins) {
    choices.putAll(earlier == null ? Map.of() : earlier.choices());
    choices.putAll(setup.choices());
    verifyWith =
        earlier == null || !setup.verifyWith().isEmpty()
            ? setup.verifyWith()
            : earlier.verifyWith();
    CccBuilder builder = setup.builder().theoryClauses((clause, size) -> {});
    Path plugins = setup.plugins() == null ? ownPlugins : setup.plugins();
    if (plugins != null && Files.isDirectory(plugins)) {
      builder.providers(Providers.load().withPlugins(plugins));
    }
    choices.forEach((key, value) -> choose(builder, key, value));
    champion = earlier == null ? null : withinChoices(earlier.champion());
    if (champion != null && !champion.choices().isEmpty()) {
      builder.candidate(champion.choices());
    }
    heard = builder.build();
    silent = builder.listener(new RunListener() {}).build();
  }

  private static void choose(CccBuilder builder, String key, String value) {
    if (key.equals("seed")) {
      builder.seed(Long.parseLong(value));
    } else if (key.equals("tuning")) {
      builder.tuning(Boolean.parseBoolean(value));
    } else if (key.contains(".")) {
      builder.set(key, value);
    } else {
      builder.use(
          Kind.all().stream()
              .filter(kind -> kind.name().equals(key))
              .findAny()
              .orElseThrow(() -> new IllegalArgumentException("this release has no " + key)),
          value);
    }
  }

  /** What the user has named is not the tuner's to change. */
  private Candidate withinChoices(Candidate tuned) {
    return new Candidate(
        tuned.conqueror(), Maps.filterKeys(tuned.choices(), key -> !choices.containsKey(key)));
  }

  Map<String, String> choices() {
    return choices;
  }

  List<String> verifyWith() {
    return verifyWith;
  }

  /** Returns the earlier round's champion, or null. */
  @Nullable Candidate champion() {
    return champion;
  }

  /** Returns the name and the options of the theory, or nothing. */
  String theory() {
    RunTheory theory = of(silent, false, Limits.NONE).recipe().theory();
    return theory == null ? "" : theory.identity();
  }

  /** Returns a run on the cubes of a question, or refuses parts that do not suit that. */
  Run newRun(Question question, Limits limits) {
    Run run = of(within(heard, question), question.enumerates(), limits);
    checkArgument(
        theory().equals(question.theory()),
        "this job was planned with %s",
        question.theory().isEmpty() ? "no theory" : "the theory '" + question.theory() + "'");
    checkArgument(
        verifyWith.isEmpty() || question.hasCertificate(),
        "--verify-with checks the pieces of a job that was planned with --certificate");
    run.recipe().require(question.hasCertificate());
    return run;
  }

  /** Returns the models of a formula in a cube. */
  Enumeration models(Question question, Formula formula, Cube cube) {
    Enumeration all = within(silent, question).models(Solvers.withUnits(formula, cube));
    return question.projection() == null ? all : all.projectedOn(question.projection());
  }

  /** Only cubes of the variables that tell models apart divide the models. */
  private static Ccc within(Ccc ccc, Question question) {
    BitSet variables = null;
    for (BitSet bound : Arrays.asList(question.splitVariables(), question.projection())) {
      if (bound != null) {
        variables = variables == null ? (BitSet) bound.clone() : variables;
        variables.and(bound);
      }
    }
    return variables == null ? ccc : ccc.withSplitVariables(variables);
  }

  /**
   * Calls {@code Ccc.newRun}. Were it public, it would be a promise to every program; and Java has
   * no access for a module alone but this.
   */
  static Run of(Ccc ccc, boolean enumerates, Limits limits) {
    try {
      Method newRun = Ccc.class.getDeclaredMethod("newRun", boolean.class, Limits.class);
      newRun.setAccessible(true);
      return (Run) newRun.invoke(ccc, enumerates, limits);
    } catch (InvocationTargetException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Ccc.newRun cannot be called", e);
    }
  }
}
