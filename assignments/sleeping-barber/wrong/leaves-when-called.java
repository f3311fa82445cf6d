// expect: wrong-result
// A customer leaves as soon as the haircut begins.
import java.util.ArrayDeque;
import java.util.Queue;

class BarberShop {
  private static final class Visit {
    final int customer;
    boolean over;

    Visit(int customer) {
      this.customer = customer;
    }
  }

  private final int chairs;
  private final Queue<Visit> room = new ArrayDeque<>();
  private Visit current;

  public BarberShop(int chairs) {
    this.chairs = chairs;
  }

  public synchronized boolean getHaircut(int customer) throws InterruptedException {
    if (room.size() == chairs) {
      return false;
    }
    Visit visit = new Visit(customer);
    room.add(visit);
    notifyAll();
    while (!visit.over) {
      wait();
    }
    return true;
  }

  public synchronized int nextCustomer() throws InterruptedException {
    while (room.isEmpty()) {
      wait();
    }
    current = room.remove();
    current.over = true;
    notifyAll();
    return current.customer;
  }

  public synchronized void finishCut() {}
}
