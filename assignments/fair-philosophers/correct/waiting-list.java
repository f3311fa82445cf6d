// A philosopher eats once no neighbour is ahead of it in one list of the hungry and the eating.

import java.util.ArrayList;
import java.util.List;

public class FairTable {
  private final List<Integer> line = new ArrayList<>();
  private final int seats;

  public FairTable(int seats) {
    this.seats = seats;
  }

  public synchronized void takeForks(int seat) throws InterruptedException {
    line.add(seat);
    while (isAhead((seat + 1) % seats, seat) || isAhead((seat + seats - 1) % seats, seat)) {
      wait();
    }
  }

  public synchronized void putForks(int seat) {
    line.remove(Integer.valueOf(seat));
    notifyAll();
  }

  private boolean isAhead(int other, int seat) {
    int place = line.indexOf(other);
    return place >= 0 && place < line.indexOf(seat);
  }
}
