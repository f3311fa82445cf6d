package tickets;

/** Sells the seats 1 to {@link Hall#seats}. Any thread may call it. */
public class TicketOffice {
  /** A free seat. If there is none, it waits until one is returned. */
  public int buy() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  public void giveBack(int seat) {
    throw new UnsupportedOperationException("TODO");
  }
}
