// expect: wrong-result, not-linearizable
// The sign bit is masked off, so a negative hash code is taken for a positive one.
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class SplitOrderedHashSet<T> {
  private static final int MAX_LOAD = 2;

  private static final class Node {
    final long key;
    final AtomicMarkableReference<Node> next;

    Node(long key, Node next) {
      this.key = key;
      this.next = new AtomicMarkableReference<>(next, false);
    }
  }

  private static final class Place {
    final Node before;
    final Node node;

    Place(Node before, Node node) {
      this.before = before;
      this.node = node;
    }
  }

  private final Node head = new Node(0, new Node(Long.MAX_VALUE, null));
  private final AtomicInteger size = new AtomicInteger();
  private final AtomicReference<AtomicReferenceArray<Node>> table;

  public SplitOrderedHashSet(int capacity) {
    table = new AtomicReference<>(new AtomicReferenceArray<>(capacity));
  }

  public boolean add(T item) {
    AtomicReferenceArray<Node> seen = table.get();
    boolean added = insert(sentinel(seen, item.hashCode()), itemKey(item));
    if (added && size.incrementAndGet() > MAX_LOAD * seen.length()) {
      table.compareAndSet(seen, new AtomicReferenceArray<>(2 * seen.length()));
    }
    return added;
  }

  public boolean remove(T item) {
    while (true) {
      Node node = search(sentinel(table.get(), item.hashCode()), itemKey(item)).node;
      if (node.key != itemKey(item)) {
        return false;
      }
      Node after = node.next.getReference();
      if (node.next.compareAndSet(after, after, false, true)) {
        size.decrementAndGet();
        return true;
      }
    }
  }

  public boolean contains(T item) {
    return search(sentinel(table.get(), item.hashCode()), itemKey(item)).node.key == itemKey(item);
  }

  private Node sentinel(AtomicReferenceArray<Node> buckets, int hash) {
    int bucket = hash & (buckets.length() - 1);
    Node sentinel = bucket == 0 ? head : buckets.get(bucket);
    if (sentinel == null) {
      Node parent = sentinel(buckets, bucket - Integer.highestOneBit(bucket));
      insert(parent, sentinelKey(bucket));
      sentinel = search(parent, sentinelKey(bucket)).node;
      buckets.set(bucket, sentinel);
    }
    return sentinel;
  }

  private static long sentinelKey(int hash) {
    return Integer.toUnsignedLong(Integer.reverse(hash)) << 1;
  }

  private static long itemKey(Object item) {
    return sentinelKey(item.hashCode() & 0x7FFFFFFF) + 1;
  }

  private static boolean insert(Node start, long key) {
    while (true) {
      Place place = search(start, key);
      if (place.node.key == key) {
        return false;
      } else if (place.before.next.compareAndSet(
          place.node, new Node(key, place.node), false, false)) {
        return true;
      }
    }
  }

  private static Place search(Node start, long key) {
    Node before = start;
    while (true) {
      Node node = before.next.getReference();
      if (node.next.isMarked()) {
        if (!before.next.compareAndSet(node, node.next.getReference(), false, false)) {
          before = start;
        }
      } else if (node.key < key) {
        before = node;
      } else {
        return new Place(before, node);
      }
    }
  }
}
