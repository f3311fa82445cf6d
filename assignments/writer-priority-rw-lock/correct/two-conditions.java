// Each side has a condition of its own, and one count covers writers inside and waiting.

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

public class WriterPriorityRwLock {
  private final ReentrantLock guard = new ReentrantLock();
  private final Condition mayRead = guard.newCondition();
  private final Condition mayWrite = guard.newCondition();
  private int readers;
  private int writers;
  private boolean busy;

  public void readLock() {
    guard.lock();
    try {
      while (writers != 0) {
        mayRead.awaitUninterruptibly();
      }
      readers++;
    } finally {
      guard.unlock();
    }
  }

  public void readUnlock() {
    guard.lock();
    try {
      if (--readers == 0) {
        mayWrite.signal();
      }
    } finally {
      guard.unlock();
    }
  }

  public void writeLock() {
    guard.lock();
    try {
      writers++;
      while (busy || readers != 0) {
        mayWrite.awaitUninterruptibly();
      }
      busy = true;
    } finally {
      guard.unlock();
    }
  }

  public void writeUnlock() {
    guard.lock();
    try {
      busy = false;
      if (--writers == 0) {
        mayRead.signalAll();
      } else {
        mayWrite.signal();
      }
    } finally {
      guard.unlock();
    }
  }
}
