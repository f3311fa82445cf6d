import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Int keys in a list that ends in null. The search hands its caller one locked node. */
public class FineList {
  private static final class Node {
    final Lock lock = new ReentrantLock();
    final int key;
    Node next;

    Node(int key, Node next) {
      this.key = key;
      this.next = next;
    }
  }

  private final Node head = new Node(0, null);

  public boolean add(int key) {
    Node before = lockLastBelow(key);
    try {
      if (precedes(before, key)) {
        return false;
      }
      before.next = new Node(key, before.next);
      return true;
    } finally {
      before.lock.unlock();
    }
  }

  public boolean remove(int key) {
    Node before = lockLastBelow(key);
    try {
      if (!precedes(before, key)) {
        return false;
      }
      Node doomed = before.next;
      doomed.lock.lock();
      try {
        before.next = doomed.next;
      } finally {
        doomed.lock.unlock();
      }
      return true;
    } finally {
      before.lock.unlock();
    }
  }

  public boolean contains(int key) {
    Node before = lockLastBelow(key);
    try {
      return precedes(before, key);
    } finally {
      before.lock.unlock();
    }
  }

  private static boolean precedes(Node node, int key) {
    return node.next != null && node.next.key == key;
  }

  private Node lockLastBelow(int key) {
    Node node = head;
    node.lock.lock();
    while (node.next != null && node.next.key < key) {
      Node next = node.next;
      next.lock.lock();
      node.lock.unlock();
      node = next;
    }
    return node;
  }
}
