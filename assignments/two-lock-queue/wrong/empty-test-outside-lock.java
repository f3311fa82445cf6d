// expect: exception
// Two threads can both see the last item before either takes the lock.

public class TwoLockQueue<T> {
  private static final class Node<T> {
    T item;
    volatile Node<T> next;
  }

  private final Object headLock = new Object();
  private final Object tailLock = new Object();
  private volatile Node<T> head = new Node<>();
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
    if (head.next == null) {
      return null;
    }
    synchronized (headLock) {
      Node<T> first = head.next;
      head = first;
      return first.item;
    }
  }
}
