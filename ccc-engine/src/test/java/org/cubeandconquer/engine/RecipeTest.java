package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Naming a part changes that part alone. On one thread a run repeats, so the counts show that. */
class RecipeTest {
  private static final Formula FORMULA = Formulas.uniform(3, 170, 760, new Random(1));
  private static final Trace USUAL = trace(builder -> builder);

  private record Trace(Map<String, Set<String>> parts, Statistics counts) {}

  private static Trace trace(UnaryOperator<CccBuilder> choice) {
    Map<String, Set<String>> parts = new TreeMap<>();
    RunListener listener =
        new RunListener() {
          @Override
          public void used(String kind, String provider) {
            parts.computeIfAbsent(kind, none -> new TreeSet<>()).add(provider);
          }
        };
    CccBuilder builder = Ccc.builder().threads(1).listener(listener);
    builder.tuning = RandomSetup.tuning(50, 8, 20_000);
    return new Trace(parts, choice.apply(builder).build().solve(FORMULA).statistics());
  }

  static List<Kind<?>> kindsWithADefault() {
    return Kind.all().stream().filter(kind -> !kind.defaultProvider().isEmpty()).toList();
  }

  @Test
  void theUsualRunMeetsThePartsOfTheSearch() {
    assertTrue(
        USUAL.parts.keySet().containsAll(Set.of("simplifier", "predictor", "split", "conquer")),
        USUAL.parts.toString());
  }

  @ParameterizedTest
  @MethodSource("kindsWithADefault")
  void namingADefaultChangesNothing(Kind<?> kind) {
    assertEquals(USUAL, trace(builder -> builder.use(kind, kind.defaultProvider())));
  }

  @ParameterizedTest
  @MethodSource("kindsWithADefault")
  void aCopyOfADefaultBehavesAsItDoes(Kind<?> kind) {
    assertEquals(USUAL.counts, trace(builder -> withACopy(builder, kind)).counts);
  }

  /** Hands every call but that for the name on to the default provider. */
  private static <P extends Provider> CccBuilder withACopy(CccBuilder builder, Kind<P> kind) {
    P original = Providers.load().named(kind, kind.defaultProvider());
    Object copy =
        Proxy.newProxyInstance(
            RecipeTest.class.getClassLoader(),
            new Class<?>[] {kind.type()},
            (self, method, arguments) ->
                method.getName().equals("name") ? "copy" : method.invoke(original, arguments));
    return builder.use(kind, kind.type().cast(copy));
  }

  @Test
  void anotherSplitHeuristicLeavesTheOtherPartsAsTheyAre() {
    Trace other = trace(builder -> builder.use(Kind.SPLIT, "assigned-variables"));

    assertEquals(
        Set.of("split"), Maps.difference(USUAL.parts, other.parts).entriesDiffering().keySet());
    assertNotEquals(USUAL.counts, other.counts);
  }
}
