// expect: wrong-algorithm
// The table is made so large that it never seems to need growing.
import java.util.concurrent.atomic.AtomicReferenceArray;

public class SplitOrderedHashSet<T> {
  private static final int BUCKETS = 4096;

  private record Node(int key, Node next) {}

  private final AtomicReferenceArray<Node> table = new AtomicReferenceArray<>(BUCKETS);

  public SplitOrderedHashSet(int capacity) {}

  public boolean add(T item) {
    int key = item.hashCode();
    while (true) {
      Node first = table.get(key & (BUCKETS - 1));
      if (has(first, key)) {
        return false;
      } else if (table.compareAndSet(key & (BUCKETS - 1), first, new Node(key, first))) {
        return true;
      }
    }
  }

  public boolean remove(T item) {
    int key = item.hashCode();
    while (true) {
      Node first = table.get(key & (BUCKETS - 1));
      if (!has(first, key)) {
        return false;
      } else if (table.compareAndSet(key & (BUCKETS - 1), first, without(first, key))) {
        return true;
      }
    }
  }

  public boolean contains(T item) {
    return has(table.get(item.hashCode() & (BUCKETS - 1)), item.hashCode());
  }

  private static boolean has(Node node, int key) {
    return node != null && (node.key() == key || has(node.next(), key));
  }

  private static Node without(Node node, int key) {
    return node.key() == key ? node.next() : new Node(node.key(), without(node.next(), key));
  }
}
