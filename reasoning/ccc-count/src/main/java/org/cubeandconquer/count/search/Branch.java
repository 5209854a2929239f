package org.cubeandconquer.count.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A component that is being counted, and how far the count of its current half has come. */
final class Branch {
  final Component component;
  final long workAtStart;

  /** The milestones that it has made or used. */
  final List<Component> milestones = new ArrayList<>(0);

  /** The decision of the half that comes after this one, or -1. */
  int otherHalf = -1;

  /** The models of the half before this one. */
  private BigInteger earlier = BigInteger.ZERO;

  /** The parts of this half that are not in the product yet; the last one is next. */
  private List<Component> open = new ArrayList<>(0);

  private Product product = new Product();

  /** Whether this half may yet turn out to have no model. */
  boolean inDoubt;

  Branch(Component component, long workAtStart) {
    this.component = component;
    this.workAtStart = workAtStart;
  }

  /** Starts a half, and takes over the list of its parts. */
  void begin(List<Component> parts, int freeVariables) {
    open = parts;
    product = new Product();
    product.multiply(BigInteger.ONE.shiftLeft(freeVariables));
    inDoubt = false;
    for (Component part : parts) {
      inDoubt |= part.count == null;
    }
  }

  /** Ends a half that has no model. */
  void refute() {
    open.clear();
    product = new Product();
    product.multiply(BigInteger.ZERO);
    inDoubt = false;
  }

  boolean hasOpenParts() {
    return !open.isEmpty();
  }

  List<Component> openParts() {
    return List.copyOf(open);
  }

  Component nextPart() {
    return open.get(open.size() - 1);
  }

  void closePart(BigInteger count) {
    open.remove(open.size() - 1);
    product.multiply(count);
  }

  /** Ends a half whose parts are all closed, and returns the models of the halves so far. */
  BigInteger endHalf() {
    earlier = earlier.add(product.value());
    return earlier;
  }

  /** Returns a lower bound on its count, given one on that of its next part. */
  BigInteger lowerBound(BigInteger ofNextPart) {
    if (inDoubt) {
      return earlier;
    }
    Product bound = new Product();
    for (int i = 0; i < open.size(); i++) {
      BigInteger count = open.get(i).count;
      if (count != null || i == open.size() - 1) {
        bound.multiply(count != null ? count : ofNextPart.max(BigInteger.ONE));
      }
    }
    return earlier.add(bound.value().multiply(product.value()));
  }
}
