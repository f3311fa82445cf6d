// expect: unfair
// The queue only decides who waits at a flag, and a newcomer may take that flag first.
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

public class ClhLock {
  private static final class Node {
    volatile boolean busy;
  }

  private final AtomicBoolean held = new AtomicBoolean();
  private final AtomicReference<Node> tail = new AtomicReference<>(new Node());

  public void lock() {
    if (!held.getAndSet(true)) {
      return;
    }
    Node node = new Node();
    node.busy = true;
    Node ahead = tail.getAndSet(node);
    while (ahead.busy) {
      Thread.onSpinWait();
    }
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
    node.busy = false;
  }

  public void unlock() {
    held.set(false);
  }
}
