package lockmark.machine.jdk.lock;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import lockmark.machine.jdk.thread.Waits;
import lockmark.machine.jdk.vm.Time;
import org.jspecify.annotations.Nullable;

/** {@code ReentrantReadWriteLock}. */
@SuppressWarnings("serial") // the machine serializes nothing
public class ReentrantReadWriteLockModel implements ReadWriteLock, Serializable {
  private final Mutex mutex;
  private final ReadLock readLock;
  private final WriteLock writeLock;

  public ReentrantReadWriteLockModel() {
    this(false);
  }

  public ReentrantReadWriteLockModel(boolean fair) {
    mutex = new Mutex(fair, true);
    readLock = new ReadLock(this);
    writeLock = new WriteLock(this);
  }

  @Override
  public ReadLock readLock() {
    return readLock;
  }

  @Override
  public WriteLock writeLock() {
    return writeLock;
  }

  public final boolean isFair() {
    return mutex.fair;
  }

  protected @Nullable Thread getOwner() {
    mutex.inspect();
    return mutex.owner;
  }

  public boolean isWriteLocked() {
    mutex.inspect();
    return mutex.owner != null;
  }

  public boolean isWriteLockedByCurrentThread() {
    return mutex.isHeld();
  }

  public int getReadLockCount() {
    mutex.inspect();
    return mutex.readHolds;
  }

  public int getWriteHoldCount() {
    return mutex.isHeld() ? mutex.holds : 0;
  }

  public int getReadHoldCount() {
    return mutex.ownReadHolds();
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

  protected Collection<Thread> getQueuedWriterThreads() {
    return mutex.queued(Mutex.EXCLUSIVE);
  }

  protected Collection<Thread> getQueuedReaderThreads() {
    return mutex.queued(Mutex.SHARED);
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

  @Override
  public String toString() {
    mutex.inspect();
    return super.toString()
        + "[Write locks = "
        + mutex.holds
        + ", Read locks = "
        + mutex.readHolds
        + "]";
  }

  /** Its write lock. */
  public static class WriteLock extends ExclusiveLock {
    protected WriteLock(ReentrantReadWriteLockModel lock) {
      super(lock.mutex);
    }
  }

  /** Its read lock. */
  public static class ReadLock implements Lock, Serializable {
    private final Mutex mutex;

    protected ReadLock(ReentrantReadWriteLockModel lock) {
      mutex = lock.mutex;
    }

    @Override
    public void lock() {
      mutex.lock(Mutex.SHARED);
    }

    @Override
    public void lockInterruptibly() throws InterruptedException {
      mutex.lockInterruptibly(Mutex.SHARED, Time.FOREVER);
    }

    @Override
    public boolean tryLock() {
      return mutex.tryLock(Mutex.SHARED);
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
      return mutex.lockInterruptibly(Mutex.SHARED, Waits.limit(time, unit));
    }

    @Override
    public void unlock() {
      mutex.unlockShared();
    }

    @Override
    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }

    @Override
    public String toString() {
      mutex.inspect();
      return super.toString() + "[Read locks = " + mutex.readHolds + "]";
    }
  }
}
