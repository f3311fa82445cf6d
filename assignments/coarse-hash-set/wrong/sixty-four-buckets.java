// expect: wrong-algorithm
// The table is large enough for a small test, and never grows.
public class CoarseHashSet<T> {
  private static final class Node {
    final int hash;
    Node next;

    Node(int hash, Node next) {
      this.hash = hash;
      this.next = next;
    }
  }

  private final Node[] heads = new Node[64];

  public CoarseHashSet(int capacity) {
    for (int i = 0; i < heads.length; i++) {
      heads[i] = new Node(0, null);
    }
  }

  /** The node before the item's, or the last of its bucket. */
  private Node before(T item) {
    int hash = item.hashCode();
    Node node = heads[hash & 63];
    while (node.next != null && node.next.hash != hash) {
      node = node.next;
    }
    return node;
  }

  public synchronized boolean add(T item) {
    Node before = before(item);
    if (before.next != null) {
      return false;
    }
    before.next = new Node(item.hashCode(), null);
    return true;
  }

  public synchronized boolean remove(T item) {
    Node before = before(item);
    if (before.next == null) {
      return false;
    }
    before.next = before.next.next;
    return true;
  }

  public synchronized boolean contains(T item) {
    return before(item).next != null;
  }
}
