import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiPredicate;

/**
 * A set as a sorted linked list with a lock in each node, walked hand over hand. An item is known
 * by its hash code, which must lie strictly between the two sentinels' keys.
 *
 * <p>Callers: any threads. Progress: blocking, and deadlock-free because locks are taken in key
 * order; a thread holds up only those that must pass it. Ordering: a node's lock guards its link.
 */
public class FineList<T> {
  private static final class Node {
    final ReentrantLock lock = new ReentrantLock();
    final int key;
    Node next;

    Node(int key, Node next) {
      this.key = key;
      this.next = next;
    }
  }

  private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

  public boolean add(T item) {
    int key = item.hashCode();
    return atPlaceOf(key, (before, node) -> node.key != key && link(before, key));
  }

  public boolean remove(T item) {
    int key = item.hashCode();
    return atPlaceOf(key, (before, node) -> node.key == key && unlink(before, node));
  }

  public boolean contains(T item) {
    int key = item.hashCode();
    return atPlaceOf(key, (before, node) -> node.key == key);
  }

  private static boolean link(Node before, int key) {
    before.next = new Node(key, before.next);
    return true;
  }

  private static boolean unlink(Node before, Node node) {
    before.next = node.next;
    return true;
  }

  // Runs the action on the last node below the key and on its successor, with both locked.
  private boolean atPlaceOf(int key, BiPredicate<Node, Node> action) {
    Node before = head;
    before.lock.lock();
    try {
      Node node = before.next;
      node.lock.lock();
      try {
        while (node.key < key) {
          // One lock is held throughout, so nobody can remove the node we stand on or the next.
          before.lock.unlock();
          before = node;
          node = node.next;
          node.lock.lock();
        }
        return action.test(before, node);
      } finally {
        node.lock.unlock();
      }
    } finally {
      before.lock.unlock();
    }
  }
}
