package org.cubeandconquer.api;

import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicReference;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.Context;
import org.jspecify.annotations.Nullable;

/**
 * Finds the CDCL provider named {@code standard}. This is the package's one use of the SPI, and it
 * must stay: a program may bring its own provider of that name.
 */
final class StandardSolvers {
  private static final ClassLoader OWN = IncrementalSolver.class.getClassLoader();

  /**
   * A look-up costs more than a small formula does, so its result is kept. Another loader's class
   * is not, since that loader could then never be unloaded.
   */
  private static final AtomicReference<@Nullable CdclProvider> KEPT = new AtomicReference<>();

  private StandardSolvers() {}

  static IncrementalSolver create() {
    CdclProvider provider = KEPT.get();
    if (provider == null) {
      provider = find();
      if (provider.getClass().getClassLoader() == OWN) {
        KEPT.set(provider);
      }
    }
    return provider.create(Context.DEFAULT);
  }

  private static CdclProvider find() {
    // The thread's context class loader does not see into a module layer or a child loader.
    return inContext()
        .or(() -> standardOf(ServiceLoader.load(CdclProvider.class, OWN)))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "no CDCL solver was found; put ccc-cdcl on the module path or the class path"));
  }

  private static Optional<CdclProvider> inContext() {
    try {
      return standardOf(ServiceLoader.load(CdclProvider.class));
    } catch (ServiceConfigurationError otherCopy) {
      // It may see another copy of these modules, as in an application that loads itself anew.
      return Optional.empty();
    }
  }

  private static Optional<CdclProvider> standardOf(ServiceLoader<CdclProvider> providers) {
    for (CdclProvider provider : providers) {
      if (provider.name().equals("standard")) {
        return Optional.of(provider);
      }
    }
    return Optional.empty();
  }
}
