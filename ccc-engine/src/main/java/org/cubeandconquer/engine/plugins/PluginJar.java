package org.cubeandconquer.engine.plugins;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** One open jar, modular or plain, and the services that it declares. */
final class PluginJar {
  private static final String SERVICES = "META-INF/services/";

  private final Path path;
  private final JarFile file;

  private PluginJar(Path path, JarFile file) {
    this.path = path;
    this.file = file;
  }

  static PluginJar open(Path path) {
    try {
      return new PluginJar(
          path, new JarFile(path.toFile(), false, ZipFile.OPEN_READ, JarFile.runtimeVersion()));
    } catch (IOException e) {
      throw broken(path, e);
    }
  }

  Path path() {
    return path;
  }

  /** Returns the names of the entries, as this release of Java sees them. */
  List<String> entries() {
    return file.versionedStream().map(JarEntry::getName).toList();
  }

  /** Returns the name under which an entry is stored, or null if there is no such entry. */
  @Nullable String storedName(String name) {
    JarEntry entry = file.getJarEntry(name);
    return entry == null ? null : entry.getRealName();
  }

  /** Returns an entry's content, or null if there is no such entry. */
  byte @Nullable [] read(String name) {
    JarEntry entry = file.getJarEntry(name);
    if (entry == null) {
      return null;
    }
    try (InputStream in = file.getInputStream(entry)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw broken(path, e);
    }
  }

  /** Returns the classes by service, from {@code META-INF/services} and {@code provides} alike. */
  Map<String, Set<String>> services() {
    Map<String, Set<String>> services = new TreeMap<>();
    for (String entry : entries()) {
      byte[] listing = entry.startsWith(SERVICES) ? read(entry) : null;
      if (listing != null) {
        services.put(entry.substring(SERVICES.length()), classesIn(listing));
      }
    }
    for (ModuleDescriptor.Provides provides : provides()) {
      services
          .computeIfAbsent(provides.service(), service -> new TreeSet<>())
          .addAll(provides.providers());
    }
    return services;
  }

  private static Set<String> classesIn(byte[] listing) {
    return new String(listing, StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.replaceAll("#.*|\ufeff", "").strip())
        .filter(line -> !line.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Set<ModuleDescriptor.Provides> provides() {
    byte[] descriptor = read("module-info.class");
    if (descriptor == null) {
      return Set.of();
    }
    try {
      Linkage.checkJava(this, descriptor);
      return ModuleDescriptor.read(new ByteArrayInputStream(descriptor)).provides();
    } catch (IOException | InvalidModuleDescriptorException e) {
      throw broken(e);
    }
  }

  IllegalArgumentException refusal(String problem, @Nullable Throwable cause) {
    return new IllegalArgumentException(path + ": " + problem, cause);
  }

  IllegalArgumentException broken(Throwable cause) {
    return broken(path, cause);
  }

  private static IllegalArgumentException broken(Path path, Throwable cause) {
    String why = Objects.requireNonNullElse(cause.getMessage(), "it ends too soon");
    return new IllegalArgumentException(
        path + ": the jar is broken or cannot be read (" + why + "): build or copy it again",
        cause);
  }

  void close() {
    try {
      file.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }

  @Override
  public String toString() {
    return path.getFileName().toString();
  }
}
