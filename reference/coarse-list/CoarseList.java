/**
 * A set as a sorted linked list under one lock. An item is known by its hash code, which must lie
 * strictly between the two sentinels' keys.
 *
 * <p>Callers: any threads. Progress: blocking, one call at a time. Ordering: this object's monitor
 * guards every link, for readers too; a call takes effect while it holds the monitor.
 */
public class CoarseList<T> {
  private static final class Node {
    final int key;
    Node next;

    Node(int key, Node next) {
      this.key = key;
      this.next = next;
    }
  }

  private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

  public synchronized boolean add(T item) {
    int key = item.hashCode();
    Node before = lastBelow(key);
    if (before.next.key == key) {
      return false;
    }
    before.next = new Node(key, before.next);
    return true;
  }

  public synchronized boolean remove(T item) {
    int key = item.hashCode();
    Node before = lastBelow(key);
    if (before.next.key != key) {
      return false;
    }
    before.next = before.next.next;
    return true;
  }

  public synchronized boolean contains(T item) {
    int key = item.hashCode();
    return lastBelow(key).next.key == key;
  }

  private Node lastBelow(int key) {
    Node node = head;
    while (node.next.key < key) {
      node = node.next;
    }
    return node;
  }
}
