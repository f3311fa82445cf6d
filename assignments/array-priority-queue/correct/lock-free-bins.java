// Each bin is a lock-free stack. Items are ints, and the queue counts its calls.
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class LinearBins {
  private record Link(int value, Link below) {}

  private final AtomicReferenceArray<Link> tops;
  private final AtomicLong inserts = new AtomicLong();

  public LinearBins(int priorities) {
    tops = new AtomicReferenceArray<>(priorities);
  }

  public void insert(int value, int priority) {
    inserts.incrementAndGet();
    tops.updateAndGet(priority, top -> new Link(value, top));
  }

  public int deleteMin() {
    for (int priority = 0; priority < tops.length(); priority++) {
      for (Link top = tops.get(priority); top != null; top = tops.get(priority)) {
        if (tops.compareAndSet(priority, top, top.below())) {
          return top.value();
        }
      }
    }
    throw new NoSuchElementException();
  }
}
