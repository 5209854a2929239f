package org.cubeandconquer.logic.graph;

/**
 * An exported object whose workings are not. The optimiser is another module and needs them, so it
 * gets them from {@link Facades}, in a package that users cannot read.
 *
 * @param <T> the workings
 */
public abstract class Facade<T> {
  final T inside;

  protected Facade(T inside) {
    this.inside = inside;
  }
}
