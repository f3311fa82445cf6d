import java.util.concurrent.atomic.AtomicMarkableReference;

/**
 * A set as a sorted linked list, after Harris and Michael. A marked link means that the node which
 * holds it is removed, and such a link never changes again.
 *
 * <p>Callers: any threads. Progress: {@code add} and {@code remove} are lock-free, and {@code
 * contains} is wait-free. Ordering: every link is atomic, and all other fields are final.
 */
public class LockFreeList<T> {
  private static final class Node {
    final int key;
    final AtomicMarkableReference<Node> next;

    Node(int key, Node next) {
      this.key = key;
      this.next = new AtomicMarkableReference<>(next, false);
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
  }

  private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

  public boolean add(T item) {
    int key = item.hashCode();
    while (true) {
      Place place = search(key);
      if (place.node.key == key) {
        return false;
      }
      if (place.before.next.compareAndSet(place.node, new Node(key, place.node), false, false)) {
        return true;
      }
    }
  }

  public boolean remove(T item) {
    int key = item.hashCode();
    while (true) {
      Node node = search(key).node;
      if (node.key != key) {
        return false;
      }
      Node after = node.next.getReference();
      // The mark is the removal. The next search that passes unlinks the node.
      if (node.next.compareAndSet(after, after, false, true)) {
        return true;
      }
    }
  }

  public boolean contains(T item) {
    int key = item.hashCode();
    Node node = head;
    while (node.key < key) {
      node = node.next.getReference();
    }
    return node.key == key && !node.next.isMarked();
  }

  private Place search(int key) {
    Node before = head;
    while (true) {
      Node node = before.next.getReference();
      if (node.next.isMarked()) {
        if (!before.next.compareAndSet(node, node.next.getReference(), false, false)) {
          before = head;
        }
      } else if (node.key < key) {
        before = node;
      } else {
        return new Place(before, node);
      }
    }
  }
}
