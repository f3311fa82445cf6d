package lockmark.machine.jdk.lock;

import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import lockmark.machine.jdk.thread.Waits;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Time;
import lockmark.machine.state.Part;

/** {@code Semaphore}. */
@SuppressWarnings("serial") // the machine serializes nothing
public class SemaphoreModel implements Serializable {
  private static final class Permits extends Gate {
    int available;

    Permits(boolean fair) {
      super(fair);
    }

    @Override
    boolean isOpen(int amount) {
      return available >= amount;
    }

    boolean take(int amount) {
      available -= amount;
      Scheduler.acquire(this, Part.MODEL);
      Scheduler.countLocking();
      return true;
    }
  }

  private final Permits permits;

  public SemaphoreModel(int count) {
    this(count, false);
  }

  public SemaphoreModel(int count, boolean fair) {
    permits = new Permits(fair);
    permits.available = count;
  }

  private static int checked(int amount) {
    if (amount < 0) {
      throw new IllegalArgumentException();
    }
    return amount;
  }

  /**
   * One who waits for more or less than the others can hold them up or be held up, so the queue
   * matters.
   */
  private static int awaited(int amount) {
    if (checked(amount) != 1) {
      Scheduler.showWaits();
    }
    return amount;
  }

  private boolean waitFor(int amount, long nanos) throws InterruptedException {
    Waits.checkInterrupt();
    return permits.passOrThrow(amount, nanos) && permits.take(amount);
  }

  private void waitUninterruptibly(int amount) {
    permits.pass(amount, Time.FOREVER, false);
    permits.take(amount);
  }

  private boolean barge(int amount) {
    permits.inspect();
    return permits.isOpen(amount) && permits.take(amount);
  }

  private void give(int amount) {
    // A spare permit lets another thread in first, and this release would hide a race with it.
    if (permits.available > 0) {
      Scheduler.stepToSynchronize(permits, Part.MODEL);
    } else {
      Scheduler.stepToRelease(permits, Part.MODEL);
    }
    if (permits.available + amount < permits.available) {
      throw new Error("Maximum permit count exceeded");
    }
    permits.available += amount;
    Scheduler.release(permits, Part.MODEL);
  }

  public void acquire() throws InterruptedException {
    waitFor(1, Time.FOREVER);
  }

  public void acquire(int amount) throws InterruptedException {
    waitFor(awaited(amount), Time.FOREVER);
  }

  public void acquireUninterruptibly() {
    waitUninterruptibly(1);
  }

  public void acquireUninterruptibly(int amount) {
    waitUninterruptibly(awaited(amount));
  }

  public boolean tryAcquire() {
    return barge(1);
  }

  public boolean tryAcquire(int amount) {
    return barge(checked(amount));
  }

  public boolean tryAcquire(long time, TimeUnit unit) throws InterruptedException {
    return waitFor(1, Waits.limit(time, unit));
  }

  public boolean tryAcquire(int amount, long time, TimeUnit unit) throws InterruptedException {
    return waitFor(awaited(amount), Waits.limit(time, unit));
  }

  public void release() {
    give(1);
  }

  public void release(int amount) {
    give(checked(amount));
  }

  public int availablePermits() {
    permits.inspect();
    return permits.available;
  }

  public int drainPermits() {
    permits.inspect();
    int drained = permits.available;
    permits.available = 0;
    return drained;
  }

  protected void reducePermits(int amount) {
    checked(amount);
    permits.inspect();
    if (permits.available - amount > permits.available) {
      throw new Error("Permit count underflow");
    }
    permits.available -= amount;
  }

  public boolean isFair() {
    return permits.fair;
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final int getQueueLength() {
    return permits.queued(Gate.ANY).size();
  }

  protected Collection<Thread> getQueuedThreads() {
    return permits.queued(Gate.ANY);
  }

  @Override
  public String toString() {
    permits.inspect();
    return super.toString() + "[Permits = " + permits.available + "]";
  }
}
