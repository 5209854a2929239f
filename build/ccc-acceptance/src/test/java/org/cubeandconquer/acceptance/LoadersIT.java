package org.cubeandconquer.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

/** Runs the packaged modules where the thread's context class loader does not see them. */
class LoadersIT {
  private static final String ENGINE = "org.cubeandconquer.engine";
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  @Test
  void aChildLoaderFindsItsProviders() throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path jar : Checkout.jars(Client.JARS)) {
      urls.add(jar.toUri().toURL());
    }
    try (URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), PLATFORM)) {
      assertClientWorksOver(loader);
    }
  }

  @Test
  void aModuleLayerFindsItsProviders() throws Exception {
    Path[] jars = Checkout.jars(Client.JARS).toArray(Path[]::new);
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolveAndBind(ModuleFinder.of(jars), ModuleFinder.of(), Set.of(ENGINE));
    assertClientWorksOver(
        ModuleLayer.boot().defineModulesWithOneLoader(modules, PLATFORM).findLoader(ENGINE));
  }

  private static void assertClientWorksOver(ClassLoader modules) throws Exception {
    Object outside = new Client().call();
    URL[] classes = {Client.class.getProtectionDomain().getCodeSource().getLocation()};
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(PLATFORM);
    try (URLClassLoader loader = new URLClassLoader(classes, modules)) {
      Class<?> type = loader.loadClass(Client.class.getName());
      assertNotEquals(Client.class, type);
      assertEquals(outside, ((Callable<?>) type.getConstructor().newInstance()).call());
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
  }
}
