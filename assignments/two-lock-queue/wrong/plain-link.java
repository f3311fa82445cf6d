// expect: data-race
// The link is written under one lock and read under the other.

public class TwoLockQueue<T> {
  private static final class Node<T> {
    T item;
    Node<T> next;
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
      head = first;
      return first.item;
    }
  }
}
