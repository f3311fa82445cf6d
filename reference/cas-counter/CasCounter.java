import java.util.concurrent.atomic.AtomicInteger;

/**
 * A counter built on compare-and-set.
 *
 * <p>Callers: any threads. Progress: lock-free, since an attempt fails only when another has
 * succeeded. Ordering: all accesses are volatile; an increment takes effect at its successful
 * compare-and-set.
 */
public class CasCounter {
  private final AtomicInteger value = new AtomicInteger();

  public int getAndIncrement() {
    while (true) {
      int seen = value.get();
      if (value.compareAndSet(seen, seen + 1)) {
        return seen;
      }
    }
  }

  public int get() {
    return value.get();
  }
}
