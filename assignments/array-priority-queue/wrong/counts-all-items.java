// expect: wrong-algorithm
// Each removal first counts the items of every bin, to see whether there are any.
import java.util.concurrent.atomic.AtomicReferenceArray;

public class LinearBins {
  private record Link(int value, Link below) {}

  private final AtomicReferenceArray<Link> tops;

  public LinearBins(int priorities) {
    tops = new AtomicReferenceArray<>(priorities);
  }

  public void insert(Integer value, int priority) {
    tops.updateAndGet(priority, top -> new Link(value, top));
  }

  private int size() {
    int size = 0;
    for (int priority = 0; priority < tops.length(); priority++) {
      for (Link link = tops.get(priority); link != null; link = link.below()) {
        size++;
      }
    }
    return size;
  }

  public Integer deleteMin() {
    if (size() == 0) {
      return null;
    }
    for (int priority = 0; priority < tops.length(); priority++) {
      for (Link top = tops.get(priority); top != null; top = tops.get(priority)) {
        if (tops.compareAndSet(priority, top, top.below())) {
          return top.value();
        }
      }
    }
    return null;
  }
}
