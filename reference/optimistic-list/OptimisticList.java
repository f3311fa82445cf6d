/**
 * A set as a sorted linked list that is searched without locks, and validated by a second search.
 *
 * <p>Callers: any threads. Progress: a call takes at most two locks, in key order, and retries only
 * after another thread's change. Ordering: a link is written under its node's monitor but read
 * without it, so it is volatile.
 */
public class OptimisticList<T> {
  private static final class Node {
    final int key;
    volatile Node next;

    Node(int key, Node next) {
      this.key = key;
      this.next = next;
    }
  }

  private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

  public boolean add(T item) {
    int key = item.hashCode();
    while (true) {
      Node before = predecessor(key);
      synchronized (before) {
        if (isPredecessor(before, key)) {
          if (before.next.key == key) {
            return false;
          }
          before.next = new Node(key, before.next);
          return true;
        }
      }
    }
  }

  public boolean remove(T item) {
    int key = item.hashCode();
    while (true) {
      Node before = predecessor(key);
      synchronized (before) {
        if (isPredecessor(before, key)) {
          Node node = before.next;
          if (node.key != key) {
            return false;
          }
          // Its lock keeps others from changing the link that is copied here.
          synchronized (node) {
            before.next = node.next;
          }
          return true;
        }
      }
    }
  }

  public boolean contains(T item) {
    int key = item.hashCode();
    while (true) {
      Node before = predecessor(key);
      synchronized (before) {
        if (isPredecessor(before, key)) {
          return before.next.key == key;
        }
      }
    }
  }

  // Call with the node locked: it can then neither leave the list nor get another successor.
  private boolean isPredecessor(Node before, int key) {
    return predecessor(key) == before;
  }

  private Node predecessor(int key) {
    Node before = head;
    for (Node node = before.next; node.key < key; node = node.next) {
      before = node;
    }
    return before;
  }
}
