// The sides take turns: a leaving writer admits all readers who wait. One writer may pass another.

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

public class FairRwLock {
  private final ReentrantLock guard = new ReentrantLock();
  private final Condition admitted = guard.newCondition();
  private final Condition empty = guard.newCondition();
  private int readers;
  private int heldBack;
  private int writers;
  private boolean writing;
  private boolean phase;

  public void beginRead() {
    guard.lock();
    try {
      if (writers == 0) {
        readers++;
        return;
      }
      heldBack++;
      boolean arrivedIn = phase;
      while (phase == arrivedIn) {
        admitted.awaitUninterruptibly();
      }
    } finally {
      guard.unlock();
    }
  }

  public void endRead() {
    guard.lock();
    try {
      if (--readers == 0) {
        empty.signal();
      }
    } finally {
      guard.unlock();
    }
  }

  public void beginWrite() {
    guard.lock();
    try {
      writers++;
      while (writing || readers > 0) {
        empty.awaitUninterruptibly();
      }
      writing = true;
    } finally {
      guard.unlock();
    }
  }

  public void endWrite() {
    guard.lock();
    try {
      writing = false;
      writers--;
      readers = heldBack;
      heldBack = 0;
      phase = !phase;
      admitted.signalAll();
      empty.signal();
    } finally {
      guard.unlock();
    }
  }
}
