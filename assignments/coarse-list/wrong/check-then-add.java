// expect: not-linearizable
// The add method lets go of the lock between its check and its insertion.
// Schedule: 0 and 1 both find that 1 is absent; both insert it and return true.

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

  public boolean add(T item) {
    if (contains(item)) {
      return false;
    }
    int key = item.hashCode();
    synchronized (this) {
      Node before = lastBelow(key);
      before.next = new Node(key, before.next);
      return true;
    }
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
