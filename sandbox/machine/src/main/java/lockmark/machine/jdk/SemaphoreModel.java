package lockmark.machine.jdk;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** {@code Semaphore}. */
class SemaphoreModel {
  private static final class Permits extends Gate {
    int available;

    Permits(boolean fair) {
      super(fair);
    }

    @Override
    boolean isOpen(int amount) {
      return available >= amount;
    }

    @Override
    @Nullable ThreadModel holder() {
      return null;
    }

    boolean take(int amount) {
      available -= amount;
      Vm.acquire(this, true);
      return true;
    }
  }

  private final Permits permits;

  SemaphoreModel(int count) {
    this(count, false);
  }

  SemaphoreModel(int count, boolean fair) {
    permits = new Permits(fair);
    permits.available = count;
  }

  private static int checked(int amount) {
    if (amount < 0) {
      throw new IllegalArgumentException();
    }
    return amount;
  }

  void acquire() throws InterruptedException {
    acquire(1);
  }

  void acquire(int amount) throws InterruptedException {
    permits.passInterruptibly(checked(amount), Gate.FOREVER);
    permits.take(amount);
  }

  void acquireUninterruptibly() {
    acquireUninterruptibly(1);
  }

  void acquireUninterruptibly(int amount) {
    permits.pass(checked(amount), Gate.FOREVER, false);
    permits.take(amount);
  }

  boolean tryAcquire() {
    return tryAcquire(1);
  }

  boolean tryAcquire(int amount) {
    return availablePermits() >= checked(amount) && permits.take(amount);
  }

  boolean tryAcquire(long time, TimeUnit unit) throws InterruptedException {
    return tryAcquire(1, time, unit);
  }

  boolean tryAcquire(int amount, long time, TimeUnit unit) throws InterruptedException {
    return permits.passInterruptibly(checked(amount), Gate.limit(time, unit))
        && permits.take(amount);
  }

  void release() {
    release(1);
  }

  void release(int amount) {
    // A spare permit lets another thread in first, and this release would hide a race with it.
    if (permits.available > 0) {
      Vm.step();
    } else {
      Vm.stepBeforeRelease();
    }
    permits.available += checked(amount);
    Vm.release(permits);
  }

  int availablePermits() {
    Vm.step();
    Vm.acquire(permits, false);
    return permits.available;
  }

  int drainPermits() {
    int drained = availablePermits();
    permits.take(drained);
    return drained;
  }

  int getQueueLength() {
    Vm.step();
    return Waiter.count(permits.queue);
  }

  boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  boolean isFair() {
    return permits.fair;
  }

  void reducePermits(int amount) {
    Vm.step();
    permits.take(checked(amount));
    Vm.release(permits);
  }
}
