package lockmark.machine.jdk;

import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;

/** {@code ReentrantLock}. */
class ReentrantLockModel extends ExclusiveLock {
  ReentrantLockModel() {
    this(false);
  }

  ReentrantLockModel(boolean fair) {
    super(new Mutex(fair));
  }

  boolean isFair() {
    return mutex.fair;
  }

  boolean isLocked() {
    Vm.step();
    Vm.acquire(mutex, false);
    return mutex.owner != null;
  }

  int getQueueLength() {
    Vm.step();
    return Waiter.count(mutex.queue);
  }

  boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  boolean hasQueuedThread(Thread thread) {
    Vm.step();
    return Waiter.find(mutex.queue, thread) != null;
  }

  int getWaitQueueLength(Condition condition) {
    mutex.checkHeld();
    return Waiter.count(((ConditionModel) condition).waiting);
  }

  boolean hasWaiters(Condition condition) {
    return getWaitQueueLength(condition) > 0;
  }

  @Nullable ThreadModel getOwner() {
    Vm.step();
    Vm.acquire(mutex, false);
    return mutex.owner;
  }
}
