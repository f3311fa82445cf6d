// expect: too-coarse
// The whole queue is one immutable value, so both ends compete for one reference.
import java.util.concurrent.atomic.AtomicReference;

public class TwoLockQueue<T> {
  private record Link<T>(T item, Link<T> next) {}

  private record Ends<T>(Link<T> front, Link<T> back) {}

  private final AtomicReference<Ends<T>> ends = new AtomicReference<>(new Ends<>(null, null));

  public void enq(T item) {
    Ends<T> old;
    do {
      old = ends.get();
    } while (!ends.compareAndSet(old, new Ends<>(old.front(), new Link<>(item, old.back()))));
  }

  public T deq() {
    while (true) {
      Ends<T> old = ends.get();
      Link<T> front = old.front();
      Link<T> back = old.back();
      if (front == null) {
        for (; back != null; back = back.next()) {
          front = new Link<>(back.item(), front);
        }
      }
      if (front == null) {
        return null;
      } else if (ends.compareAndSet(old, new Ends<>(front.next(), back))) {
        return front.item();
      }
    }
  }
}
