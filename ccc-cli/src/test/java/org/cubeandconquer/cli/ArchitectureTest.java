package org.cubeandconquer.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that hold for every module. They stand here because the command sees all modules. */
class ArchitectureTest {
  private static final String ROOT = "org.cubeandconquer";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  private static String module(String name) {
    return ROOT + "." + name + "..";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "api",
        "cdcl",
        "lookahead",
        "queue",
        "icnf",
        "proof",
        "structure",
        "conquer",
        "count",
        "logic",
        "predictor"
      })
  void aLibraryKnowsOnlyTheApi(String name) {
    mayUse(name, module(name), module("api"));
  }

  @Test
  void theOptimiserKnowsLogicToo() {
    mayUse("optimize", module("optimize"), module("logic"), module("api"));
  }

  @Test
  void theEngineKnowsThePolicyToo() {
    mayUse("engine", module("engine"), module("api"), ROOT + ".predictor.policy");
  }

  @Test
  void theTestKitKnowsTheEnginesFacadeToo() {
    mayUse("testkit", module("testkit"), module("api"), ROOT + ".engine");
  }

  @Test
  void theCommandKnowsOnlyWhatIsExportedToIt() {
    mayUse(
        "cli",
        module("cli"),
        module("api"),
        ROOT + ".engine",
        ROOT + ".engine.job",
        ROOT + ".logic",
        ROOT + ".optimize",
        ROOT + ".icnf.read");
  }

  private static void mayUse(String name, String... allowed) {
    noClasses()
        .that()
        .resideInAPackage(module(name))
        .should()
        .dependOnClassesThat(resideInAPackage(ROOT + "..").and(not(resideInAnyPackage(allowed))))
        .check(CLASSES);
  }

  /** Sees the command's whole class path. The module ccc-spark has these rules in its own test. */
  @Test
  void theCommandHasNoSpark() {
    assertFalse(CLASSES.containPackage(ROOT + ".spark"));
    assertNull(getClass().getResource("/org/apache/spark/SparkContext.class"));
  }

  @Test
  void thePolicyHasNoThreadAndNoClock() {
    noClasses()
        .that()
        .resideInAPackage(module("predictor"))
        .should()
        .dependOnClassesThat(
            resideInAPackage("java.util.concurrent..")
                .or(
                    belongToAnyOf(
                        Thread.class, System.class, Runtime.class, Clock.class, Instant.class)))
        .check(CLASSES);
  }

  @Test
  void theEnginesSearchHoldsNoNumberToTune() {
    noFields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(
            "..engine.search", "..engine.solvers", "..engine.cover", "..engine.estimate")
        .should()
        .haveRawType(belongToAnyOf(int.class, long.class, double.class, Duration.class))
        .check(CLASSES);
  }

  @Test
  void theEngineStartsThreadsInOnePlace() {
    noClasses()
        .that()
        .resideInAPackage(module("engine"))
        .and()
        .doNotHaveSimpleName("Threads")
        .should()
        .callMethod(Thread.class, "start")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "CutoffProvider, lookahead",
    "PredictorProvider, predictor",
    "ConquerStrategy, conquer",
    "JournalProvider, engine"
  })
  void theBuiltInProvidersOfAKindShareAModule(String kind, String name) {
    classes()
        .that()
        .implement(ROOT + ".api.spi." + kind)
        .and()
        .arePublic()
        .should()
        .resideInAPackage(module(name))
        .check(CLASSES);
  }

  @Test
  void theSolversNeedNoLibrary() {
    classes()
        .that()
        .resideInAnyPackage(module("api"), module("cdcl"), module("lookahead"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(ROOT + "..", "java..", "org.jspecify..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"branching", "phase", "restart", "reduction", "walk"})
  void aBuiltInHeuristicSeesNoMoreOfTheSolverThanAPlugin(String kind) {
    String own = "cdcl." + kind;
    mayUse(
        own,
        module(own),
        module("api"),
        module("cdcl.util"),
        module("cdcl.options"),
        module("cdcl.walk"));
  }

  @Test
  void onlyThoseThatPutASolverTogetherSeeAllItsState() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".cdcl", ROOT + ".cdcl.inprocess")
        .and()
        .doNotHaveSimpleName("LocalSolver")
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName(ROOT + ".cdcl.state.State")
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching(ROOT + ".(**)")
        .should()
        .beFreeOfCycles()
        // IncrementalSolver.create() has promised to find a provider.
        .ignoreDependency(simpleName("StandardSolvers"), resideInAPackage(ROOT + ".api.spi"))
        .check(CLASSES);
  }

  @Test
  void librariesNeitherPrintNorExit() {
    noClasses()
        .that()
        .resideOutsideOfPackages(module("cli"), module("testkit"))
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(CLASSES);
  }

  @Test
  void staticFieldsAreFinal() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }

  @Test
  void nothingLeavesSafeJava() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("sun..", "jdk.internal..")
        .check(CLASSES);
    noMethods().should().haveModifier(JavaModifier.NATIVE).check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertEquals(
        Set.of(),
        CLASSES.stream()
            .map(JavaClass::getPackage)
            .filter(found -> !found.isAnnotatedWith(NullMarked.class))
            .map(found -> found.getName())
            .collect(Collectors.toSet()));
  }
}
