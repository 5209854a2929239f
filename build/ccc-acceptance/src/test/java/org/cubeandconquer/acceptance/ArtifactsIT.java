package org.cubeandconquer.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks what is installed for each library module. */
@ParameterizedClass
@MethodSource("org.cubeandconquer.acceptance.Checkout#libraries")
class ArtifactsIT {
  private final String module;
  private final ModuleDescriptor descriptor;
  private final Set<String> exported;

  ArtifactsIT(String module) {
    this.module = module;
    descriptor = ModuleFinder.of(Checkout.jar(module, "")).findAll().iterator().next().descriptor();
    exported =
        descriptor.exports().stream()
            .filter(exports -> !exports.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());
  }

  @Test
  void isInTheBom() throws IOException {
    assertTrue(
        Files.readString(Checkout.ROOT.resolve("build/ccc-bom/pom.xml")).contains(module + "<"));
  }

  @Test
  void isABundleThatAgreesWithItsModule() throws IOException {
    try (JarFile jar = new JarFile(Checkout.jar(module, "").toFile())) {
      Attributes headers = jar.getManifest().getMainAttributes();
      assertEquals(descriptor.name(), headers.getValue("Bundle-SymbolicName"));
      assertEquals(
          descriptor.exports().stream()
              .map(ModuleDescriptor.Exports::source)
              .collect(Collectors.toSet()),
          names(headers.getValue("Export-Package")));
      String capabilities = Objects.toString(headers.getValue("Provide-Capability"), "");
      for (ModuleDescriptor.Provides provides : descriptor.provides()) {
        for (String provider : provides.providers()) {
          assertTrue(capabilities.contains(provider), provider + " has no capability");
        }
      }
    }
  }

  @Test
  void hasSourcesAndAPageOfJavadocForEachExportedPackage() throws IOException {
    try (JarFile sources = new JarFile(Checkout.jar(module, "-sources").toFile())) {
      assertNotNull(sources.getEntry("module-info.java"));
    }
    if (!exported.isEmpty()) {
      try (JarFile javadoc = new JarFile(Checkout.jar(module, "-javadoc").toFile())) {
        assertEquals(
            exported.stream().map(this::summaryOf).collect(Collectors.toSet()),
            javadoc.stream()
                .map(entry -> entry.getName())
                .filter(name -> name.endsWith("package-summary.html"))
                .collect(Collectors.toSet()));
      }
    }
  }

  private String summaryOf(String name) {
    return descriptor.name() + "/" + name.replace('.', '/') + "/package-summary.html";
  }

  @Test
  void documentsAllThatItExports() throws IOException {
    for (String name : exported) {
      Path folder = Checkout.folder(module).resolve("src/main/java/" + name.replace('.', '/'));
      assertEquals(List.of(), Undocumented.in(folder));
    }
  }

  /** Returns the names in a header, without their attributes. */
  private static Set<String> names(String header) {
    if (header == null) {
      return Set.of();
    }
    return Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
        .map(clause -> clause.replaceFirst(";.*", ""))
        .collect(Collectors.toSet());
  }
}
