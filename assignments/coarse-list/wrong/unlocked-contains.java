// expect: data-race
// The contains method takes no lock, since it changes nothing. But it reads plain links that others
// write.
// Schedule: 0 links in a node while 1 reads that link in contains; nothing orders the two.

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

  public boolean contains(T item) {
    int key = item.hashCode();
    Node node = head.next;
    while (node.key < key) {
      node = node.next;
    }
    return node.key == key;
  }

  private Node lastBelow(int key) {
    Node node = head;
    while (node.next.key < key) {
      node = node.next;
    }
    return node;
  }
}
