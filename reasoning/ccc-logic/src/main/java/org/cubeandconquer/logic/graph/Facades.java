package org.cubeandconquer.logic.graph;

/**
 * Opens a {@link Facade}. As a member of that class, the method would be inherited and exported.
 */
public final class Facades {
  private Facades() {}

  public static <T> T inside(Facade<T> facade) {
    return facade.inside;
  }
}
