package org.cubeandconquer.engine;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.engine.plugins.Plugin;
import org.cubeandconquer.engine.plugins.PluginFolder;
import org.jspecify.annotations.Nullable;

/**
 * The providers that a solver can choose from. Each kind is looked up when it is first needed. It
 * is thread-safe, and every refusal is an {@link IllegalArgumentException} fit to show a user.
 */
public final class Providers {
  /** Ours whose names a plugin of an earlier release was free to take, and so keeps. */
  private static final Set<String> LATECOMERS = Set.of("org.cubeandconquer.proof.check.LratFormat");

  private final @Nullable ClassLoader loader;
  private final List<Plugin> plugins;
  private final Map<Kind<?>, Map<String, Provider>> found = new HashMap<>();

  private Providers(@Nullable ClassLoader loader, List<Plugin> plugins) {
    this.loader = loader;
    this.plugins = plugins;
  }

  /**
   * Returns the providers that the thread's context class loader sees or, if it sees none, those
   * beside this module.
   */
  public static Providers load() {
    return new Providers(null, List.of());
  }

  /** Returns the providers that a class loader sees. */
  public static Providers load(ClassLoader loader) {
    return new Providers(loader, List.of());
  }

  /**
   * Returns these providers and those of the jars, modular or plain, directly in a folder. The jars
   * share a class loader of their own, named {@code plugins}, and are all checked now: the refusal
   * of one that is broken, was built for a newer API or repeats a name says which it is.
   */
  public Providers withPlugins(Path folder) {
    List<Class<? extends Provider>> types = new ArrayList<>();
    for (Kind<?> kind : Kind.all()) {
      types.add(kind.type());
    }
    ClassLoader parent = loader != null ? loader : Providers.class.getClassLoader();
    List<Plugin> more = new ArrayList<>(plugins);
    more.addAll(PluginFolder.load(folder, types, parent));
    Providers extended = new Providers(loader, more);
    for (Plugin plugin : more) {
      extended.byName(Kind.all().get(types.indexOf(plugin.type())));
    }
    return extended;
  }

  /** Returns the providers of a kind, sorted by name. */
  public <P extends Provider> List<P> all(Kind<P> kind) {
    List<P> providers = new ArrayList<>();
    for (Provider provider : byName(kind).values()) {
      providers.add(kind.type().cast(provider));
    }
    return Collections.unmodifiableList(providers);
  }

  /** Returns the provider of a kind and a name. A wrong name's refusal lists the right ones. */
  public <P extends Provider> P named(Kind<P> kind, String name) {
    Map<String, Provider> providers = byName(kind);
    Provider provider = providers.get(name);
    if (provider == null) {
      String others =
          providers.isEmpty()
              ? "no module that provides this kind is on the module path or the class path"
              : "choose from " + String.join(", ", providers.keySet());
      throw new IllegalArgumentException(
          "there is no " + kind + " provider called '" + name + "'; " + others);
    }
    return kind.type().cast(provider);
  }

  /** Returns where a provider comes from: the name of its jar, its folder or its module. */
  public static String origin(Provider provider) {
    java.security.CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return provider.getClass().getModule().toString();
    }
    String path = source.getLocation().getPath();
    String name = path.endsWith(".jar") ? path.substring(path.lastIndexOf('/') + 1) : path;
    return java.net.URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  private synchronized Map<String, Provider> byName(Kind<?> kind) {
    Map<String, Provider> providers = found.get(kind);
    if (providers == null) {
      providers = discover(kind);
      found.put(kind, providers);
    }
    return providers;
  }

  private <P extends Provider> Map<String, Provider> discover(Kind<P> kind) {
    Map<String, Provider> providers = new TreeMap<>();
    try {
      for (P provider : services(kind.type())) {
        add(kind, provider, providers);
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IllegalArgumentException(
          "a " + kind + " provider cannot be loaded: " + e.getMessage(), e);
    }
    for (Plugin plugin : plugins) {
      if (plugin.type() == kind.type()) {
        add(kind, plugin.provider(), providers);
      }
    }
    return providers;
  }

  private <P> Iterable<P> services(Class<P> type) {
    if (loader != null) {
      return ServiceLoader.load(type, loader);
    }
    // An OSGi mediator steps into this form of the call, so it comes first.
    ServiceLoader<P> ofContext = ServiceLoader.load(type);
    return ofContext.iterator().hasNext()
        ? ofContext
        : ServiceLoader.load(type, Providers.class.getClassLoader());
  }

  private static void add(Kind<?> kind, Provider provider, Map<String, Provider> providers) {
    Provider twin = providers.get(provider.name());
    if (twin == null || givesWay(twin, provider)) {
      providers.put(provider.name(), provider);
    } else if (!givesWay(provider, twin)) {
      throw new IllegalArgumentException(
          "two "
              + kind
              + " providers are called '"
              + provider.name()
              + "', in "
              + origin(twin)
              + " and in "
              + origin(provider)
              + "; remove or rename one");
    }
  }

  private static boolean givesWay(Provider one, Provider other) {
    return LATECOMERS.contains(one.getClass().getName())
        && !LATECOMERS.contains(other.getClass().getName());
  }
}
