import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;

/** Whoever comes second completes the first one's node and leaves at once. */
class PairingQueue<T> {
  private static final class Node<T> {
    final Thread thread = Thread.currentThread();
    T item;
    volatile boolean met;
  }

  private final Queue<Node<T>> producers = new ArrayDeque<>();
  private final Queue<Node<T>> consumers = new ArrayDeque<>();

  void put(T item) {
    meet(item, producers, consumers);
  }

  T take() {
    return meet(null, consumers, producers);
  }

  private T meet(T item, Queue<Node<T>> ours, Queue<Node<T>> theirs) {
    Node<T> mine = new Node<>();
    mine.item = item;
    Node<T> partner;
    synchronized (this) {
      partner = theirs.poll();
      if (partner == null) {
        ours.add(mine);
      }
    }
    if (partner == null) {
      while (!mine.met) {
        LockSupport.park();
      }
      return mine.item;
    }
    T got = partner.item;
    partner.item = item;
    partner.met = true;
    LockSupport.unpark(partner.thread);
    return got;
  }
}
