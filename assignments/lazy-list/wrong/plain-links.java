// expect: data-race
// The links are plain fields, though searches read them without a lock.
// Schedule: 0 links in a node while 1 reads that link; nothing orders the two.

public class LazyList<T> {
  private static final class Node {
    final int key;
    Node next;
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
