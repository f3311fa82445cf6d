// expect: data-race
// The node can be dequeued before it has its item.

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
    synchronized (tailLock) {
      tail.next = node;
      node.item = item;
      tail = node;
    }
  }

  public T deq() {
    synchronized (headLock) {
      Node<T> first = head.next;
      if (first == null) {
        return null;
      }
      head = first;
      return first.item;
    }
  }
}
