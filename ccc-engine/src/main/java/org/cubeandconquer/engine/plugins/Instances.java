package org.cubeandconquer.engine.plugins;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Provider;

/** Makes the providers that one jar declares, as {@link ServiceLoader} would. */
final class Instances {
  private final PluginJar jar;
  private final PluginLoader loader;

  Instances(PluginJar jar, PluginLoader loader) {
    this.jar = jar;
    this.loader = loader;
  }

  List<Plugin> all(List<Class<? extends Provider>> types) {
    Map<String, Set<String>> services = jar.services();
    services.keySet().removeIf(service -> !Linkage.isApi(service));
    if (!services.isEmpty()) {
      Linkage.check(jar, loader.getParent());
    }
    List<Plugin> plugins = new ArrayList<>();
    for (Map.Entry<String, Set<String>> service : services.entrySet()) {
      Class<? extends Provider> type = typeOf(service.getKey(), types);
      for (String className : service.getValue()) {
        plugins.add(new Plugin(type, provider(type, className)));
      }
    }
    return plugins;
  }

  private Class<? extends Provider> typeOf(String service, List<Class<? extends Provider>> types) {
    for (Class<? extends Provider> type : types) {
      if (type.getName().equals(service)) {
        return type;
      }
    }
    throw jar.refusal(
        "it provides "
            + service
            + ", which is a mistake or of a newer API: this release takes "
            + types.stream().map(Class::getSimpleName).collect(Collectors.joining(", "))
            + " of "
            + Provider.class.getPackageName(),
        null);
  }

  private Provider provider(Class<? extends Provider> type, String className) {
    PluginJar first = loader.jarOf(className);
    if (first != null && first != jar && jar.storedName(PluginLoader.entryOf(className)) != null) {
      throw jar.refusal(className + " is in " + first + " too: remove one of the two jars", null);
    }
    try {
      Object instance = instance(loader.loadClass(className));
      if (!type.isInstance(instance)) {
        throw new ClassCastException();
      }
      return checked(type.cast(instance));
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      throw jar.refusal(className + " " + explain(e, type), e);
    }
  }

  private static Object instance(Class<?> type) throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      if (method.getName().equals("provider")
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())) {
        return method.invoke(null);
      }
    }
    return type.getConstructor().newInstance();
  }

  /** Asks now for all that is asked later, while a failure can still be laid at the jar's door. */
  private static Provider checked(Provider provider) {
    String name = provider.name();
    if (name == null || !name.matches("[a-z0-9][a-z0-9-]*")) {
      throw new IllegalStateException(
          "name a provider with lower-case letters, digits and hyphens, unlike '" + name + "'");
    }
    Objects.requireNonNull(provider.description(), "description() returns null");
    Objects.requireNonNull(provider.abilities(), "abilities() returns null");
    Set<String> names = new HashSet<>();
    for (Option<?> option : Objects.requireNonNull(provider.options(), "options() returns null")) {
      if (!names.add(option.name())) {
        throw new IllegalStateException("two options are called '" + option.name() + "'");
      }
    }
    return provider;
  }

  private static String explain(Throwable thrown, Class<?> type) {
    if (thrown instanceof ClassNotFoundException) {
      return "is declared as a provider, but there is no such class: mend the name";
    }
    if (thrown instanceof ClassCastException) {
      return "is declared as a " + type.getSimpleName() + " but does not implement it";
    }
    if (thrown instanceof NoSuchMethodException
        || thrown instanceof IllegalAccessException
        || thrown instanceof InstantiationException) {
      return "must be a public class with a public constructor that takes no arguments";
    }
    Throwable failure = thrown;
    while (failure.getCause() != null
        && (failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError)) {
      failure = failure.getCause();
    }
    if (failure instanceof NoClassDefFoundError) {
      return "needs "
          + String.valueOf(failure.getMessage()).replace('/', '.')
          + ": put the jar that has it into the same folder";
    }
    return "cannot be loaded: " + failure;
  }
}
