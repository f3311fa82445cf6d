// expect: not-linearizable
// A failed validation returns false where it should search again.
// Schedule: 0 finds the place for 1; thread 1 adds 2 there; the add of 1 returns false, though 1
// was never in the set.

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
      Place place = search(key);
      synchronized (place.before) {
        synchronized (place.node) {
          if (!place.isCurrent()) {
            return false;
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
      Place place = search(key);
      synchronized (place.before) {
        synchronized (place.node) {
          if (!place.isCurrent()) {
            return false;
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
