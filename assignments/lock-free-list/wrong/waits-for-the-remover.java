// expect: not-lock-free
// Only the remover unlinks its node, and other searches start again until it has.
import java.util.concurrent.atomic.AtomicMarkableReference;

public class LockFreeList<T> {
  private static final class Node {
    final int key;
    final AtomicMarkableReference<Node> next;

    Node(int key, Node next) {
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

  private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

  public boolean add(T item) {
    int key = item.hashCode();
    while (true) {
      Place place = search(key, null);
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
      Node node = search(key, null).node;
      if (node.key != key) {
        return false;
      }
      Node after = node.next.getReference();
      if (node.next.compareAndSet(after, after, false, true)) {
        search(key, node);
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

  private Place search(int key, Node own) {
    Node before = head;
    while (true) {
      Node node = before.next.getReference();
      if (node.next.isMarked()) {
        if (node == own) {
          before.next.compareAndSet(node, node.next.getReference(), false, false);
        }
        before = head;
      } else if (node.key < key) {
        before = node;
      } else {
        return new Place(before, node);
      }
    }
  }
}
