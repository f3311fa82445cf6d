package lockmark.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import lockmark.analysis.Analysis;
import lockmark.protocol.result.Stage;

/** Lets gradings run side by side, except that a stress or timed run has the cores to itself. */
public final class SharedMachine {
  private final ReadWriteLock cores = new ReentrantReadWriteLock(true);

  public SharedMachine() {
    Analysis.expectMany();
  }

  public Graded grade(Grader grader, HandIn handIn, Options options) {
    Deque<Lock> held = new ArrayDeque<>();
    hold(held, grader.hasTimedTests() ? cores.writeLock() : cores.readLock());
    try {
      return grader.grade(
          handIn,
          options,
          stage -> {
            if (stage == Stage.STRESS && !options.quick() && options.cores() > 1) {
              held.pop().unlock();
              hold(held, cores.writeLock());
            }
          });
    } finally {
      held.forEach(Lock::unlock);
    }
  }

  /** See {@link Grader#addRepair}. */
  public Graded addRepair(Grader grader, Graded graded, Options options) {
    cores.readLock().lock();
    try {
      return grader.addRepair(graded, options);
    } finally {
      cores.readLock().unlock();
    }
  }

  private static void hold(Deque<Lock> held, Lock lock) {
    lock.lock();
    held.push(lock);
  }
}
