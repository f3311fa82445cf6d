import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/** Customers draw tickets, and three counters tell how far the shop has got. */
class TicketShop {
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition arrival = lock.newCondition();
  private final Condition ending = lock.newCondition();
  private final Map<Long, Integer> holders = new HashMap<>();
  private final int chairs;
  private long drawn;
  private long called;
  private long finished;

  TicketShop(int chairs) {
    this.chairs = chairs;
  }

  boolean getHaircut(int customer) {
    lock.lock();
    try {
      if (drawn - called >= chairs) {
        return false;
      }
      long ticket = drawn++;
      holders.put(ticket, customer);
      arrival.signal();
      while (finished <= ticket) {
        ending.awaitUninterruptibly();
      }
      return true;
    } finally {
      lock.unlock();
    }
  }

  int nextCustomer() {
    lock.lock();
    try {
      while (called == drawn) {
        arrival.awaitUninterruptibly();
      }
      return holders.remove(called++);
    } finally {
      lock.unlock();
    }
  }

  void finishCut() {
    lock.lock();
    try {
      finished++;
      ending.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
