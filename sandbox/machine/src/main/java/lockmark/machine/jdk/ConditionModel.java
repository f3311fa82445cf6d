package lockmark.machine.jdk;

import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;

/** A lock's condition. Signals go to the waiters in the order in which they came. */
final class ConditionModel implements Condition, Mutex.WaitSet {
  final Mutex mutex;
  @Nullable Waiter waiting;

  ConditionModel(Mutex mutex) {
    this.mutex = mutex;
  }

  @Override
  public void add(Waiter waiter) {
    waiting = waiter.addTo(waiting, false);
  }

  @Override
  public void remove(Waiter waiter) {
    waiting = waiter.removeFrom(waiting);
  }

  private boolean waitFor(long nanos) throws InterruptedException {
    boolean inTime = mutex.await(this, nanos, true);
    ThreadModel.checkInterrupt();
    return inTime;
  }

  @Override
  public void await() throws InterruptedException {
    waitFor(Gate.FOREVER);
  }

  @Override
  public boolean await(long time, TimeUnit unit) throws InterruptedException {
    return waitFor(Gate.limit(time, unit));
  }

  @Override
  public void awaitUninterruptibly() {
    mutex.await(this, Gate.FOREVER, false);
  }

  @Override
  public long awaitNanos(long nanos) throws InterruptedException {
    return waitFor(Math.max(0, nanos)) ? nanos : 0;
  }

  @Override
  public boolean awaitUntil(Date deadline) throws InterruptedException {
    return waitFor(
        Gate.limit(deadline.toInstant().toEpochMilli() - Vm.millis(), TimeUnit.MILLISECONDS));
  }

  @Override
  public void signal() {
    mutex.checkHeld();
    Vm.woke(-1);
    if (waiting != null) {
      mutex.signal(this, waiting);
    }
  }

  @Override
  public void signalAll() {
    signal();
    while (waiting != null) {
      mutex.signal(this, waiting);
    }
  }
}
