package lockmark.machine.jdk;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

/** What a {@code ReentrantLock} and a write lock have in common. */
abstract class ExclusiveLock implements Lock {
  final Mutex mutex;

  ExclusiveLock(Mutex mutex) {
    this.mutex = mutex;
  }

  @Override
  public void lock() {
    mutex.lock(Mutex.EXCLUSIVE);
  }

  @Override
  public void lockInterruptibly() throws InterruptedException {
    mutex.lockInterruptibly(Mutex.EXCLUSIVE, Gate.FOREVER);
  }

  @Override
  public boolean tryLock() {
    return mutex.tryLock(Mutex.EXCLUSIVE);
  }

  @Override
  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    return mutex.lockInterruptibly(Mutex.EXCLUSIVE, Gate.limit(time, unit));
  }

  @Override
  public void unlock() {
    mutex.unlock();
  }

  @Override
  public Condition newCondition() {
    return new ConditionModel(mutex);
  }

  public boolean isHeldByCurrentThread() {
    return mutex.isHeld();
  }

  public int getHoldCount() {
    return mutex.isHeld() ? mutex.holds : 0;
  }
}
