package org.cubeandconquer.engine.plugins;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Checks that all that a jar uses of Java and of the API is there. The JVM would find out only in
 * mid-run, and a plain jar does not say which release it was built for.
 */
final class Linkage {
  private static final int MAJOR_VERSION_OFFSET = 6;

  /** A class file's major version less this is the release of Java. */
  private static final int MAJOR_VERSION_BASE = 44;

  private Linkage() {}

  /** Returns whether a class is one that plugins and the solver share. */
  static boolean isApi(String className) {
    return className.startsWith("org.cubeandconquer.api.")
        || className.startsWith("org.cubeandconquer.engine.");
  }

  /** Refuses a jar that needs a newer Java, or a part of the API that {@code api} lacks. */
  static void check(PluginJar jar, ClassLoader api) {
    Set<ApiUses.Use> uses = new LinkedHashSet<>();
    for (String entry : jar.entries()) {
      byte[] code =
          entry.endsWith(".class")
                  && !entry.startsWith("META-INF/")
                  && !isApi(entry.replace('/', '.'))
              ? jar.read(entry)
              : null;
      try {
        if (code != null) {
          checkJava(jar, code);
          uses.addAll(ApiUses.in(code));
        }
      } catch (IOException e) {
        throw jar.broken(new IOException(entry + " is no class file", e));
      }
    }
    for (ApiUses.Use use : uses) {
      if (isApi(use.owner()) && !exists(use, api)) {
        throw jar.refusal(
            "it was built for a newer API: it uses "
                + use
                + ", which this release lacks; upgrade CCC, or build the jar against this release",
            null);
      }
    }
  }

  /** Refuses a class file that is too new for the Java that runs. */
  static void checkJava(PluginJar jar, byte[] code) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(code);
    if (code.length < MAJOR_VERSION_OFFSET + 2 || bytes.getInt(0) != 0xcafebabe) {
      throw new IOException("a class file has a wrong signature");
    }
    int needed = bytes.getChar(MAJOR_VERSION_OFFSET) - MAJOR_VERSION_BASE;
    int running = Runtime.version().feature();
    if (needed > running) {
      throw jar.refusal(
          "it was built for Java "
              + needed
              + " and this is Java "
              + running
              + ": build it with --release "
              + running
              + ", or run a newer Java",
          null);
    }
  }

  private static boolean exists(ApiUses.Use use, ClassLoader api) {
    try {
      Class<?> owner = Class.forName(use.owner(), false, api);
      return use.member().isEmpty() || members(owner).contains(use.member() + use.descriptor());
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Returns the name and descriptor of each member that a plugin can reach. */
  private static Set<String> members(Class<?> type) {
    Set<String> members = new HashSet<>();
    for (Field field : type.getFields()) {
      members.add(field.getName() + field.getType().descriptorString());
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      members.add("<init>" + descriptor(void.class, constructor.getParameterTypes()));
    }
    for (Method[] methods :
        List.of(type.getMethods(), type.getDeclaredMethods(), Object.class.getMethods())) {
      for (Method method : methods) {
        members.add(
            method.getName() + descriptor(method.getReturnType(), method.getParameterTypes()));
      }
    }
    return members;
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).descriptorString();
  }
}
