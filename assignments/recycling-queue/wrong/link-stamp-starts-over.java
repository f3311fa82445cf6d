// expect: not-linearizable
// A reused node's link starts again at stamp 0, so a slow enq can link to it too early.

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicStampedReference;

public class RecyclingQueue<T> {
  private static final class Node<T> {
    volatile T item;
    final AtomicStampedReference<Node<T>> next = new AtomicStampedReference<>(null, 0);
  }

  private final AtomicStampedReference<Node<T>> head =
      new AtomicStampedReference<>(new Node<>(), 0);
  private final AtomicStampedReference<Node<T>> tail =
      new AtomicStampedReference<>(head.getReference(), 0);
  private final ThreadLocal<Deque<Node<T>>> pool = ThreadLocal.withInitial(ArrayDeque::new);

  public void enq(T item) {
    Node<T> node = pool.get().isEmpty() ? new Node<>() : pool.get().pop();
    node.item = item;
    node.next.set(null, 0);
    int[] tailStamp = new int[1];
    int[] linkStamp = new int[1];
    while (true) {
      Node<T> last = tail.get(tailStamp);
      Node<T> after = last.next.get(linkStamp);
      if (tail.getStamp() != tailStamp[0]) {
        continue;
      }
      if (after != null) {
        replace(tail, last, tailStamp[0], after);
      } else if (replace(last.next, null, linkStamp[0], node)) {
        replace(tail, last, tailStamp[0], node);
        return;
      }
    }
  }

  public T deq() {
    int[] headStamp = new int[1];
    int[] tailStamp = new int[1];
    while (true) {
      Node<T> sentinel = head.get(headStamp);
      Node<T> last = tail.get(tailStamp);
      Node<T> first = sentinel.next.getReference();
      if (head.getStamp() != headStamp[0]) {
        continue;
      }
      if (first == null) {
        return null;
      }
      if (sentinel == last) {
        replace(tail, last, tailStamp[0], first);
        continue;
      }
      T item = first.item;
      if (replace(head, sentinel, headStamp[0], first)) {
        pool.get().push(sentinel);
        return item;
      }
    }
  }

  private boolean replace(
      AtomicStampedReference<Node<T>> place, Node<T> old, int stamp, Node<T> by) {
    return place.compareAndSet(old, by, stamp, stamp + 1);
  }
}
