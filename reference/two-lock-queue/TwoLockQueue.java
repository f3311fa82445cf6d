/**
 * A linked queue with a sentinel, and a lock for each end.
 *
 * <p>Callers: any threads. Progress: deadlock-free; the two ends never wait for each other.
 * Ordering: the volatile link carries an item from one lock to the other.
 */
public class TwoLockQueue<T> {
  private static final class Node<T> {
    T item;
    volatile Node<T> next;
  }

  private final Object headLock = new Object();
  private final Object tailLock = new Object();
  private Node<T> head = new Node<>();
  private Node<T> tail = head;

  public void enq(T item) {
    Node<T> node = new Node<>();
    node.item = item;
    synchronized (tailLock) {
      tail.next = node;
      tail = node;
    }
  }

  public T deq() {
    synchronized (headLock) {
      Node<T> first = head.next;
      if (first == null) {
        return null;
      }
      // The node stays on as the sentinel, so the tail never has to move back.
      head = first;
      return first.item;
    }
  }
}
