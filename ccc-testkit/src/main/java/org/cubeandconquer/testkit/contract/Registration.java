package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks that a provider is found alike on the class path and on the module path. */
final class Registration {
  private Registration() {}

  static void check(Class<?> service, Class<?> provider) throws IOException, URISyntaxException {
    assertTrue(
        Modifier.isPublic(provider.getModifiers())
            && Arrays.stream(provider.getConstructors()).anyMatch(c -> c.getParameterCount() == 0),
        provider.getName() + " must be public, with a public constructor that takes nothing");
    Path origin = Path.of(provider.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(origin)) {
      check(service.getName(), provider.getName(), provider.getClassLoader(), origin);
    } else {
      try (FileSystem jar = FileSystems.newFileSystem(origin)) {
        check(service.getName(), provider.getName(), provider.getClassLoader(), jar.getPath("/"));
      }
    }
  }

  static void check(String service, String provider, ClassLoader loader, Path root)
      throws IOException {
    String file = "META-INF/services/" + service;
    Set<String> listed = Set.of();
    for (URL url : Collections.list(loader.getResources(file))) {
      Set<String> names = names(url);
      listed = names.contains(provider) ? names : listed;
    }
    assertTrue(listed.contains(provider), "add the line " + provider + " to " + file);
    Path module = root.resolve("module-info.class");
    if (Files.exists(module)) {
      assertEquals(listed, provided(module, service), "'provides' must agree with " + file);
    }
  }

  private static Set<String> names(URL file) throws IOException {
    try (InputStream in = file.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .collect(Collectors.toSet());
    }
  }

  private static Set<String> provided(Path module, String service) throws IOException {
    try (InputStream in = Files.newInputStream(module)) {
      return ModuleDescriptor.read(in).provides().stream()
          .filter(provides -> provides.service().equals(service))
          .flatMap(provides -> provides.providers().stream())
          .collect(Collectors.toSet());
    }
  }
}
