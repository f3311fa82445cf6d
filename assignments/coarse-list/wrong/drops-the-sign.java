// expect: wrong-result
// Keys are made positive, so two different items can share one.
// Schedule: add(-2), and contains(2) is true.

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
    int key = Math.abs(item.hashCode());
    Node before = lastBelow(key);
    if (before.next.key == key) {
      return false;
    }
    before.next = new Node(key, before.next);
    return true;
  }

  public synchronized boolean remove(T item) {
    int key = Math.abs(item.hashCode());
    Node before = lastBelow(key);
    if (before.next.key != key) {
      return false;
    }
    before.next = before.next.next;
    return true;
  }

  public synchronized boolean contains(T item) {
    int key = Math.abs(item.hashCode());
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
