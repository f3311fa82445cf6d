import java.util.ArrayDeque;
import java.util.Queue;

/**
 * The barber's shop, as a monitor. Each visit has a record of its own, so that the end of one haircut
 * cannot be taken for the end of another.
 *
 * <p>Callers: one barber and any customers; none is interrupted. Progress: customers are served in
 * the order in which they sat down. Ordering: this object's monitor guards everything.
 */
public class BarberShop {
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
    return current.customer;
  }

  public synchronized void finishCut() {
    current.over = true;
    notifyAll();
  }
}
