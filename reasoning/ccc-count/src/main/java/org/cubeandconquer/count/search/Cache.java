package org.cubeandconquer.count.search;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The components that all threads have met. When it is full, it forgets the half that has gone
 * unused the longest, but for the <em>milestones</em>: counts that took long, of components whose
 * parent is not counted yet. Those are all that a search needs to find its place again.
 */
public final class Cache {
  /** Age is measured in epochs, of which filling the cache takes this many. */
  private static final int EPOCHS = 16;

  private final Map<Component, Component> components = new ConcurrentHashMap<>();
  private final Set<Component> milestones = ConcurrentHashMap.newKeySet();
  private final AtomicLong bytes = new AtomicLong();
  private volatile long capacity;
  private volatile long nextEpochAt;
  private volatile int epoch;
  private long forgotten;

  public Cache(long capacity) {
    this.capacity = capacity;
  }

  /** Returns the one of all equal components that holds, or will hold, their count. */
  Component intern(Component component) {
    Component known = components.get(component);
    if (known == null) {
      component.lastUse = epoch;
      known = components.putIfAbsent(component, component);
      if (known == null) {
        grow(bytesOf(component));
        return component;
      }
    }
    known.lastUse = epoch;
    return known;
  }

  /** Keeps the count of a component, which may have been forgotten while it was counted. */
  void store(Component component, BigInteger count) {
    Component kept = intern(component);
    if (kept.count == null) {
      kept.count = count;
      grow(count.bitLength() / Byte.SIZE);
    }
    component.count = count;
  }

  /** Makes a milestone of a counted component, in place of those below it. */
  void promote(Component component, Collection<Component> below) {
    milestones.add(component);
    demote(below);
  }

  void demote(Collection<Component> outdated) {
    outdated.forEach(milestones::remove);
  }

  boolean isMilestone(Component component) {
    return milestones.contains(component);
  }

  List<Component> milestones() {
    return List.copyOf(milestones);
  }

  /** Forgets half of what it holds, and never again holds more than the other half. */
  public synchronized void shed() {
    capacity = Math.min(capacity, bytes.get());
    forgetHalf();
    capacity /= 2;
  }

  /** Returns how many components it has forgotten. */
  public synchronized long forgotten() {
    return forgotten;
  }

  private static long bytesOf(Component component) {
    BigInteger count = component.count;
    return component.bytes() + (count == null ? 0 : count.bitLength() / Byte.SIZE);
  }

  private void grow(long more) {
    if (bytes.addAndGet(more) > nextEpochAt) {
      beginEpoch();
    }
  }

  /** Threads that add to a full cache wait here, so that it cannot overflow. */
  private synchronized void beginEpoch() {
    if (bytes.get() > nextEpochAt) {
      if (bytes.get() > capacity) {
        forgetHalf();
      }
      epoch++;
      nextEpochAt = bytes.get() + capacity / EPOCHS;
    }
  }

  private void forgetHalf() {
    long[] bytesByAge = new long[EPOCHS + 1];
    for (Component component : components.keySet()) {
      bytesByAge[age(component)] += bytesOf(component);
    }
    int firstToGo = 0;
    for (long kept = bytesByAge[0]; kept <= capacity / 2 && ++firstToGo <= EPOCHS; ) {
      kept += bytesByAge[firstToGo];
    }
    long left = 0;
    for (Iterator<Component> all = components.keySet().iterator(); all.hasNext(); ) {
      Component component = all.next();
      if (age(component) < firstToGo) {
        left += bytesOf(component);
      } else if (!isMilestone(component)) {
        all.remove();
        forgotten++;
      }
    }
    bytes.set(left);
    nextEpochAt = 0;
  }

  private int age(Component component) {
    return Math.max(0, Math.min(EPOCHS, epoch - component.lastUse));
  }
}
