package org.cubeandconquer.acceptance;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.ClassFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;

/**
 * The jars of an earlier release that export packages. They are kept in build/releases/, since a
 * checkout may have no history to build them from.
 */
record Release(String version) {
  Path folder() {
    return Checkout.ROOT.resolve("build/releases").resolve(version);
  }

  List<String> modules() throws IOException {
    if (!Files.isDirectory(folder())) {
      return List.of();
    }
    try (Stream<Path> jars = Files.list(folder())) {
      return jars.map(jar -> jar.getFileName().toString().replace("-" + version + ".jar", ""))
          .toList();
    }
  }

  private Path jar(String module) {
    return folder().resolve(module + "-" + version + ".jar");
  }

  /** Returns what japicmp finds in a later jar that breaks a user's source or binary. */
  List<String> breaks(String module, Path later) throws IOException {
    Set<String> packages = exportedBy(jar(module));
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options
        .getFilters()
        .getIncludes()
        .add((ClassFilter) type -> packages.contains(type.getPackageName()));
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(beforeTheClassPath(modules().stream().map(this::jar)));
    options.setNewClassPath(beforeTheClassPath(Stream.of(later)));

    List<String> breaks = new ArrayList<>();
    Set<String> stillExported = exportedBy(later);
    packages.stream()
        .filter(name -> !stillExported.contains(name))
        .forEach(name -> breaks.add(name + ": no longer exported"));
    for (JApiClass type :
        new JarArchiveComparator(options)
            .compare(archive(jar(module), version), archive(later, Checkout.VERSION))) {
      if (type.getOldClass().filter(Release::isReachable).isPresent()) {
        addBreaks(type, breaks);
      }
    }
    return breaks;
  }

  private static Set<String> exportedBy(Path jar) {
    return ModuleFinder.of(jar).findAll().iterator().next().descriptor().exports().stream()
        .filter(exports -> !exports.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .collect(Collectors.toSet());
  }

  private static List<String> beforeTheClassPath(Stream<Path> jars) {
    return Stream.concat(jars, Checkout.classPath().stream()).map(Path::toString).toList();
  }

  private static JApiCmpArchive archive(Path jar, String version) {
    return new JApiCmpArchive(jar.toFile(), version);
  }

  /** japicmp takes the members of any interface for public, even if the interface is not. */
  private static boolean isReachable(CtClass type) {
    try {
      return type == null
          || ((type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
              && isReachable(type.getDeclaringClass()));
    } catch (NotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void addBreaks(JApiClass type, List<String> breaks) {
    String name = type.getFullyQualifiedName();
    add(name, type, breaks);
    add(name + "'s superclass", type.getSuperclass(), breaks);
    type.getInterfaces()
        .forEach(one -> add(name + " as " + one.getFullyQualifiedName(), one, breaks));
    type.getConstructors().forEach(one -> add(name + "'s constructor", one, breaks));
    type.getMethods().forEach(one -> add(name + "." + one.getName() + "()", one, breaks));
    type.getFields().forEach(one -> add(name + "." + one.getName(), one, breaks));
  }

  private static void add(String name, JApiCompatibility part, List<String> breaks) {
    if (!wasHidden(part)) {
      part.getCompatibilityChanges().stream()
          .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
          .forEach(change -> breaks.add(name + ": " + change.getType()));
    }
  }

  private static boolean wasHidden(JApiCompatibility part) {
    return part instanceof JApiHasAccessModifier member
        && member
            .getAccessModifier()
            .getOldModifier()
            .filter(access -> access.getLevel() < AccessModifier.PROTECTED.getLevel())
            .isPresent();
  }
}
