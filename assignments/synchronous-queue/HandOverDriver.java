/** Sends numbered items through the queue, and checks that each put meets the take of its item. */
class HandOverDriver {
  private static final int ITEMS = 8;
  private static final int SAME_ITEM = 7;

  private final Solution queue;
  private final MeetingLedger ledger = new MeetingLedger();
  // Plain on purpose: only the queue orders packing an item before unpacking it.
  private final boolean[] packed = new boolean[ITEMS];

  HandOverDriver() throws Exception {
    queue = new Solution();
  }

  void put(int item) throws Exception {
    packed[item] = true;
    ledger.putBegins(item);
    queue.put(item);
    ledger.putEnds(item);
  }

  void take(int thread) throws Exception {
    ledger.takeBegins(thread);
    int item = number(queue.take());
    ledger.takeEnds(thread, item);
    packed[item] = false;
  }

  /** The ledger tells items apart by their numbers, so these two calls go past it. */
  void putSameItem() throws Exception {
    queue.put(SAME_ITEM);
  }

  void takeSameItem() throws Exception {
    int item = number(queue.take());
    if (item != SAME_ITEM) {
      throw neverPut(item);
    }
  }

  /** Called once every other thread is waiting or has finished. */
  void checkWhoWaits() {
    ledger.checkAtRest();
  }

  private static int number(Object item) {
    if (!(item instanceof Number)) {
      throw neverPut(item);
    }
    return ((Number) item).intValue();
  }

  private static AssertionError neverPut(Object item) {
    return new AssertionError("wrong-result: take returned " + item + ", which nobody has put");
  }

  /** Sets of items and of threads are kept as bits. */
  private static final class MeetingLedger {
    private int offered;
    private int putting;
    private int taken;
    private int takers;
    // For an item whose put has returned: the takes that were under way then, and still are.
    private final int[] mayHave = new int[ITEMS];

    synchronized void putBegins(int item) {
      offered |= 1 << item;
      putting |= 1 << item;
    }

    synchronized void putEnds(int item) {
      putting &= ~(1 << item);
      if (!has(taken, item)) {
        mayHave[item] = takers;
        if (takers == 0) {
          throw tooEarly(item);
        }
      }
    }

    synchronized void takeBegins(int thread) {
      takers |= 1 << thread;
    }

    synchronized void takeEnds(int thread, int item) {
      if (item < 0 || item >= ITEMS || !has(offered, item)) {
        throw neverPut(item);
      } else if (has(taken, item)) {
        throw new AssertionError("wrong-result: item " + item + " was taken twice");
      } else if (!has(putting, item) && !has(mayHave[item], thread)) {
        throw tooEarly(item);
      }
      taken |= 1 << item;
      takers &= ~(1 << thread);
      mayHave[item] = 0;
      for (int other = 0; other < ITEMS; other++) {
        mayHave[other] &= takers;
      }
    }

    synchronized void checkAtRest() {
      if ((putting & taken) != 0) {
        int item = Integer.numberOfTrailingZeros(putting & taken);
        throw new AssertionError("deadlock: put(" + item + ") still waits, although its item has been taken");
      } else if (takers != 0 && offered != taken) {
        int item = Integer.numberOfTrailingZeros(offered & ~taken);
        throw new AssertionError("deadlock: a take still waits, although item " + item + " is on offer");
      }
    }

    private static boolean has(int set, int member) {
      return (set >> member & 1) != 0;
    }

    private static AssertionError tooEarly(int item) {
      return new AssertionError("wrong-result: put(" + item + ") returned before the take of its item had begun");
    }
  }
}
