package org.cubeandconquer.engine.plugins;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Loads classes from the plugins' jars before the application's, so that a plugin keeps its own
 * release of a library. {@link java.net.URLClassLoader} would follow a manifest's {@code
 * Class-Path} out of the folder that the user named.
 */
final class PluginLoader extends SecureClassLoader {
  private final List<PluginJar> jars;

  PluginLoader(List<PluginJar> jars, ClassLoader parent) {
    super("plugins", parent);
    this.jars = List.copyOf(jars);
  }

  /** Returns the first jar that holds a class, or null. */
  @Nullable PluginJar jarOf(String className) {
    for (PluginJar jar : jars) {
      if (jar.storedName(entryOf(className)) != null) {
        return jar;
      }
    }
    return null;
  }

  static String entryOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    // A jar may bundle the API or a part of Java, but both sides must mean the same types.
    PluginJar jar = Linkage.isApi(name) ? null : jarOf(name);
    if (jar == null || getPlatformClassLoader().getResource(entryOf(name)) != null) {
      return getParent().loadClass(name);
    }
    byte[] code = Objects.requireNonNull(jar.read(entryOf(name)));
    CodeSource source = new CodeSource(url(jar.path().toUri().toString()), (CodeSigner[]) null);
    return defineClass(name, code, 0, code.length, source);
  }

  @Override
  public @Nullable URL getResource(String name) {
    Enumeration<URL> own = findResources(name);
    return own.hasMoreElements() ? own.nextElement() : super.getResource(name);
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    List<URL> found = new ArrayList<>();
    for (PluginJar jar : jars) {
      String stored = jar.storedName(name);
      if (stored != null) {
        found.add(url("jar:" + jar.path().toUri() + "!" + escaped("/" + stored)));
      }
    }
    return Collections.enumeration(found);
  }

  private static String escaped(String path) {
    try {
      return new URI(null, null, path, null).toASCIIString();
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static URL url(String text) {
    try {
      return URI.create(text).toURL();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
