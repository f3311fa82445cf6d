// expect: wrong-algorithm
// The search for an update locks each node that it passes.
// Schedule: alone on a long list, an add near the end takes as many locks as there are nodes.

public class LazyList<T> {
  private static final class Node {
    final int key;
    volatile Node next;
    volatile boolean removed;

    Node(int key, Node next) {
      this.key = key;
      this.next = next;
    }
  }

  private static final class Place {
    final Node before;
    final Node node;

    Place(Node before, Node node) {
      this.before = before;
      this.node = node;
    }

    boolean isCurrent() {
      return !before.removed && before.next == node;
    }
  }

  private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

  public boolean add(T item) {
    int key = item.hashCode();
    while (true) {
      Place place = lockingSearch(key);
      synchronized (place.before) {
        synchronized (place.node) {
          if (!place.isCurrent()) {
            continue;
          }
          if (place.node.key == key) {
            return false;
          }
          place.before.next = new Node(key, place.node);
          return true;
        }
      }
    }
  }

  public boolean remove(T item) {
    int key = item.hashCode();
    while (true) {
      Place place = lockingSearch(key);
      synchronized (place.before) {
        synchronized (place.node) {
          if (!place.isCurrent()) {
            continue;
          }
          if (place.node.key != key) {
            return false;
          }
          place.node.removed = true;
          place.before.next = place.node.next;
          return true;
        }
      }
    }
  }

  public boolean contains(T item) {
    int key = item.hashCode();
    Node node = search(key).node;
    return node.key == key && !node.removed;
  }

  private Place lockingSearch(int key) {
    Node before = head;
    while (true) {
      Node node;
      synchronized (before) {
        node = before.next;
      }
      if (node.key >= key) {
        return new Place(before, node);
      }
      before = node;
    }
  }

  private Place search(int key) {
    Node before = head;
    Node node = before.next;
    while (node.key < key) {
      before = node;
      node = node.next;
    }
    return new Place(before, node);
  }
}
