package lockmark.machine.jdk;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;

/** {@code ReentrantReadWriteLock}. */
class ReentrantReadWriteLockModel implements ReadWriteLock {
  private final Mutex mutex;
  private final ReadLock readLock;
  private final WriteLock writeLock;

  ReentrantReadWriteLockModel() {
    this(false);
  }

  ReentrantReadWriteLockModel(boolean fair) {
    mutex = new Mutex(fair);
    readLock = new ReadLock(mutex);
    writeLock = new WriteLock(mutex);
  }

  @Override
  public ReadLock readLock() {
    return readLock;
  }

  @Override
  public WriteLock writeLock() {
    return writeLock;
  }

  boolean isWriteLockedByCurrentThread() {
    return mutex.isHeld();
  }

  boolean isWriteLocked() {
    Vm.step();
    Vm.acquire(mutex, false);
    return mutex.owner != null;
  }

  int getReadLockCount() {
    Vm.step();
    Vm.acquire(mutex, false);
    return Waiter.count(mutex.readers);
  }

  int getWriteHoldCount() {
    return writeLock.getHoldCount();
  }

  int getReadHoldCount() {
    int holds = 0;
    for (Waiter hold = mutex.readers; hold != null; hold = hold.next) {
      holds += hold.thread == Vm.current() ? 1 : 0;
    }
    return holds;
  }

  int getQueueLength() {
    Vm.step();
    return Waiter.count(mutex.queue);
  }

  boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  boolean isFair() {
    return mutex.fair;
  }

  static class WriteLock extends ExclusiveLock {
    WriteLock(Mutex mutex) {
      super(mutex);
    }
  }

  static class ReadLock implements Lock {
    private final Mutex mutex;

    ReadLock(Mutex mutex) {
      this.mutex = mutex;
    }

    @Override
    public void lock() {
      mutex.lock(Mutex.SHARED);
    }

    @Override
    public void lockInterruptibly() throws InterruptedException {
      mutex.lockInterruptibly(Mutex.SHARED, Gate.FOREVER);
    }

    @Override
    public boolean tryLock() {
      return mutex.tryLock(Mutex.SHARED);
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
      return mutex.lockInterruptibly(Mutex.SHARED, Gate.limit(time, unit));
    }

    @Override
    public void unlock() {
      mutex.unlockShared();
    }

    @Override
    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }
  }
}
