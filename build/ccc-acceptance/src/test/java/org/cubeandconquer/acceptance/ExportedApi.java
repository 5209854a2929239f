package org.cubeandconquer.acceptance;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the exported types and their members, one line each. */
final class ExportedApi {
  /** A superclass that is not exported and has no member that users can see, so no promise. */
  private static final String FACADE = "org.cubeandconquer.logic.graph.Facade<";

  private ExportedApi() {}

  static SortedSet<String> lines() throws IOException, ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    for (String module : Checkout.libraries()) {
      ModuleReference jar = ModuleFinder.of(Checkout.jar(module, "")).findAll().iterator().next();
      Set<String> exported =
          jar.descriptor().exports().stream()
              .filter(exports -> !exports.isQualified())
              .map(ModuleDescriptor.Exports::source)
              .collect(Collectors.toSet());
      try (ModuleReader reader = jar.open()) {
        for (String file :
            reader.list().filter(name -> name.endsWith(".class") && !name.contains("-")).toList()) {
          String name = file.replaceFirst("\\.class$", "").replace('/', '.');
          if (exported.contains(name.substring(0, name.lastIndexOf('.')))) {
            describe(Class.forName(name, false, ExportedApi.class.getClassLoader()), lines);
          }
        }
      }
    }
    return lines;
  }

  private static void describe(Class<?> type, Set<String> lines) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!isVisible(outer.getModifiers())) {
        return;
      }
    }
    String name = type.getName().replace("org.cubeandconquer.", "");
    lines.add(name + ": " + shortened(type.toGenericString()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && !parent.getTypeName().startsWith(FACADE))
        .forEach(parent -> lines.add(name + ": is a " + shortened(parent.getTypeName())));
    Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .map(
            member ->
                member instanceof Executable code
                    ? code.toGenericString()
                    : ((Field) member).toGenericString())
        .filter(signature -> !signature.matches(".*\\.(toString|hashCode|equals)\\(.*"))
        .forEach(
            signature ->
                lines.add(name + ": " + shortened(signature.replace(type.getName() + ".", ""))));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String shortened(String signature) {
    return signature.replaceAll("\\b([a-z]+\\.)+(?=[A-Z])|\\bpublic ", "");
  }
}
