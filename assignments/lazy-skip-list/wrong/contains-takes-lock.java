// expect: not-wait-free
// contains waits for whoever holds the node.
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class LazySkipList<T> {
  private static final int LEVELS = 12;

  private static final class Node {
    final int key;
    final AtomicReferenceArray<Node> next;
    volatile boolean present;

    Node(int key, int height) {
      this.key = key;
      next = new AtomicReferenceArray<>(height);
    }
  }

  private static final class Place {
    final Node[] before = new Node[LEVELS];
    final Node[] after = new Node[LEVELS];
  }

  private final Node head = new Node(Integer.MIN_VALUE, LEVELS);

  public LazySkipList() {
    Node tail = new Node(Integer.MAX_VALUE, 0);
    for (int level = 0; level < LEVELS; level++) {
      head.next.set(level, tail);
    }
    head.present = true;
  }

  public boolean add(T item) {
    Node node = new Node(item.hashCode(), randomHeight());
    while (true) {
      Place place = search(node.key);
      Node found = place.after[0];
      if (found.key != node.key) {
        if (whileLocked(place, node, 0, () -> link(place, node))) {
          return true;
        }
      } else if (found.present) {
        return false;
      }
      Thread.yield();
    }
  }

  public boolean remove(T item) {
    Node node = search(item.hashCode()).after[0];
    if (node.key != item.hashCode()) {
      return false;
    }
    synchronized (node) {
      if (!node.present) {
        return false;
      }
      node.present = false;
      while (true) {
        Place place = search(node.key);
        if (whileLocked(place, node, 0, () -> unlink(place, node))) {
          return true;
        }
        Thread.yield();
      }
    }
  }

  public boolean contains(T item) {
    Node node = search(item.hashCode()).after[0];
    synchronized (node) {
      return node.key == item.hashCode() && node.present;
    }
  }

  private boolean whileLocked(Place place, Node node, int level, Runnable change) {
    if (level == node.next.length()) {
      change.run();
      return true;
    }
    Node before = place.before[level];
    synchronized (before) {
      return before.present
          && before.next.get(level) == place.after[level]
          && whileLocked(place, node, level + 1, change);
    }
  }

  private void link(Place place, Node node) {
    for (int level = 0; level < node.next.length(); level++) {
      node.next.set(level, place.after[level]);
      place.before[level].next.set(level, node);
    }
    node.present = true;
  }

  private void unlink(Place place, Node node) {
    for (int level = node.next.length() - 1; level >= 0; level--) {
      place.before[level].next.set(level, node.next.get(level));
    }
  }

  private Place search(int key) {
    Place place = new Place();
    Node before = head;
    for (int level = LEVELS - 1; level >= 0; level--) {
      Node node = before.next.get(level);
      while (node.key < key) {
        before = node;
        node = node.next.get(level);
      }
      place.before[level] = before;
      place.after[level] = node;
    }
    return place;
  }

  private static int randomHeight() {
    int height = 1;
    while (height < LEVELS && ThreadLocalRandom.current().nextBoolean()) {
      height++;
    }
    return height;
  }
}
