/**
 * A set as a sorted linked list that is searched without locks. An item is in the set while an
 * unmarked node with its hash code can be reached from the head.
 *
 * <p>Callers: any threads. Progress: {@code add} and {@code remove} take two locks in key order,
 * and retry only after another thread's change; {@code contains} never waits or retries. Ordering:
 * links and marks are written under their node's monitor but read without it, so both are volatile.
 */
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

  // Two nodes that were neighbours when a search passed: before.key < key <= node.key.
  private static final class Place {
    final Node before;
    final Node node;

    Place(Node before, Node node) {
      this.before = before;
      this.node = node;
    }

    // Call with both locked. An unmarked node is in the list, and so is its successor.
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
          // The mark is the removal. The node keeps its link, for searches that stand on it.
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
