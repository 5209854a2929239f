package org.cubeandconquer.engine.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Open leaves that no thread is working on: a queue for all, and a stack for each thread. A thread
 * stays among neighbouring cubes, and an idle one steals the largest that there is. Only the queue
 * has a lock.
 */
public final class Frontier {
  private final Queue<CubeNode> queue;
  private final List<Deque<CubeNode>> stacks = new ArrayList<>();
  private final boolean depthFirst;
  private final AtomicInteger queued = new AtomicInteger();

  /**
   * Makes an empty frontier.
   *
   * @param depthFirst if not, all leaves go through the queue, and the largest comes first
   */
  public Frontier(int threads, boolean depthFirst) {
    this.depthFirst = depthFirst;
    queue =
        depthFirst
            ? new ArrayDeque<>()
            : new PriorityQueue<>(Comparator.comparingDouble(node -> -node.share));
    for (int thread = 0; thread < threads; thread++) {
      stacks.add(new ConcurrentLinkedDeque<>());
    }
  }

  public synchronized void enqueue(CubeNode node) {
    queue.add(node);
    queued.incrementAndGet();
  }

  public int queued() {
    return queued.get();
  }

  /** Makes a leaf the next of one thread. */
  public void push(int thread, CubeNode node) {
    if (depthFirst) {
      stacks.get(thread).push(node);
    } else {
      enqueue(node);
    }
  }

  /** Gives a leaf back to a thread that has not finished it, whatever the order of the others. */
  public void putBack(int thread, CubeNode node) {
    stacks.get(thread).push(node);
  }

  /** Returns an open leaf from anywhere, or null if there is none just now. */
  public @Nullable CubeNode take(int thread, int neighbours) {
    CubeNode node = takeOwn(thread, neighbours);
    return node == null ? steal() : node;
  }

  /**
   * Returns an open leaf from a thread's stack or from the queue, or null.
   *
   * @param neighbours how many to take from the queue at once
   */
  public @Nullable CubeNode takeOwn(int thread, int neighbours) {
    Deque<CubeNode> own = stacks.get(thread);
    CubeNode node;
    do {
      node = own.poll();
      if (node == null && queued() > 0) {
        node = dequeue(own, neighbours);
      }
    } while (node != null && !node.isOpen());
    return node;
  }

  private synchronized @Nullable CubeNode dequeue(Deque<CubeNode> own, int neighbours) {
    CubeNode node = queue.poll();
    for (int more = Math.min(neighbours - 1, queue.size()); more > 0; more--) {
      own.addLast(queue.remove());
    }
    queued.set(queue.size());
    return node;
  }

  /** Returns the largest open leaf at the far end of any stack, or null. */
  public @Nullable CubeNode steal() {
    for (Deque<CubeNode> victim = richest(); victim != null; victim = richest()) {
      CubeNode node = victim.pollLast();
      if (node != null && node.isOpen()) {
        return node;
      }
    }
    return null;
  }

  private @Nullable Deque<CubeNode> richest() {
    Deque<CubeNode> richest = null;
    double largest = -1;
    for (Deque<CubeNode> stack : stacks) {
      CubeNode oldest = stack.peekLast();
      if (oldest != null && oldest.share > largest) {
        largest = oldest.share;
        richest = stack;
      }
    }
    return richest;
  }
}
