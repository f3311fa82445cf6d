import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;

/** Field updaters and int items. Dequeuers help too, so the head never passes the tail. */
public class MsQueue {
  private static final int EMPTY = Integer.MIN_VALUE;

  static final class Node {
    int value;
    volatile Node next;
  }

  private static final AtomicReferenceFieldUpdater<Node, Node> NEXT =
      AtomicReferenceFieldUpdater.newUpdater(Node.class, Node.class, "next");
  private static final AtomicReferenceFieldUpdater<MsQueue, Node> FRONT =
      AtomicReferenceFieldUpdater.newUpdater(MsQueue.class, Node.class, "front");
  private static final AtomicReferenceFieldUpdater<MsQueue, Node> BACK =
      AtomicReferenceFieldUpdater.newUpdater(MsQueue.class, Node.class, "back");

  private volatile Node front = new Node();
  private volatile Node back = front;

  public void enqueue(int value) {
    Node node = new Node();
    node.value = value;
    boolean linked;
    do {
      Node end = back;
      linked = NEXT.compareAndSet(end, null, node);
      BACK.compareAndSet(this, end, end.next);
    } while (!linked);
  }

  public int dequeue() {
    for (; ; ) {
      Node start = front;
      Node end = back;
      Node next = start.next;
      if (next == null) {
        return EMPTY;
      } else if (start == end) {
        BACK.compareAndSet(this, end, next);
      } else if (FRONT.compareAndSet(this, start, next)) {
        return next.value;
      }
    }
  }
}
