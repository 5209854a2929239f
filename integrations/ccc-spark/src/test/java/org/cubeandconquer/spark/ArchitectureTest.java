package org.cubeandconquer.spark;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules of all modules, which the command's test cannot see here, and this module's own. */
class ArchitectureTest {
  private static final String ROOT = "org.cubeandconquer";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT + ".spark");

  @Test
  void knowsOnlyTheApiAndTheEnginesFacade() {
    var allowed =
        resideInAnyPackage(
            ROOT + ".spark..", ROOT + ".api..", ROOT + ".engine", ROOT + ".engine.job");
    noClasses()
        .should()
        .dependOnClassesThat(resideInAPackage(ROOT + "..").and(not(allowed)))
        .check(CLASSES);
  }

  @Test
  void leavesTheNetworkToSparkAndSparkToOneClass() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.net..", "java.nio.channels..", "io.netty..", "sun..")
        .check(CLASSES);
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Cluster(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(CLASSES);
  }

  @Test
  void onlyTheEntryPointPrintsOrExits() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Main.class)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void hasNoCycleAndNoStaticState() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    CLASSES.forEach(
        type -> assertTrue(type.getPackage().isAnnotatedWith(NullMarked.class), type.getName()));
  }
}
