// expect: too-coarse
// Every walk also holds the list's own monitor, so the node locks gain nothing.
// Schedule: 0 is paused far down the list; 1 cannot work on the first key.

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiPredicate;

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

  private synchronized boolean atPlaceOf(int key, BiPredicate<Node, Node> action) {
    Node before = head;
    before.lock.lock();
    try {
      Node node = before.next;
      node.lock.lock();
      try {
        while (node.key < key) {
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
