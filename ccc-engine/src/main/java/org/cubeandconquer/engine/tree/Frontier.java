package org.cubeandconquer.engine.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The open leaves that no thread is working on: a queue for all, and a stack for each worker. A
 * worker stays among neighbouring cubes, and an idle one steals the largest that there is.
 */
public final class Frontier {
  private final Deque<CubeNode> queue = new ArrayDeque<>();
  private final List<Deque<CubeNode>> stacks = new ArrayList<>();

  public Frontier(int workers) {
    for (int worker = 0; worker < workers; worker++) {
      stacks.add(new ArrayDeque<>());
    }
  }

  public synchronized void enqueue(CubeNode node) {
    queue.addLast(node);
  }

  public synchronized int queued() {
    return queue.size();
  }

  /** Makes a cube the next of one worker. */
  public synchronized void push(int worker, CubeNode node) {
    stacks.get(worker).addFirst(node);
  }

  /**
   * Returns an open cube, or null if there is none just now.
   *
   * @param neighbours how many to take from the queue at once
   */
  public synchronized @Nullable CubeNode take(int worker, int neighbours) {
    Deque<CubeNode> own = stacks.get(worker);
    while (!own.isEmpty() || refill(own, neighbours) || steal(own)) {
      CubeNode node = own.removeFirst();
      if (node.isOpen()) {
        return node;
      }
    }
    return null;
  }

  private boolean refill(Deque<CubeNode> own, int neighbours) {
    while (own.size() < neighbours && !queue.isEmpty()) {
      own.addLast(queue.removeFirst());
    }
    return !own.isEmpty();
  }

  private boolean steal(Deque<CubeNode> own) {
    Deque<CubeNode> victim = null;
    for (Deque<CubeNode> stack : stacks) {
      if (!stack.isEmpty() && (victim == null || stack.getLast().share > victim.getLast().share)) {
        victim = stack;
      }
    }
    return victim != null && own.add(victim.removeLast());
  }
}
