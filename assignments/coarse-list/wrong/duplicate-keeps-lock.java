// expect: deadlock
// One way out of add does not unlock. The lock is reentrant, so a lone thread never notices.
// Schedule: 0 adds 1 twice; any call by thread 1 waits for ever.

import java.util.concurrent.locks.ReentrantLock;

public class CoarseList<T> {
  private static final class Node {
    final int key;
    Node next;

    Node(int key, Node next) {
      this.key = key;
      this.next = next;
    }
  }

  private final ReentrantLock lock = new ReentrantLock();
  private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

  public boolean add(T item) {
    int key = item.hashCode();
    lock.lock();
    Node before = lastBelow(key);
    if (before.next.key == key) {
      return false;
    }
    before.next = new Node(key, before.next);
    lock.unlock();
    return true;
  }

  public boolean remove(T item) {
    int key = item.hashCode();
    lock.lock();
    try {
      Node before = lastBelow(key);
      if (before.next.key != key) {
        return false;
      }
      before.next = before.next.next;
      return true;
    } finally {
      lock.unlock();
    }
  }

  public boolean contains(T item) {
    int key = item.hashCode();
    lock.lock();
    try {
      return lastBelow(key).next.key == key;
    } finally {
      lock.unlock();
    }
  }

  private Node lastBelow(int key) {
    Node node = head;
    while (node.next.key < key) {
      node = node.next;
    }
    return node;
  }
}
