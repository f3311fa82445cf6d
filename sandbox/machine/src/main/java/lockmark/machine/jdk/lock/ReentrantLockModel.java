package lockmark.machine.jdk.lock;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;

/** {@code ReentrantLock}. */
@SuppressWarnings("serial") // the machine serializes nothing
public class ReentrantLockModel extends ExclusiveLock {
  public ReentrantLockModel() {
    this(false);
  }

  public ReentrantLockModel(boolean fair) {
    super(new Mutex(fair, false));
  }

  public final boolean isFair() {
    return mutex.fair;
  }

  public boolean isLocked() {
    mutex.inspect();
    return mutex.owner != null;
  }

  protected @Nullable Thread getOwner() {
    mutex.inspect();
    return mutex.owner;
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final boolean hasQueuedThread(Thread thread) {
    return mutex.queued(Gate.ANY).contains(requireNonNull(thread));
  }

  public final int getQueueLength() {
    return mutex.queued(Gate.ANY).size();
  }

  protected Collection<Thread> getQueuedThreads() {
    return mutex.queued(Gate.ANY);
  }

  public boolean hasWaiters(Condition condition) {
    return !mutex.waitingOn(condition).isEmpty();
  }

  public int getWaitQueueLength(Condition condition) {
    return mutex.waitingOn(condition).size();
  }

  protected Collection<Thread> getWaitingThreads(Condition condition) {
    return mutex.waitingOn(condition);
  }
}
