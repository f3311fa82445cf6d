// expect: not-linearizable
// A removal that saw the node unmarked takes its item, even if another marked it first.

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicMarkableReference;

public class SkipPriorityQueue<T> {
  private static final int LEVELS = 8;

  private static final class Node<T> {
    final T item;
    final int score;

    final List<AtomicMarkableReference<Node<T>>> links = new ArrayList<>();

    Node(T item, int score, int height) {
      this.item = item;
      this.score = score;
      for (int level = 0; level < height; level++) {
        links.add(new AtomicMarkableReference<>(null, false));
      }
    }

    Node<T> next(int level) {
      return links.get(level).getReference();
    }

    boolean relink(int level, Node<T> from, Node<T> to) {
      return links.get(level).compareAndSet(from, to, false, false);
    }

    boolean mark(int level) {
      boolean free = !links.get(level).isMarked();
      while (!links.get(level).attemptMark(next(level), true)) {
        Thread.onSpinWait();
      }
      return free;
    }
  }

  private record Gap<T>(Node<T> before, Node<T> after) {}

  private final Node<T> head = new Node<>(null, Integer.MIN_VALUE, LEVELS);

  public void add(T item, int score) {
    int height = 1;
    while (height < LEVELS && ThreadLocalRandom.current().nextBoolean()) {
      height++;
    }
    Node<T> node = new Node<>(item, score, height);
    int level = 0;
    while (level < height) {
      Gap<T> gap = find(score, level);
      if (!node.relink(level, node.next(level), gap.after())) {
        return; // it is being removed already
      }
      if (gap.before().relink(level, gap.after(), node)) {
        level++;
      }
    }
  }

  public T removeMin() {
    for (Node<T> node = head.next(0); node != null; node = node.next(0)) {
      for (int level = node.links.size() - 1; level > 0; level--) {
        node.mark(level);
      }
      if (node.mark(0)) {
        find(node.score, 0);
        return node.item;
      }
    }
    return null;
  }

  private Gap<T> find(int score, int lowest) {
    Node<T> before = head;
    int level = LEVELS - 1;
    while (true) {
      Node<T> after = before.next(level);
      if (after != null && after.links.get(level).isMarked()) {
        if (!before.relink(level, after, after.next(level))) {
          before = head;
          level = LEVELS - 1;
        }
      } else if (after != null && after.score < score) {
        before = after;
      } else if (level > lowest) {
        level--;
      } else {
        return new Gap<>(before, after);
      }
    }
  }
}
