package tickets;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import org.junit.Test;

public class TicketOfficeTest {
  private final TicketOffice office = new TicketOffice();

  private class Customer extends Thread {
    int seat;

    @Override
    public void run() {
      try {
        seat = office.buy();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  @Test
  public void sellsEverySeat() throws InterruptedException {
    assertEquals(1 + 2, office.buy() + office.buy());
  }

  @Test
  public void twoCustomersGetDifferentSeats() throws InterruptedException {
    Customer first = new Customer();
    Customer second = new Customer();
    first.start();
    second.start();
    first.join();
    second.join();
    assertNotEquals(first.seat, second.seat);
  }

  @Test(timeout = 5000)
  public void aReturnedSeatGoesToTheOneWhoWaits() throws InterruptedException {
    int seat = office.buy();
    office.buy();
    Customer late = new Customer();
    late.start();
    Thread.sleep(50);
    assertEquals(0, late.seat);
    office.giveBack(seat);
    Thread.sleep(50);
    assertEquals(seat, late.seat);
  }
}
