package org.cubeandconquer.api.spi;

import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.cubeandconquer.api.Option;

/**
 * A named part of the solver, found by {@link ServiceLoader}. One instance serves many runs at
 * once, so it keeps no state of its own.
 */
public interface Provider {
  /**
   * Returns the name that selects it: lower-case letters, digits and hyphens, unique in its kind.
   */
  String name();

  /** Returns one sentence that says what it does. */
  default String description() {
    return "";
  }

  /** Returns its options. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** Returns what it can do. A run that needs more is refused before it starts. */
  default Set<Ability> abilities() {
    return Set.of();
  }
}
