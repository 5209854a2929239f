package org.cubeandconquer.engine.plugins;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.Provider;

/** The jars of one folder, which share a class loader so that a library can lie beside its user. */
public final class PluginFolder {
  private PluginFolder() {}

  /**
   * Returns the providers that the jars directly in a folder declare.
   *
   * @param types every service provider interface
   * @param parent loads what the jars do not hold
   * @throws IllegalArgumentException with a message that is fit to show a user
   */
  public static List<Plugin> load(
      Path folder, List<Class<? extends Provider>> types, ClassLoader parent) {
    List<PluginJar> jars = new ArrayList<>();
    try {
      for (Path path : jarsIn(folder)) {
        jars.add(PluginJar.open(path));
      }
      PluginLoader loader = new PluginLoader(jars, parent);
      List<Plugin> plugins = new ArrayList<>();
      for (PluginJar jar : jars) {
        plugins.addAll(new Instances(jar, loader).all(types));
      }
      if (plugins.isEmpty() && !jars.isEmpty()) {
        throw new IllegalArgumentException(
            folder
                + ": none of its jars "
                + jars
                + " declares a provider: name the class in 'provides' or in a file such as"
                + " META-INF/services/"
                + CutoffProvider.class.getName());
      }
      return plugins;
    } catch (RuntimeException e) {
      jars.forEach(PluginJar::close);
      throw e;
    }
  }

  private static List<Path> jarsIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      String problem = Files.exists(folder) ? "this is no folder" : "there is no such folder";
      throw new IllegalArgumentException(
          folder + ": " + problem + ": name the folder that holds the plugins' jars");
    }
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
        // macOS leaves ._NAME.jar beside a file that it copies, and that is no jar.
        if (name.endsWith(".jar") && !name.startsWith(".")) {
          jars.add(entry);
        }
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(folder + ": the folder cannot be read", e);
    }
    Collections.sort(jars);
    return jars;
  }
}
