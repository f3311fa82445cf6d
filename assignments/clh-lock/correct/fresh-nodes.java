import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

/** A new node for each acquisition. The holder's node is kept in a field that the lock guards. */
public class ClhLock {
  private final AtomicReference<AtomicBoolean> newest = new AtomicReference<>();
  private AtomicBoolean holder;

  public void acquire() {
    AtomicBoolean done = new AtomicBoolean();
    AtomicBoolean previous = newest.getAndSet(done);
    while (previous != null && !previous.get()) {}
    holder = done;
  }

  public void release() {
    holder.set(true);
  }
}
