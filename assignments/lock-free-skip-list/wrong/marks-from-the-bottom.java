// expect: not-lock-free
// The bottom link is marked first, so other calls go down from a removed node and cannot get on.
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicMarkableReference;

public class LockFreeSkipList<T> {
  private static final int LEVELS = 12;

  private static final class Link extends AtomicMarkableReference<Node> {
    Link(Node node) {
      super(node, false);
    }
  }

  private static final class Node {
    final int key;
    final Link[] next;

    Node(int key, int height, Node successor) {
      this.key = key;
      next = new Link[height];
      for (int level = 0; level < height; level++) {
        next[level] = new Link(successor);
      }
    }
  }

  private static final class Place {
    final Node[] before = new Node[LEVELS];
    final Node[] after = new Node[LEVELS];
  }

  private final Node head =
      new Node(Integer.MIN_VALUE, LEVELS, new Node(Integer.MAX_VALUE, 0, null));

  public boolean add(T item) {
    Node node = new Node(item.hashCode(), randomHeight(), null);
    Place place = search(node.key);
    while (place.after[0].key != node.key) {
      if (link(place, node, 0)) {
        raise(place, node);
        return true;
      }
      place = search(node.key);
    }
    return false;
  }

  public boolean remove(T item) {
    Node node = search(item.hashCode()).after[0];
    if (node.key != item.hashCode()) {
      return false;
    }
    boolean removed = mark(node.next[0]);
    for (int level = node.next.length - 1; level > 0; level--) {
      mark(node.next[level]);
    }
    search(node.key);
    return removed;
  }

  public boolean contains(T item) {
    Node before = head;
    Node node = head;
    for (int level = LEVELS - 1; level >= 0; level--) {
      node = before.next[level].getReference();
      for (; node.key < item.hashCode(); node = node.next[level].getReference()) {
        if (!node.next[level].isMarked()) {
          before = node;
        }
      }
    }
    return node.key == item.hashCode() && !node.next[0].isMarked();
  }

  private void raise(Place place, Node node) {
    for (int level = 1; level < node.next.length; level++) {
      while (!node.next[level].isMarked() && !link(place, node, level)) {
        place = search(node.key);
      }
    }
  }

  private static boolean link(Place place, Node node, int level) {
    Link own = node.next[level];
    return own.compareAndSet(own.getReference(), place.after[level], false, false)
        && place.before[level].next[level].compareAndSet(place.after[level], node, false, false);
  }

  private static boolean mark(Link link) {
    while (!link.isMarked()) {
      Node after = link.getReference();
      if (link.compareAndSet(after, after, false, true)) {
        return true;
      }
    }
    return false;
  }

  private Place search(int key) {
    Place place = new Place();
    Node before = head;
    int level = LEVELS - 1;
    while (level >= 0) {
      Node node = before.next[level].getReference();
      if (node.key <= key && node.next[level].isMarked()) {
        if (!before.next[level].compareAndSet(node, node.next[level].getReference(), false, false)) {
          before = head;
          level = LEVELS - 1;
        }
      } else if (node.key < key) {
        before = node;
      } else {
        place.before[level] = before;
        place.after[level--] = node;
      }
    }
    return place;
  }

  private static int randomHeight() {
    int bits = ThreadLocalRandom.current().nextInt();
    return Math.min(LEVELS, 1 + Integer.numberOfTrailingZeros(bits));
  }
}
