// expect: wrong-algorithm
// The search locks each node that it passes.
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

  private boolean isPredecessor(Node before, int key) {
    Node last = head;
    for (Node node = last.next; node.key < key; node = node.next) {
      last = node;
    }
    return last == before;
  }

  private Node predecessor(int key) {
    Node before = head;
    for (Node node = before.next; node.key < key; node = node.next) {
      synchronized (node) {
        before = node;
      }
    }
    return before;
  }
}
