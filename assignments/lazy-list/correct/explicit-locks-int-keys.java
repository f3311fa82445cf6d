import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Int keys, links and marks held in atomics, and an add that locks only the node before. */
public class LazyList {
  private static final class Node {
    final Lock lock = new ReentrantLock();
    final AtomicReference<Node> next;
    final AtomicBoolean dead = new AtomicBoolean();
    final int key;

    Node(int key, Node next) {
      this.key = key;
      this.next = new AtomicReference<>(next);
    }
  }

  private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

  public boolean insert(int key) {
    return update(key, true);
  }

  public boolean delete(int key) {
    return update(key, false);
  }

  public boolean find(int key) {
    Node node = head;
    while (node.key < key) {
      node = node.next.get();
    }
    return node.key == key && !node.dead.get();
  }

  private boolean update(int key, boolean wanted) {
    for (; ; ) {
      Node left = head;
      for (Node node = left.next.get(); node.key < key; node = node.next.get()) {
        left = node;
      }
      left.lock.lock();
      try {
        Node right = left.next.get();
        if (left.dead.get() || right.key < key) {
          continue;
        }
        if ((right.key == key) == wanted) {
          return false;
        }
        if (wanted) {
          left.next.set(new Node(key, right));
        } else {
          unlink(left, right);
        }
        return true;
      } finally {
        left.lock.unlock();
      }
    }
  }

  private static void unlink(Node left, Node right) {
    right.lock.lock();
    try {
      right.dead.set(true);
      left.next.set(right.next.get());
    } finally {
      right.lock.unlock();
    }
  }
}
