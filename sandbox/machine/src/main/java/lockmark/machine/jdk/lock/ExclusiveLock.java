package lockmark.machine.jdk.lock;

import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import lockmark.machine.jdk.thread.Waits;
import lockmark.machine.jdk.vm.Time;

/** What a {@code ReentrantLock} and a write lock have in common. */
@SuppressWarnings("serial") // the machine serializes nothing
abstract class ExclusiveLock implements Lock, Serializable {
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
    mutex.lockInterruptibly(Mutex.EXCLUSIVE, Time.FOREVER);
  }

  @Override
  public boolean tryLock() {
    return mutex.tryLock(Mutex.EXCLUSIVE);
  }

  @Override
  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    return mutex.lockInterruptibly(Mutex.EXCLUSIVE, Waits.limit(time, unit));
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

  @Override
  public String toString() {
    return super.toString() + mutex.describeOwner();
  }
}
