// No lock order: a transfer that cannot have its second lock lets go, and pauses for a random time.
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

public class Ledger {
  private final long[] funds;
  private final ReentrantLock[] locks;

  public Ledger(int size, int opening) {
    funds = new long[size];
    Arrays.fill(funds, opening);
    locks = new ReentrantLock[size];
    Arrays.setAll(locks, i -> new ReentrantLock());
  }

  public boolean transfer(int from, int to, int amount) {
    if (from == to) {
      return true;
    }
    while (true) {
      locks[from].lock();
      try {
        if (locks[to].tryLock()) {
          try {
            boolean covered = funds[from] >= amount;
            if (covered) {
              funds[to] += amount;
              funds[from] -= amount;
            }
            return covered;
          } finally {
            locks[to].unlock();
          }
        }
      } finally {
        locks[from].unlock();
      }
      LockSupport.parkNanos(ThreadLocalRandom.current().nextInt(1000));
    }
  }

  public long getBalance(int account) {
    locks[account].lock();
    try {
      return funds[account];
    } finally {
      locks[account].unlock();
    }
  }
}
