// expect: deadlock
// The remove method takes its two locks in the opposite order to add.
// Schedule: the set holds 1; thread 0, adding 1, locks the head; thread 1, removing 1, locks node
// 1; each waits for the lock of the other.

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
      Place place = search(key);
      synchronized (place.node) {
        synchronized (place.before) {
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
