package org.cubeandconquer.spark.executor;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CccBuilder;
import org.cubeandconquer.engine.Kind;

/** How the executors make their solvers. Every refusal is fit to show a user. */
public final class ExecutorSettings implements Serializable {
  private static final long serialVersionUID = 1;

  private static final List<Kind<?>> KINDS =
      List.of(
          Kind.CDCL,
          Kind.BRANCHING,
          Kind.PHASE,
          Kind.RESTART,
          Kind.REDUCTION,
          Kind.THEORY,
          Kind.LOOKAHEAD,
          Kind.SPLIT,
          Kind.DIRECTION,
          Kind.CUTOFF);

  private final String conqueror;
  private final Map<String, String> parts;
  private final long seed;
  private final boolean verifies;

  /**
   * Checks and keeps the choices.
   *
   * @param conqueror {@code auto}, {@code cdcl} or {@code lookahead}
   * @param heuristics the driver's, as {@link ConquerJob#heuristics} gives them
   * @param parts words of the forms {@code KIND=NAME} and {@code KIND.NAME.OPTION=VALUE}, which
   *     come before those
   */
  public ExecutorSettings(
      String conqueror, Map<String, String> heuristics, String parts, long seed, boolean verifies) {
    this.verifies = verifies;
    this.conqueror = conqueror;
    this.seed = seed;
    Map<String, String> all = new LinkedHashMap<>(heuristics);
    for (String word : Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(parts)) {
      String[] sides = word.split("=", 2);
      checkArgument(
          sides.length == 2,
          "option parts takes KIND=NAME and KIND.NAME.OPTION=VALUE, not '%s'",
          word);
      checkArgument(
          !sides[0].matches("theory(\\..*)?"),
          "option parts cannot name a theory: the executors have the driver's");
      all.put(sides[0], sides[1]);
    }
    this.parts = all;
    solver(1);
  }

  Ccc solver(int threads) {
    CccBuilder builder = Ccc.builder().seed(seed).threads(threads);
    switch (conqueror) {
      case "auto" -> {}
      case "cdcl" -> builder.predictor((progress, worker) -> Approach.CUBES);
      case "lookahead" -> builder.predictor((progress, worker) -> Approach.LOOKAHEAD);
      default ->
          throw new IllegalArgumentException(
              "option conqueror takes auto, cdcl or lookahead, not '" + conqueror + "'");
    }
    parts.forEach(
        (key, value) -> {
          if (key.contains(".")) {
            builder.set(key, value);
          } else {
            builder.use(kind(key), value);
          }
        });
    return verifies ? builder.build().withVerification() : builder.build();
  }

  private static Kind<?> kind(String name) {
    for (Kind<?> kind : KINDS) {
      if (kind.name().equals(name)) {
        return kind;
      }
    }
    throw new IllegalArgumentException(
        "executors have no part of the kind '" + name + "'; they have " + KINDS);
  }
}
