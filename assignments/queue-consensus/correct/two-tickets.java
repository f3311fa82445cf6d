/** The queue holds a winning and a losing ticket. Its calls are ordered, so plain slots will do. */
class TicketDraw {
  private enum Ticket { WINS, LOSES }

  private final WaitFreeQueue<Ticket> tickets = new WaitFreeQueue<>();
  private final int[] slots;

  TicketDraw(int threads) {
    slots = new int[threads];
    for (Ticket ticket : Ticket.values()) {
      tickets.enq(ticket);
    }
  }

  int decide(int id, int value) {
    slots[id] = value;
    return slots[tickets.deq() == Ticket.WINS ? id : 1 - id];
  }
}
