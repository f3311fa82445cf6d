// expect: deadlock
// A waiter marks its node as left without checking that the lock has not just been granted to it.
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

class SkippingLock {
  private static final int WAITING = 0;
  private static final int GRANTED = 1;
  private static final int LEFT = 2;

  private static class Node {
    final AtomicInteger state = new AtomicInteger(WAITING);
    volatile Node next;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>();
  private final Node[] nodes;

  SkippingLock(int threads) {
    nodes = new Node[threads];
  }

  boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    Node node = new Node();
    nodes[ThreadID.get()] = node;
    Node before = tail.getAndSet(node);
    if (before == null) {
      return true;
    }
    before.next = node;
    long deadline = System.currentTimeMillis() + unit.toMillis(time);
    while (node.state.get() == WAITING) {
      if (System.currentTimeMillis() >= deadline) {
        node.state.set(LEFT);
        return false;
      }
      Thread.yield();
    }
    return true;
  }

  void unlock() {
    Node node = nodes[ThreadID.get()];
    while (!tail.compareAndSet(node, null)) {
      while (node.next == null) {
        Thread.yield();
      }
      node = node.next;
      if (node.state.compareAndSet(WAITING, GRANTED)) {
        return;
      }
    }
  }
}
