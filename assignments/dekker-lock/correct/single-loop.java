import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Ids are parameters, and the entry is one loop that starts over after withdrawing. */
public class Dekker {
  private final AtomicIntegerArray wants = new AtomicIntegerArray(2);
  private final AtomicInteger lastInside = new AtomicInteger();

  public void acquire(int id) {
    wants.set(id, 1);
    while (wants.get(id ^ 1) == 1) {
      if (lastInside.get() != id) {
        Thread.yield();
        continue;
      }
      wants.set(id, 0);
      while (lastInside.get() == id) {}
      wants.set(id, 1);
    }
  }

  public void release(int id) {
    lastInside.set(id);
    wants.set(id, 0);
  }
}
